package org.trialstream.simulator;

import java.util.List;
import java.util.Locale;

/** PE at screening and at the end of treatment, where the plan reports it. */
final class Examinations implements Form {
    private static final List<String> SYSTEMS = List.of("Skin", "Lungs", "Heart", "Abdomen");

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        if (patient.plan().safety().exam().tables().isEmpty()) {
            return;
        }
        for (Visit visit :
                patient.visits().stream().filter(one -> !one.startsCycle()).toList()) {
            for (String system : SYSTEMS) {
                casebook.finding("PE", visit, system.toUpperCase(Locale.ROOT), system)
                        .result(chance.happens(visit.day() > 1 ? 0.15 : 0.08) ? "ABNORMAL" : "NORMAL");
            }
        }
    }
}
