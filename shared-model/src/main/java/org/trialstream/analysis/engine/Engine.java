package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.events.Lineage;
import org.trialstream.events.Result;
import org.trialstream.sdtm.SubjectRecords;

/**
 * Runs a catalog incrementally. A change derives again only its own subjects, and of those only what read the changed
 * domain; only sections with a changed fact are summarised again; only changed results are given out. A new plan takes
 * a new engine. Not thread-safe.
 */
public final class Engine {
    private final Results results;
    private final List<TrackedValue<?>> values = new ArrayList<>();
    private final Map<String, TrackedOutput<?>> outputs = new LinkedHashMap<>();
    private final IssueList issueList;
    private final Map<String, SubjectMemo> subjects = new HashMap<>();
    private final Map<String, List<DataIssue>> issues = new HashMap<>();
    private final SentDomains sent = new SentDomains(List.of());
    private boolean started;

    public Engine(Catalog catalog) {
        results = new Results(catalog, new StudyValues());
        catalog.studyValues().forEach(value -> values.add(new TrackedValue<>(value)));
        catalog.outputs()
                .forEach(placed ->
                        outputs.put(placed.output().id(), TrackedOutput.of(placed.output(), placed.order(), results)));
        issueList = new IssueList(
                catalog, tracked().<Derivation<?>>map(Tracked::derivation).toList());
    }

    public Catalog catalog() {
        return results.catalog();
    }

    /** Brings the results up to these records. The first call gives out every result. */
    public Refresh refresh(SortedMap<String, SubjectRecords> records) {
        var refresh = new Refresh();
        if (catalog().isEmpty()) {
            return refresh;
        }
        if (!started) {
            refresh.changed().add(issueList.head(results));
            started = true;
        }
        Set<SubjectMemo> dirty = take(records, refresh);
        Set<Object> changedDomains = sent.update(records.values());
        if (!changedDomains.isEmpty()) {
            subjects.values().stream()
                    .filter(subject -> subject.forget(changedDomains))
                    .forEach(dirty::add);
        }
        Set<Object> changedValues = refreshValues(dirty);
        for (SubjectMemo subject : dirty) {
            outputs.values().forEach(output -> output.update(subject));
            updateIssues(subject.id(), issueList.of(subject), refresh);
            refresh.derived(subject.id(), subject.takeDerivationCount());
        }
        outputs.values().forEach(output -> output.refresh(changedValues, refresh));
        return refresh;
    }

    /** The facts behind a table's section. For a dataset, the section is the subject. */
    public Optional<Lineage> lineage(String output, String section) {
        return Optional.ofNullable(outputs.get(output)).flatMap(tracked -> tracked.lineage(section));
    }

    private Set<SubjectMemo> take(SortedMap<String, SubjectRecords> records, Refresh refresh) {
        var dirty = new LinkedHashSet<SubjectMemo>();
        records.forEach((id, current) -> {
            SubjectMemo subject = subjects.get(id);
            if (subject == null) {
                subject = new SubjectMemo(id, catalog().plan(), current, results.studyValues(), sent);
                subjects.put(id, subject);
                dirty.add(subject);
            } else if (subject.records() != current && subject.update(current)) {
                dirty.add(subject);
            }
        });
        if (subjects.size() > records.size()) {
            for (String gone : subjects.keySet().stream()
                    .filter(id -> !records.containsKey(id))
                    .toList()) {
                subjects.remove(gone);
                tracked().forEach(tracked -> tracked.remove(gone));
                updateIssues(gone, List.of(), refresh);
            }
        }
        return dirty;
    }

    /** A changed value makes dirty every subject for whom it was read. */
    private Set<Object> refreshValues(Set<SubjectMemo> dirty) {
        var changed = new HashSet<Object>();
        for (TrackedValue<?> tracked : values) {
            dirty.forEach(tracked::update);
            if (tracked.refresh(results, !changed.isEmpty())) {
                changed.add(tracked.value());
                subjects.values().stream()
                        .filter(subject -> subject.forget(Set.of(tracked.value())))
                        .forEach(dirty::add);
            }
        }
        return changed;
    }

    private void updateIssues(String subject, List<DataIssue> found, Refresh refresh) {
        if (found.isEmpty()) {
            if (issues.remove(subject) != null) {
                refresh.removed().add(new Result.Key(true, issueList.id(), subject));
            }
        } else if (!found.equals(issues.put(subject, found))) {
            refresh.changed().add(issueList.rows(subject, found));
        }
    }

    private Stream<Tracked<?>> tracked() {
        return Stream.concat(values.stream(), outputs.values().stream());
    }
}
