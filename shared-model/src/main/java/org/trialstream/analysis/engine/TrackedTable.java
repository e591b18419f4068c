package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.SubjectFact;
import org.trialstream.analysis.Table;
import org.trialstream.events.Lineage;
import org.trialstream.events.Result;

/** Summarises again the sections whose facts or denominators changed. */
final class TrackedTable<F> extends TrackedOutput<F> {
    private final Table<F> table;
    private final int order;
    private final Results results;
    private final Map<String, SortedMap<String, List<SubjectFact<F>>>> factsBySection = new HashMap<>();
    private final Map<String, Result.TableSection> current = new HashMap<>();
    private final Set<String> stale = new TreeSet<>();
    private boolean allStale = true;

    TrackedTable(Table<F> table, int order, Results results) {
        super(table);
        this.table = table;
        this.order = order;
        this.results = results;
    }

    @Override
    void replaced(String subject, Contribution<F> before, Contribution<F> after) {
        allStale |= !before.arm().equals(after.arm()) || before.failed() != after.failed();
        for (String section : before.bySection().keySet()) {
            if (!after.bySection().containsKey(section)) {
                Objects.requireNonNull(factsBySection.get(section)).remove(subject);
                stale.add(section);
            }
        }
        after.bySection().forEach((section, facts) -> {
            List<SubjectFact<F>> earlier = factsBySection
                    .computeIfAbsent(section, any -> new TreeMap<>())
                    .put(subject, facts);
            if (earlier == null || !Contribution.summariseAlike(earlier, facts)) {
                stale.add(section);
            }
        });
    }

    @Override
    void refresh(Set<Object> changedValues, Refresh refresh) {
        if (allStale || table.needs().stream().anyMatch(changedValues::contains)) {
            stale.add("");
            stale.addAll(table.fixedSections());
            stale.addAll(factsBySection.keySet());
        }
        for (String section : stale) {
            var key = new Result.Key(false, table.id(), section);
            List<SubjectFact<F>> facts = facts(section);
            if (Results.exists(table, section, !facts.isEmpty())) {
                refresh.summarised().add(key);
                Result.TableSection summary = results.section(table, order, section, sizes(), facts);
                if (!summary.equals(current.put(section, summary))) {
                    refresh.changed().add(summary);
                }
            } else {
                factsBySection.remove(section);
                if (current.remove(section) != null) {
                    refresh.removed().add(key);
                }
            }
        }
        stale.clear();
        allStale = false;
    }

    @Override
    Optional<Lineage> lineage(String section) {
        Cells cells = results.cells(table, section, sizes(), facts(section));
        return cells.written().isEmpty() ? Optional.empty() : Optional.of(Lineages.of(cells));
    }

    private List<SubjectFact<F>> facts(String section) {
        var facts = new ArrayList<SubjectFact<F>>();
        for (List<SubjectFact<F>> ofSubject : factsBySection
                .getOrDefault(section, Collections.emptySortedMap())
                .values()) {
            ofSubject.forEach(facts::add);
        }
        return facts;
    }
}
