package org.trialstream.analysis.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.SubjectFact;
import org.trialstream.events.Lineage;
import org.trialstream.events.Result;

/** Gives out again the rows of the subjects whose rows changed. */
final class TrackedDataset<F> extends TrackedOutput<F> {
    private final Dataset<F> dataset;
    private final int order;
    private final Results results;
    private final Map<String, List<SubjectFact<F>>> before = new TreeMap<>();
    private @Nullable Boolean announcedFailures;

    TrackedDataset(Dataset<F> dataset, int order, Results results) {
        super(dataset);
        this.dataset = dataset;
        this.order = order;
        this.results = results;
    }

    @Override
    void replaced(String subject, Contribution<F> earlier, Contribution<F> after) {
        before.putIfAbsent(subject, earlier.facts());
    }

    @Override
    void refresh(Set<Object> changedValues, Refresh refresh) {
        boolean failures = sizes().failures() > 0;
        if (announcedFailures == null || announcedFailures != failures) {
            refresh.changed().add(results.head(dataset, order, sizes()));
            announcedFailures = failures;
        }
        before.forEach((subject, earlier) -> {
            List<SubjectFact<F>> facts = facts(subject);
            if (facts.isEmpty() && !earlier.isEmpty()) {
                refresh.removed().add(new Result.Key(true, dataset.id(), subject));
            } else if (!facts.equals(earlier)) {
                Result.SubjectRows rows = Results.rows(dataset, subject, facts);
                if (facts.size() != earlier.size() || !rows.equals(Results.rows(dataset, subject, earlier))) {
                    refresh.changed().add(rows);
                }
            }
        });
        before.clear();
    }

    @Override
    Optional<Lineage> lineage(String subject) {
        return facts(subject).isEmpty() ? Optional.empty() : Optional.of(Lineages.of(facts(subject)));
    }

    private List<SubjectFact<F>> facts(String subject) {
        Contribution<F> contribution = contributions().get(subject);
        return contribution == null ? List.of() : contribution.facts();
    }
}
