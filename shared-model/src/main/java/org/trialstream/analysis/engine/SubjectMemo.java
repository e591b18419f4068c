package org.trialstream.analysis.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.SubjectRecords;

/** One subject's derived values, each with what it read and the issues it reported. Not thread-safe. */
public final class SubjectMemo {
    private static final Object DOMAIN_LIST = new Object();

    /** @param reads domains and study values, those of the derivations that it called included */
    private record Entry(Object value, Set<Object> reads, Set<DataIssue> issues) {}

    private record Domain(String name) implements Derivation<List<SdtmRecord>> {
        @Override
        public List<SdtmRecord> derive(Subject subject) {
            var frame = (Frame) subject;
            List<SdtmRecord> qualifiers = Stream.concat(
                            frame.raw("SUPP" + name).stream(),
                            frame.raw("SUPPQUAL").stream().filter(record -> record.is("RDOMAIN", name)))
                    .toList();
            List<SdtmRecord> merged = Supplements.merge(frame.raw(name), qualifiers, subject::report);
            return subject.plan()
                    .cutoff()
                    .map(date ->
                            new CutOff(date, frame.raw("DM"), () -> frame.raw("DS"), subject::report).apply(merged))
                    .orElse(merged);
        }
    }

    private final String id;
    private final Plan plan;
    private final StudyValues studyValues;
    private final SentDomains sent;
    private final Map<Derivation<?>, Entry> entries = new HashMap<>();
    // All that any derivation has read, so that a study value which none read costs no search.
    private final Set<Object> everRead = new HashSet<>();
    private SubjectRecords records;
    private long derivations;

    SubjectMemo(String id, Plan plan, SubjectRecords records, StudyValues studyValues, SentDomains sent) {
        this.sent = sent;
        this.id = id;
        this.plan = plan;
        this.records = records;
        this.studyValues = studyValues;
    }

    /** For deriving outside an engine, with no study values and no other subject. */
    public SubjectMemo(String id, Plan plan, SubjectRecords records) {
        this(id, plan, records, new StudyValues(), new SentDomains(List.of(records)));
    }

    String id() {
        return id;
    }

    SubjectRecords records() {
        return records;
    }

    /** Forgets what read a domain that differs, and tells whether anything does. */
    boolean update(SubjectRecords current) {
        Set<Object> changed = new HashSet<>(current.domainsChangedSince(records));
        if (!current.domains().equals(records.domains())) {
            changed.add(DOMAIN_LIST);
        }
        records = current;
        forget(changed);
        return !changed.isEmpty();
    }

    boolean forget(Set<Object> changed) {
        boolean forgot = false;
        for (Object input : changed) {
            if (everRead.remove(input)) {
                forgot |= entries.values().removeIf(entry -> entry.reads().contains(input));
            }
        }
        return forgot;
    }

    @SuppressWarnings("unchecked") // An entry holds what its own derivation returned.
    public <T> T get(Derivation<T> derivation) {
        return (T) entry(derivation, new HashSet<>()).value();
    }

    Set<DataIssue> issuesOf(Derivation<?> derivation) {
        return entry(derivation, new HashSet<>()).issues();
    }

    /** How many derivations ran since the last call. */
    long takeDerivationCount() {
        long count = derivations;
        derivations = 0;
        return count;
    }

    /** @param callerReads also gets what a derivation read before it failed, so that a correction runs it again */
    private Entry entry(Derivation<?> derivation, Set<Object> callerReads) {
        Entry entry = entries.get(derivation);
        if (entry == null) {
            derivations++;
            var frame = new Frame();
            try {
                entry = new Entry(derivation.derive(frame), Set.copyOf(frame.reads), Set.copyOf(frame.issues));
            } catch (RuntimeException e) {
                callerReads.addAll(frame.reads);
                throw e;
            }
            entries.put(derivation, entry);
        }
        return entry;
    }

    /** The subject as one running derivation sees it. */
    private final class Frame implements Subject {
        private final Set<Object> reads = new HashSet<>();
        private final Set<DataIssue> issues = new HashSet<>();

        @Override
        public String id() {
            return id;
        }

        @Override
        public Plan plan() {
            return plan;
        }

        @Override
        public List<SdtmRecord> records(String domain) {
            return get(new Domain(domain));
        }

        @Override
        public Set<String> domains() {
            read(DOMAIN_LIST);
            return records.domains();
        }

        @Override
        @SuppressWarnings("unchecked") // An entry holds what its own derivation returned.
        public <T> T get(Derivation<T> derivation) {
            Entry entry = entry(derivation, reads);
            reads.addAll(entry.reads());
            issues.addAll(entry.issues());
            return (T) entry.value();
        }

        @Override
        public <R> R input(StudyValue<?, R> value) {
            read(value);
            return studyValues.get(value);
        }

        @Override
        public boolean isSentInStudy(String domain) {
            read(new SentDomains.Read(domain));
            return sent.has(domain);
        }

        @Override
        public void report(DataIssue issue) {
            issues.add(issue);
        }

        private List<SdtmRecord> raw(String domain) {
            read(domain);
            return records.domain(domain);
        }

        private void read(Object input) {
            reads.add(input);
            everRead.add(input);
        }
    }
}
