package org.trialstream.safety.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;

/** Subjects with a result that meets a limit, out of those whose results can tell. */
public final class Categories {
    record Outcome(String section, String row, Visit visit, Truth met) {}

    private static final Rule CHECKED = new Rule(
            "finding.category",
            "A subject is counted when any result in the period meets the limit, and is evaluable when any result can be compared with it.");
    private static final String LEGEND =
            "N is the subjects who are evaluable for the row. BASE is the baseline value; ULN and LLN are the limits of normal.";

    private Categories() {}

    /** n, N and percent; and, where there are any, the subjects whose results cannot tell. */
    public static <F> void write(Cells cells, String row, String column, Group<F> group, Function<F, Truth> met) {
        int evaluable = group.where(fact -> met.apply(fact) != Truth.UNKNOWN).subjects();
        cells.at(row, column, group.where(fact -> met.apply(fact) == Truth.YES).outOf(evaluable))
                .countAndPercent()
                .put("N", evaluable);
        Group<F> unknown = group.where(fact -> met.apply(fact) == Truth.UNKNOWN);
        if (!unknown.facts().isEmpty()) {
            cells.at(row, column, unknown).put("missing", unknown.subjects());
        }
    }

    static Table<Outcome> table(View view) {
        List<Check> checks = Check.of(view.criteria());
        return view.<Outcome>table(subject -> outcomes(view, checks, subject), (section, cells) -> {
                    List<String> rows = checks.stream()
                            .filter(check -> check.section().equals(section.name()))
                            .map(Check::row)
                            .toList();
                    if (view.table().byVisit()) {
                        Visit.each(
                                section,
                                Outcome::visit,
                                (visit, group) -> rows.forEach(row -> write(
                                        cells,
                                        visit,
                                        row,
                                        group.where(outcome -> outcome.row().equals(row)),
                                        Outcome::met)));
                    } else {
                        rows.forEach(row -> section.groups()
                                .forEach(group -> write(
                                        cells,
                                        row,
                                        "",
                                        group.where(outcome -> outcome.row().equals(row)),
                                        Outcome::met)));
                    }
                })
                .sectionedBy(Outcome::section)
                .alwaysShowing(checks.stream().map(Check::section).distinct().toList())
                .footnote(LEGEND);
    }

    private static List<Fact<Outcome>> outcomes(View view, List<Check> checks, Subject subject) {
        List<Series> all = subject.get(view.source());
        Predicate<Finding> during = view.during(subject);
        var outcomes = new ArrayList<Fact<Outcome>>();
        for (Check check : checks) {
            List<Finding> candidates = check.candidates(all, during);
            Map<Visit, List<Finding>> visits = view.table().byVisit()
                    ? Visit.split(subject, candidates)
                    : candidates.isEmpty() ? Map.of() : Map.of(Visit.BASELINE, candidates);
            visits.forEach((visit, findings) -> {
                Map<Truth, List<Finding>> split =
                        findings.stream().collect(Collectors.groupingBy(finding -> check.test(finding, all, during)));
                Truth met = Stream.of(Truth.YES, Truth.NO, Truth.UNKNOWN)
                        .filter(split::containsKey)
                        .findFirst()
                        .orElseThrow();
                outcomes.add(new Fact<>(
                        new Outcome(check.section(), check.row(), visit, met),
                        CHECKED,
                        split.getOrDefault(met, List.of()).stream()
                                .flatMap(finding -> check.evidence(finding, all, during).stream())
                                .toList()));
            });
        }
        return outcomes;
    }
}
