package org.trialstream.ingestion.log;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trialstream.runtime.database.Sql;
import org.trialstream.sdtm.Values;

/** Who changed which record, when and why. */
public record AuditTrail(Sql sql, String study) {
    /** @param action added, edited, renumbered or removed */
    public record Event(
            long revision,
            Instant recorded,
            String actor,
            String reason,
            String action,
            long record,
            String domain,
            String subject,
            @Nullable Values before,
            @Nullable Values after) {}

    /** @param records where not empty, only these */
    public record Filter(
            Optional<String> subject,
            Optional<String> domain,
            List<Long> records,
            long afterRevision,
            long upToRevision,
            long limit) {}

    public void each(Filter filter, Consumer<Event> action) {
        var where = new StringBuilder("v.study = ?");
        var arguments = new ArrayList<Object>(List.of(study));
        filter.subject().ifPresent(subject -> {
            where.append(" and v.subject = ? and v.domain = any(?)");
            arguments.add(subject);
            arguments.add(new RecordStore(sql, study).domains().toArray(String[]::new));
        });
        filter.domain().ifPresent(domain -> {
            where.append(" and v.domain = ?");
            arguments.add(domain);
        });
        if (!filter.records().isEmpty()) {
            where.append(" and v.id = any(?)");
            arguments.add(filter.records().stream().mapToLong(Long::longValue).toArray());
        }
        arguments.addAll(List.of(
                filter.afterRevision(),
                filter.afterRevision(),
                study,
                filter.afterRevision(),
                filter.upToRevision(),
                filter.limit()));
        sql.each("""
                with versions as (
                    select v.*, lag(record) over life as earlier, lead(since) over life as next
                    from record_version v where %s and (since > ? or until > ?) window life as (partition by id order by since)),
                events as (
                    select since as at, action, id, domain, subject, earlier as before, record as after from versions
                    union all
                    select until, 'removed', id, domain, subject, record, null from versions where until is not null and next is null)
                select %s, action, id, domain, subject, before, after from events join log_entry e on e.revision = at
                where e.study = ? and at > ? and at <= ? order by at, id limit ?""".formatted(where, LogEntry.COLUMNS), 2000, row -> action.accept(event(row)), arguments.toArray());
    }

    public List<LogEntry> entries(long afterRevision, Instant recordedBefore, long limit) {
        return sql.list(
                "select " + LogEntry.COLUMNS
                        + " from log_entry where study = ? and revision > ? and recorded < ? order by revision desc limit ?",
                LogEntry::of,
                study,
                afterRevision,
                recordedBefore,
                limit);
    }

    private static Event event(ResultSet row) throws SQLException {
        LogEntry entry = LogEntry.of(row);
        String before = row.getString("before");
        String after = row.getString("after");
        return new Event(
                entry.revision(),
                entry.recorded(),
                entry.actor(),
                entry.reason(),
                row.getString("action"),
                row.getLong("id"),
                row.getString("domain"),
                row.getString("subject"),
                before == null ? null : RecordStore.values(before),
                after == null ? null : RecordStore.values(after));
    }
}
