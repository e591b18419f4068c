package org.trialstream.ingestion.records;

import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.sdtm.Values;

/** What a write does to one record. */
public sealed interface Difference {
    record Added(IncomingRecord record, @Nullable String key) implements Difference {}

    record Edited(
            StoredRecord before,
            IncomingRecord record,
            @Nullable String key) implements Difference {}

    record Renumbered(StoredRecord before, Values values) implements Difference {}

    record Removed(StoredRecord before) implements Difference {}
}
