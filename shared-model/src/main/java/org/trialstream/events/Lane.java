package org.trialstream.events;

import com.fasterxml.jackson.annotation.JsonValue;
import org.trialstream.plan.binding.Scalars;

/** Slow outputs are derived apart, so that they do not hold back the quick ones. */
public enum Lane {
    QUICK,
    SLOW;

    @JsonValue
    public String id() {
        return Scalars.spelling(this);
    }
}
