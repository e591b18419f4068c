package org.trialstream.plan.safety;

/** Who is in a safety output. */
public enum Subjects {
    TREATED,
    ENROLLED
}
