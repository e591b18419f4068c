package org.trialstream.plan.safety;

/** The part of a subject's course that an output covers. */
public enum Period {
    ON_TREATMENT,
    CYCLE_1,
    LATER_CYCLES,
    /** More than the window's days after the last dose. */
    LATE,
    ANY_TIME
}
