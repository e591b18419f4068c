package org.trialstream.events;

import java.time.Instant;
import java.util.List;

/**
 * A record of {@code trial.changes}. A revision is the parts 0, 1, 2… up to the one marked last, and counts only whole.
 */
public record LogPart(
        String study,
        long revision,
        int part,
        boolean last,
        Instant recorded,
        String actor,
        String reason,
        List<Change> changes) {
    public static final String TYPE = "trialstream.changes.v1";
}
