package org.trialstream.simulator;

import java.util.stream.Stream;
import org.trialstream.plan.exposure.ExposureSettings;

/** CP and MI: immune cells in the blood over the first cycles, and in paired biopsies. Treatment raises them. */
final class Biomarkers implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        ExposureSettings rules = patient.plan().exposure();
        if (!rules.asksFor(ExposureSettings.Topic.BIOMARKERS)) {
            return;
        }
        double effect = 1 + 0.5 * patient.activity() + patient.course().shrinkage();
        double own = 8 * chance.factor(0.4);
        boolean biopsied = chance.happens(0.5);
        for (Visit visit : Stream.concat(
                        Stream.of(patient.screening()),
                        patient.cycles().stream().skip(1).limit(2))
                .toList()) {
            double level = own * (visit.startsCycle() ? effect : 1);
            for (String test : Stream.concat(Stream.of("CD8"), rules.biomarkers().keyTests().stream())
                    .distinct()
                    .toList()) {
                casebook.finding("CP", visit, test, test + " Positive Cells")
                        .put("CPSPEC", "BLOOD")
                        .result(Math.min(100, level * chance.factor(0.2)), 1, "%");
            }
            if (biopsied && visit.cycle() <= 2) {
                double cells = Math.min(100, level * chance.factor(0.4));
                casebook.finding("MI", visit, "CD8", "CD8 Positive Cells")
                        .put("MISPEC", "TUMOR TISSUE")
                        .result(cells, 1, "%");
                casebook.finding("MI", visit, "IMMPHEN", "Immune Phenotype")
                        .put("MISPEC", "TUMOR TISSUE")
                        .result(cells > 10 ? "INFLAMED" : "NOT INFLAMED");
            }
        }
    }
}
