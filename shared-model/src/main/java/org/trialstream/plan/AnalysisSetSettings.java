package org.trialstream.plan;

import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;

/**
 * @param full who is in the full analysis set, which efficacy and population tables use
 * @param fullGroupedBy the arm under which that set shows a subject
 * @param modifiedIttBaselineDays how long before the start date the modified intent-to-treat set accepts a baseline
 */
public record AnalysisSetSettings(
        @Default("treated") Members full,
        @Default("as-treated") Grouping fullGroupedBy,
        @Default("28") int modifiedIttBaselineDays) {
    public AnalysisSetSettings {
        InvalidSetting.require(modifiedIttBaselineDays >= 0, "modifiedIttBaselineDays", "cannot be negative");
    }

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
