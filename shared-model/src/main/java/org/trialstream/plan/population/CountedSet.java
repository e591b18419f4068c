package org.trialstream.plan.population;

/** The analysis sets that only some plans have. */
public enum CountedSet {
    PER_PROTOCOL,
    DLT_EVALUABLE,
    MODIFIED_ITT,
    RESPONSE_EVALUABLE
}
