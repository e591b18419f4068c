package org.trialstream.statistics;

/** The area under a Kaplan-Meier curve up to a horizon, with its Greenwood-type error. NaN where the curve ends sooner. */
public record RestrictedMean(double mean, double standardError) {
    public static RestrictedMean of(KaplanMeier curve, double horizon) {
        if (curve.stepAt(horizon).isEmpty()) {
            return new RestrictedMean(Double.NaN, Double.NaN);
        }
        double areaBeyond = 0;
        double variance = 0;
        double until = horizon;
        for (int i = curve.steps().size() - 1; i >= 0; i--) {
            KaplanMeier.Step step = curve.steps().get(i);
            if (step.time() < horizon) {
                areaBeyond += step.survival() * (until - step.time());
                until = step.time();
                double left = step.atRisk() - step.events();
                variance += left == 0 ? 0 : areaBeyond * areaBeyond * step.events() / (step.atRisk() * left);
            }
        }
        return new RestrictedMean(until + areaBeyond, variance > 0 ? Math.sqrt(variance) : Double.NaN);
    }

    /** The difference from an independent group. */
    public RestrictedMean minus(RestrictedMean other) {
        return new RestrictedMean(mean - other.mean, Math.hypot(standardError, other.standardError));
    }

    public Estimate estimate(double confidence) {
        return Estimate.wald(mean, standardError, confidence);
    }

    /** Two-sided, against a mean of zero. */
    public double p() {
        return StandardNormal.twoSidedP(mean / standardError);
    }
}
