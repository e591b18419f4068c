package org.trialstream.safety.findings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.events.Figure;
import org.trialstream.safety.course.Span;
import org.trialstream.statistics.Descriptive;

/** Values and changes from baseline over time. */
final class ByVisit {
    record Point(Parameter.Block block, Visit visit, OptionalDouble value, OptionalDouble change, int decimals) {}

    record Dot(String panel, int studyDay, BigDecimal value) {}

    private static final String SCHEDULED =
            "Scheduled visits only. Of several results at a visit the last counts; a bound such as <3 counts as missing.";

    private ByVisit() {}

    static Table<Point> table(View view) {
        return view.<Point>inBlocks(subject -> points(view, subject), Point::block, (section, cells) -> {
                    int decimals = section.total().facts().stream()
                            .mapToInt(fact -> fact.value().decimals())
                            .max()
                            .orElse(0);
                    cells.labelColumn("value", "Value");
                    cells.labelColumn("change", "Change from baseline");
                    Visit.each(section, Point::visit, (row, group) -> {
                        cells.rawDecimals(row, decimals);
                        Statistic.describe(cells, row, "value", group, Point::value, Statistic.USUAL);
                        if (!row.equals(Visit.BASELINE.name())) {
                            Statistic.describe(cells, row, "change", group, Point::change, Statistic.USUAL);
                        }
                    });
                })
                .slow()
                .footnote(SCHEDULED);
    }

    static Table<Point> meanPlot(View view, boolean ofChange) {
        Function<Point, OptionalDouble> measure = ofChange ? Point::change : Point::value;
        return view.<Point>inBlocks(
                        subject -> points(view, subject),
                        Point::block,
                        (section, cells) -> Visit.each(section, Point::visit, (row, group) -> {
                            Group<Point> known =
                                    group.where(point -> measure.apply(point).isPresent());
                            var sample = Descriptive.of(known.values().stream()
                                    .mapToDouble(point -> measure.apply(point).orElseThrow())
                                    .toArray());
                            double error = sample.sd() / Math.sqrt(sample.count());
                            cells.at(row, known)
                                    .count()
                                    .put("y", sample.mean(), "No values.")
                                    .put("lower", sample.mean() - error)
                                    .put("upper", sample.mean() + error);
                        }))
                .slow()
                .drawnAs(Figure.of(
                        Figure.Shape.LINE, "Visit", ofChange ? "Mean change from baseline ± SE" : "Mean ± SE"))
                .footnote(SCHEDULED);
    }

    static Dataset<Dot> linePlot(View view) {
        return Dataset.<Dot>of(view.id(), view.title(), view.population(), subject -> {
                    Predicate<Finding> shown = view.during(subject)
                            .or(Finding::isBaseline)
                            .and(finding -> finding.result().value().isPresent());
                    return view.series(subject).stream()
                            .flatMap(series -> series.where(shown).stream())
                            .map(finding -> finding.fact(new Dot(
                                    finding.parameter()
                                            .block(finding.result().unit())
                                            .title(),
                                    Span.studyDay(subject, finding.timing().day())
                                            .orElseThrow(),
                                    finding.result().value().orElseThrow())))
                            .toList();
                })
                .arm("GROUP", "Actual Treatment")
                .text("PANEL", "Test", Dot::panel)
                .number("X", "Study Day", Dot::studyDay)
                .number("Y", "Value", Dot::value)
                .drawnAs(Figure.of(Figure.Shape.LINE, "Study day", "Value"));
    }

    private static List<Fact<Point>> points(View view, Subject subject) {
        Predicate<Finding> during =
                view.during(subject).and(finding -> finding.result().amount().isPresent());
        var points = new ArrayList<Fact<Point>>();
        for (Series series : view.series(subject)) {
            var blocks = new HashMap<String, Parameter.Block>();
            Visit.results(
                            subject,
                            series,
                            during,
                            finding -> finding.result().value().isPresent())
                    .forEach((visit, finding) -> {
                        Measurement result = finding.result();
                        if (result.amount().isPresent()) {
                            points.add(finding.fact(new Point(
                                    blocks.computeIfAbsent(result.unit(), series.parameter()::block),
                                    visit,
                                    number(result.value()),
                                    number(finding.change()),
                                    decimals(finding))));
                        }
                    });
        }
        return points;
    }

    /** Converted and averaged values have endless decimals, so no more are counted than give three digits. */
    private static int decimals(Finding finding) {
        return finding.result()
                .value()
                .filter(any -> finding.origin() != Finding.Origin.AVERAGE)
                .map(value -> Math.max(
                        0,
                        Math.min(
                                3,
                                value.round(new MathContext(3))
                                        .stripTrailingZeros()
                                        .scale())))
                .orElse(0);
    }

    private static OptionalDouble number(Optional<BigDecimal> value) {
        return value.isPresent() ? OptionalDouble.of(value.get().doubleValue()) : OptionalDouble.empty();
    }
}
