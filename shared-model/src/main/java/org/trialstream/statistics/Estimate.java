package org.trialstream.statistics;

import java.util.function.DoubleUnaryOperator;

/** A value with its confidence limits. Whichever cannot be estimated is NaN. */
public record Estimate(double value, double lower, double upper) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** @param confidence between 0 and 1 */
    public static Estimate wald(double value, double standardError, double confidence) {
        double margin = StandardNormal.twoSided(confidence) * standardError;
        return new Estimate(value, value - margin, value + margin);
    }

    /** @param change a rising function */
    public Estimate map(DoubleUnaryOperator change) {
        return new Estimate(change.applyAsDouble(value), change.applyAsDouble(lower), change.applyAsDouble(upper));
    }
}
