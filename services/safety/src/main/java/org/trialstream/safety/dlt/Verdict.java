package org.trialstream.safety.dlt;

/** Whether a criterion holds, from no to yes. */
public enum Verdict {
    NOT_MET,
    POSSIBLE,
    MET;

    static Verdict of(boolean met) {
        return met ? MET : NOT_MET;
    }

    Verdict and(Verdict other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
