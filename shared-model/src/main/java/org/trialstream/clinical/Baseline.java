package org.trialstream.clinical;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.safety.BaselineRule;

/** Picks the baseline among a subject's assessments of one test. */
public final class Baseline {
    private Baseline() {}

    /**
     * The last assessment before the first dose.
     *
     * @param usable those with a result, in order of --SEQ
     */
    public static <T> Optional<T> of(Subject subject, List<T> usable, Function<T, Timing> timing) {
        BaselineRule rules = subject.plan().safety().baseline();
        List<T> latest = latest(subject, usable, timing, Timing.ORDER);
        return latest.isEmpty()
                ? Optional.empty()
                : Optional.of(latest.get(rules.ties() == BaselineRule.Ties.FIRST ? 0 : latest.size() - 1));
    }

    /** The highest value on the last date before the first dose. */
    public static <T> Optional<T> highestOfLastDay(
            Subject subject, List<T> usable, Function<T, Timing> timing, Comparator<T> value) {
        return latest(
                        subject,
                        usable,
                        timing,
                        Comparator.comparing(when -> when.day().orElseThrow()))
                .stream()
                .max(value);
    }

    private static <T> List<T> latest(
            Subject subject, List<T> usable, Function<T, Timing> timing, Comparator<Timing> lateness) {
        BaselineRule rules = subject.plan().safety().baseline();
        Comparator<T> order = Comparator.comparing(
                timing,
                Comparator.<Timing, Boolean>comparing(
                                when -> rules.preferredVisits().occurIn(when.visit()))
                        .thenComparing(lateness));
        List<T> eligible = usable.stream()
                .filter(one -> timing.apply(one).phase() == Timing.Phase.PRE_DOSE
                        && timing.apply(one).kind() != Timing.Visit.END_OF_TREATMENT)
                .toList();
        return eligible.stream()
                .max(order)
                .map(last -> eligible.stream()
                        .filter(one -> order.compare(one, last) == 0)
                        .toList())
                .orElse(List.of());
    }
}
