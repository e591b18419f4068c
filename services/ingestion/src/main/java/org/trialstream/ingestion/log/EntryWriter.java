package org.trialstream.ingestion.log;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.trialstream.events.Change;
import org.trialstream.events.Json;
import org.trialstream.events.LogPart;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.runtime.database.Packing;
import org.trialstream.runtime.database.Sql;

/** Appends one revision to the log, in parts that each fit a Kafka record. With no change, it writes nothing. */
final class EntryWriter {
    private static final int PART_BYTES = 400 * 1024;

    private final Sql sql;
    private final Study study;
    private final LogEntry entry;
    private final ByteArrayOutputStream changes = new ByteArrayOutputStream();
    private final List<String> digests = new ArrayList<>();

    EntryWriter(Sql sql, Study study, LogEntry.Kind kind, Author author) {
        this.sql = sql;
        this.study = study;
        // PostgreSQL keeps microseconds, and the hash must be of what it keeps.
        entry = new LogEntry(
                study.revision + 1,
                Instant.now().truncatedTo(ChronoUnit.MICROS),
                kind,
                author.actor(),
                author.reason());
    }

    long revision() {
        return entry.revision();
    }

    void add(Change change) {
        byte[] json = Json.write(change);
        if (changes.size() > 0 && changes.size() + json.length > PART_BYTES) {
            writePart(false);
        }
        if (changes.size() > 0) {
            changes.write(',');
        }
        changes.writeBytes(json);
    }

    void finish() {
        if (changes.size() == 0) {
            return;
        }
        writePart(true);
        study.hash = HashChain.hash(study.hash, study.name, entry, digests);
        study.revision = entry.revision();
        sql.gather(
                "insert into log_entry values (?, ?, ?, ?, ?, ?, ?)",
                study.name,
                entry.revision(),
                entry.recorded(),
                entry.kind().name(),
                entry.actor(),
                entry.reason(),
                study.hash);
    }

    private void writePart(boolean last) {
        // The changes are JSON already, since their size decides where a part ends. They go inside the closing "[]}".
        byte[] frame = Json.write(new LogPart(
                study.name,
                entry.revision(),
                digests.size(),
                last,
                entry.recorded(),
                entry.actor(),
                entry.reason(),
                List.of()));
        byte[] json = ByteBuffer.allocate(frame.length + changes.size())
                .put(frame, 0, frame.length - 2)
                .put(changes.toByteArray())
                .put(frame, frame.length - 2, 2)
                .array();
        byte[] salt = HashChain.salt();
        String digest = HashChain.digest(salt, json);
        sql.gather(
                "insert into log_part values (?, ?, ?, ?, ?, ?, ?)",
                study.name,
                entry.revision(),
                digests.size(),
                last,
                salt,
                digest,
                Packing.pack(json));
        if (!last) {
            sql.flush();
        }
        digests.add(digest);
        changes.reset();
    }
}
