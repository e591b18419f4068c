package org.trialstream.simulator;

/** Writes one subject's records of a domain. Each form has its own random numbers, so a new one changes no other. */
interface Form {
    void fill(Patient patient, Casebook casebook, Chance chance);

    /** Whether a subject who failed screening has these records too. */
    default boolean isFilledAtScreening() {
        return false;
    }
}
