package org.trialstream.ingestion.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import org.trialstream.events.Change;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.changes.ChangeRequest;
import org.trialstream.ingestion.readers.Transfer;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.Edits;
import org.trialstream.ingestion.records.Spool;
import org.trialstream.plan.Plan;
import org.trialstream.runtime.database.Packing;
import org.trialstream.runtime.database.Sql;
import org.trialstream.runtime.http.Problem;

/** A study that is locked for writing. Each method is one revision, or none where it changes nothing. */
public final class OpenStudy {
    private record Seen(long revision, UUID content) {}

    private final Sql sql;
    private final Study study;

    OpenStudy(Sql sql, Study study) {
        this.sql = sql;
        this.study = study;
    }

    public Sql sql() {
        return sql;
    }

    public RecordStore records() {
        return new RecordStore(sql, study.name);
    }

    public Receipt setPlan(String yaml, Author author) {
        if (yaml.equals(study.plan)) {
            return Receipt.of(study.revision, false);
        }
        study.plan = yaml;
        return single(LogEntry.Kind.PLAN, author, new Change.PlanSet(yaml));
    }

    public Receipt transfer(
            Plan plan, Transfer.Contents contents, Spool spool, Author author, TransferWriter.Options options) {
        return new TransferWriter(sql, study, author, options).write(plan, contents, spool);
    }

    /** A refusal comes before anything is written, so the transaction can go on to other requests. */
    public Receipt change(ChangeRequest request) {
        return once(request.id(), request.content(), () -> apply(request));
    }

    /** Does the work unless its id was seen before, in which case it answers as it did then. */
    public Receipt once(Optional<String> id, String content, Supplier<Receipt> work) {
        UUID digest = Packing.digest(content);
        Optional<Seen> seen = id.flatMap(text -> sql.first(
                "select revision, content from request where study = ? and id = ?",
                row -> new Seen(row.getLong(1), row.getObject(2, UUID.class)),
                study.name,
                text));
        if (seen.isPresent()) {
            if (!seen.get().content().equals(digest)) {
                throw Problem.conflict(
                        "The id " + Variables.quoted(id.orElseThrow()) + " was used for other changes, at revision "
                                + seen.get().revision() + ".");
            }
            return Receipt.of(seen.get().revision(), false);
        }
        Receipt receipt = work.get();
        id.ifPresent(text ->
                sql.update("insert into request values (?, ?, ?, ?)", study.name, text, receipt.revision(), digest));
        return receipt;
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
        Receipt receipt = single(LogEntry.Kind.CUT, author, new Change.CutTaken(name, cutoff, frozen));
        sql.update("insert into cut values (?, ?, ?, ?, ?)", study.name, name, cutoff, frozen, receipt.revision());
        return receipt;
    }

    private Receipt apply(ChangeRequest request) {
        var notes = new ArrayList<String>();
        List<Difference> differences;
        try {
            differences = Edits.apply(request.edits(), records().addressedBy(request.edits()), notes::add);
        } catch (Edits.Ambiguous e) {
            throw Problem.conflict(String.valueOf(e.getMessage()));
        }
        var entry = new EntryWriter(sql, study, LogEntry.Kind.CHANGES, request.author());
        var writer = new RecordWriter(sql, study, entry);
        var counts = new TreeMap<String, Receipt.Counts>();
        for (Difference difference : differences) {
            writer.write(difference);
            counts.compute(
                    Receipt.Preview.of(difference).domain(),
                    (domain, before) -> (before == null ? Receipt.Counts.NONE : before).plus(difference));
        }
        counts.keySet().forEach(domain -> addColumns(domain, request, entry.revision()));
        writer.flush();
        entry.finish();
        return new Receipt(study.revision, !differences.isEmpty(), counts, null, notes);
    }

    private void addColumns(String domain, ChangeRequest request, long revision) {
        var columns = new LinkedHashSet<>(records().columns(domain, revision));
        if (columns.addAll(request.edits().stream()
                .filter(edit ->
                        edit.record().domain().equals(domain) && edit.operation() != ChangeRequest.Operation.DELETE)
                .flatMap(edit -> edit.named().stream())
                .toList())) {
            records().setColumns(domain, revision, columns, false);
        }
    }

    private Receipt single(LogEntry.Kind kind, Author author, Change change) {
        var entry = new EntryWriter(sql, study, kind, author);
        entry.add(change);
        entry.finish();
        return Receipt.of(study.revision, true);
    }
}
