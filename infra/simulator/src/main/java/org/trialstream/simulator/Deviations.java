package org.trialstream.simulator;

import java.util.List;

/** DV: a few departures from the protocol, some of them important. */
final class Deviations implements Form {
    private record Kind(String category, String term, boolean important) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("ELIGIBILITY", "A screening test was older than the protocol allows", true),
            new Kind("INCORRECT DOSE", "The dose was worked out from an old weight", true),
            new Kind("PROHIBITED MEDICATION", "A medicine that the protocol excludes was taken", true),
            new Kind("GCP", "An outdated consent form was used", false),
            new Kind("VISIT SCHEDULE", "A visit was outside its window", false));

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        for (Kind kind : KINDS) {
            if (chance.happens(kind.important() ? 0.04 : 0.1)) {
                int day = chance.between(1, Math.min(patient.course().treatmentEnds(), 60));
                casebook.add("DV", day)
                        .put("DVTERM", kind.term())
                        .put("DVDECOD", kind.category())
                        .put("DVCAT", kind.important() ? "IMPORTANT" : "MINOR")
                        .put("DVEXCLPP", kind.category().equals("INCORRECT DOSE") ? "Y" : "")
                        .date("DVSTDTC", day);
            }
        }
    }
}
