package org.trialstream.analysis.engine;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.trialstream.sdtm.SubjectRecords;

/** Which domains the study has any record of. Only those that a derivation asked about are watched. */
final class SentDomains {
    /** What a derivation that asked has read. */
    record Read(String domain) {}

    private final Map<String, Boolean> asked = new HashMap<>();
    private Collection<SubjectRecords> records;

    SentDomains(Collection<SubjectRecords> records) {
        this.records = records;
    }

    boolean has(String domain) {
        return asked.computeIfAbsent(domain, this::find);
    }

    /** Gives the reads whose answer is now another. */
    Set<Object> update(Collection<SubjectRecords> current) {
        records = current;
        var changed = new HashSet<Object>();
        asked.replaceAll((domain, before) -> {
            boolean now = find(domain);
            if (now != before) {
                changed.add(new Read(domain));
            }
            return now;
        });
        return changed;
    }

    private boolean find(String domain) {
        return records.stream().anyMatch(subject -> !subject.domain(domain).isEmpty());
    }
}
