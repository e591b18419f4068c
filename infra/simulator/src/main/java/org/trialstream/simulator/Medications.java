package org.trialstream.simulator;

import java.util.List;

/** CM: anti-cancer drugs before and after the study's, and supportive medicines. */
final class Medications implements Form {
    private record Medicine(String name, String kind) {}

    private static final List<Medicine> SUPPORTIVE = List.of(
            new Medicine("PARACETAMOL", "Pain relief"),
            new Medicine("MORPHINE", "Pain relief"),
            new Medicine("ONDANSETRON", "Against nausea"),
            new Medicine("OMEPRAZOLE", "Against stomach acid"),
            new Medicine("PREDNISONE", "Steroids"));

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        Course course = patient.course();
        if (chance.happens(0.5)) {
            int start = -chance.between(150, 190);
            antiCancer(casebook, patient.screening().day(), chance)
                    .month("CMSTDTC", start)
                    .month("CMENDTC", start + 80);
        }
        for (Medicine medicine : SUPPORTIVE) {
            if (chance.happens(0.3)) {
                int start = chance.between(patient.screening().day(), Math.min(course.treatmentEnds(), 200));
                int end = Math.min(course.leaves(), start + chance.days(20));
                add(casebook, start, "GENERAL", medicine)
                        .date("CMSTDTC", start)
                        .amended(end)
                        .date("CMENDTC", end);
            }
        }
        course.newTherapy().ifPresent(day -> antiCancer(casebook, day, chance).date("CMSTDTC", day));
    }

    private static Casebook.Page antiCancer(Casebook casebook, int day, Chance chance) {
        return add(
                casebook,
                day,
                "ANTI-CANCER THERAPY",
                new Medicine(chance.oneOf("DOCETAXEL", "VINORELBINE", "IRINOTECAN"), "Chemotherapy"));
    }

    private static Casebook.Page add(Casebook casebook, int day, String category, Medicine medicine) {
        return casebook.add("CM", day)
                .put("CMCAT", category)
                .put("CMTRT", medicine.name())
                .put("CMDECOD", medicine.name())
                .put("CMCLAS", medicine.kind());
    }
}
