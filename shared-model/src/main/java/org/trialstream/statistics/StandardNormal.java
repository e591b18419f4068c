package org.trialstream.statistics;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. NaN goes in and comes out. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);

    private StandardNormal() {}

    public static double below(double z) {
        return above(-z);
    }

    public static double above(double z) {
        return Double.isNaN(z) ? z : Erf.erfc(z / ROOT_TWO) / 2;
    }

    static double twoSidedP(double z) {
        return 2 * above(Math.abs(z));
    }

    public static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    public static double quantile(double probability) {
        return ROOT_TWO * Erf.erfInv(2 * probability - 1);
    }

    /** The multiplier of a two-sided interval: 1.96 for 0.95. */
    public static double twoSided(double confidence) {
        return ROOT_TWO * Erf.erfInv(confidence);
    }
}
