package org.trialstream.ingestion.changes;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.trialstream.events.Json;
import org.trialstream.ingestion.readers.IncomingRecord;

/**
 * Changes to records that count as one revision.
 *
 * @param id the sender's, by which a repeat is recognised
 */
public record ChangeRequest(Optional<String> id, Author author, List<Edit> edits) {
    public enum Operation {
        UPSERT,
        PATCH,
        DELETE
    }

    /**
     * @param key the source system's own
     * @param named the variables that were sent, with or without a value; a patch leaves the others alone
     * @param place where it stands in the request, for a message
     */
    public record Edit(
            Operation operation, Optional<String> key, IncomingRecord record, List<String> named, String place) {}

    /** The same for the same changes, however the JSON was laid out. */
    public String content() {
        return Json.text(edits.stream()
                .map(edit -> List.of(
                        edit.operation(),
                        edit.key().orElse(""),
                        edit.record().domain(),
                        edit.record().values(),
                        edit.operation() == Operation.PATCH ? new TreeSet<>(edit.named()) : List.of()))
                .toList());
    }
}
