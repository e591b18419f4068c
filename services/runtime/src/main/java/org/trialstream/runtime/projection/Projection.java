package org.trialstream.runtime.projection;

import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.jboss.logging.Logger;
import org.trialstream.analysis.engine.StudyState;
import org.trialstream.events.LogPart;
import org.trialstream.plan.Plan;
import org.trialstream.runtime.database.Database;
import org.trialstream.runtime.database.Sql;
import org.trialstream.runtime.kafka.CloudEvent;
import org.trialstream.runtime.kafka.StoredPosition;

/** A service's own copy of the log. A part that comes twice is stored once, and a missing one is never passed over. */
public final class Projection {
    private static final Logger LOG = Logger.getLogger(Projection.class);
    private static final int STORED_BYTES_PER_RECORD = 25;
    private static final Pattern REVISION_AND_PART = Pattern.compile("\\d{1,18} \\d{1,9}");

    private record Arrival(LogPosition position, int partition, byte[] packed) {}

    private final Database database;
    private final ProjectedStudies<?> studies;
    private final RecentParts recent;

    public Projection(Database database, ProjectedStudies<?> studies, RecentParts recent) {
        this.recent = recent;
        this.database = database;
        this.studies = studies;
    }

    /** Returns the studies that the batch touched. */
    public Set<String> store(ConsumerRecords<String, byte[]> batch) {
        var arrivals = new TreeMap<String, List<Arrival>>();
        for (ConsumerRecord<String, byte[]> record : batch) {
            arrival(record)
                    .ifPresent(arrival -> arrivals.computeIfAbsent(record.key(), study -> new ArrayList<>())
                            .add(arrival));
        }
        database.change(sql -> {
            arrivals.forEach((study, parts) -> store(sql, study, parts));
            new StoredPosition(database).store(sql, batch);
        });
        return arrivals.keySet();
    }

    public List<String> studiesIn(int partition) {
        return database.read(sql ->
                sql.list("select name from study where kafka_partition = ?", row -> row.getString(1), partition));
    }

    /**
     * @param revision the last whole one
     * @param generation that of whoever claimed the study last
     * @param recordsAhead about how many the log holds after the revision that the asker has
     */
    public record Head(long revision, long generation, long recordsAhead) {}

    public Head head(String study, long held) {
        return database.read(sql -> sql.first(
                        """
                        select revision, generation, (
                            select coalesce(sum(octet_length(payload)), 0) from log_part p
                            where p.study = s.name and p.revision > ? and p.revision <= s.revision)
                        from study s where name = ?""",
                        row -> new Head(row.getLong(1), row.getLong(2), row.getLong(3) / STORED_BYTES_PER_RECORD),
                        held,
                        study))
                .orElse(new Head(0, 0, 0));
    }

    /** The last whole one. */
    public long revision(String study) {
        return database.read(
                        sql -> sql.first("select revision from study where name = ?", row -> row.getLong(1), study))
                .orElse(0L);
    }

    /** A generation above any before it. The clock keeps that true of a schema that was emptied or restored. */
    public long claim(String study) {
        return database.transaction(sql -> {
            ProjectedStudy row = studies.findById(study, LockModeType.PESSIMISTIC_WRITE);
            row.generation = Math.max(row.generation + 1, System.currentTimeMillis());
            return row.generation;
        });
    }

    /** Brings the state up to a revision that is stored whole. */
    public void replay(String study, StudyState state, long revision) {
        if (state.revision() < revision && !recent.replay(study, state, revision)) {
            database.change(sql -> sql.each(
                    "select revision, part, payload from log_part where study = ? and revision > ? and revision <= ? order by revision, part",
                    200,
                    row -> state.apply(recent.keep(study, row.getLong(1), row.getInt(2), row.getBytes(3))),
                    study,
                    state.revision(),
                    revision));
        }
    }

    /** Plain statements, since they can share a round trip and an entity's cannot. */
    private static void store(Sql sql, String name, List<Arrival> arrivals) {
        sql.later(
                "insert into study (name, kafka_partition) values (?, ?) on conflict do nothing",
                name,
                arrivals.get(0).partition());
        sql.later("select from study where name = ? for update", name);
        sql.later(
                "insert into log_part select ?, * from unnest(?::bigint[], ?::integer[], ?::boolean[], ?::bytea[]) on conflict do nothing",
                name,
                arrivals.stream().map(part -> part.position().revision()).toArray(Long[]::new),
                arrivals.stream().map(part -> part.position().part()).toArray(Integer[]::new),
                arrivals.stream().map(part -> part.position().last()).toArray(Boolean[]::new),
                arrivals.stream().map(Arrival::packed).toArray(byte[][]::new));
        record Held(LogPosition.Reach before, LogPosition position) {}
        List<Held> held = sql.list(
                """
                select s.revision, s.gap, p.revision, p.part, p.last
                from study s, lateral (select * from log_part where study = s.name and revision > s.revision offset 0) p
                where s.name = ? order by p.revision, p.part""",
                row -> new Held(
                        new LogPosition.Reach(row.getLong(1), row.getBoolean(2)),
                        new LogPosition(row.getLong(3), row.getInt(4), row.getBoolean(5))),
                name);
        if (held.isEmpty()) {
            return;
        }
        LogPosition.Reach before = held.get(0).before();
        LogPosition.Reach reach = LogPosition.reach(
                before.revision(), held.stream().map(Held::position).toList());
        if (reach.gap() && !before.gap()) {
            LOG.warnf(
                    "Study %s stays at revision %d until a missing part of its log is sent again",
                    name, reach.revision());
        }
        sql.later("update study set revision = ?, gap = ? where name = ?", reach.revision(), reach.gap(), name);
    }

    private Optional<Arrival> arrival(ConsumerRecord<String, byte[]> record) {
        CloudEvent event = CloudEvent.of(record);
        boolean ours = event.text("type").equals(LogPart.TYPE)
                && record.key() != null
                && Plan.isStudyName(record.key())
                && record.value() != null
                && REVISION_AND_PART
                        .matcher(event.text("revision") + " " + event.text("part"))
                        .matches();
        if (!ours) {
            LOG.errorf(
                    "Offset %d of %s-%d is no part of a log, and is left aside",
                    record.offset(), record.topic(), record.partition());
            return Optional.empty();
        }
        var position = new LogPosition(
                event.number("revision"), (int) event.number("part"), Boolean.parseBoolean(event.text("last")));
        return Optional.of(
                new Arrival(position, record.partition(), recent.pack(record.key(), position, record.value())));
    }
}
