package org.trialstream.statistics;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * The p-values of Fisher's exact test; NaN where an arm is empty.
 *
 * @param twoSided the sum over the tables that are no more probable than the one seen
 * @param greater against the first proportion being the greater
 */
public record FisherExact(double twoSided, double greater, double less) {
    public static FisherExact of(Proportion one, Proportion other) {
        if (one.trials() == 0 || other.trials() == 0) {
            return new FisherExact(Double.NaN, Double.NaN, Double.NaN);
        }
        var counts = new HypergeometricDistribution(
                null, one.trials() + other.trials(), one.successes() + other.successes(), one.trials());
        double seen = counts.probability(one.successes()) * (1 + 1e-7);
        double twoSided = IntStream.rangeClosed(0, one.trials())
                .mapToDouble(counts::probability)
                .filter(mass -> mass <= seen)
                .sum();
        return new FisherExact(
                Math.min(1, twoSided),
                counts.upperCumulativeProbability(one.successes()),
                counts.cumulativeProbability(one.successes()));
    }
}
