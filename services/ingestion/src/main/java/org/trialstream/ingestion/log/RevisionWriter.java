package org.trialstream.ingestion.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trialstream.events.Change;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.runtime.database.Sql;

/** One revision in the making: its log entry, its records, and the columns of the domains that it touches. */
final class RevisionWriter {
    private static final int PREVIEWED = 200;

    private final Study study;
    private final RecordStore store;
    private final EntryWriter entry;
    private final RecordWriter records;
    private final boolean dryRun;
    private final Map<String, Set<String>> heldColumns;
    private final Map<String, Receipt.Counts> counts = new TreeMap<>();
    private final Map<String, Set<String>> variables = new HashMap<>();
    private final List<Receipt.Preview> preview = new ArrayList<>();

    /** @param heldColumns by domain, those that earlier revisions of this transaction made sure of */
    RevisionWriter(
            Sql sql,
            Study study,
            LogEntry.Kind kind,
            Author author,
            boolean dryRun,
            Map<String, Set<String>> heldColumns) {
        this.heldColumns = heldColumns;
        this.study = study;
        this.dryRun = dryRun;
        store = new RecordStore(sql, study.name);
        entry = new EntryWriter(sql, study, kind, author);
        records = new RecordWriter(sql, study, entry);
    }

    RevisionWriter add(Change change) {
        entry.add(change);
        return this;
    }

    RevisionWriter addAll(List<Difference> differences) {
        differences.forEach(this::add);
        return this;
    }

    void add(Difference difference) {
        Receipt.Preview shown = Receipt.Preview.of(difference);
        counts.put(shown.domain(), counts(shown.domain()).plus(difference));
        if (shown.after() != null) {
            variables
                    .computeIfAbsent(shown.domain(), any -> new LinkedHashSet<>())
                    .addAll(shown.after().names());
        }
        if (!dryRun) {
            records.write(difference);
        } else if (preview.size() < PREVIEWED) {
            preview.add(shown);
        }
    }

    Receipt.Counts counts(String domain) {
        return counts.getOrDefault(domain, Receipt.Counts.NONE);
    }

    /** @param transferred the columns of the domains that files replaced */
    Receipt finish(Map<String, Set<String>> transferred, List<String> notes) {
        if (!dryRun) {
            for (String domain : counts.keySet()) {
                Set<String> sent = transferred.get(domain);
                Set<String> used = variables.getOrDefault(domain, Set.of());
                if (sent == null) {
                    if (heldColumns
                            .computeIfAbsent(domain, any -> new HashSet<>())
                            .addAll(used)) {
                        store.addColumns(domain, entry.revision(), used);
                    }
                } else {
                    heldColumns.remove(domain);
                    store.setColumns(
                            domain,
                            entry.revision(),
                            Stream.concat(sent.stream(), used.stream())
                                    .distinct()
                                    .toList());
                }
            }
            records.flush();
            entry.finish();
        }
        return new Receipt(study.revision, study.revision == entry.revision(), counts, dryRun ? preview : null, notes);
    }
}
