package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.trialstream.sdtm.SdtmRecord;

/**
 * The baseline tumor assessment.
 *
 * @param shortcoming why it is not adequate
 */
public record Baseline(
        Optional<String> shortcoming, Disease disease, Optional<LocalDate> date, List<SdtmRecord> sources) {
    public enum Disease {
        MEASURABLE,
        NON_MEASURABLE,
        UNKNOWN
    }

    public boolean adequate() {
        return shortcoming.isEmpty();
    }

    /** Measurable, or accepted as adequate with no lesions to say otherwise. */
    public boolean countsAsMeasurable() {
        return measurable() || (disease == Disease.UNKNOWN && adequate());
    }

    public boolean measurable() {
        return disease == Disease.MEASURABLE;
    }
}
