package org.trialstream.safety.findings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timing;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.safety.Band;
import org.trialstream.plan.safety.GradingRule.Direction;
import org.trialstream.plan.safety.Threshold;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One result of one test.
 *
 * @param baseline in this result's unit; empty where there is none or it cannot be converted
 * @param flag the class that the record or its words give, for a result that no range decides
 * @param toxicity by direction in which the result can be graded at all
 * @param replicates the single tracings behind a mean
 */
public record Finding(
        Parameter parameter,
        Timing timing,
        Measurement result,
        String flag,
        Origin origin,
        List<SdtmRecord> sources,
        Optional<Measurement> baseline,
        boolean isBaseline,
        Map<Direction, Toxicity> toxicity,
        List<Finding> replicates) {

    public static final String LOW = "LOW";
    public static final String NORMAL = "NORMAL";
    public static final String HIGH = "HIGH";
    public static final String ABNORMAL = "ABNORMAL";

    public enum Origin {
        RECORDED("The result as recorded."),
        CALCULATION("The result is calculated from other results of the same sample or tracing."),
        AVERAGE("The mean of the replicates at this time point, each corrected first."),
        WORST("The most serious reading among the replicates at this time point.");

        private final Rule rule;

        Origin(String text) {
            rule = new Rule("finding." + Scalars.spelling(this), text);
        }

        public Rule rule() {
            return rule;
        }
    }

    /**
     * @param grade empty where the data do not decide it
     * @param value the number that was graded, which for calcium is the corrected one
     */
    public record Toxicity(String term, Optional<Integer> grade, Optional<BigDecimal> value) {}

    public static Finding of(
            Parameter parameter,
            Timing timing,
            Measurement result,
            String flag,
            Origin origin,
            List<SdtmRecord> sources) {
        return new Finding(
                parameter, timing, result, flag, origin, sources, Optional.empty(), false, Map.of(), List.of());
    }

    public Finding with(Measurement otherResult, Optional<Measurement> otherBaseline, boolean nowBaseline) {
        return new Finding(
                parameter,
                timing,
                otherResult,
                flag,
                origin,
                sources,
                otherBaseline,
                nowBaseline,
                toxicity,
                replicates);
    }

    public Finding named(Parameter other) {
        return new Finding(other, timing, result, flag, origin, sources, baseline, isBaseline, toxicity, replicates);
    }

    /** @param used the result's own records, and any others that the grades rest on */
    public Finding graded(Map<Direction, Toxicity> grades, List<SdtmRecord> used) {
        return new Finding(parameter, timing, result, flag, origin, used, baseline, isBaseline, grades, replicates);
    }

    public Finding summarising(List<Finding> singles) {
        return new Finding(parameter, timing, result, flag, origin, sources, baseline, isBaseline, toxicity, singles);
    }

    public boolean wasDone() {
        return !result.text().isEmpty();
    }

    public boolean isPostDose() {
        return timing.phase() == Timing.Phase.POST_DOSE;
    }

    public Optional<BigDecimal> base() {
        return baseline.flatMap(Measurement::value);
    }

    public Optional<BigDecimal> change() {
        return result.value().flatMap(value -> base().map(value::subtract));
    }

    public Optional<Integer> grade(Direction direction) {
        return Optional.ofNullable(toxicity.get(direction)).flatMap(Toxicity::grade);
    }

    /** LOW, NORMAL, HIGH, ABNORMAL, or empty where nothing tells. A range may have one limit only. */
    public String rangeClass() {
        if (result.low().isEmpty() && result.high().isEmpty()) {
            return flag;
        }
        Truth below = result.low()
                        .filter(low -> low.signum() > 0 || result.value().isPresent())
                        .isEmpty()
                ? Truth.NO
                : result.is("<", result.low());
        Truth above = result.high().isEmpty() ? Truth.NO : result.is(">", result.high());
        return switch (below.or(above)) {
            case YES -> below == Truth.YES ? LOW : HIGH;
            case NO -> result.amount().isPresent() ? NORMAL : flag;
            case UNKNOWN -> flag;
        };
    }

    public boolean isAbnormal() {
        return List.of(LOW, HIGH, ABNORMAL).contains(rangeClass())
                || toxicity.values().stream().anyMatch(found -> found.grade().orElse(0) > 0);
    }

    /** A limit that holds an amount says nothing of a result in a unit other than the test's own. */
    public Truth isIn(Band band) {
        if (band.limits().isEmpty()) {
            return wasDone() ? Truth.of(band.words().contains(result.text().toUpperCase(Locale.ROOT))) : Truth.UNKNOWN;
        }
        boolean ownUnit = parameter.unit().isEmpty() || parameter.unit().equals(result.unit());
        Truth all = Truth.YES;
        for (Threshold limit : band.limits()) {
            Truth one = ownUnit || !limit.needsUnit() ? result.meets(limit, base()) : Truth.UNKNOWN;
            if (limit.reference() == Threshold.Reference.BASE && base().isEmpty()) {
                return Truth.UNKNOWN;
            }
            all = all.and(one);
        }
        return all;
    }

    public boolean isWithin(int days, Finding other) {
        Optional<LocalDate> own = timing.date().flatMap(PartialDate::complete);
        return own.flatMap(day -> other.timing()
                        .date()
                        .flatMap(PartialDate::complete)
                        .map(then -> Math.abs(Days.between(day, then)) <= days))
                .orElse(false);
    }

    public <T> Fact<T> fact(T value) {
        return new Fact<>(value, origin.rule(), sources);
    }
}
