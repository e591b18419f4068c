package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.SubjectFact;
import org.trialstream.analysis.Table;

/**
 * What one subject gives to one output.
 *
 * @param arm empty outside the analysis set
 */
record Contribution<F>(
        Optional<String> arm,
        List<SubjectFact<F>> facts,
        SortedMap<String, List<SubjectFact<F>>> bySection,
        boolean failed) {
    static <F> Contribution<F> none() {
        return new Contribution<>(Optional.empty(), List.of(), Collections.emptySortedMap(), false);
    }

    static <F> Derivation<Contribution<F>> to(Output<F> output) {
        Function<F, List<String>> sections = output instanceof Table<F> table ? table.sectionsOf() : fact -> List.of();
        return of(output.id(), output.declaration().population(), output.facts(), sections);
    }

    static <F> Derivation<Contribution<F>> to(StudyValue<F, ?> value) {
        return of("a study-wide input", value.population(), value.facts(), fact -> List.of());
    }

    /** An exception becomes a data issue, so that one subject never stops a study. */
    private static <F> Derivation<Contribution<F>> of(
            String name,
            Population population,
            Derivation<List<Fact<F>>> derivation,
            Function<F, List<String>> sectionsOf) {
        return subject -> {
            Optional<String> arm = Optional.empty();
            try {
                arm = subject.get(population.membership()).map(Fact::value);
                if (arm.isEmpty()) {
                    return none();
                }
                var facts = new ArrayList<SubjectFact<F>>();
                var bySection = new TreeMap<String, List<SubjectFact<F>>>();
                for (Fact<F> fact : subject.get(derivation)) {
                    var placed = new SubjectFact<>(subject.id(), arm.get(), fact);
                    facts.add(placed);
                    sectionsOf
                            .apply(fact.value())
                            .forEach(section -> bySection
                                    .computeIfAbsent(section, any -> new ArrayList<>(2))
                                    .add(placed));
                }
                return new Contribution<>(arm, facts, bySection, false);
            } catch (RuntimeException e) {
                subject.report(DataIssue.of(
                        Failures.CHECK,
                        "The subject's facts for " + name + " could not be derived (" + Failures.describe(e) + ").",
                        "The output lacks them, and says so."));
                return new Contribution<>(arm, List.of(), Collections.emptySortedMap(), true);
            }
        };
    }

    /** Whether a summary could tell the two apart. It reads values and rules, but no sources. */
    static <F> boolean summariseAlike(List<SubjectFact<F>> some, List<SubjectFact<F>> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size())
                        .allMatch(i -> some.get(i).arm().equals(others.get(i).arm())
                                && some.get(i).value().equals(others.get(i).value())
                                && some.get(i)
                                        .fact()
                                        .rule()
                                        .equals(others.get(i).fact().rule()));
    }
}
