package org.trialstream.simulator;

/**
 * Writes one subject's records of a domain. Each form has its own random numbers, so a new one changes no other.
 * They are seeded by its class's name: renaming a form changes every simulated trial.
 */
interface Form {
    void fill(Patient patient, Casebook casebook, Chance chance);

    /** Whether a subject who failed screening has these records too. */
    default boolean isFilledAtScreening() {
        return false;
    }
}
