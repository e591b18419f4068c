package org.trialstream.safety.labs;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialstream.plan.safety.GradingRule;
import org.trialstream.plan.safety.GradingRule.Direction;
import org.trialstream.plan.safety.GradingRule.When;
import org.trialstream.plan.safety.LabSettings;
import org.trialstream.plan.safety.Threshold;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Measurement;
import org.trialstream.safety.findings.Truth;

/** Grades the results of one test, in exact decimals. A grade is given only where the data decide it. */
final class Grader {
    private static final Pattern DIPSTICK = Pattern.compile("([1-4]) ?\\+|\\+([1-4])|(\\+{1,4})");

    private final LabTest test;
    private final Map<Direction, List<GradingRule>> rules = new EnumMap<>(Direction.class);

    /**
     * @param result what is graded, which for calcium is the corrected value; empty where that cannot be had
     * @param baseline in its own unit
     */
    record Sample(Optional<Measurement> result, Optional<Measurement> baseline, boolean postDose, boolean fasting) {}

    Grader(LabTest test, LabSettings settings) {
        this.test = test;
        Stream.of(Direction.values())
                .forEach(direction -> rules.put(direction, settings.rules(test.gradedAs(), direction)));
    }

    /** A dipstick reading as its number of pluses, with a trace as one half. Anything else is left as it is. */
    static Measurement gradable(Measurement result) {
        if (result.amount().isPresent() && !result.text().startsWith("+")) {
            return result;
        }
        String text = result.text().toUpperCase(Locale.ROOT);
        Matcher pluses = DIPSTICK.matcher(text);
        if (pluses.matches()) {
            return Measurement.number(
                    pluses.group(3) == null
                            ? new BigDecimal(Objects.requireNonNullElse(pluses.group(1), pluses.group(2)))
                            : BigDecimal.valueOf(text.length()),
                    "dipstick");
        }
        return switch (text) {
            case "NEGATIVE", "NEG", "NIL" -> Measurement.number(BigDecimal.ZERO, "dipstick");
            case "TRACE", "+/-" -> Measurement.number(new BigDecimal("0.5"), "dipstick");
            default -> result;
        };
    }

    Map<Direction, Finding.Toxicity> grade(Sample sample) {
        var grades = new EnumMap<Direction, Finding.Toxicity>(Direction.class);
        rules.forEach((direction, all) -> {
            List<GradingRule> applying =
                    all.stream().filter(rule -> applies(rule, sample)).toList();
            if (!applying.isEmpty()) {
                grades.put(
                        direction,
                        new Finding.Toxicity(
                                applying.get(0).term(),
                                sample.result().flatMap(result -> grade(applying, gradable(result), sample)),
                                sample.result().flatMap(Measurement::value)));
            }
        });
        return Map.copyOf(grades);
    }

    boolean dependsOnFasting() {
        return rules.values().stream().flatMap(List::stream).anyMatch(rule -> rule.when() == When.FASTING);
    }

    /** Whether the result's unit is one that the limits are in, or can be brought to. */
    boolean knowsUnit(Measurement result) {
        return rules.values().stream()
                .allMatch(all -> all.stream().allMatch(rule -> rule.unit().isEmpty())
                        || unitFor(all, gradable(result)).isPresent());
    }

    private boolean applies(GradingRule rule, Sample sample) {
        return switch (rule.when()) {
            case ALWAYS, PRE_DOSE_TOO -> true;
            case FASTING -> sample.fasting();
            case BASELINE_NORMAL -> !afterHighBaseline(sample);
            case BASELINE_HIGH -> afterHighBaseline(sample);
        };
    }

    /** A baseline that lacks a range is held against that of the result. */
    private boolean afterHighBaseline(Sample sample) {
        return sample.postDose()
                && sample.baseline()
                        .filter(base -> Truth.YES
                                == base.is(
                                        ">",
                                        base.high()
                                                .or(() -> sample.result()
                                                        .flatMap(result -> Units.convert(test, result, base.unit()))
                                                        .flatMap(Measurement::high))))
                        .isPresent();
    }

    private Optional<Integer> grade(List<GradingRule> applying, Measurement recorded, Sample sample) {
        Optional<String> unit = unitFor(applying, recorded);
        if (recorded.amount().isEmpty()
                || recorded.value().filter(value -> value.signum() < 0).isPresent()
                || (unit.isEmpty()
                        && applying.stream().anyMatch(rule -> rule.unit().isPresent()))) {
            return Optional.empty();
        }
        Measurement result =
                unit.flatMap(target -> Units.convert(test, recorded, target)).orElse(recorded);
        Optional<BigDecimal> base = sample.baseline()
                .flatMap(baseline -> Units.convert(test, baseline, result.unit()))
                .flatMap(Measurement::value);
        for (int grade = 4; grade >= 1; grade--) {
            Truth met = Truth.NO;
            for (GradingRule rule : applying) {
                boolean hasBaseline =
                        sample.baseline().isPresent() && (sample.postDose() || rule.when() == When.PRE_DOSE_TOO);
                Optional<Threshold> limit = rule.limit(grade)
                        .filter(found -> (rule.unit().isEmpty() || rule.unit().equals(unit))
                                && (hasBaseline || found.reference() != Threshold.Reference.BASE));
                met = limit.isPresent() ? met.or(result.meets(limit.get(), base)) : met;
            }
            if (met != Truth.NO) {
                return met == Truth.YES ? Optional.of(grade) : Optional.empty();
            }
        }
        return Optional.of(0);
    }

    /** CTCAE rounds its limits in each unit, so a result is graded by those of its own dimension where there are any. */
    private Optional<String> unitFor(List<GradingRule> applying, Measurement result) {
        return applying.stream()
                .flatMap(rule -> rule.unit().stream())
                .filter(unit -> Units.factor(test, result.unit(), unit).isPresent())
                .min(Comparator.comparing(unit -> !Units.dimension(unit).equals(Units.dimension(result.unit()))));
    }
}
