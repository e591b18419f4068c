package org.trialstream.plan.response;

import java.time.LocalDate;
import java.util.Optional;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;

/**
 * The rules for best overall response under one set of criteria. Days are differences of dates.
 *
 * @param confirmed whether CR and PR need a second assessment
 * @param confirmation what the second assessment needs
 * @param stableDays how long after the start date SD or non-CR/non-PD must be seen
 * @param progressionWithinDays a later PD leaves the best response NE
 * @param untilNewTherapy which assessments count around the start of new therapy
 * @param needsAdequateBaseline whether the best response is NE without one
 * @param categoriesFollowBaseline SD only with measurable disease, and non-CR/non-PD only without
 * @param earlyDeathDays where given, an NE is put down to a death only if it came sooner than this
 * @param diseaseControl what counts as disease control
 * @param untilEndOfStudy whether assessments after the subject's end of study are left out
 */
public record BestResponseSettings(
        @Default("true") boolean confirmed,
        Confirmation confirmation,
        @Default("42") int stableDays,
        Optional<Integer> progressionWithinDays,
        @Default("before") NewTherapy untilNewTherapy,
        @Default("false") boolean needsAdequateBaseline,
        @Default("false") boolean categoriesFollowBaseline,
        Optional<Integer> earlyDeathDays,
        DiseaseControl diseaseControl,
        @Default("false") boolean untilEndOfStudy) {

    public enum NewTherapy {
        BEFORE,
        ON_OR_BEFORE,
        IGNORED;

        public boolean admits(LocalDate assessment, LocalDate therapy) {
            return switch (this) {
                case BEFORE -> assessment.isBefore(therapy);
                case ON_OR_BEFORE -> !assessment.isAfter(therapy);
                case IGNORED -> true;
            };
        }
    }

    /**
     * What may lie between a response and the one that confirms it. An absent limit allows any number.
     *
     * @param days the least time between the two
     * @param maxNotEvaluableBetween how many NE may lie between
     * @param maxStableBetween how many SD may lie between two PR
     * @param byPartialAfterComplete whether a PR that follows a CR can confirm a partial response
     * @param acrossUnconfirmedProgression whether an irPD or iUPD that was not confirmed may lie between
     */
    public record Confirmation(
            @Default("28") int days,
            Optional<Integer> maxNotEvaluableBetween,
            Optional<Integer> maxStableBetween,
            @Default("false") boolean byPartialAfterComplete,
            @Default("true") boolean acrossUnconfirmedProgression) {

        public Confirmation {
            InvalidSetting.require(days > 0, "days", "must be at least 1");
            InvalidSetting.require(
                    maxNotEvaluableBetween.orElse(0) >= 0, "maxNotEvaluableBetween", "cannot be negative");
            InvalidSetting.require(maxStableBetween.orElse(0) >= 0, "maxStableBetween", "cannot be negative");
        }
    }

    /**
     * What counts as disease control beside a response.
     *
     * @param stableDays how long SD must have lasted, where that is longer than for the best response
     * @param countsNonCrNonPd whether non-CR/non-PD does
     */
    public record DiseaseControl(
            Optional<Integer> stableDays, @Default("false") boolean countsNonCrNonPd) {
        public DiseaseControl {
            InvalidSetting.require(stableDays.orElse(0) >= 0, "stableDays", "cannot be negative");
        }
    }

    public BestResponseSettings {
        InvalidSetting.require(stableDays >= 0, "stableDays", "cannot be negative");
        InvalidSetting.require(progressionWithinDays.orElse(0) >= 0, "progressionWithinDays", "cannot be negative");
        InvalidSetting.require(earlyDeathDays.orElse(0) >= 0, "earlyDeathDays", "cannot be negative");
    }

    /** With assessments after the end of study counted. */
    public BestResponseSettings(
            boolean confirmed,
            Confirmation confirmation,
            int stableDays,
            Optional<Integer> progressionWithinDays,
            NewTherapy untilNewTherapy,
            boolean needsAdequateBaseline,
            boolean categoriesFollowBaseline,
            Optional<Integer> earlyDeathDays,
            DiseaseControl diseaseControl) {
        this(
                confirmed,
                confirmation,
                stableDays,
                progressionWithinDays,
                untilNewTherapy,
                needsAdequateBaseline,
                categoriesFollowBaseline,
                earlyDeathDays,
                diseaseControl,
                false);
    }

    /** How long after the start date SD must be seen to be disease control. */
    public int diseaseControlDays() {
        return Math.max(stableDays, diseaseControl.stableDays().orElse(0));
    }
}
