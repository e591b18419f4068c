package org.trialstream.analysis;

import java.util.List;

/** A table or a dataset: an analysis set, and the facts derived for each of its members. Immutable. */
public sealed interface Output<F> permits Table, Dataset {
    Declaration declaration();

    Derivation<List<Fact<F>>> facts();

    Output<F> declared(Declaration declaration);

    default String id() {
        return declaration().id();
    }

    default List<StudyValue<?, ?>> needs() {
        return declaration().needs();
    }
}
