package org.trialstream.statistics;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Chan and Zhang's exact unconditional interval for a difference of proportions: two one-sided score tests, each
 * maximised over the unknown rate. The p-value is not monotone in the difference, and the limit is its outermost
 * crossing, as in SAS.
 */
public final class ChanZhang {
    private static final double EDGE = 1 - 1e-9;
    private static final double STEP = 0.01;
    private static final double PRECISION = 1e-7;
    private static final double TIE = 1e-7;
    private static final int GRID = 100;

    private final Proportion one;
    private final Proportion other;
    private final double alpha;
    private final Binomial first;
    private final Binomial second;

    /** Holds, for each count in the second arm, the least count in the first that is as extreme as the data */
    private static final class Tail {
        private final double difference;
        private final int[] least;

        Tail(double difference, int[] least) {
            this.difference = difference;
            this.least = least;
        }
    }

    private ChanZhang(Proportion one, Proportion other, double confidence) {
        this.one = one;
        this.other = other;
        this.alpha = (1 - confidence) / 2;
        this.first = new Binomial(one.trials());
        this.second = new Binomial(other.trials());
    }

    /** The first proportion minus the second. */
    public static Estimate difference(Proportion one, Proportion other, double confidence) {
        if (one.trials() == 0 || other.trials() == 0) {
            return Estimate.NONE;
        }
        return new Estimate(
                one.value() - other.value(),
                new ChanZhang(one, other, confidence).lower(),
                -new ChanZhang(other, one, confidence).lower());
    }

    private double lower() {
        if (one.successes() == 0 && other.failures() == 0) {
            return -1;
        }
        Tail from = tail(-EDGE);
        while (from.difference < EDGE) {
            Tail to = tail(Math.min(EDGE, from.difference + STEP));
            OptionalDouble crossing = firstCrossing(from, to);
            if (crossing.isPresent()) {
                return crossing.getAsDouble();
            }
            from = to;
        }
        return Double.NaN;
    }

    /** A fixed tail grows more probable with the difference, so both tails together at the far end bound the step. */
    private OptionalDouble firstCrossing(Tail from, Tail to) {
        int[] union = new int[from.least.length];
        Arrays.setAll(union, count -> Math.min(from.least[count], to.least[count]));
        if (!exceedsAlpha(union, to.difference)) {
            return OptionalDouble.empty();
        } else if (to.difference - from.difference < PRECISION) {
            return OptionalDouble.of(from.difference);
        }
        Tail middle = tail((from.difference + to.difference) / 2);
        OptionalDouble near = firstCrossing(from, middle);
        return near.isPresent() ? near : firstCrossing(middle, to);
    }

    /** The score rises with the first count and falls with the second, so the tail's edge is a staircase. */
    private Tail tail(double difference) {
        double observed = score(one.successes(), other.successes(), difference);
        int[] least = new int[other.trials() + 1];
        int count = 0;
        for (int against = 0; against < least.length; against++) {
            while (count <= one.trials() && score(count, against, difference) < observed - TIE) {
                count++;
            }
            least[against] = count;
        }
        return new Tail(difference, least);
    }

    private boolean exceedsAlpha(int[] least, double difference) {
        double from = Math.max(0, -difference);
        double width = 1 - Math.abs(difference);
        // The grid is denser at its ends, where binomial probabilities change fastest.
        DoubleUnaryOperator probability =
                at -> probability(least, from + width * (1 - Math.cos(Math.PI * at / GRID)) / 2, difference);
        double[] grid = new double[GRID + 1];
        for (int i = 0; i <= GRID; i++) {
            grid[i] = probability.applyAsDouble(i);
            if (grid[i] > alpha) {
                return true;
            }
        }
        return IntStream.rangeClosed(0, GRID)
                .filter(i -> grid[i] > 0.8 * alpha
                        && grid[i] >= grid[Math.max(0, i - 1)]
                        && grid[i] >= grid[Math.min(GRID, i + 1)])
                .anyMatch(i -> new BrentOptimizer(1e-8, 1e-4)
                                .optimize(
                                        new MaxEval(200),
                                        new UnivariateObjectiveFunction(probability::applyAsDouble),
                                        GoalType.MAXIMIZE,
                                        new SearchInterval(i - 1, i + 1))
                                .getValue()
                        > alpha);
    }

    private double probability(int[] least, double secondRate, double difference) {
        double[] atLeast = Arrays.copyOf(first.masses(secondRate + difference, 0, one.trials()), one.trials() + 2);
        for (int count = one.trials(); count >= 0; count--) {
            atLeast[count] += atLeast[count + 1];
        }
        double[] masses = second.masses(secondRate, 0, other.trials());
        double sum = 0;
        for (int against = 0; against < masses.length; against++) {
            sum += masses[against] * atLeast[least[against]];
        }
        return sum;
    }

    /** With Farrington and Manning's closed form for the rates that are most likely given the difference. */
    private double score(int count, int against, double difference) {
        double p1 = (double) count / one.trials();
        double p2 = (double) against / other.trials();
        double ratio = (double) other.trials() / one.trials();
        double a = 1 + ratio;
        double b = -(1 + ratio + p1 + ratio * p2 + difference * (ratio + 2));
        double c = difference * difference + difference * (2 * p1 + ratio + 1) + p1 + ratio * p2;
        double d = -p1 * difference * (1 + difference);
        double v = b * b * b / (27 * a * a * a) - b * c / (6 * a * a) + d / (2 * a);
        double u = Math.copySign(Math.sqrt(Math.max(0, b * b / (9 * a * a) - c / (3 * a))), v);
        double angle = u == 0 ? 0 : Math.acos(Math.max(-1, Math.min(1, v / (u * u * u))));
        double root = 2 * u * Math.cos((Math.PI + angle) / 3) - b / (3 * a);
        double rate1 = Math.max(Math.max(0, difference), Math.min(Math.min(1, 1 + difference), root));
        double rate2 = rate1 - difference;
        double variance = rate1 * (1 - rate1) / one.trials() + rate2 * (1 - rate2) / other.trials();
        return (p1 - p2 - difference) / Math.sqrt(Math.max(variance, 1e-20));
    }
}
