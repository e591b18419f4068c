package org.trialstream.plan.safety;

import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;

/**
 * Adverse events, laboratory tests and the other safety assessments. docs/safety.md describes the keys.
 *
 * @param cycleDays the planned length of Cycle 1, for doses whose visit names no cycle
 */
public record SafetySettings(
        BaselineRule baseline, @Default("28") int cycleDays, AdverseEventSettings adverseEvents, DeathSettings deaths) {
    public SafetySettings {
        InvalidSetting.require(cycleDays > 0, "cycleDays", "must be at least 1");
    }
}
