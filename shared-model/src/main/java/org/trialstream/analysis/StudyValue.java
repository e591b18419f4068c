package org.trialstream.analysis;

import java.util.List;
import java.util.function.Function;

/**
 * Something study-wide that outputs need, such as a fitted exponent or another table's p-value. It is worked out from
 * one set of facts, and whatever read it runs again when it changes. Create it once in {@link Analysis#outputs} and
 * share that instance.
 */
public final class StudyValue<F, R> {
    private final Population population;
    private final Derivation<List<Fact<F>>> facts;
    private final Function<Section<F>, R> reduce;

    /** @param reduce returns a value with {@code equals}; where nothing can be estimated, one that says so */
    public StudyValue(Population population, Derivation<List<Fact<F>>> facts, Function<Section<F>, R> reduce) {
        this.population = population;
        this.facts = facts;
        this.reduce = reduce;
    }

    public Population population() {
        return population;
    }

    public Derivation<List<Fact<F>>> facts() {
        return facts;
    }

    public R reduce(Section<F> section) {
        return reduce.apply(section);
    }
}
