package org.trialstream.safety.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Timing;
import org.trialstream.plan.safety.FindingTable;

/** Results sorted into levels: the plan's bands, or the classes of the normal range. */
final class Levels {
    record Placed(Parameter.Block block, Visit visit, String level) {}

    record Departure(Parameter.Block block, boolean normalAtBaseline, Truth high, Truth low) {}

    private static final String NOT_DONE = "not-done";
    static final Visit WHOLE_PERIOD = new Visit("Any time in the period", 3, 0, 0);
    private static final Rule SHIFTED = new Rule(
            "finding.shift",
            "The level of the baseline result, and that of the result which the table takes from the period.");
    private static final Rule DEPARTED = new Rule(
            "finding.range-shift",
            "Whether the baseline was normal, and any result in the period above or below the normal range.");

    private Levels() {}

    static Table<?> bands(View view) {
        return byVisit(view, List.copyOf(view.table().bands().keySet()), finding -> band(view, finding));
    }

    static Table<?> range(View view) {
        return byVisit(
                view,
                List.of("low", "normal", "high", "abnormal"),
                finding -> finding.rangeClass().isEmpty()
                        ? Shift.MISSING
                        : finding.rangeClass().toLowerCase(Locale.ROOT));
    }

    static Table<Shift> shift(View view) {
        FindingTable table = view.table();
        List<String> levels = List.copyOf(table.bands().keySet());
        return view.<Shift>inBlocks(
                        subject -> table.tests().stream()
                                .flatMap(test -> shift(view, levels, subject, test).stream())
                                .toList(),
                        Shift::block,
                        Shift.summary(levels, level -> level, "Not done or not evaluable", table.evaluableOnly()))
                .footnote("Columns give the "
                        + (table.shiftTo() == FindingTable.ShiftTo.WORST
                                ? "worst result, unscheduled ones included."
                                : "last scheduled result.")
                        + (table.evaluableOnly()
                                ? " Percentages are of the subjects with a result in the period."
                                : ""));
    }

    static Table<Departure> rangeShift(View view) {
        return view.<Departure>inBlocks(
                        subject -> view.series(subject).stream()
                                .flatMap(series -> departure(series, view.during(subject)).stream())
                                .toList(),
                        Departure::block,
                        (section, cells) -> {
                            cells.labelRow("normal-to-high", "Normal at baseline, then any result above normal");
                            cells.labelRow("normal-to-low", "Normal at baseline, then any result below normal");
                            section.groups()
                                    .forEach(group -> Categories.write(
                                            cells,
                                            "normal-to-high",
                                            "",
                                            group.where(Departure::normalAtBaseline),
                                            Departure::high));
                            section.groups()
                                    .forEach(group -> Categories.write(
                                            cells,
                                            "normal-to-low",
                                            "",
                                            group.where(Departure::normalAtBaseline),
                                            Departure::low));
                        })
                .footnote("N is the subjects with a normal baseline and a result in the period.");
    }

    private static Optional<Fact<Departure>> departure(Series series, Predicate<Finding> during) {
        List<Finding> later = series.where(during.and(Finding::wasDone));
        List<String> classes = later.stream()
                .map(Finding::rangeClass)
                .filter(found -> !found.isEmpty())
                .toList();
        Function<String, Truth> any = wanted -> classes.isEmpty() ? Truth.UNKNOWN : Truth.of(classes.contains(wanted));
        return series.baseline()
                .filter(baseline -> !later.isEmpty())
                .map(baseline -> new Fact<>(
                        new Departure(
                                series.parameter().block(),
                                baseline.rangeClass().equals(Finding.NORMAL),
                                any.apply(Finding.HIGH),
                                any.apply(Finding.LOW)),
                        DEPARTED,
                        Stream.concat(Stream.of(baseline), later.stream())
                                .flatMap(finding -> finding.sources().stream())
                                .toList()));
    }

    private static Optional<Fact<Shift>> shift(View view, List<String> levels, Subject subject, String test) {
        List<Finding> findings = Series.ofTest(view.series(subject), test);
        boolean toLast = view.table().shiftTo() == FindingTable.ShiftTo.LAST_SCHEDULED;
        Optional<Finding> baseline =
                findings.stream().filter(Finding::isBaseline).findFirst();
        Stream<Finding> later = findings.stream().filter(view.during(subject)).filter(Finding::wasDone);
        Optional<Finding> after = toLast
                ? later.filter(finding -> finding.timing().kind() != Timing.Visit.UNSCHEDULED)
                        .reduce((earlier, next) -> next)
                : later.max(Comparator.comparingInt(finding -> levels.indexOf(band(view, finding))));
        if (after.isEmpty() && view.table().evaluableOnly()) {
            return Optional.empty();
        }
        Function<Optional<Finding>, String> level =
                result -> result.map(finding -> band(view, finding)).orElse(Shift.MISSING);
        return Optional.of(new Fact<>(
                new Shift(
                        new Parameter.Block(test, test, view.table().tests().indexOf(test)),
                        level.apply(baseline),
                        level.apply(after)),
                SHIFTED,
                Stream.concat(baseline.stream(), after.stream())
                        .flatMap(finding -> finding.sources().stream())
                        .toList()));
    }

    private static String band(View view, Finding finding) {
        return view.table().bands().entrySet().stream()
                .filter(band -> finding.isIn(band.getValue()) == Truth.YES)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Shift.MISSING);
    }

    private static Table<?> byVisit(View view, List<String> levels, Function<Finding, String> level) {
        List<String> columns = Stream.concat(levels.stream(), Stream.of(Shift.MISSING, NOT_DONE))
                .toList();
        Derivation<List<Fact<Placed>>> facts = subject -> placed(view, subject, level);
        if (view.table().denominator() == FindingTable.Denominator.IN_STUDY) {
            return StillInStudy.table(view, facts, columns);
        }
        return view.<Placed>inBlocks(facts, Placed::block, (section, cells) -> {
                    label(cells);
                    Visit.each(section, Placed::visit, (row, group) -> {
                        Group<Placed> seen = group.outOf(group.subjects());
                        Map<String, Group<Placed>> split = seen.by(Placed::level);
                        columns.forEach(column -> cells.at(row, column, split.getOrDefault(column, seen.none()))
                                .countAndPercent());
                    });
                })
                .slow()
                .footnote(
                        "Percentages are of the subjects with a record at the visit. The last row includes unscheduled results, and can count a subject in several columns.");
    }

    static void label(Cells cells) {
        cells.labelColumn(Shift.MISSING, "Not classified");
        cells.labelColumn(NOT_DONE, "Not done");
    }

    private static List<Fact<Placed>> placed(View view, Subject subject, Function<Finding, String> level) {
        Predicate<Finding> during = view.during(subject);
        var placed = new ArrayList<Fact<Placed>>();
        for (Series series : view.series(subject)) {
            Parameter.Block block = series.parameter().block();
            Function<Finding, String> column = finding -> finding.wasDone() ? level.apply(finding) : NOT_DONE;
            BiConsumer<Visit, Finding> add =
                    (visit, finding) -> placed.add(finding.fact(new Placed(block, visit, column.apply(finding))));
            Visit.results(subject, series, during, Finding::wasDone).forEach(add);
            var seen = new HashSet<String>();
            series.where(during).stream()
                    .filter(finding -> seen.add(column.apply(finding)))
                    .forEach(finding -> add.accept(WHOLE_PERIOD, finding));
        }
        return placed;
    }
}
