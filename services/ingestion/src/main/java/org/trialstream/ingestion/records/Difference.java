package org.trialstream.ingestion.records;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.sdtm.Values;

/** What a write does to one record. */
public sealed interface Difference {
    /** @param comparable the stored values, but pointing at a parent's new number where they are a qualifier's */
    static Optional<Difference> between(StoredRecord before, Values comparable, IncomingRecord after) {
        String sequence = before.domain() + "SEQ";
        if (before.values().equals(after.values())) {
            return Optional.empty();
        }
        return Optional.of(
                comparable.with(sequence, "").equals(after.values().with(sequence, ""))
                        ? new Renumbered(before, after.values())
                        : new Edited(before, after, before.key()));
    }

    record Added(IncomingRecord record, @Nullable String key) implements Difference {}

    record Edited(
            StoredRecord before,
            IncomingRecord record,
            @Nullable String key) implements Difference {}

    record Renumbered(StoredRecord before, Values values) implements Difference {}

    record Removed(StoredRecord before) implements Difference {}
}
