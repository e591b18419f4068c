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
            add(casebook, 2, EVENT, Course.Exit.WITHDRAWAL.term).put("DSSCAT", "END OF STUDY");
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
        add(casebook, course.treatmentEnds(), EVENT, reason)
                .put("DSSCAT", "END OF TREATMENT")
                .put("EPOCH", "TREATMENT");
        add(casebook, course.leaves(), EVENT, course.exit().term)
                .put("DSSCAT", "END OF STUDY")
                .put("EPOCH", "FOLLOW-UP");
    }

    private static Casebook.Page add(Casebook casebook, int day, String category, String term) {
        return casebook.add("DS", day)
                .put("DSCAT", category)
                .put("DSTERM", term)
                .put("DSDECOD", term)
                .date("DSSTDTC", day);
    }
}
