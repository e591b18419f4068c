package org.trialstream.reporting.population.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.plan.Plan;
import org.trialstream.plan.population.PopulationSettings;
import org.trialstream.reporting.population.PopulationAnalysis;

/** Demographics, the disease at baseline, and the strata. */
public final class BaselineOutputs extends PopulationAnalysis {
    private static final List<String> ALWAYS_LISTED =
            List.of("age", "sex", "race", "ethnicity", "height", "weight", "bmi", "bsa", "ecog");

    @Override
    protected List<Output<?>> all(Plan plan) {
        PopulationSettings settings = plan.population();
        Population subjects = set(settings.baselineSet());
        var outputs = new ArrayList<Output<?>>(List.of(
                CharacteristicTables.table(
                        plan,
                        "demographics",
                        "Demographics and baseline characteristics",
                        subjects,
                        settings.demographics()),
                CharacteristicTables.listing(
                        plan,
                        "demographics-listing",
                        "Demographics and baseline characteristics",
                        subjects,
                        Stream.concat(ALWAYS_LISTED.stream(), settings.demographics().stream())
                                .distinct()
                                .toList()),
                CharacteristicTables.table(plan, "disease", "Disease characteristics", subjects, settings.disease())
                        .footnote("Lesions are the investigator's, unless central review is named."),
                CharacteristicTables.listing(
                        plan, "disease-listing", "Disease characteristics", subjects, settings.disease())));
        if (!settings.stratification().isEmpty()) {
            outputs.add(StrataTable.of(plan));
        }
        settings.models().forEach((id, model) -> outputs.add(new EndpointModel(model).table(id)));
        return outputs;
    }
}
