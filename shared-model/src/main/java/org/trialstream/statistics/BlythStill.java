package org.trialstream.statistics;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Blyth-Still-Casella intervals. As the rate rises from 0, the set of accepted counts is kept as small as the
 * confidence allows; a count's limits are the rates at which it enters and leaves. Where one count enters just as
 * another leaves, that rate is free within a range, and the midpoint is taken.
 */
final class BlythStill {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final int size;
    private final double confidence;
    private final Binomial binomial;

    BlythStill(int size, double confidence) {
        this.size = size;
        this.confidence = confidence;
        this.binomial = new Binomial(size);
    }

    Estimate interval(int count) {
        int low = 0;
        int high = 0;
        double rate = 0;
        double lower = 0;
        while (low <= count) {
            double expires = validUntil(low, high);
            double shrinks = validFrom(low + 1, high);
            double shifts = validFrom(low + 1, high + 1);
            double latestShift = Math.min(expires, validFrom(low + 2, high + 1));
            if (shrinks < NEVER && shrinks <= latestShift) {
                rate = Math.max(rate, shrinks);
                low++;
                continue;
            } else if (high == size) {
                return new Estimate((double) count / size, lower, 1);
            } else if (shifts <= expires) {
                rate = Math.max(rate, midpoint(Math.max(shifts, grownAt(low, high)), latestShift, low + high + 1));
                low++;
            } else {
                rate = expires;
            }
            high++;
            lower = high == count ? rate : lower;
        }
        return new Estimate((double) count / size, lower, rate);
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
