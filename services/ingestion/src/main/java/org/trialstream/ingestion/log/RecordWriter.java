package org.trialstream.ingestion.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Change;
import org.trialstream.events.Json;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.StoredRecord;
import org.trialstream.runtime.database.Sql;

/** Writes differences to the log, and keeps the records' versions in step with it. */
final class RecordWriter {
    private static final String TABLE =
            "record_version (study, id, since, action, domain, subject, address, source_key, record)";
    private static final int COPY_CHARACTERS = 4 << 20;

    private final Sql sql;
    private final Study study;
    private final EntryWriter entry;
    private final List<Long> superseded = new ArrayList<>();
    private final List<List<?>> versions = new ArrayList<>();
    private int characters;

    RecordWriter(Sql sql, Study study, EntryWriter entry) {
        this.sql = sql;
        this.study = study;
        this.entry = entry;
    }

    void write(Difference difference) {
        if (difference instanceof Difference.Added added) {
            put(++study.lastRecordId, added.record(), added.key(), "added");
        } else if (difference instanceof Difference.Edited edited) {
            superseded.add(edited.before().id());
            put(edited.before().id(), edited.record(), edited.key(), "edited");
        } else if (difference instanceof Difference.Renumbered moved) {
            StoredRecord before = moved.before();
            superseded.add(before.id());
            entry.add(new Change.RecordRenumbered(before.id(), before.domain(), moved.values()));
            version(new StoredRecord(before.id(), before.domain(), moved.values(), before.key()), "renumbered");
        } else if (difference instanceof Difference.Removed removed) {
            superseded.add(removed.before().id());
            entry.add(new Change.RecordRemoved(
                    removed.before().id(),
                    removed.before().domain(),
                    removed.before().subject()));
        }
        if (characters > COPY_CHARACTERS) {
            flush();
        }
    }

    void flush() {
        if (!superseded.isEmpty()) {
            sql.gather(
                    "update record_version set until = ? where study = ? and since < ? and id = any(?) and until is null",
                    entry.revision(),
                    study.name,
                    entry.revision(),
                    superseded.stream().mapToLong(Long::longValue).toArray());
            superseded.clear();
        }
        if (versions.size() == 1) {
            sql.gather(
                    "insert into " + TABLE + " values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    versions.get(0).toArray());
        } else if (!versions.isEmpty()) {
            sql.copy(TABLE, versions);
        }
        versions.clear();
        characters = 0;
    }

    private void put(long id, IncomingRecord record, @Nullable String key, String action) {
        entry.add(new Change.RecordPut(id, record.domain(), record.values(), key, record.sent()));
        version(new StoredRecord(id, record.domain(), record.values(), key), action);
    }

    private void version(StoredRecord record, String action) {
        String json = Json.text(record.values());
        versions.add(Arrays.asList(
                study.name,
                record.id(),
                entry.revision(),
                action,
                record.domain(),
                record.subject(),
                record.address().orElse(null),
                record.key(),
                json));
        characters += json.length();
    }
}
