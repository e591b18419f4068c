package org.trialstream.safety.labs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.Baseline;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.safety.GradingRule.Direction;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Parameter;
import org.trialstream.safety.findings.Series;
import org.trialstream.safety.findings.Shift;
import org.trialstream.safety.findings.View;

/** The worst grade of each toxicity, and its shift from baseline. Each direction of a test is a section of its own. */
final class GradeTables {
    /** @param anyUngraded whether some result in the period has no grade, whatever the others have */
    record Worst(Parameter.Block block, Optional<Integer> baseline, Optional<Integer> grade, boolean anyUngraded) {}

    private static final Rule HIGHEST = new Rule(
            "lab.worst-grade",
            "The highest grade among the subject's results in the period, unscheduled ones included, beside that of the baseline.");
    private static final List<Category<Worst>> ROWS = Stream.concat(
                    IntStream.rangeClosed(0, 4)
                            .mapToObj(grade -> between(String.valueOf(grade), "Grade " + grade, grade, grade)),
                    Stream.of(between("3-4", "Grade 3 or 4", 3, 4), between("any", "Any grade (1 to 4)", 1, 4)))
            .toList();

    private GradeTables() {}

    static Table<Worst> worst(View view) {
        return view.<Worst>inBlocks(subject -> worst(view, subject), Worst::block, (section, cells) -> {
                    cells.labelRow("evaluable", "Subjects with a grade");
                    cells.labelRow("ungraded", "Subjects with a result that cannot be graded");
                    List<Group<Worst>> graded = section.groups().stream()
                            .map(group -> group.where(worst -> worst.grade().isPresent()))
                            .toList();
                    graded.forEach(group -> cells.at("evaluable", group).count());
                    for (Category<Worst> row : ROWS) {
                        cells.labelRow(row.id(), row.label());
                        graded.forEach(group -> cells.at(
                                        row.id(), group.where(row.condition()).outOf(group.subjects()))
                                .countAndPercent());
                    }
                    section.groups()
                            .forEach(group -> cells.at("ungraded", group.where(Worst::anyUngraded))
                                    .count());
                })
                .footnote(
                        "Percentages are of the subjects with a grade. A result that cannot be graded may hide a higher grade: see the data issues.");
    }

    static Table<Shift> shift(View view) {
        Function<Optional<Integer>, String> level =
                grade -> grade.map(String::valueOf).orElse(Shift.MISSING);
        return view.<Shift>inBlocks(
                        subject -> worst(view, subject).stream()
                                .map(fact -> fact.map(worst -> new Shift(
                                        worst.block(), level.apply(worst.baseline()), level.apply(worst.grade()))))
                                .toList(),
                        Shift::block,
                        Shift.summary(List.of("0", "1", "2", "3", "4"), grade -> "Grade " + grade, "No grade", true))
                .footnote("Columns give the worst grade in the period. Percentages are of the subjects who have one.");
    }

    private static Category<Worst> between(String id, String label, int least, int most) {
        return new Category<>(
                id,
                label,
                worst -> worst.grade()
                        .filter(grade -> grade >= least && grade <= most)
                        .isPresent());
    }

    private static List<Fact<Worst>> worst(View view, Subject subject) {
        Predicate<Finding> during = view.during(subject);
        var facts = new ArrayList<Fact<Worst>>();
        for (Series series : view.series(subject)) {
            for (Direction direction : Direction.values()) {
                List<Finding> results =
                        series.where(finding -> finding.toxicity().containsKey(direction) && during.test(finding));
                results.stream()
                        .max(Comparator.comparingInt(
                                finding -> finding.grade(direction).orElse(-1)))
                        .ifPresent(worst -> {
                            Parameter test = series.parameter();
                            var block = new Parameter.Block(
                                    test.code() + " " + Scalars.spelling(direction),
                                    Objects.requireNonNull(worst.toxicity().get(direction))
                                                    .term() + " (" + test.code() + ")",
                                    2 * test.rank() + direction.ordinal());
                            Optional<Finding> baseline = baseline(subject, series, direction);
                            List<Finding> ungraded = results.stream()
                                    .filter(finding -> finding.grade(direction).isEmpty())
                                    .toList();
                            facts.add(new Fact<>(
                                    new Worst(
                                            block,
                                            baseline.flatMap(finding -> finding.grade(direction)),
                                            worst.grade(direction),
                                            !ungraded.isEmpty()),
                                    HIGHEST,
                                    Stream.of(Stream.of(worst), baseline.stream(), ungraded.stream())
                                            .flatMap(some -> some)
                                            .flatMap(finding -> finding.sources().stream())
                                            .distinct()
                                            .toList()));
                        });
            }
        }
        return facts;
    }

    private static Optional<Finding> baseline(Subject subject, Series series, Direction direction) {
        return subject.plan()
                        .safety()
                        .labs()
                        .gradedBaseline()
                        .contains(series.parameter().code())
                ? Baseline.of(
                        subject,
                        series.where(finding -> finding.grade(direction).isPresent()),
                        Finding::timing)
                : series.baseline();
    }
}
