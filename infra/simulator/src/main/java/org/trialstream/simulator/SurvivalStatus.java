package org.trialstream.simulator;

/** SS: a call every twelve weeks after the end of treatment. */
final class SurvivalStatus implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        Course course = patient.course();
        int call = 1;
        for (int day = course.treatmentEnds() + 30; day < course.leaves(); day += chance.between(77, 91)) {
            var visit = new Visit(900 + call, "SURVIVAL FOLLOW-UP " + call, day);
            casebook.finding("SS", visit, "SURVSTAT", "Survival Status").result("ALIVE");
            call++;
        }
    }
}
