package org.trialstream.simulator;

import java.util.List;

/** PR: surgery and radiation for the cancer, before the study and after its treatment. */
final class Procedures implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        for (String kind : List.of("SURGERY", "RADIOTHERAPY")) {
            if (chance.happens(0.3)) {
                add(casebook, patient.screening().day(), kind).month("PRSTDTC", -chance.between(60, 190));
            }
        }
        int day = patient.course().treatmentEnds() + chance.between(20, 150);
        if (day < patient.course().leaves() && chance.happens(0.12)) {
            add(casebook, day, "RADIOTHERAPY").date("PRSTDTC", day).date("PRENDTC", day);
        }
    }

    private static Casebook.Page add(Casebook casebook, int day, String kind) {
        return casebook.add("PR", day)
                .put("PRCAT", "ANTI-CANCER THERAPY")
                .put("PRSCAT", kind)
                .put("PRTRT", kind);
    }
}
