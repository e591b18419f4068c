package org.trialstream.reporting.population;

import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.population.PopulationSettings;

/** A family of population outputs, less those that the plan omits. */
public abstract class PopulationAnalysis implements Analysis {
    @Override
    public final Service service() {
        return Service.REPORTING;
    }

    @Override
    public final List<Output<?>> outputs(Plan plan) {
        return all(plan).stream()
                .filter(output -> plan.population().gives(output.id()))
                .toList();
    }

    protected abstract List<Output<?>> all(Plan plan);

    protected static Population set(PopulationSettings.Who who) {
        return switch (who) {
            case ENROLLED -> AnalysisSets.ENROLLED;
            case FULL -> AnalysisSets.FULL;
            case TREATED -> AnalysisSets.SAFETY;
        };
    }

    protected static String yesNo(boolean flag) {
        return flag ? "Y" : "N";
    }
}
