package org.trialstream.plan;

import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;

/** Decimals on pages and in reports. Stored results are never rounded. */
public record DisplaySettings(
        @Default("1") int percentDecimals,
        @Default("4") int probabilityDecimals,
        @Default("2") int estimateDecimals,
        @Default("NA") String notEstimable) {
    public DisplaySettings {
        for (int decimals : new int[] {percentDecimals, probabilityDecimals, estimateDecimals}) {
            InvalidSetting.require(decimals >= 0 && decimals <= 10, "", "decimals run from 0 to 10");
        }
    }
}
