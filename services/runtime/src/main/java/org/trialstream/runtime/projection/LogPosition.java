package org.trialstream.runtime.projection;

import java.util.List;

/** A part's place in a study's log. */
public record LogPosition(long revision, int part, boolean last) {
    /** @param gap whether a part stands beyond one that is missing */
    public record Reach(long revision, boolean gap) {}

    /** @param held in order, the parts after a whole revision */
    public static Reach reach(long whole, List<LogPosition> held) {
        long revision = whole;
        int next = 0;
        for (LogPosition position : held) {
            if (position.revision() != revision + 1 || position.part() != next) {
                return new Reach(revision, true);
            }
            revision += position.last() ? 1 : 0;
            next = position.last() ? 0 : next + 1;
        }
        return new Reach(revision, false);
    }
}
