package org.trialstream.plan.dosefinding;

import static org.trialstream.plan.binding.InvalidSetting.require;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.Inline;

/**
 * One dose escalation: its levels, its design and when it ends.
 *
 * @param title the escalation's name in words
 * @param design the method that gives the advice
 * @param levels from the lowest up
 * @param start the first cohort's level; without one, the lowest
 * @param target the DLT rate that is aimed at
 * @param interval the acceptable DLT rates; without one, the target +/- 0.05, or for BOIN 0.6 and 1.4 times the target
 * @param counts whose outcomes steer the next dose
 * @param crm the model of TITE-CRM
 * @param prior the two parameters of the beta prior of mTPI and BOIN
 * @param exclusion a level is unacceptable when its rate exceeds the target with a higher probability than this
 * @param table the protocol's printed decision table, which governs
 * @param smallestCohort no table is read for fewer subjects
 * @param escalateAfter what a level needs before it is left upward
 * @param opensAfter what another escalation needs before this one opens
 * @param stop when dose finding ends
 * @param mtd how the maximum tolerated dose is chosen
 * @param simulation for the design's operating characteristics
 */
public record Escalation(
        Optional<String> title,
        Design design,
        List<Level> levels,
        Optional<String> start,
        @Default("0.25") double target,
        List<Double> interval,
        @Default("evaluable") DltSettings.Subjects counts,
        Crm crm,
        @Default("[1, 1]") List<Double> prior,
        @Default("0.95") double exclusion,
        Optional<DecisionTable> table,
        @Default("3") int smallestCohort,
        Gate escalateAfter,
        Optional<Opening> opensAfter,
        Stopping stop,
        Mtd mtd,
        Simulation simulation) {
    public Escalation {
        require(levels.size() >= 2 && levels.size() <= 30, "levels", "needs from 2 to 30 dose levels");
        requireRate(target, "target");
        requireRate(exclusion, "exclusion");
        require(
                start.map(name -> levels.stream().anyMatch(level -> level.isCalled(name)))
                        .orElse(true),
                "start",
                "is none of the levels");
        List<Double> limits = limits(design, target, interval);
        require(
                holds(limits, target)
                        || (interval.isEmpty()
                                && design == Design.TITE_CRM
                                && mtd.rule() != MtdRule.HIGHEST_IN_INTERVAL),
                "interval",
                "must be two rates between 0 and 1, one below the target and one above");
        require(prior.size() == 2 && prior.get(0) > 0 && prior.get(1) > 0, "prior", "must be two numbers above 0");
        require(
                design != Design.TITE_CRM || crm.skeleton().size() == levels.size(),
                "crm.skeleton",
                "needs one rate for each of the " + levels.size() + " levels");
        require(smallestCohort >= 1, "smallestCohort", "must be at least 1");
        require(
                simulation.scenarios().stream()
                        .allMatch(rates -> rates.size() == levels.size()
                                && rates.stream().allMatch(rate -> rate >= 0 && rate <= 1)),
                "simulation.scenarios",
                "each needs a rate from 0 to 1 for each of the " + levels.size() + " levels");
    }

    public enum Design {
        TITE_CRM,
        MTPI,
        BOIN,
        THREE_PLUS_THREE
    }

    public enum Weights {
        LINEAR,
        CHEUNG_CHAPPELL,
        CYCLICAL_ASSUMED
    }

    public enum MtdRule {
        CLOSEST,
        HIGHEST_AT_MOST_TARGET,
        HIGHEST_BELOW_TARGET,
        HIGHEST_IN_INTERVAL
    }

    /** The names under which the data give a level. The first is shown. */
    @Inline
    public record Level(List<String> names) {
        public Level {
            require(!names.isEmpty() && names.stream().noneMatch(String::isBlank), "", "a level needs a name");
        }

        public String name() {
            return names.get(0);
        }

        public boolean isCalled(String text) {
            return names.stream().anyMatch(text::equalsIgnoreCase);
        }
    }

    /**
     * The continual reassessment model.
     *
     * @param skeleton the prior DLT rate of each level, rising
     * @param priorSd of the model's parameter
     * @param weights how a subject who is still in the window counts
     * @param cycles into how many equal cycles cyclical weights divide the window
     */
    public record Crm(
            List<Double> skeleton,
            @Default("1") double priorSd,
            @Default("linear") Weights weights,
            @Default("2") int cycles) {
        public Crm {
            double below = 0;
            for (double rate : skeleton) {
                require(rate > below && rate < 1, "skeleton", "must rise from level to level, between 0 and 1");
                below = rate;
            }
            require(priorSd >= 0.1 && priorSd <= 10, "priorSd", "must be from 0.1 to 10");
            require(cycles >= 1 && cycles <= 100, "cycles", "must be from 1 to 100");
        }
    }

    /**
     * What a level must show before the next is given: so many subjects with so many days on treatment, and few DLTs.
     *
     * @param subjects how many the level needs
     * @param days how long each must have been on treatment
     * @param mostDlts the most DLTs that it may have had
     * @param rateBelow its DLT rate must be below this
     * @param belowStart whether that also holds for the way back up to the starting level
     */
    public record Gate(
            @Default("1") int subjects,
            @Default("0") int days,
            Optional<Integer> mostDlts,
            Optional<Double> rateBelow,
            @Default("true") boolean belowStart) {
        public Gate {
            require(subjects >= 1, "subjects", "must be at least 1");
            require(days >= 0, "days", "cannot be negative");
            require(mostDlts.orElse(0) >= 0, "mostDlts", "cannot be negative");
            requireRate(rateBelow.orElse(0.5), "rateBelow");
        }
    }

    /**
     * So many subjects must have been evaluated at a level of another escalation.
     *
     * @param level a level of another escalation
     * @param subjects how many must have been evaluated on it
     */
    public record Opening(String level, int subjects) {
        public Opening {
            require(subjects >= 1, "subjects", "must be at least 1");
        }
    }

    /**
     * When dose finding ends.
     *
     * @param subjects in all
     * @param atMtd it ends with so many evaluable subjects at the selected level
     * @param atMtdWithoutDlt or with so many there and no DLT
     * @param mayAtMtd from this many at the MTD the advice says that the committee may stop
     * @param tooToxic for TITE-CRM, the probability that the lowest level exceeds the target
     */
    public record Stopping(
            Optional<Integer> subjects,
            Optional<Integer> atMtd,
            Optional<Integer> atMtdWithoutDlt,
            Optional<Integer> mayAtMtd,
            @Default("0.9") double tooToxic) {
        public Stopping {
            require(
                    Stream.of(subjects, atMtd, atMtdWithoutDlt, mayAtMtd)
                            .flatMap(Optional::stream)
                            .allMatch(count -> count >= 1 && count <= 1000),
                    "",
                    "numbers of subjects run from 1 to 1000");
            requireRate(tooToxic, "tooToxic");
        }
    }

    /**
     * How the maximum tolerated dose is chosen.
     *
     * @param rule which level's estimate it takes
     * @param highestObservedRate a level that shows more is never the MTD
     */
    public record Mtd(@Default("closest") MtdRule rule, Optional<Double> highestObservedRate) {
        public Mtd {
            requireRate(highestObservedRate.orElse(0.5), "highestObservedRate");
        }
    }

    /**
     * The simulated trials of the design report.
     *
     * @param scenarios true DLT rates by level
     * @param cohort how many subjects enter together
     * @param daysBetweenSubjects on average
     * @param rareToxicities rates for which the chance of seeing one is given
     */
    public record Simulation(
            List<List<Double>> scenarios,
            @Default("3") int cohort,
            @Default("10") double daysBetweenSubjects,
            @Default("[0.05, 0.1]") List<Double> rareToxicities) {
        public Simulation {
            require(cohort >= 1 && cohort <= 100, "cohort", "must be from 1 to 100");
            require(
                    daysBetweenSubjects > 0 && daysBetweenSubjects <= 1000,
                    "daysBetweenSubjects",
                    "must be above 0 and at most 1000");
            rareToxicities.forEach(rate -> requireRate(rate, "rareToxicities"));
        }
    }

    /** Counted from 0. */
    public Optional<Integer> levelOf(String name) {
        return IntStream.range(0, levels.size())
                .filter(i -> levels.get(i).isCalled(name))
                .boxed()
                .findFirst();
    }

    public int startLevel() {
        return start.flatMap(this::levelOf).orElse(0);
    }

    public String name(int level) {
        return levels.get(level).name();
    }

    public double lower() {
        return limits(design, target, interval).get(0);
    }

    public double upper() {
        return limits(design, target, interval).get(1);
    }

    private static List<Double> limits(Design design, double target, List<Double> interval) {
        if (!interval.isEmpty()) {
            return interval;
        }
        return design == Design.BOIN ? List.of(0.6 * target, 1.4 * target) : List.of(target - 0.05, target + 0.05);
    }

    private static boolean holds(List<Double> limits, double target) {
        return limits.size() == 2
                && limits.get(0) > 0
                && limits.get(0) < target
                && target < limits.get(1)
                && limits.get(1) < 1;
    }

    private static void requireRate(double rate, String key) {
        require(rate > 0 && rate < 1, key, "must lie between 0 and 1");
    }
}
