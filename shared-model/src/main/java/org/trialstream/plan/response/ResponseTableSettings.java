package org.trialstream.plan.response;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.Variable;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.sdtm.Numbers;

/**
 * The statistics and the subjects of the response tables. Levels are percentages.
 *
 * @param denominator the analysis set of the rates
 * @param interval the method of their confidence limits
 * @param level of those limits, in percent
 * @param categoryIntervals whether the CR and PR rates have limits too
 * @param comparisons of each arm's objective response rate with the control's
 * @param comparisonLevels of the comparisons' limits, in percent
 * @param waterfall who is in the waterfall and spider plots, beyond having target lesions
 * @param swimmerRespondersOnly whether the swimmer plot leaves the others out
 * @param futility a futility rule on the first subjects of a cohort
 */
public record ResponseTableSettings(
        @Default("full") Denominator denominator,
        @Default("clopper-pearson") Method interval,
        @Default("95") BigDecimal level,
        @Default("false") boolean categoryIntervals,
        List<Comparison> comparisons,
        @Default("[95]") List<BigDecimal> comparisonLevels,
        @Default("any-assessment") Waterfall waterfall,
        @Default("false") boolean swimmerRespondersOnly,
        Optional<Futility> futility) {

    public enum Denominator {
        FULL,
        MEASURABLE,
        MODIFIED_ITT
    }

    public enum Method {
        CLOPPER_PEARSON,
        BLYTH_STILL,
        WILSON
    }

    public enum Comparison {
        CHAN_ZHANG,
        CMH,
        FISHER,
        LOGISTIC
    }

    public enum Waterfall {
        ANY_ASSESSMENT,
        ADEQUATE_ASSESSMENT,
        /** Any later assessment, even where the target lesions are too small to be measurable disease. */
        RESPONSE_EVALUABLE
    }

    /**
     * An arm may stop if none of its first subjects responds.
     *
     * @param where conditions on DM that pick the subjects to whom the rule applies
     * @param firstSubjects how many subjects the rule looks at
     * @param fullSize the cohort's size where it goes on
     * @param decideAtDays the last of the first subjects is followed to the scan due this long after the start
     * @param windowDays how early that scan may be
     * @param by a variable whose values are judged apart, where the cohorts share a treatment arm
     */
    public record Futility(
            Conditions where,
            @Default("10") int firstSubjects,
            @Default("20") int fullSize,
            @Default("112") int decideAtDays,
            @Default("7") int windowDays,
            Optional<Variable> by) {
        public Futility(Conditions where, int firstSubjects, int fullSize, int decideAtDays, int windowDays) {
            this(where, firstSubjects, fullSize, decideAtDays, windowDays, Optional.empty());
        }

        public Futility {
            InvalidSetting.require(firstSubjects > 0, "firstSubjects", "must be at least 1");
            InvalidSetting.require(fullSize >= firstSubjects, "fullSize", "cannot be less than firstSubjects");
            InvalidSetting.require(
                    windowDays >= 0 && decideAtDays >= windowDays, "windowDays", "must lie between 0 and decideAtDays");
        }
    }

    public ResponseTableSettings {
        requireLevel(level, "level");
        comparisonLevels.forEach(each -> requireLevel(each, "comparisonLevels"));
        InvalidSetting.require(!comparisonLevels.isEmpty(), "comparisonLevels", "name at least one level");
        InvalidSetting.requireDistinct(
                comparisonLevels.stream().map(Numbers::text).toList(), "comparisonLevels");
        InvalidSetting.requireDistinct(
                comparisons.stream().map(Scalars::spelling).toList(), "comparisons");
    }

    private static void requireLevel(BigDecimal level, String key) {
        InvalidSetting.require(
                level.doubleValue() >= 50 && level.doubleValue() <= 99.99,
                key,
                "a level is a percentage from 50 to 99.99");
    }
}
