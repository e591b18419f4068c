package org.trialstream.simulator;

/** SV. */
final class Visits implements Form {
    @Override
    public boolean isFilledAtScreening() {
        return true;
    }

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        for (Visit visit : patient.visits()) {
            casebook.add("SV", visit.day())
                    .at(visit)
                    .date("SVSTDTC", visit.day())
                    .date("SVENDTC", visit.day());
        }
    }
}
