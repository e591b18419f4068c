package org.trialstream.statistics.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * Non-binding futility boundaries by O'Brien-Fleming-type spending of beta. They leave the efficacy boundaries as they
 * are, and meet them at the last look. A positive z favours the test arm.
 *
 * @param drift the mean of z at the last look, under the alternative
 */
public record FutilityBoundaries(double drift, List<Double> z, List<Double> cumulativeBeta) {
    /** Solves for the drift, and so for the events, that give the power. */
    public static FutilityBoundaries forPower(EfficacyBoundaries efficacy, double power) {
        double beta = 1 - power;
        return spend(
                efficacy,
                Continuation.root(drift -> spend(efficacy, drift, beta).beta() - beta, -10, 20),
                beta);
    }

    /** Solves for the power that a fixed number of events gives. Empty where that is all but certain. */
    public static Optional<FutilityBoundaries> forDrift(EfficacyBoundaries efficacy, double drift) {
        UnivariateFunction excess = beta -> spend(efficacy, drift, beta).beta() - beta;
        double least = 1e-9;
        return excess.value(least) > 0 && excess.value(1 - least) < 0
                ? Optional.of(spend(efficacy, drift, Continuation.root(excess, least, 1 - least)))
                : Optional.empty();
    }

    public double beta() {
        return cumulativeBeta.get(cumulativeBeta.size() - 1);
    }

    private static FutilityBoundaries spend(EfficacyBoundaries efficacy, double drift, double beta) {
        var bounds = new ArrayList<Double>();
        var cumulative = new ArrayList<Double>();
        var open = new Continuation(drift);
        double spent = 0;
        for (int i = 0; i < efficacy.looks().size(); i++) {
            double fraction = efficacy.fraction(i);
            double upper = efficacy.looks().get(i).z();
            double z = fraction == 1
                    ? upper
                    : boundary(open, fraction, EfficacyBoundaries.spending(beta, fraction) - spent, upper);
            spent += open.below(fraction, z);
            bounds.add(z);
            cumulative.add(spent);
            open = fraction == 1 ? open : open.through(fraction, z, upper);
        }
        return new FutilityBoundaries(drift, List.copyOf(bounds), List.copyOf(cumulative));
    }

    private static double boundary(Continuation open, double fraction, double toSpend, double upper) {
        if (toSpend < 1e-15) {
            return Double.NEGATIVE_INFINITY;
        }
        double highest = Math.min(upper, 40);
        return open.below(fraction, highest) <= toSpend
                ? highest
                : Continuation.root(z -> open.below(fraction, z) - toSpend, -40, highest);
    }
}
