package org.trialstream.ingestion.log;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.runtime.database.Database;
import org.trialstream.runtime.database.Sql;
import org.trialstream.runtime.http.Problem;

/** The truth: one append-only log for each study. A write is durable when it returns, and is published after that. */
@Singleton
public class EventStore {
    private static final int PLANS_KEPT = 256;

    /** @param plan as it was sent */
    public record Head(long revision, String plan) {}

    private final Database database;
    private final Studies studies;
    private final Outbox outbox;
    private final Map<String, Plan> plans = new ConcurrentHashMap<>();

    EventStore(@DataSource("ingestion") AgroalDataSource schema, Studies studies, Outbox outbox) {
        database = new Database(schema);
        this.studies = studies;
        this.outbox = outbox;
    }

    public Database database() {
        return database;
    }

    public Head head(String study) {
        return database.read(sql -> sql.first(
                        "select revision, plan from study where name = ?",
                        row -> new Head(row.getLong(1), row.getString(2)),
                        study))
                .orElseThrow(() -> unknown(study));
    }

    public boolean has(String study) {
        return database.read(sql -> sql.first("select 1 from study where name = ?", row -> true, study))
                .isPresent();
    }

    public Plan plan(String study) {
        return parsed(head(study).plan());
    }

    public Receipt putPlan(String study, String yaml, Author author) {
        return putPlan(study, yaml, author, before -> {});
    }

    /** @param check gets the plan that is to be replaced, while the study is locked, and throws to keep it */
    public Receipt putPlan(String study, String yaml, Author author, Consumer<Plan> check) {
        Receipt receipt = database.transaction(sql -> {
            sql.update("insert into study (name) values (?) on conflict do nothing", study);
            sql.update(
                    "insert into outbox (study) select ? where not exists (select from outbox where study = ?) on conflict do nothing",
                    study,
                    study);
            return open(sql, study).setPlan(yaml, author, check);
        });
        outbox.wake(study);
        return receipt;
    }

    /** All of the work is committed, or none. */
    public <T> T write(String study, Function<OpenStudy, T> work) {
        T answer = database.transaction(sql -> work.apply(open(sql, study)));
        outbox.wake(study);
        return answer;
    }

    private OpenStudy open(Sql sql, String name) {
        Study study = studies.findById(name, LockModeType.PESSIMISTIC_WRITE);
        if (study == null) {
            throw unknown(name);
        }
        outbox.expect(name, study.revision + 1);
        return new OpenStudy(sql, study, this::parsed);
    }

    private Plan parsed(String yaml) {
        if (plans.size() > PLANS_KEPT) {
            plans.clear();
        }
        return plans.computeIfAbsent(yaml, Plans::stored);
    }

    private static Problem unknown(String study) {
        return Problem.notFound("There is no study " + Variables.quoted(study) + ". Putting its plan creates it.");
    }
}
