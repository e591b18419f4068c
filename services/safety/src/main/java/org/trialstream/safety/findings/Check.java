package org.trialstream.safety.findings;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.plan.safety.Band;
import org.trialstream.plan.safety.Criterion;
import org.trialstream.sdtm.SdtmRecord;

/** One limit of a criterion, for one test or for several taken together: a row of a table of categories. */
record Check(Criterion criterion, List<String> tests, Band limit) {

    static List<Check> of(List<Criterion> criteria) {
        var checks = new LinkedHashMap<List<String>, Check>();
        for (Criterion criterion : criteria) {
            for (List<String> tests : criterion.either()
                    ? List.of(criterion.tests())
                    : criterion.tests().stream().map(List::of).toList()) {
                criterion.limits().stream()
                        .map(limit -> new Check(criterion, tests, limit))
                        .forEach(check -> checks.putIfAbsent(List.of(check.section(), check.row()), check));
            }
        }
        return List.copyOf(checks.values());
    }

    String section() {
        return String.join(" or ", tests);
    }

    String row() {
        return (criterion.onMaximum() ? "maximum " : "")
                + limit.text()
                + criterion.baseline().map(band -> ", baseline " + band.text()).orElse("")
                + criterion.where().terms().entrySet().stream()
                        .map(term -> ", " + term.getKey() + " "
                                + term.getValue().stream()
                                        .map(word -> word.isEmpty() ? "not given" : word)
                                        .collect(Collectors.joining(" or ")))
                        .collect(Collectors.joining())
                + describe(" with ", criterion.with())
                + describe(" without ", criterion.without());
    }

    /** The results that the check looks at. */
    List<Finding> candidates(List<Series> all, Predicate<Finding> during) {
        List<Finding> found = tests.stream()
                .flatMap(test -> Series.ofTest(all, test).stream())
                .filter(finding -> finding.wasDone()
                        && during.test(finding)
                        && finding.sources().stream().anyMatch(criterion.where()::allHold))
                .toList();
        if (!criterion.onMaximum()) {
            return found;
        }
        return found.stream()
                .max(Comparator.comparing(finding -> finding.result()
                        .amount()
                        .map(amount -> amount.number().doubleValue())
                        .orElse(Double.NEGATIVE_INFINITY)))
                .stream()
                .toList();
    }

    Truth test(Finding finding, List<Series> all, Predicate<Finding> during) {
        Truth atBaseline = criterion
                .baseline()
                .map(band -> finding.baseline()
                        .map(base -> finding.with(base, Optional.empty(), true).isIn(band))
                        .orElse(Truth.UNKNOWN))
                .orElse(Truth.YES);
        Truth own = atBaseline == Truth.UNKNOWN ? atBaseline : atBaseline.and(finding.isIn(limit));
        if (own != Truth.YES) {
            return own;
        }
        Predicate<Criterion.Concurrent> seen =
                other -> companions(finding, other, all, during).findAny().isPresent();
        return Truth.of(criterion.with().stream().allMatch(seen)
                && criterion.without().stream().noneMatch(seen));
    }

    /** The records behind a result that met the check. */
    List<SdtmRecord> evidence(Finding finding, List<Series> all, Predicate<Finding> during) {
        return Stream.concat(
                        Stream.of(finding),
                        criterion.with().stream().flatMap(other -> companions(finding, other, all, during)))
                .flatMap(one -> one.sources().stream())
                .toList();
    }

    private static Stream<Finding> companions(
            Finding finding, Criterion.Concurrent other, List<Series> all, Predicate<Finding> during) {
        return Series.ofTest(all, other.test()).stream()
                .filter(during)
                .filter(one -> one.isWithin(other.withinDays(), finding) && one.isIn(other.limit()) == Truth.YES);
    }

    private static String describe(String word, List<Criterion.Concurrent> others) {
        return others.stream()
                .map(other -> word + other.test() + " " + other.limit().text()
                        + (other.withinDays() == 0 ? " that day" : " within " + other.withinDays() + " day(s)"))
                .collect(Collectors.joining());
    }
}
