package org.trialstream.exposure.pharmacokinetics;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.trialstream.analysis.Cells;
import org.trialstream.statistics.Descriptive;

/** The geometric mean of the values above zero, with its 95% limits and its CV in percent. NaN where there are too few. */
record Geometric(int count, double mean, double lower, double upper, double cv) {
    static Geometric of(double... values) {
        var logs = Descriptive.of(
                Arrays.stream(values).filter(value -> value > 0).map(Math::log).toArray());
        int n = logs.count();
        double margin = n < 2
                ? Double.NaN
                : new TDistribution(null, n - 1.0).inverseCumulativeProbability(0.975) * logs.sd() / Math.sqrt(n);
        return new Geometric(
                n,
                Math.exp(logs.mean()),
                Math.exp(logs.mean() - margin),
                Math.exp(logs.mean() + margin),
                100 * Math.sqrt(Math.expm1(logs.sd() * logs.sd())));
    }

    void write(Cells.Place place) {
        String reason = "Too few values are above zero.";
        place.put("geometric-n", count)
                .put("geometric-mean", mean, reason)
                .put("geometric-lower", lower, reason)
                .put("geometric-upper", upper, reason)
                .put("geometric-cv", cv, reason);
    }
}
