package org.trialstream.safety.labs;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.safety.findings.Categories;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Series;
import org.trialstream.safety.findings.Truth;
import org.trialstream.safety.findings.View;

/** Abnormal TSH, and what free T3 and T4 showed in the two weeks after it. */
final class Thyroid {
    enum Hormones {
        ABNORMAL,
        NORMAL,
        MISSING
    }

    /** @param high the direction of the TSH; the hormones are looked at in the other */
    record Status(boolean high, Truth abnormal, boolean normalBefore, Hormones hormones) {}

    private static final int WINDOW_DAYS = 14;
    private static final Rule RULE = new Rule(
            "lab.thyroid",
            "Free T3 and T4 count from the day of any abnormal TSH to 14 days after it. A subject is in one of the three rows for them.");

    private Thyroid() {}

    static Table<Status> table(View view) {
        return view.<Status>table(
                        subject -> Stream.of(true, false)
                                .flatMap(
                                        high -> status(subject.get(view.source()), view.during(subject), high).stream())
                                .toList(),
                        (section, cells) -> {
                            boolean high = section.name().equals("TSH high");
                            String beyond = high ? "< LLN" : "> ULN";
                            for (Category<Status> row : List.of(
                                    new Category<Status>("any", high ? "TSH > ULN" : "TSH < LLN", any -> true),
                                    new Category<>(
                                            "new",
                                            high ? "with baseline TSH ≤ ULN" : "with baseline TSH ≥ LLN",
                                            Status::normalBefore),
                                    new Category<Status>(
                                            "hormones-abnormal",
                                            "with any free T3 or T4 " + beyond,
                                            status -> status.hormones() == Hormones.ABNORMAL),
                                    new Category<Status>(
                                            "hormones-normal",
                                            "with no free T3 or T4 " + beyond,
                                            status -> status.hormones() == Hormones.NORMAL),
                                    new Category<Status>(
                                            "hormones-missing",
                                            "with free T3 and T4 missing",
                                            status -> status.hormones() == Hormones.MISSING))) {
                                cells.labelRow(row.id(), row.label());
                                section.groups()
                                        .forEach(group -> Categories.write(
                                                cells,
                                                row.id(),
                                                "",
                                                group,
                                                status -> status.abnormal() == Truth.YES
                                                        ? Truth.of(
                                                                row.condition().test(status))
                                                        : status.abnormal()));
                            }
                        })
                .sectionedBy(status -> status.high() ? "TSH high" : "TSH low")
                .alwaysShowing(List.of("TSH high", "TSH low"))
                .footnote(RULE.text());
    }

    private static Optional<Fact<Status>> status(List<Series> all, Predicate<Finding> during, boolean high) {
        List<Finding> tsh = Series.ofTest(all, "TSH").stream()
                .filter(during.and(Finding::wasDone))
                .toList();
        if (tsh.isEmpty()) {
            return Optional.empty();
        }
        List<Finding> abnormal = tsh.stream()
                .filter(finding -> outside(finding, high) == Truth.YES)
                .toList();
        List<Finding> hormones = Stream.of("T3FR", "T4FR")
                .flatMap(test -> Series.ofTest(all, test).stream())
                .filter(hormone -> outside(hormone, !high) != Truth.UNKNOWN
                        && abnormal.stream().anyMatch(finding -> follows(hormone, finding)))
                .toList();
        Hormones found = hormones.stream().anyMatch(hormone -> outside(hormone, !high) == Truth.YES)
                ? Hormones.ABNORMAL
                : Hormones.NORMAL;
        var status = new Status(
                high,
                tsh.stream().allMatch(finding -> outside(finding, high) == Truth.UNKNOWN)
                        ? Truth.UNKNOWN
                        : Truth.of(!abnormal.isEmpty()),
                Series.ofTest(all, "TSH").stream()
                        .anyMatch(finding -> finding.isBaseline() && outside(finding, high) == Truth.NO),
                hormones.isEmpty() ? Hormones.MISSING : found);
        return Optional.of(new Fact<>(
                status,
                RULE,
                Stream.concat((abnormal.isEmpty() ? tsh : abnormal).stream(), hormones.stream())
                        .flatMap(finding -> finding.sources().stream())
                        .toList()));
    }

    private static boolean follows(Finding hormone, Finding tsh) {
        return hormone.isWithin(WINDOW_DAYS, tsh)
                && !hormone.timing()
                        .day()
                        .orElseThrow()
                        .isBefore(tsh.timing().day().orElseThrow());
    }

    private static Truth outside(Finding finding, boolean above) {
        return above
                ? finding.result().is(">", finding.result().high())
                : finding.result().is("<", finding.result().low());
    }
}
