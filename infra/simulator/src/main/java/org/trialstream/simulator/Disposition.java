package org.trialstream.simulator;

/** DS: consent, randomization, the end of treatment and the end of the study. */
final class Disposition implements Form {
    private static final String MILESTONE = "PROTOCOL MILESTONE";
    private static final String EVENT = "DISPOSITION EVENT";

    @Override
    public boolean isFilledAtScreening() {
        return true;
    }

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        add(casebook, patient.screening().day(), MILESTONE, "INFORMED CONSENT OBTAINED");
        if (patient.randomizedUntreated()) {
            add(casebook, 1, MILESTONE, "RANDOMIZED");
            end(casebook, 2, "END OF STUDY", Course.Exit.WITHDRAWAL.term);
            return;
        } else if (patient.screenFailure()) {
            add(casebook, 0, EVENT, "SCREEN FAILURE").put("EPOCH", "SCREENING");
            return;
        }
        Course course = patient.course();
        if (patient.protocol().randomizes(patient.number())) {
            add(casebook, 1, MILESTONE, "RANDOMIZED");
        }
        String reason = course.stop() == Course.Stop.EXIT
                ? course.exit().term
                : course.stop().name().replace('_', ' ');
        end(casebook, course.treatmentEnds(), "END OF TREATMENT", reason).put("EPOCH", "TREATMENT");
        end(casebook, course.leaves(), "END OF STUDY", course.exit().term).put("EPOCH", "FOLLOW-UP");
    }

    /** @param subcategory what ends: the study, its treatment or one drug */
    static Casebook.Page end(Casebook casebook, int day, String subcategory, String reason) {
        return add(casebook, day, EVENT, reason).put("DSSCAT", subcategory);
    }

    private static Casebook.Page add(Casebook casebook, int day, String category, String term) {
        return casebook.add("DS", day)
                .put("DSCAT", category)
                .put("DSTERM", term)
                .put("DSDECOD", term)
                .date("DSSTDTC", day);
    }
}
