package org.trialstream.statistics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Descriptive statistics as SAS PROC UNIVARIATE gives them. What the sample is too small for is NaN. */
public final class Descriptive {
    private final double[] sorted;

    private Descriptive(double[] sorted) {
        this.sorted = sorted;
    }

    public static Descriptive of(double... values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return new Descriptive(sorted);
    }

    public int count() {
        return sorted.length;
    }

    public double mean() {
        return StatUtils.mean(sorted);
    }

    /** With the divisor n - 1. */
    public double sd() {
        return sorted.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(sorted));
    }

    /** In percent. */
    public double cv() {
        return 100 * sd() / mean();
    }

    public double min() {
        return sorted.length == 0 ? Double.NaN : sorted[0];
    }

    public double max() {
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1];
    }

    public double median() {
        return percentile(50);
    }

    /** SAS definition 5, which is R's type 2: the empirical distribution, averaged where it is flat. */
    public double percentile(int percent) {
        if (sorted.length == 0 || percent <= 0 || percent >= 100) {
            return percent <= 0 ? min() : max();
        }
        long scaled = (long) sorted.length * percent;
        int below = (int) (scaled / 100);
        return scaled % 100 == 0 ? (sorted[below - 1] + sorted[below]) / 2 : sorted[below];
    }
}
