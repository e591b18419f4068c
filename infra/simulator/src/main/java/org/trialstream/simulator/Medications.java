package org.trialstream.simulator;

import java.util.List;
import org.trialstream.plan.population.DeviationSettings;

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
        priorRegimens(patient, casebook, chance);
        if (chance.happens(0.4)) {
            add(
                            casebook,
                            patient.screening().day(),
                            "GENERAL",
                            new Medicine(chance.oneOf("AMLODIPINE", "RAMIPRIL"), "Against high blood pressure"))
                    .put("CMSTDTC", String.valueOf(patient.date(1).getYear() - chance.between(1, 9)))
                    .put("CMENRF", "ONGOING");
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

    /** For an immune-mediated event, with a higher dose for a severe one. */
    static void steroidCourse(Patient patient, Casebook casebook, int start, int grade, Chance chance) {
        int end = Math.min(patient.course().leaves(), start + chance.between(10, 42));
        add(casebook, start, "GENERAL", new Medicine("PREDNISONE", "Steroids"))
                .meeting(patient.plan()
                        .safety()
                        .adverseEvents()
                        .immuneMedication()
                        .where())
                .number("CMDOSE", grade >= 3 ? 80 : 30, 0)
                .put("CMDOSU", "mg")
                .put("CMDOSFRQ", "QD")
                .put("CMROUTE", "ORAL")
                .date("CMSTDTC", start)
                .amended(end)
                .date("CMENDTC", end);
    }

    /** Where the plan makes prior therapy a deviation, few subjects had any. */
    private static void priorRegimens(Patient patient, Casebook casebook, Chance chance) {
        boolean firstLine = patient.plan()
                .population()
                .deviations()
                .programmed()
                .contains(DeviationSettings.Programmed.PRIOR_CHEMOTHERAPY);
        int regimens = chance.happens(firstLine ? 0.04 : 0.7) ? 1 + chance.weighted(45, 30, 15, 10) : 0;
        int day = patient.screening().day();
        for (int regimen = 1; regimen <= regimens; regimen++) {
            int start = -200 + 35 * regimen;
            boolean immune = chance.happens(0.2);
            (immune
                            ? add(
                                    casebook,
                                    day,
                                    "ANTI-CANCER THERAPY",
                                    new Medicine(chance.oneOf("PEMBROLIZUMAB", "IPILIMUMAB"), "Immunotherapy"))
                            : antiCancer(casebook, day, chance))
                    .put("CMSCAT", immune ? "IMMUNOTHERAPY" : "CHEMOTHERAPY")
                    .number("CMGRPID", regimen, 0)
                    .put(
                            "CMINTENT",
                            regimen == 1 ? chance.oneOf("NEO-ADJUVANT", "ADJUVANT", "METASTATIC") : "METASTATIC")
                    .put("CMBRESP", chance.oneOf("PR", "SD", "PD", "UNKNOWN"))
                    .month("CMSTDTC", start)
                    .date("CMENDTC", start + 21);
        }
    }

    private static Casebook.Page antiCancer(Casebook casebook, int day, Chance chance) {
        return add(
                casebook,
                day,
                "ANTI-CANCER THERAPY",
                new Medicine(chance.oneOf("DOCETAXEL", "VINORELBINE", "IRINOTECAN", "DOXORUBICIN"), "Chemotherapy"));
    }

    private static Casebook.Page add(Casebook casebook, int day, String category, Medicine medicine) {
        return casebook.add("CM", day)
                .put("CMCAT", category)
                .put("CMTRT", medicine.name())
                .put("CMDECOD", medicine.name())
                .put("CMCLAS", medicine.kind());
    }
}
