package org.trialstream.simulator;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** LB beyond the blood panels, where a table of the plan names it: urine protein, pregnancy tests and viral load. */
final class SpecialTests implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        Set<String> named = patient.plan().safety().labs().tables().values().stream()
                .flatMap(table -> table.tests().stream())
                .collect(Collectors.toSet());
        if (named.contains("HCG") && !patient.male() && chance.happens(0.3)) {
            casebook.finding("LB", patient.screening(), "HCG", "Pregnancy Test")
                    .put("LBCAT", "PREGNANCY")
                    .result("NEGATIVE");
        }
        boolean infected = named.contains("HBVDNA") && chance.happens(0.15);
        double load = 200 * chance.factor(0.8);
        for (Visit visit : patient.visits().stream()
                .filter(one -> !one.startsCycle() || one.cycle() % 3 == 0)
                .toList()) {
            if (named.contains("URINE-PROT")) {
                casebook.finding("LB", visit, "PROT", "Protein")
                        .put("LBCAT", "URINALYSIS")
                        .put("LBSPEC", "URINE")
                        .result(List.of("NEGATIVE", "1+", "2+").get(chance.weighted(88, 9, 3)));
            }
            if (infected) {
                casebook.finding("LB", visit, "HBVDNA", "Hepatitis B Virus DNA")
                        .put("LBCAT", "VIROLOGY")
                        .result(load * chance.factor(0.4), 0, "IU/mL");
            }
        }
    }
}
