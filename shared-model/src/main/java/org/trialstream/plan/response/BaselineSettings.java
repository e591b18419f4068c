package org.trialstream.plan.response;

import java.util.Optional;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;

/**
 * What makes a baseline tumor assessment adequate.
 *
 * @param required false takes every baseline as adequate, for a study that sends no lesions
 * @param windowDays how long before the start date a baseline scan may be
 * @param everyLesion whether each lesion must have been assessed
 * @param needsCtOrMri whether one of the scans must be CT or MRI
 */
public record BaselineSettings(
        @Default("true") boolean required,
        Optional<Integer> windowDays,
        @Default("false") boolean everyLesion,
        @Default("false") boolean needsCtOrMri) {

    public BaselineSettings {
        InvalidSetting.require(windowDays.orElse(0) >= 0, "windowDays", "cannot be negative");
    }
}
