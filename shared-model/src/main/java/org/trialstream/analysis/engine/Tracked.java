package org.trialstream.analysis.engine;

import java.util.SortedMap;
import java.util.TreeMap;
import org.trialstream.analysis.Derivation;

/** Every subject's current contribution to one output or study value. */
abstract class Tracked<F> {
    private final Derivation<Contribution<F>> derivation;
    private final SortedMap<String, Contribution<F>> contributions = new TreeMap<>();
    private final Denominators sizes = new Denominators();

    Tracked(Derivation<Contribution<F>> derivation) {
        this.derivation = derivation;
    }

    /** Called when a subject's contribution was derived again; it may have come out the same. */
    abstract void replaced(String subject, Contribution<F> before, Contribution<F> after);

    @SuppressWarnings("ReferenceEquality") // The same instance means that nothing was derived again.
    final void update(SubjectMemo subject) {
        Contribution<F> after = subject.get(derivation);
        Contribution<F> before = contributions.put(subject.id(), after);
        if (before != after) {
            replace(subject.id(), before == null ? Contribution.none() : before, after);
        }
    }

    final void remove(String subject) {
        Contribution<F> before = contributions.remove(subject);
        if (before != null) {
            replace(subject, before, Contribution.none());
        }
    }

    final Derivation<Contribution<F>> derivation() {
        return derivation;
    }

    final SortedMap<String, Contribution<F>> contributions() {
        return contributions;
    }

    final Denominators sizes() {
        return sizes;
    }

    private void replace(String subject, Contribution<F> before, Contribution<F> after) {
        sizes.add(before, -1);
        sizes.add(after, 1);
        replaced(subject, before, after);
    }
}
