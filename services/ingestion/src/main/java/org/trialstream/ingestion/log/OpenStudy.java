package org.trialstream.ingestion.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.trialstream.events.Change;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.changes.ChangeRequest;
import org.trialstream.ingestion.edc.EdcBatch;
import org.trialstream.ingestion.readers.Transfer;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.Edits;
import org.trialstream.ingestion.records.Spool;
import org.trialstream.plan.Plan;
import org.trialstream.runtime.database.Packing;
import org.trialstream.runtime.database.Sql;
import org.trialstream.runtime.http.Problem;

/**
 * A study that is locked for writing. Each write is one revision, or none where it changes nothing. Except in a
 * transfer, a refusal comes before anything is written, so the transaction can go on to other requests.
 */
public final class OpenStudy {
    private final Sql sql;
    private final Study study;
    private final Function<String, Plan> plans;
    private final RecordStore records;
    private final Requests requests;
    private final AddressedRecords addressed;
    private final Map<String, Set<String>> heldColumns = new HashMap<>();

    OpenStudy(Sql sql, Study study, Function<String, Plan> plans) {
        this.sql = sql;
        this.study = study;
        this.plans = plans;
        records = new RecordStore(sql, study.name);
        requests = new Requests(sql, study.name);
        addressed = new AddressedRecords(records);
    }

    public Sql sql() {
        return sql;
    }

    public Plan plan() {
        return plans.apply(study.plan);
    }

    /** Stored EDC rows are mapped again in the same revision, where the plan now reads them differently. */
    Receipt setPlan(String yaml, Author author, Consumer<Plan> check) {
        if (yaml.equals(study.plan)) {
            return Receipt.of(study.revision, false);
        }
        if (study.revision > 0) {
            check.accept(plan());
        }
        study.plan = yaml;
        var edc = new EdcChanges(records, plan().input());
        edc.touch("");
        return revision(LogEntry.Kind.PLAN, author)
                .add(new Change.PlanSet(yaml))
                .addAll(edc.differences())
                .finish(Map.of(), edc.notes());
    }

    public Receipt transfer(Transfer.Contents contents, Spool spool, Author author, TransferWriter.Options options) {
        var revision = new RevisionWriter(sql, study, LogEntry.Kind.TRANSFER, author, options.dryRun(), heldColumns);
        return new TransferWriter(records, requests, study.revision, revision, options).write(plan(), contents, spool);
    }

    /** Spares each of these requests its round trips. Only changes may follow in this transaction. */
    public void readAhead(List<ChangeRequest> coming) {
        if (coming.size() > 1) {
            requests.readAhead(
                    coming.stream().flatMap(request -> request.id().stream()).toList());
            addressed.readAhead(
                    coming.stream().flatMap(request -> request.edits().stream()).toList());
        }
    }

    public Receipt change(ChangeRequest request) {
        return requests.once(request.id(), request.content(), () -> {
            var notes = new ArrayList<String>();
            try {
                List<Difference> differences = Edits.apply(request.edits(), addressed.of(request.edits()), notes::add);
                addressed.forget(differences);
                return revision(LogEntry.Kind.CHANGES, request.author())
                        .addAll(differences)
                        .finish(Map.of(), notes);
            } catch (Edits.Conflict e) {
                throw Problem.conflict(String.valueOf(e.getMessage()));
            }
        });
    }

    /** @param truncated the start of the subjects to remove first */
    public Receipt change(Optional<String> id, EdcBatch batch, Optional<String> truncated, Author author) {
        return requests.once(id.map(text -> "edc " + Packing.digest(text)), "", () -> {
            var edc = new EdcChanges(records, plan().input());
            truncated.ifPresent(start -> edc.touch(start).forEach(Map::clear));
            edc.apply(batch);
            List<Difference> differences = edc.differences();
            addressed.forget(differences);
            return revision(LogEntry.Kind.CHANGES, author).addAll(differences).finish(Map.of(), edc.notes());
        });
    }

    /** @param asOf the revision to freeze; by default the current one */
    public Receipt cut(String name, LocalDate cutoff, Optional<Long> asOf, Author author) {
        record Taken(long revision, LocalDate cutoff, long asOf) {}
        Taken taken = sql.first(
                        "select revision, cutoff, as_of from cut where study = ? and name = ?",
                        row -> new Taken(row.getLong(1), row.getObject(2, LocalDate.class), row.getLong(3)),
                        study.name,
                        name)
                .orElse(null);
        if (taken != null) {
            if (!taken.cutoff().equals(cutoff) || asOf.orElse(taken.asOf()) != taken.asOf()) {
                throw Problem.conflict(
                        "The cut " + name + " exists with another cut-off or revision, and a cut never changes.");
            }
            return Receipt.of(taken.revision(), false);
        }
        long frozen = asOf.orElse(study.revision);
        if (frozen < 1 || frozen > study.revision) {
            throw Problem.badRequest("revision must be from 1 to " + study.revision + ".");
        }
        Receipt receipt = revision(LogEntry.Kind.CUT, author)
                .add(new Change.CutTaken(name, cutoff, frozen))
                .finish(Map.of(), List.of());
        sql.update("insert into cut values (?, ?, ?, ?, ?)", study.name, name, cutoff, frozen, receipt.revision());
        return receipt;
    }

    private RevisionWriter revision(LogEntry.Kind kind, Author author) {
        return new RevisionWriter(sql, study, kind, author, false, heldColumns);
    }
}
