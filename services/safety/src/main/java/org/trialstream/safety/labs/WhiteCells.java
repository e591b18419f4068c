package org.trialstream.safety.labs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Fact;
import org.trialstream.plan.safety.LabSettings;
import org.trialstream.safety.findings.Amount;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Measurement;

/** Absolute differential counts, for samples that report none. */
final class WhiteCells {
    private static final String COUNT = "10^9/L";

    private WhiteCells() {}

    static List<Finding> derivedCounts(List<Finding> recorded, LabSettings settings) {
        List<Finding> leukocytes = recorded.stream()
                .filter(finding -> finding.parameter().category().startsWith("HEMATOLOGY")
                        && finding.result().amount().isPresent()
                        && finding.timing().date().isPresent())
                .toList();
        var derived = new ArrayList<Finding>();
        for (List<Finding> sample : leukocytes.stream()
                .collect(Collectors.groupingBy(Finding::timing, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            for (String cell : settings.derivedCounts()) {
                boolean reported = leukocytes.stream()
                        .anyMatch(finding -> finding.parameter().code().equals(cell)
                                && finding.timing()
                                        .day()
                                        .equals(sample.get(0).timing().day())
                                && finding.timing()
                                        .visit()
                                        .equals(sample.get(0).timing().visit()));
                if (!reported) {
                    count(cell, sample, leukocytes)
                            .or(() -> cell.equals("NEUT") ? segmentedAndBands(sample, leukocytes) : Optional.empty())
                            .ifPresent(count -> derived.add(Finding.of(
                                    LabTest.withCode(cell).parameter(COUNT, settings),
                                    sample.get(0).timing(),
                                    count.value(),
                                    "",
                                    Finding.Origin.CALCULATION,
                                    count.sources())));
                }
            }
        }
        return derived;
    }

    /** The range is scaled with the value, so the count is below its limit exactly when the percentage is below its own. */
    private static Optional<Fact<Measurement>> count(String cell, List<Finding> sample, List<Finding> all) {
        return result(sample, cell, COUNT)
                .or(() -> result(sample, cell + "LE", "fraction")
                        .flatMap(share -> result(sample, "WBC", COUNT)
                                .or(() -> result(
                                        all.stream()
                                                .filter(finding -> finding.isWithin(0, sample.get(0)))
                                                .toList(),
                                        "WBC",
                                        COUNT))
                                .flatMap(total -> total.value()
                                        .value()
                                        .map(cells -> join(share.value().times(cells, COUNT), share, total)))));
    }

    /** Total neutrophils include the bands. The lower limit is that of the segmented cells, plus the bands' where they have one. */
    private static Optional<Fact<Measurement>> segmentedAndBands(List<Finding> sample, List<Finding> all) {
        return count("NEUTSG", sample, all)
                .map(segmented -> count("NEUTB", sample, all)
                        .map(bands -> {
                            Measurement one = segmented.value();
                            Measurement other = bands.value();
                            Amount amount = one.amount().orElseThrow();
                            Amount added = other.amount().orElseThrow();
                            var sum = new Measurement(
                                    "",
                                    Optional.empty(),
                                    COUNT,
                                    one.low().map(low -> low.add(other.low().orElse(BigDecimal.ZERO))),
                                    one.high().flatMap(high -> other.high().map(high::add)));
                            return join(
                                    sum.with(
                                            new Amount(
                                                    amount.sign().isEmpty() ? added.sign() : amount.sign(),
                                                    amount.number().add(added.number())),
                                            COUNT),
                                    segmented,
                                    bands);
                        })
                        .orElse(segmented));
    }

    private static Optional<Fact<Measurement>> result(List<Finding> sample, String code, String unit) {
        return sample.stream()
                .filter(finding -> finding.parameter().code().equals(code))
                .flatMap(finding ->
                        Units.convert(LabTest.withCode(code), finding.result(), unit).map(finding::fact).stream())
                .reduce((earlier, later) -> later);
    }

    private static Fact<Measurement> join(Measurement result, Fact<Measurement> one, Fact<Measurement> other) {
        return new Fact<>(
                result,
                one.rule(),
                Stream.concat(one.sources().stream(), other.sources().stream())
                        .distinct()
                        .toList());
    }
}
