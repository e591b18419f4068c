package org.trialstream.simulator;

import java.util.List;

/** PR: surgery and radiation for the cancer, before the study and after its treatment, and supportive procedures. */
final class Procedures implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        for (String kind : List.of("SURGERY", "RADIOTHERAPY")) {
            if (chance.happens(0.3)) {
                add(casebook, patient.screening().day(), kind).month("PRSTDTC", -chance.between(60, 190));
            }
        }
        Course course = patient.course();
        int needed = course.stop() == Course.Stop.COMPLETED
                ? Math.max(course.treatmentEnds(), course.progression())
                : course.treatmentEnds();
        int day = needed + chance.between(20, 150);
        if (day < course.leaves() && chance.happens(0.12)) {
            add(casebook, day, chance.happens(0.8) ? "RADIOTHERAPY" : "SURGERY")
                    .date("PRSTDTC", day)
                    .date("PRENDTC", day);
        }
        if (chance.happens(0.2)) {
            int during = chance.between(1, course.treatmentEnds());
            boolean drained = chance.happens(0.5);
            casebook.add("PR", during)
                    .put("PRCAT", "GENERAL")
                    .put("PRTRT", drained ? "DRAINAGE OF FLUID" : "BLOOD TRANSFUSION")
                    .put("PRINDC", drained ? "DISEASE UNDER STUDY" : "ADVERSE EVENT")
                    .date("PRSTDTC", during)
                    .date("PRENDTC", during);
        }
    }

    private static Casebook.Page add(Casebook casebook, int day, String kind) {
        Casebook.Page page = casebook.add("PR", day)
                .put("PRCAT", "ANTI-CANCER THERAPY")
                .put("PRSCAT", kind)
                .put("PRTRT", kind);
        return kind.equals("SURGERY") ? page.put("PROUT", "RESECTED") : page;
    }
}
