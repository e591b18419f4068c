package org.trialstream.ingestion.feeds;

import java.util.Optional;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.changes.ChangeRequest;
import org.trialstream.ingestion.edc.Debezium;
import org.trialstream.ingestion.log.OpenStudy;
import org.trialstream.ingestion.log.Receipt;

/** What a feed's record asks for. */
sealed interface FeedWrite {
    /** Gives the cause, where the record is to be set aside. */
    Optional<String> applyTo(OpenStudy open);

    record Changes(ChangeRequest request) implements FeedWrite {
        @Override
        public Optional<String> applyTo(OpenStudy open) {
            return reusedId(open.change(request));
        }
    }

    record Rows(String id, Debezium event, Author author) implements FeedWrite {
        @Override
        public Optional<String> applyTo(OpenStudy open) {
            return reusedId(open.change(Optional.of(id), event.batch(), event.truncated(), author));
        }
    }

    /** Follows a Debezium delete. */
    record Tombstone() implements FeedWrite {
        @Override
        public Optional<String> applyTo(OpenStudy open) {
            return Optional.empty();
        }
    }

    record Unreadable(String cause) implements FeedWrite {
        @Override
        public Optional<String> applyTo(OpenStudy open) {
            return Optional.of(cause);
        }
    }

    private static Optional<String> reusedId(Receipt receipt) {
        return Optional.of(Receipt.ID_REUSED).filter(receipt.notes()::contains);
    }
}
