package org.trialstream.reporting.population.baseline;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.response.lesions.BaselineLesions;
import org.trialstream.clinical.response.lesions.Lesion;
import org.trialstream.clinical.response.lesions.Read;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.sdtm.SdtmRecord;

/** One evaluator's lesions at baseline. Everything is missing for a subject of whom that evaluator recorded none. */
public record LesionBurden(Evaluator evaluator) {
    public static final String NOT_MEASURABLE = "No";

    public Observed measurable(Subject subject) {
        return from(
                subject,
                read -> Observed.of(
                        Stream.of(BaselineLesions.judge(subject, read).measurable() ? "Yes" : NOT_MEASURABLE),
                        records(read)));
    }

    Observed sites(Subject subject) {
        return from(subject, read -> Observed.of(lesions(read).map(LesionBurden::site), records(read)));
    }

    /** Not known where a lesion has no location. */
    Observed siteCount(Subject subject) {
        return from(
                subject,
                read -> lesions(read).anyMatch(lesion -> lesion.location().isEmpty())
                        ? Observed.MISSING
                        : Observed.of(
                                lesions(read)
                                        .map(LesionBurden::site)
                                        .collect(Collectors.toSet())
                                        .size(),
                                records(read)));
    }

    Observed count(Subject subject, Lesion.Role role) {
        return from(subject, read -> Observed.of(read.lesions(role).size(), records(read)));
    }

    Observed targetSum(Subject subject) {
        return from(
                subject,
                read -> read.baselineSum()
                        .filter(sum -> read.hasCompleteBaselineSum())
                        .map(sum -> Observed.of(sum.doubleValue(), read.baselineRecords()))
                        .orElse(Observed.MISSING));
    }

    private Observed from(Subject subject, Function<Read, Observed> value) {
        return Read.ofBaseline(subject, evaluator).map(value).orElse(Observed.MISSING);
    }

    private static String site(Lesion lesion) {
        return lesion.kind() == Lesion.Kind.NODE ? "LYMPH NODE" : lesion.location();
    }

    private static Stream<Lesion> lesions(Read read) {
        return read.lesions().stream().filter(lesion -> lesion.role() != Lesion.Role.NEW);
    }

    private static List<SdtmRecord> records(Read read) {
        return lesions(read).map(Lesion::record).toList();
    }
}
