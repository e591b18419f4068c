package org.trialstream.statistics;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Pearson's correlation, with the two-sided p-value of its t test. What cannot be estimated is NaN. */
public record Correlation(int pairs, double r, double p) {
    /** A pair in which either value is NaN is left out. */
    public static Correlation of(double[] x, double[] y) {
        var line = new SimpleRegression();
        IntStream.range(0, x.length).filter(i -> !Double.isNaN(x[i] + y[i])).forEach(i -> line.addData(x[i], y[i]));
        int pairs = (int) line.getN();
        double r = line.getR();
        if (pairs < 3 || Double.isNaN(r)) {
            return new Correlation(pairs, r, Double.NaN);
        }
        double t = Math.abs(r) * Math.sqrt((pairs - 2) / (1 - r * r));
        return new Correlation(
                pairs,
                r,
                Double.isInfinite(t) ? 0 : 2 * new TDistribution(null, pairs - 2.0).cumulativeProbability(-t));
    }
}
