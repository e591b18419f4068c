package org.trialstream.ingestion.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.Transfer;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.Matching;
import org.trialstream.ingestion.records.Renumbering;
import org.trialstream.ingestion.records.Spool;
import org.trialstream.ingestion.records.StoredRecord;
import org.trialstream.plan.Plan;
import org.trialstream.runtime.database.Sql;
import org.trialstream.runtime.http.Problem;
import org.trialstream.sdtm.Values;

/** Replaces domains by what a transfer holds, writing only the real differences. */
public final class TransferWriter {
    private static final int GUARDED_SIZE = 100;
    private static final int PREVIEWED = 200;

    /** @param confirmed whether the sender means to delete most of a domain */
    public record Options(boolean dryRun, boolean confirmed) {}

    private final Study study;
    private final RecordStore store;
    private final EntryWriter entry;
    private final RecordWriter records;
    private final Options options;
    private final Renumbering renumbering = new Renumbering();
    private final Map<String, Receipt.Counts> counts = new TreeMap<>();
    private final List<Receipt.Preview> preview = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    TransferWriter(Sql sql, Study study, Author author, Options options) {
        this.study = study;
        this.options = options;
        store = new RecordStore(sql, study.name);
        entry = new EntryWriter(sql, study, LogEntry.Kind.TRANSFER, author);
        records = new RecordWriter(sql, study, entry);
    }

    Receipt write(Plan plan, Transfer.Contents contents, Spool spool) {
        notes.addAll(contents.notes());
        Set<String> domains = contents.columns().keySet();
        // Parents come first, so that their qualifiers can be matched under the new numbers.
        for (String domain : domains.stream()
                .sorted(Comparator.comparing(Domains::isSupplement))
                .toList()) {
            replace(
                    domain,
                    spool,
                    plan.sourceKeys().entrySet().stream()
                            .filter(key -> key.getKey().equalsIgnoreCase(domain))
                            .map(key -> Variables.name(key.getValue()))
                            .findFirst());
            if (!domains.contains("SUPP" + domain)) {
                relink(domain);
            }
        }
        if (!options.dryRun()) {
            contents.columns().forEach((domain, columns) -> {
                if (counts.containsKey(domain)) {
                    store.setColumns(domain, entry.revision(), columns, true);
                }
            });
            records.flush();
            entry.finish();
        }
        return new Receipt(
                study.revision,
                !options.dryRun() && !counts.isEmpty(),
                counts,
                options.dryRun() ? preview : null,
                notes);
    }

    private void replace(String domain, Spool spool, Optional<String> keyVariable) {
        Set<String> known = store.subjects(domain);
        var subjects = new TreeSet<>(known);
        subjects.addAll(spool.subjects(domain));
        boolean qualified = !store.columns("SUPP" + domain, study.revision).isEmpty();
        long held = 0;
        for (String subject : subjects) {
            List<StoredRecord> stored = known.contains(subject) ? store.of(domain, subject) : List.of();
            held += stored.size();
            for (Difference difference : Matching.between(
                    domain, stored, spool.records(domain, subject), keyVariable, renumbering.relinking(domain))) {
                if (qualified) {
                    renumbering.note(difference);
                }
                take(domain, difference);
            }
        }
        long removed = counts.getOrDefault(domain, Receipt.Counts.NONE).removed();
        if (held >= GUARDED_SIZE && removed * 2 > held && !options.confirmed()) {
            String warning = domain + ": this would delete " + removed + " of " + held
                    + " records, which is what a truncated export looks like. If it is meant, send it with confirm=true";
            if (!options.dryRun()) {
                throw Problem.conflict(warning);
            }
            notes.add(warning);
        }
    }

    /** Qualifiers that were not sent with their renumbered parents must not come to point at other records. */
    private void relink(String parent) {
        String supplement = "SUPP" + parent;
        Set<String> subjects = renumbering.subjects(parent);
        if (subjects.isEmpty()) {
            return;
        }
        RecordStore.Transferred sent = store.transferred(supplement);
        if (sent.last() > store.transferred(parent).last() && sent.last() > sent.first()) {
            notes.add(parent + " was renumbered. " + supplement + " was sent after the last " + parent
                    + " and is taken to hold the new numbers; if it does not, send it again");
            return;
        }
        UnaryOperator<Values> relinking = renumbering.relinking(supplement);
        subjects.stream()
                .flatMap(subject -> store.of(supplement, subject).stream())
                .filter(qualifier -> !relinking.apply(qualifier.values()).equals(qualifier.values()))
                .forEach(qualifier ->
                        take(supplement, new Difference.Renumbered(qualifier, relinking.apply(qualifier.values()))));
        notes.add(parent + " was renumbered, and the stored " + supplement + " records followed their parents");
    }

    private void take(String domain, Difference difference) {
        counts.put(domain, counts.getOrDefault(domain, Receipt.Counts.NONE).plus(difference));
        if (!options.dryRun()) {
            records.write(difference);
        } else if (preview.size() < PREVIEWED) {
            preview.add(Receipt.Preview.of(difference));
        }
    }
}
