package org.trialstream.plan;

import org.trialstream.plan.binding.Default;

/**
 * @param full who is in the full analysis set, which efficacy and population tables use
 * @param fullGroupedBy the arm under which that set shows a subject
 */
public record AnalysisSetSettings(
        @Default("treated") Members full,
        @Default("as-treated") Grouping fullGroupedBy) {
    public enum Members {
        ENROLLED,
        RANDOMIZED,
        TREATED
    }

    public enum Grouping {
        AS_RANDOMIZED,
        AS_TREATED
    }
}
