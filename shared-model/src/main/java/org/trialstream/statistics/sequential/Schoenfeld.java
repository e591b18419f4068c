package org.trialstream.statistics.sequential;

import org.trialstream.statistics.StandardNormal;

/**
 * Schoenfeld's approximation: the log-rank z is normal with unit variance, and its mean grows with the root of the
 * events. A positive z favours the test arm.
 *
 * @param allocationRatio test subjects for each control subject
 */
public record Schoenfeld(double allocationRatio) {
    public double drift(double hazardRatio, double events) {
        return -Math.log(hazardRatio) * Math.sqrt(events * informationPerEvent());
    }

    /** The hazard ratio at which z is expected. */
    public double hazardRatio(double z, double events) {
        return Math.exp(-z / Math.sqrt(events * informationPerEvent()));
    }

    /** Not rounded. */
    public double events(double hazardRatio, double drift) {
        return Math.pow(drift / Math.log(hazardRatio), 2) / informationPerEvent();
    }

    /** Of a test with a single look. */
    public double power(double hazardRatio, double events, double oneSidedAlpha) {
        return StandardNormal.below(Math.abs(drift(hazardRatio, events)) - StandardNormal.quantile(1 - oneSidedAlpha));
    }

    /** The drift that a test with a single look needs. */
    public static double singleLookDrift(double oneSidedAlpha, double power) {
        return StandardNormal.quantile(1 - oneSidedAlpha) + StandardNormal.quantile(power);
    }

    private double informationPerEvent() {
        return allocationRatio / Math.pow(1 + allocationRatio, 2);
    }
}
