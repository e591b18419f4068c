package org.trialstream.safety.escalation;

import org.trialstream.statistics.Estimate;

/**
 * What a design makes of one level. What it does not estimate is NaN.
 *
 * @param rate with its 90% credible interval
 * @param forMtd the subjects and toxicities behind the choice of the MTD
 * @param isotonic the rate from which an interval design chooses the MTD
 */
public record LevelEstimate(
        Tally counted,
        Estimate rate,
        double meanRate,
        double aboveTarget,
        boolean closed,
        Tally forMtd,
        double isotonic) {
    public static final double CREDIBILITY = 0.9;
}
