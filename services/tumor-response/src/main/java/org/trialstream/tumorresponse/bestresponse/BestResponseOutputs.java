package org.trialstream.tumorresponse.bestresponse;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
import org.trialstream.clinical.response.MissingScans;
import org.trialstream.clinical.response.Reading;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;

/** Best overall response and what follows from it, for each evaluator and set of criteria. */
public final class BestResponseOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.TUMOR_RESPONSE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        var outputs = new ArrayList<Output<?>>();
        for (Reading reading : Reading.all(plan)) {
            var tables = new BestResponseTables(plan, reading);
            var missing = new MissingScans(reading);
            List.<Output<?>>of(
                            tables.asPlanned(), tables.reasons(), tables.byOtherDefinition(), tables.timeToResponse())
                    .forEach(table -> outputs.add(missing.noteUnder(table)));
            if (plan.comparesArms()) {
                RateComparison.table(plan, reading).ifPresent(table -> outputs.add(missing.noteUnder(table)));
            }
            outputs.addAll(List.of(
                    ResponseListings.bySubject(plan, reading),
                    ResponseListings.byTimePoint(plan, reading),
                    SwimmerPlot.of(plan, reading),
                    ResponseDataset.of(plan, reading)));
        }
        plan.response()
                .tables()
                .futility()
                .ifPresent(rule ->
                        outputs.add(new MissingScans(Reading.primary(plan)).noteUnder(FutilityTable.of(plan, rule))));
        return outputs;
    }

    @Override
    public List<Check> checks(Plan plan) {
        return List.of(subject -> Reading.all(plan).forEach(reading -> NewLesionCheck.run(subject, reading)));
    }
}
