package org.trialstream.simulator;

/** ECOG performance status in QS. It worsens with progression. */
final class PerformanceStatus implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        int baseline = chance.weighted(40, 60);
        for (Visit visit : patient.visits()) {
            boolean worse = visit.day() > 1
                    && chance.happens(visit.day() >= patient.course().progression() ? 0.6 : 0.08);
            casebook.finding("QS", visit, "ECOG", "ECOG Performance Status")
                    .put("QSCAT", "ECOG")
                    .result(baseline + (worse ? chance.between(1, 2) : 0), 0, "");
        }
    }
}
