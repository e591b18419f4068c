package org.trialstream.simulator;

import java.util.List;

/** SU: tobacco use at screening. */
final class Tobacco implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        int day = patient.screening().day();
        casebook.add("SU", day)
                .put("SUTRT", "TOBACCO")
                .put("SUNCF", List.of("NEVER", "FORMER", "CURRENT", "UNKNOWN").get(chance.weighted(42, 45, 11, 2)))
                .date("SUDTC", day);
    }
}
