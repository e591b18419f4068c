package org.trialstream.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Facts of one arm, or of all. Narrowing the facts keeps the denominator.
 *
 * @param size the subjects of the analysis set in this group, with or without facts
 * @param facts in order of subject
 */
public record Group<F>(String name, int size, List<SubjectFact<F>> facts) {
    @Override
    public int size() {
        DenominatorUse.note();
        return size;
    }

    public List<F> values() {
        return facts.stream().map(SubjectFact::value).toList();
    }

    /** How many subjects have a fact. */
    public int subjects() {
        int count = 0;
        String last = null;
        for (SubjectFact<F> fact : facts) {
            count += fact.subject().equals(last) ? 0 : 1;
            last = fact.subject();
        }
        return count;
    }

    public Group<F> where(Predicate<F> condition) {
        var kept = new ArrayList<SubjectFact<F>>();
        for (SubjectFact<F> fact : facts) {
            if (condition.test(fact.value())) {
                kept.add(fact);
            }
        }
        return new Group<>(name, size, kept);
    }

    public Group<F> none() {
        return new Group<>(name, size, List.of());
    }

    /** The same facts over another denominator. */
    public Group<F> outOf(int denominator) {
        return new Group<>(name, denominator, facts);
    }

    /** Splits in one pass. Keys come in order of first appearance; look one up with {@code getOrDefault(key, none())}. */
    public <K> Map<K, Group<F>> by(Function<F, K> key) {
        var split = new LinkedHashMap<K, Group<F>>();
        for (SubjectFact<F> fact : facts) {
            split.computeIfAbsent(key.apply(fact.value()), any -> new Group<>(name, size, new ArrayList<>()))
                    .facts()
                    .add(fact);
        }
        return split;
    }

    /** Each subject's greatest fact; of equals, the first. */
    public Group<F> worst(Comparator<F> order) {
        var kept = new ArrayList<SubjectFact<F>>();
        for (SubjectFact<F> fact : facts) {
            int last = kept.size() - 1;
            if (last < 0 || !kept.get(last).subject().equals(fact.subject())) {
                kept.add(fact);
            } else if (order.compare(fact.value(), kept.get(last).value()) > 0) {
                kept.set(last, fact);
            }
        }
        return new Group<>(name, size, kept);
    }

    /** This group and another, under this one's name: the subjects behind a comparison. */
    public Group<F> plus(Group<F> other) {
        var both = new ArrayList<>(facts);
        both.addAll(other.facts);
        both.sort(Comparator.comparing(SubjectFact::subject));
        return new Group<>(name, size + other.size, both);
    }
}
