package org.trialstream.ingestion.records;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.sdtm.Values;

/** @param key the source system's own */
public record StoredRecord(
        long id, String domain, Values values, @Nullable String key) {
    public String subject() {
        return values.get("USUBJID");
    }

    public Optional<String> address() {
        return Domains.address(domain, values);
    }
}
