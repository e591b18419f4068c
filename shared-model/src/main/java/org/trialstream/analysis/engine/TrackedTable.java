package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.DenominatorUse;
import org.trialstream.analysis.SubjectFact;
import org.trialstream.analysis.Table;
import org.trialstream.events.Lineage;
import org.trialstream.events.Result;

/** Summarises again the sections whose facts or denominators changed. */
final class TrackedTable<F> extends TrackedOutput<F> {
    private final Table<F> table;
    private final int order;
    private final Results results;
    private final Map<String, SectionFacts<F>> factsBySection = new HashMap<>();
    private final Map<String, Result.TableSection> current = new HashMap<>();
    private final Set<String> stale = new TreeSet<>();
    private final Set<String> withDenominators = new HashSet<>();
    private boolean allStale = true;
    private boolean sizesChanged;

    TrackedTable(Table<F> table, int order, Results results) {
        super(table);
        this.table = table;
        this.order = order;
        this.results = results;
    }

    @Override
    void replaced(String subject, Contribution<F> before, Contribution<F> after) {
        sizesChanged |= !before.arm().equals(after.arm()) || before.failed() != after.failed();
        for (String section : before.bySection().keySet()) {
            if (!after.bySection().containsKey(section)) {
                replace(section, subject, List.of());
            }
        }
        after.bySection().forEach((section, facts) -> replace(section, subject, facts));
    }

    @Override
    void refresh(Set<Object> changedValues, Refresh refresh) {
        if (allStale || table.needs().stream().anyMatch(changedValues::contains)) {
            stale.add("");
            stale.addAll(table.fixedSections());
            stale.addAll(factsBySection.keySet());
        } else if (sizesChanged) {
            stale.add("");
            stale.addAll(withDenominators);
        }
        for (String section : stale) {
            var key = new Result.Key(false, table.id(), section);
            withDenominators.remove(section);
            List<SubjectFact<F>> facts = facts(section);
            if (Results.exists(table, section, !facts.isEmpty())) {
                refresh.summarised().add(key);
                DenominatorUse.reset();
                Result.TableSection summary = results.section(table, order, section, sizes(), facts);
                if (DenominatorUse.wasRead()) {
                    withDenominators.add(section);
                }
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
        sizesChanged = false;
    }

    @Override
    Optional<Lineage> lineage(String section) {
        Cells cells = results.cells(table, section, sizes(), facts(section));
        return cells.written().isEmpty() ? Optional.empty() : Optional.of(Lineages.of(cells));
    }

    private void replace(String section, String subject, List<SubjectFact<F>> facts) {
        if (factsBySection.computeIfAbsent(section, any -> new SectionFacts<>()).replace(subject, facts)) {
            stale.add(section);
        }
    }

    private List<SubjectFact<F>> facts(String section) {
        SectionFacts<F> facts = factsBySection.get(section);
        // A copy, since a summary is free to sort what it is given.
        return facts == null ? new ArrayList<>() : new ArrayList<>(facts.all());
    }
}
