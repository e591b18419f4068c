package org.trialstream.safety.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timing;
import org.trialstream.sdtm.SdtmRecord;

/** A subject's results of one test, in order of time. */
public record Series(Parameter parameter, List<Finding> findings) {
    private static final Comparator<Series> ORDER = Comparator.comparing(
            Series::parameter,
            Comparator.comparingInt(Parameter::rank)
                    .thenComparing(Parameter::category)
                    .thenComparing(Parameter::key));

    /**
     * Groups results by test, in the order of the tables.
     *
     * @param complete gives one test's results, in order of time, their baseline and grades
     */
    public static List<Series> of(List<Finding> findings, UnaryOperator<List<Finding>> complete) {
        return findings.stream()
                .sorted(Comparator.comparing(Finding::timing, Timing.ORDER))
                .collect(Collectors.groupingBy(finding -> finding.parameter().key()))
                .values()
                .stream()
                .map(own -> new Series(own.get(0).parameter(), complete.apply(own)))
                .sorted(ORDER)
                .toList();
    }

    /** Gives each result the baseline, where the units agree. */
    public static List<Finding> against(List<Finding> findings, Optional<Finding> baseline) {
        int at = baseline.map(findings::indexOf).orElse(-1);
        return IntStream.range(0, findings.size())
                .mapToObj(i -> findings.get(i)
                        .with(
                                findings.get(i).result(),
                                baseline.map(Finding::result)
                                        .filter(base -> base.unit()
                                                .equals(findings.get(i).result().unit())),
                                i == at))
                .toList();
    }

    /** Reports a result whose date does not say whether it came before or after the first dose. */
    public static Timing timing(Subject subject, SdtmRecord record) {
        Timing timing = Timing.of(subject, record);
        if (timing.phase() == Timing.Phase.UNKNOWN
                && record.occurred()
                && subject.get(Dosing.FIRST_DOSE).isPresent()) {
            subject.report(DataIssue.of(
                    "assessment-undated",
                    "The date does not tell whether the assessment came before or after the first dose.",
                    "It is listed, but is in no summary.",
                    record));
        }
        return timing;
    }

    public static List<Finding> ofTest(List<Series> all, String code) {
        return all.stream()
                .filter(series -> series.parameter().code().equals(code))
                .flatMap(series -> series.findings().stream())
                .toList();
    }

    public Optional<Finding> baseline() {
        return findings.stream().filter(Finding::isBaseline).findFirst();
    }

    public List<Finding> where(Predicate<Finding> condition) {
        return findings.stream().filter(condition).toList();
    }
}
