package org.trialstream.ingestion.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.trialstream.events.Json;
import org.trialstream.ingestion.changes.ChangeRequest.Edit;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.records.StoredRecord;
import org.trialstream.runtime.database.Sql;
import org.trialstream.sdtm.Values;

/** A study's records, now and at any revision. */
public record RecordStore(Sql sql, String study) {
    private static final String SELECT =
            "select id, domain, record, source_key from record_version where study = ? and until is null";

    /** When transfers first and last changed a domain. */
    record Transferred(long first, long last) {}

    /** The records that the edits may address. */
    Collection<StoredRecord> addressedBy(List<Edit> edits) {
        var found = new TreeMap<Long, StoredRecord>();
        Sql.RowAction keep = row -> found.put(row.getLong(1), record(row));
        List<IncomingRecord> addressed = edits.stream()
                .map(Edit::record)
                .filter(record ->
                        Domains.address(record.domain(), record.values()).isPresent())
                .toList();
        List<Edit> keyed = edits.stream().filter(edit -> edit.key().isPresent()).toList();
        // "offset 0" keeps each a lookup in the index, whatever the planner believes of the table's size.
        if (!addressed.isEmpty()) {
            sql.each(
                    "select r.* from unnest(?, ?, ?) w (d, s, a), lateral (" + SELECT
                            + " and domain = d and subject = s and address = a offset 0) r",
                    0,
                    keep,
                    addressed.stream().map(IncomingRecord::domain).toArray(String[]::new),
                    addressed.stream().map(IncomingRecord::subject).toArray(String[]::new),
                    addressed.stream()
                            .map(record -> Domains.address(record.domain(), record.values())
                                    .orElseThrow())
                            .toArray(String[]::new),
                    study);
        }
        if (!keyed.isEmpty()) {
            sql.each(
                    "select r.* from unnest(?, ?) w (d, k), lateral (" + SELECT
                            + " and domain = d and source_key = k offset 0) r",
                    0,
                    keep,
                    keyed.stream().map(edit -> edit.record().domain()).toArray(String[]::new),
                    keyed.stream().map(edit -> edit.key().orElseThrow()).toArray(String[]::new),
                    study);
        }
        return found.values();
    }

    public List<StoredRecord> of(String domain, String subject) {
        return sql.list(
                SELECT + " and domain = ? and subject = ? order by id", RecordStore::record, study, domain, subject);
    }

    public List<StoredRecord> ofSubject(String subject, long revision) {
        return sql.list("""
                select id, domain, record, source_key from record_version
                where study = ? and domain = any(?) and subject = ? and since <= ? and (until is null or until > ?) order by domain, id""", RecordStore::record, study, domains().toArray(String[]::new), subject, revision, revision);
    }

    public List<StoredRecord> withKeyStarting(String prefix) {
        return sql.list(
                SELECT + " and source_key >= ? and source_key < ? order by id",
                RecordStore::record,
                study,
                prefix,
                prefix + Character.toString(Character.MAX_CODE_POINT));
    }

    long count(String domain) {
        return sql.first(
                        "select count(*) from record_version where study = ? and domain = ? and until is null",
                        row -> row.getLong(1),
                        study,
                        domain)
                .orElseThrow();
    }

    Set<String> subjects(String domain) {
        return new TreeSet<>(sql.list(
                "select distinct subject from record_version where study = ? and domain = ? and until is null",
                row -> row.getString(1),
                study,
                domain));
    }

    public void each(String domain, long revision, Consumer<Values> action) {
        sql.each("""
                select record from record_version
                where study = ? and domain = ? and since <= ? and (until is null or until > ?) order by subject, id""", 5000, row -> action.accept(values(row.getString(1))), study, domain, revision, revision);
    }

    /** In the order of the file that brought them, then in order of arrival. */
    public List<String> columns(String domain, long revision) {
        return sql.first(
                        "select columns from dataset where study = ? and domain = ? and since <= ? order by since desc limit 1",
                        row -> List.of((String[]) row.getArray(1).getArray()),
                        study,
                        domain,
                        revision)
                .orElse(List.of());
    }

    public List<String> domains() {
        return sql.list(
                "select distinct domain from dataset where study = ? order by 1", row -> row.getString(1), study);
    }

    /** Those of a file that replaced the domain. */
    void setColumns(String domain, long revision, List<String> columns) {
        sql.later(
                "insert into dataset values (?, ?, ?, ?, true)",
                study,
                domain,
                revision,
                columns.toArray(String[]::new));
    }

    /** Appends those that the domain does not have yet. */
    void addColumns(String domain, long revision, Collection<String> columns) {
        sql.gather("""
                insert into dataset
                select s, d, ?, held || array(
                    select name from unnest(used) with ordinality u (name, place)
                    where name <> all (held) order by place), false
                from (values (?, ?, ?::text[])) given (s, d, used), coalesce(
                    (select columns from dataset where study = s and domain = d order by since desc limit 1), '{}') held
                where not held @> used""", revision, study, domain, columns.toArray(String[]::new));
    }

    Transferred transferred(String domain) {
        return sql.first(
                        "select min(since), max(since) from dataset where study = ? and domain = ? and transferred",
                        row -> new Transferred(row.getLong(1), row.getLong(2)),
                        study,
                        domain)
                .orElseThrow();
    }

    static Values values(String json) {
        return Json.read(json.getBytes(UTF_8), Values.class);
    }

    private static StoredRecord record(ResultSet row) throws SQLException {
        return new StoredRecord(row.getLong(1), row.getString(2), values(row.getString(3)), row.getString(4));
    }
}
