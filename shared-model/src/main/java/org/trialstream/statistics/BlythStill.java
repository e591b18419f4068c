package org.trialstream.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Blyth-Still-Casella intervals. As the rate rises from 0, the set of accepted counts is kept as small as the
 * confidence allows; a count's limits are the rates at which it enters and leaves. Where one count enters just as
 * another leaves, that rate is free within a range, and the midpoint is taken.
 */
final class BlythStill {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static final int KEPT = 64;
    // All of a size's limits cost as much as one, and a table's denominators change far less often than its counts.
    private static final Map<Design, BlythStill> RECENT = new ConcurrentHashMap<>();

    private record Design(int size, double confidence) {}

    private final int size;
    private final double confidence;
    private final Binomial binomial;
    private final double[] lower;
    private final double[] upper;

    private BlythStill(Design design) {
        this.size = design.size();
        this.confidence = design.confidence();
        this.binomial = new Binomial(size);
        this.lower = new double[size + 1];
        this.upper = new double[size + 1];
        sweep();
    }

    static Estimate interval(Proportion seen, double confidence) {
        if (RECENT.size() > KEPT) {
            RECENT.clear();
        }
        BlythStill limits = RECENT.computeIfAbsent(new Design(seen.trials(), confidence), BlythStill::new);
        return seen.successes() <= seen.failures()
                ? new Estimate(seen.value(), limits.lower[seen.successes()], limits.upper[seen.successes()])
                : new Estimate(seen.value(), 1 - limits.upper[seen.failures()], 1 - limits.lower[seen.failures()]);
    }

    /** Up to the middle count; the other half is its mirror image. */
    private void sweep() {
        Arrays.fill(upper, 1);
        int low = 0;
        int high = 0;
        double rate = 0;
        while (low <= size / 2) {
            double expires = validUntil(low, high);
            double shrinks = validFrom(low + 1, high);
            double shifts = validFrom(low + 1, high + 1);
            double latestShift = Math.min(expires, validFrom(low + 2, high + 1));
            if (shrinks < NEVER && shrinks <= latestShift) {
                rate = Math.max(rate, shrinks);
                upper[low++] = rate;
            } else if (high == size) {
                return;
            } else if (shifts <= expires) {
                rate = Math.max(rate, midpoint(Math.max(shifts, grownAt(low, high)), latestShift, low + high + 1));
                upper[low++] = rate;
                lower[++high] = rate;
            } else {
                rate = expires;
                lower[++high] = rate;
            }
        }
    }

    /** A shift and its mirror image must not pass each other, so each keeps to its own side of one half. */
    private double midpoint(double earliest, double latest, int doubledCentre) {
        double half = Math.max(earliest, Math.min(latest, 0.5));
        return ((doubledCentre > size ? half : earliest) + (doubledCentre < size ? half : latest)) / 2;
    }

    /** Until then the smaller set without the highest count is enough. */
    private double grownAt(int low, int high) {
        return validFrom(low, high - 1) == NEVER ? 0 : validUntil(low, high - 1);
    }

    private double validFrom(int low, int high) {
        if (low > high || high > size || surplus(low, high, peak(low, high)) < 0) {
            return NEVER;
        }
        return low == 0 ? 0 : root(low, high, 0, peak(low, high));
    }

    private double validUntil(int low, int high) {
        return high == size ? 1 : root(low, high, peak(low, high), 1);
    }

    private double root(int low, int high, double from, double to) {
        return new BrentSolver(1e-13).solve(500, rate -> surplus(low, high, rate), from, to);
    }

    /** The rate at which the counts are most probable, where the derivative's two terms cancel. */
    private double peak(int low, int high) {
        if (low == 0 || high == size) {
            return low == 0 ? 0 : 1;
        }
        double logOdds = (binomial.logChoose(low) + Math.log(low) - binomial.logChoose(high) - Math.log(size - high))
                / (high - low + 1);
        return 1 / (1 + Math.exp(-logOdds));
    }

    private double surplus(int low, int high, double rate) {
        double sum = -confidence;
        for (double mass : binomial.masses(rate, low, high)) {
            sum += mass;
        }
        return sum;
    }
}
