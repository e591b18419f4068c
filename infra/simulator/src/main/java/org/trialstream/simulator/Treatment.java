package org.trialstream.simulator;

import java.math.BigDecimal;
import java.util.List;
import org.trialstream.plan.Plan;

/** A drug as one arm takes it. */
record Treatment(String name, double dose, String unit, int everyDays) {
    private static final Treatment DEFAULT = new Treatment("STUDY DRUG", 200, "mg", 21);

    static List<Treatment> of(Plan plan, String arm) {
        List<Treatment> given = plan.drugs().stream()
                .map(drug -> new Treatment(
                        drug.name(),
                        drug.plannedDose(arm).map(BigDecimal::doubleValue).orElse(DEFAULT.dose()),
                        drug.unit().orElse(DEFAULT.unit()),
                        drug.everyDays().orElse(DEFAULT.everyDays())))
                .toList();
        return given.isEmpty() ? List.of(DEFAULT) : given;
    }

    boolean isDaily() {
        return everyDays == 1;
    }
}
