package org.trialstream.statistics;

import org.apache.commons.math3.distribution.BetaDistribution;

/** So many of so many. With no trials nothing can be estimated. Confidence lies between 0 and 1. */
public record Proportion(int successes, int trials) {
    public Proportion {
        if (successes < 0 || successes > trials) {
            throw new IllegalArgumentException(successes + " of " + trials + " is no proportion");
        }
    }

    public double value() {
        return (double) successes / trials;
    }

    public int failures() {
        return trials - successes;
    }

    public Proportion complement() {
        return new Proportion(failures(), trials);
    }

    /** The exact interval with equal tails, as PROC FREQ gives it. */
    public Estimate clopperPearson(double confidence) {
        double tail = (1 - confidence) / 2;
        return trials == 0
                ? Estimate.NONE
                : new Estimate(value(), exactLower(tail), 1 - complement().exactLower(tail));
    }

    /** The score interval, with no continuity correction. */
    public Estimate wilson(double confidence) {
        double z = StandardNormal.twoSided(confidence);
        return trials == 0
                ? Estimate.NONE
                : new Estimate(value(), scoreLower(z), 1 - complement().scoreLower(z));
    }

    /** The exact interval of least total length, in Casella's refinement. */
    public Estimate blythStill(double confidence) {
        return trials == 0 ? Estimate.NONE : BlythStill.interval(this, confidence);
    }

    private double exactLower(double tail) {
        return successes == 0
                ? 0
                : new BetaDistribution(null, successes, failures() + 1.0, 1e-14).inverseCumulativeProbability(tail);
    }

    private double scoreLower(double z) {
        return successes == 0
                ? 0
                : (successes + z * z / 2 - z * Math.sqrt(value() * failures() + z * z / 4)) / (trials + z * z);
    }
}
