package org.trialstream.ingestion.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trialstream.ingestion.edc.EdcBatch;
import org.trialstream.ingestion.edc.EdcPath;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.Transfer;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.Matching;
import org.trialstream.ingestion.records.Renumbering;
import org.trialstream.ingestion.records.Spool;
import org.trialstream.ingestion.records.StoredRecord;
import org.trialstream.plan.Plan;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.runtime.database.Packing;
import org.trialstream.runtime.http.Problem;
import org.trialstream.sdtm.Values;

/** Replaces domains by what a transfer holds, writing only the real differences. */
public final class TransferWriter {
    private static final int GUARDED_SIZE = 100;

    /** @param confirmed whether the sender means to delete most of a domain */
    public record Options(boolean dryRun, boolean confirmed) {}

    private final RecordStore store;
    private final Requests requests;
    private final long current;
    private final RevisionWriter revision;
    private final Options options;
    private final Renumbering renumbering = new Renumbering();
    private final List<String> notes = new ArrayList<>();

    TransferWriter(RecordStore store, Requests requests, long current, RevisionWriter revision, Options options) {
        this.store = store;
        this.requests = requests;
        this.current = current;
        this.revision = revision;
        this.options = options;
    }

    Receipt write(Plan plan, Transfer.Contents contents, Spool spool) {
        notes.addAll(contents.notes());
        Set<String> domains = contents.columns().keySet();
        if (domains.contains(Domains.ALL_SUPPLEMENTS)) {
            store.domains().stream()
                    .filter(Domains::isSupplement)
                    .forEach(domain -> contents.columns().putIfAbsent(domain, Set.of("USUBJID")));
        }
        List<Difference> mapped = edc(contents.edc(), plan.input(), domains);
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
        return revision.addAll(mapped).finish(contents.columns(), notes);
    }

    /** A transactional file counts once, and only after the file that it names as its prior. */
    private List<Difference> edc(List<EdcBatch> batches, InputSettings settings, Set<String> replaced) {
        var changes = new EdcChanges(store, settings);
        var seen = new HashSet<String>();
        for (EdcBatch batch : batches) {
            String content = "odm " + Packing.digest(batch.id() + batch.steps());
            String prior = "odm file " + Packing.digest(batch.priorId());
            if (!batch.snapshot() && requests.has(content)) {
                notes.add(batch.source() + ": left out, as it was taken before");
            } else if (!batch.snapshot()
                    && !batch.priorId().isEmpty()
                    && !seen.contains(prior)
                    && !requests.has(prior)) {
                throw Problem.conflict(batch.source() + ": it follows the file " + Variables.quoted(batch.priorId())
                        + ", which has not been sent.");
            } else {
                changes.apply(batch);
                seen.addAll(List.of(content, "odm file " + Packing.digest(batch.id())));
            }
        }
        List<Difference> differences = changes.differences();
        differences.stream()
                .map(difference -> Receipt.Preview.of(difference).domain())
                .filter(replaced::contains)
                .findFirst()
                .ifPresent(domain -> {
                    throw Problem.badRequest(
                            domain + " comes both as a dataset and from an ODM file. Send it one way.");
                });
        // A transactional file says what it removes; a snapshot removes by leaving out.
        if (batches.stream().anyMatch(EdcBatch::snapshot)) {
            differences.stream()
                    .filter(Difference.Removed.class::isInstance)
                    .collect(Collectors.groupingBy(
                            difference -> Receipt.Preview.of(difference).domain(), TreeMap::new, Collectors.counting()))
                    .forEach((domain, removed) -> guard(domain, removed, store.count(domain)));
        }
        if (!options.dryRun()) {
            seen.forEach(id -> requests.remember(id, current, ""));
        }
        notes.addAll(changes.notes());
        return differences;
    }

    private void replace(String domain, Spool spool, Optional<String> keyVariable) {
        Set<String> known = store.subjects(domain);
        var subjects = new TreeSet<>(known);
        subjects.addAll(spool.subjects(domain));
        boolean qualified = !store.columns("SUPP" + domain, current).isEmpty();
        long held = 0;
        for (String subject : subjects) {
            List<StoredRecord> stored = known.contains(subject) ? store.of(domain, subject) : List.of();
            held += stored.size();
            if (stored.stream()
                    .anyMatch(record -> record.key() != null && record.key().startsWith(EdcPath.PREFIX))) {
                throw Problem.conflict(
                        domain
                                + " has records that are mapped from EDC forms, which a file cannot replace. Take the forms out of the plan's mapping first.");
            }
            for (Difference difference : Matching.between(
                    domain, stored, spool.records(domain, subject), keyVariable, renumbering.relinking(domain))) {
                if (qualified) {
                    renumbering.note(difference);
                }
                revision.add(difference);
            }
        }
        guard(domain, revision.counts(domain).removed(), held);
    }

    private void guard(String domain, long removed, long held) {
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
                        revision.add(new Difference.Renumbered(qualifier, relinking.apply(qualifier.values()))));
        notes.add(parent + " was renumbered, and the stored " + supplement + " records followed their parents");
    }
}
