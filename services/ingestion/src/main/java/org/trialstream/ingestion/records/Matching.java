package org.trialstream.ingestion.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.sdtm.Values;

/**
 * Pairs one subject's resent records of a domain with those stored: by the source's key, then by content, then by
 * --SEQ. Sponsors renumber, so a record that differs only in its number is not an edit.
 */
public final class Matching {
    private final String domain;
    private final UnaryOperator<Values> relinked;
    private final List<Difference> differences = new ArrayList<>();
    private List<StoredRecord> stored;
    private List<IncomingRecord> incoming;

    private Matching(
            String domain, List<StoredRecord> stored, List<IncomingRecord> incoming, UnaryOperator<Values> relinked) {
        this.domain = domain;
        this.stored = stored;
        this.incoming = incoming;
        this.relinked = relinked;
    }

    /**
     * @param keyVariable where the files carry the source's key
     * @param relinked a stored qualifier as it reads once its parent is renumbered; anything else unchanged
     */
    public static List<Difference> between(
            String domain,
            List<StoredRecord> stored,
            List<IncomingRecord> incoming,
            Optional<String> keyVariable,
            UnaryOperator<Values> relinked) {
        var matching = new Matching(domain, stored, incoming, relinked);
        matching.pair(Optional::of);
        matching.pair(values -> Optional.of(matching.unnumbered(values)));
        // The key is part of the content, so pairing equal records first cannot cross two keys.
        keyVariable.ifPresent(variable ->
                matching.pair(values -> Optional.of(values.get(variable)).filter(key -> !key.isEmpty())));
        matching.pair(values -> Domains.address(domain, values)
                .map(address -> List.of(address, keyVariable.map(values::get).orElse(""))));
        matching.stored.forEach(record -> matching.differences.add(new Difference.Removed(record)));
        matching.incoming.forEach(record -> matching.differences.add(new Difference.Added(record, null)));
        return matching.differences;
    }

    private void pair(Function<Values, Optional<?>> identity) {
        if (stored.isEmpty() || incoming.isEmpty()) {
            return;
        }
        var waiting = new HashMap<Object, Deque<StoredRecord>>();
        stored.forEach(record -> identity.apply(relinked.apply(record.values()))
                .ifPresent(key ->
                        waiting.computeIfAbsent(key, any -> new ArrayDeque<>()).add(record)));
        var paired = new HashSet<Long>();
        var unpaired = new ArrayList<IncomingRecord>();
        for (IncomingRecord record : incoming) {
            Optional<StoredRecord> match =
                    identity.apply(record.values()).map(waiting::get).map(Deque::poll);
            match.ifPresentOrElse(
                    before -> {
                        paired.add(before.id());
                        Difference.between(before, relinked.apply(before.values()), record)
                                .ifPresent(differences::add);
                    },
                    () -> unpaired.add(record));
        }
        incoming = unpaired;
        stored = stored.stream().filter(record -> !paired.contains(record.id())).toList();
    }

    private Values unnumbered(Values values) {
        return values.with(domain + "SEQ", "");
    }
}
