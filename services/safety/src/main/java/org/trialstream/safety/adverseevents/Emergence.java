package org.trialstream.safety.adverseevents;

import org.trialstream.analysis.Rule;
import org.trialstream.plan.binding.Scalars;

/** How an event stands to the first dose. The end of the window is left to each output. */
public enum Emergence {
    NEVER_DOSED(false, "The subject was never dosed."),
    BEFORE_DOSING(false, "The event began before the first dose."),
    NO_WORSE(false, "The record continues an episode that was present at the first dose, at no higher grade."),
    NEW(true, "The event began at or after the first dose."),
    WORSENED(true, "The record continues an episode that was present at the first dose, at a higher or unknown grade."),
    DOSE_UNDATED(true, "The subject was dosed on an unknown date, so the event is taken to have come after it.");

    private final boolean counts;
    private final Rule rule;

    Emergence(boolean counts, String text) {
        this.counts = counts;
        this.rule = new Rule("ae." + Scalars.spelling(this), text);
    }

    /** Whether the event is treatment-emergent, if it began inside the window. */
    public boolean counts() {
        return counts;
    }

    public Rule rule() {
        return rule;
    }
}
