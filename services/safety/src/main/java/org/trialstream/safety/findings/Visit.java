package org.trialstream.safety.findings;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Timing;
import org.trialstream.safety.course.Span;
import org.trialstream.sdtm.PartialDate;

/**
 * A row of a summary by nominal visit: baseline, then the scheduled visits, then End of Treatment.
 *
 * @param time when this subject had it, in days from the first dose; it orders visits that have no number
 */
public record Visit(String name, int stage, double number, double time) {
    public static final Visit BASELINE = new Visit("Baseline", 0, 0, 0);
    private static final Comparator<Visit> ORDER = Comparator.comparingInt(Visit::stage)
            .thenComparingDouble(Visit::number)
            .thenComparingDouble(Visit::time)
            .thenComparing(Visit::name);

    public static Visit afterBaseline(String name, Timing timing, double time) {
        return new Visit(name, timing.kind() == Timing.Visit.END_OF_TREATMENT ? 2 : 1, timing.visitNumber(), time);
    }

    boolean isEndOfTreatment() {
        return stage == 2;
    }

    /** A series' results in the period, by nominal visit and time point. Unscheduled ones are left out. */
    public static Map<Visit, List<Finding>> split(Subject subject, List<Finding> inPeriod) {
        var byName = new LinkedHashMap<String, List<Finding>>();
        for (Finding finding : inPeriod) {
            Timing timing = finding.timing();
            if (timing.kind() != Timing.Visit.UNSCHEDULED) {
                boolean namedBySeries = timing.timePoint().isEmpty()
                        || finding.parameter().key().contains(timing.timePoint());
                byName.computeIfAbsent(
                                namedBySeries ? timing.visit() : timing.visit() + ", " + timing.timePoint(),
                                any -> new ArrayList<>(1))
                        .add(finding);
            }
        }
        var visits = new LinkedHashMap<Visit, List<Finding>>();
        byName.forEach((name, findings) -> {
            Timing timing = findings.get(0).timing();
            double time = Span.studyDay(subject, timing.day()).orElse(0)
                    + timing.date()
                                    .flatMap(PartialDate::time)
                                    .orElse(LocalTime.MIN)
                                    .toSecondOfDay()
                            / 86400.0;
            visits.put(afterBaseline(name, timing, time), findings);
        });
        return visits;
    }

    /** The baseline, and at each visit the last result that is usable, or else the last. */
    public static Map<Visit, Finding> results(
            Subject subject, Series series, Predicate<Finding> during, Predicate<Finding> usable) {
        var results = new LinkedHashMap<Visit, Finding>();
        series.baseline().ifPresent(baseline -> results.put(BASELINE, baseline));
        split(subject, series.where(during))
                .forEach((visit, findings) -> results.put(
                        visit,
                        findings.stream()
                                .reduce((earlier, later) ->
                                        usable.test(later) || !usable.test(earlier) ? later : earlier)
                                .orElseThrow()));
        return results;
    }

    /** Calls the writer for each visit in order and each group. */
    public static <F> void each(Section<F> section, Function<F, Visit> visit, BiConsumer<String, Group<F>> writer) {
        var first = new HashMap<String, Visit>();
        section.total()
                .facts()
                .forEach(fact -> first.merge(
                        visit.apply(fact.value()).name(), visit.apply(fact.value()), BinaryOperator.minBy(ORDER)));
        List<Group<F>> groups = section.groups();
        List<Map<String, Group<F>>> split = groups.stream()
                .map(group -> group.by(fact -> visit.apply(fact).name()))
                .toList();
        first.values().stream()
                .sorted(ORDER)
                .forEach(row -> IntStream.range(0, groups.size())
                        .forEach(i -> writer.accept(
                                row.name(),
                                split.get(i)
                                        .getOrDefault(row.name(), groups.get(i).none()))));
    }
}
