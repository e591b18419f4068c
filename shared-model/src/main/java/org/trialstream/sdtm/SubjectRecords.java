package org.trialstream.sdtm;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** One subject's records as they were sent. Immutable; a domain that did not change keeps its list. */
public final class SubjectRecords {
    public static final SubjectRecords NONE = new SubjectRecords(new TreeMap<>());

    private record Ranked(double sequence, SdtmRecord record) {}

    // By content and never by arrival, so that the same data give the same results whatever their history.
    private static final Comparator<Ranked> ORDER = Comparator.comparingDouble(Ranked::sequence)
            .thenComparing(ranked -> ranked.record().values());

    private final SortedMap<String, List<SdtmRecord>> byDomain;

    private SubjectRecords(SortedMap<String, List<SdtmRecord>> byDomain) {
        this.byDomain = byDomain;
    }

    /** In order of --SEQ, then of content. */
    public List<SdtmRecord> domain(String domain) {
        return byDomain.getOrDefault(domain, List.of());
    }

    public Set<String> domains() {
        return Collections.unmodifiableSet(byDomain.keySet());
    }

    public boolean isEmpty() {
        return byDomain.isEmpty();
    }

    public SubjectRecords with(String domain, Collection<SdtmRecord> records) {
        var changed = new TreeMap<>(byDomain);
        if (records.isEmpty()) {
            changed.remove(domain);
        } else {
            changed.put(
                    domain,
                    records.stream()
                            .map(SubjectRecords::ranked)
                            .sorted(ORDER)
                            .map(Ranked::record)
                            .toList());
        }
        return new SubjectRecords(changed);
    }

    public Set<String> domainsChangedSince(SubjectRecords earlier) {
        var changed = new HashSet<>(byDomain.keySet());
        changed.addAll(earlier.byDomain.keySet());
        changed.removeIf(domain -> domain(domain).equals(earlier.domain(domain)));
        return changed;
    }

    private static Ranked ranked(SdtmRecord record) {
        return new Ranked(record.number("--SEQ").map(BigDecimal::doubleValue).orElse(Double.MAX_VALUE), record);
    }
}
