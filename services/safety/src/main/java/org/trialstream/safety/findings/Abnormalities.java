package org.trialstream.safety.findings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Timing;

/** Subjects with an abnormal finding, by what was examined. */
final class Abnormalities {
    record Seen(String name, String result, boolean abnormal) {}

    private Abnormalities() {}

    /** The baseline result, and any other that the same examination gave for that test. */
    static Predicate<Finding> atBaseline(Series series) {
        Optional<Timing> when = series.baseline().map(Finding::timing);
        return finding -> when.filter(finding.timing()::equals).isPresent();
    }

    /** @param byResult whether each wording of a finding gets a row under its test's */
    static Table<Seen> table(View view, boolean byResult) {
        return view.<Seen>table(
                subject -> view.series(subject).stream()
                        .flatMap(series -> seen(view, subject, series))
                        .toList(),
                (section, cells) -> {
                    cells.labelRow("any", "Any abnormal finding");
                    section.groups()
                            .forEach(group ->
                                    cells.at("any", group.where(Seen::abnormal)).countAndPercent());
                    new TreeMap<>(section.total().by(Seen::name)).forEach((name, examined) -> {
                        Predicate<Seen> here =
                                one -> one.abnormal() && one.name().equals(name);
                        section.groups()
                                .forEach(group ->
                                        cells.at(name, group.where(here)).countAndPercent());
                        for (String result : byResult
                                ? new TreeSet<>(
                                        examined.where(here).by(Seen::result).keySet())
                                : Set.<String>of()) {
                            section.groups()
                                    .forEach(group -> cells.at(
                                                    name + ": " + result,
                                                    group.where(here.and(
                                                            one -> one.result().equals(result))))
                                            .countAndPercent());
                        }
                    });
                });
    }

    private static Stream<Fact<Seen>> seen(View view, Subject subject, Series series) {
        List<String> known = view.table().newOnly()
                ? series.where(atBaseline(series)).stream()
                        .map(finding -> upper(finding.result().text()))
                        .toList()
                : List.of();
        return series.where(view.table().atBaseline() ? atBaseline(series) : view.during(subject)).stream()
                .filter(finding -> finding.wasDone() && !finding.rangeClass().isEmpty())
                .map(finding -> finding.fact(new Seen(
                        upper(series.parameter().name()),
                        upper(finding.result().text()),
                        finding.isAbnormal()
                                && !known.contains(upper(finding.result().text())))));
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
