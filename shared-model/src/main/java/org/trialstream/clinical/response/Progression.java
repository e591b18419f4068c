package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.List;
import org.trialstream.sdtm.SdtmRecord;

/**
 * Documented progression.
 *
 * @param assessment the one that first showed it
 * @param confirmedOn when the immune criteria confirmed it; under RECIST its own date
 */
public record Progression(Assessment assessment, LocalDate confirmedOn, List<SdtmRecord> sources) {
    public LocalDate date() {
        return assessment.date();
    }
}
