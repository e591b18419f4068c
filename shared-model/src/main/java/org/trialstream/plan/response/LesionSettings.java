package org.trialstream.plan.response;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;
import org.trialstream.sdtm.SdtmRecord;

/**
 * The rules from lesions to a time-point response. Sizes are in millimetres.
 *
 * @param checkMeasurability whether only a target that meets the minimum sizes makes disease measurable
 * @param notMeasurable kinds of lesion that are not measurable whatever their size, by their TU record
 * @param sameMethods groups of methods that may stand in for each other
 * @param tumorMarkers LBTESTCD of the markers that must be normal for a complete response
 * @param pleura turns on modified RECIST for mesothelioma
 */
public record LesionSettings(
        @Default("30") BigDecimal responsePercent,
        @Default("20") BigDecimal progressionPercent,
        @Default("5") BigDecimal progressionMm,
        @Default("5") BigDecimal tooSmallMm,
        @Default("10") BigDecimal measurableMm,
        @Default("20") BigDecimal measurableXrayMm,
        @Default("15") BigDecimal measurableNodeMm,
        @Default("10") BigDecimal normalNodeMm,
        @Default("5") int maxTargets,
        @Default("2") int maxPerOrgan,
        @Default("true") boolean checkMeasurability,
        List<Kind> notMeasurable,
        @Default("true") boolean reappearanceIsProgression,
        @Default("false") boolean needAdequateBaseline,
        @Default("[[CT, CT SCAN, SPIRAL CT]]") List<List<String>> sameMethods,
        List<String> tumorMarkers,
        Optional<Pleura> pleura) {

    public record Kind(Conditions where, Conditions unless) {
        public boolean includes(SdtmRecord record) {
            return where.allHold(record) && !unless.anyHolds(record);
        }
    }

    /** @param locations words in TULOC that make a target a pleural thickness */
    public record Pleura(
            @Default("[PLEURA]") List<String> locations,
            @Default("6") int maxThicknesses,
            @Default("10") BigDecimal measurableMm) {}

    public LesionSettings {
        InvalidSetting.require(
                Stream.of(
                                responsePercent,
                                progressionPercent,
                                progressionMm,
                                tooSmallMm,
                                measurableMm,
                                measurableXrayMm,
                                measurableNodeMm,
                                normalNodeMm)
                        .allMatch(limit -> limit.signum() >= 0),
                "",
                "sizes and percentages cannot be negative");
        InvalidSetting.require(
                responsePercent.compareTo(BigDecimal.valueOf(100)) <= 0, "responsePercent", "cannot be over 100");
        InvalidSetting.require(maxTargets > 0, "maxTargets", "must be at least 1");
        InvalidSetting.require(maxPerOrgan > 0, "maxPerOrgan", "must be at least 1");
    }
}
