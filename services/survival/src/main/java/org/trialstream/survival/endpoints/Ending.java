package org.trialstream.survival.endpoints;

import java.time.LocalDate;
import java.util.List;
import org.trialstream.sdtm.SdtmRecord;

/**
 * How and when a time ends.
 *
 * @param causes further records that made the rule apply
 */
record Ending(Reason reason, Milestone at, List<SdtmRecord> causes) {
    LocalDate date() {
        return at.date();
    }
}
