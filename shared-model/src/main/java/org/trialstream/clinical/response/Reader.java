package org.trialstream.clinical.response;

import java.util.List;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One of an evaluator's readers, at one time point.
 *
 * @param id --EVALID, which may be empty
 */
public record Reader(String id, Acceptance acceptance) {
    public enum Acceptance {
        ACCEPTED,
        REJECTED,
        NOT_FLAGGED
    }

    public static Reader of(String id, List<SdtmRecord> records) {
        if (records.stream().anyMatch(record -> record.is("--ACPTFL", "Y"))) {
            return new Reader(id, Acceptance.ACCEPTED);
        }
        boolean rejected = records.stream().anyMatch(record -> record.is("--ACPTFL", "N"));
        return new Reader(id, rejected ? Acceptance.REJECTED : Acceptance.NOT_FLAGGED);
    }

    public boolean isAccepted() {
        return acceptance == Acceptance.ACCEPTED;
    }
}
