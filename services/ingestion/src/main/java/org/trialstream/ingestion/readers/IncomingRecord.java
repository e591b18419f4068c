package org.trialstream.ingestion.readers;

import org.jspecify.annotations.Nullable;
import org.trialstream.sdtm.Values;

/** @param sent the values as they arrived, where reading changed their spelling */
public record IncomingRecord(
        String domain, Values values, @Nullable Values sent) {
    public String subject() {
        return values.get("USUBJID");
    }
}
