package org.trialstream.statistics;

/** Binomial probabilities for one size and many rates, by recurrence: exact intervals need millions of them. */
final class Binomial {
    private final int size;
    private final double[] logChoose;

    Binomial(int size) {
        this.size = size;
        this.logChoose = new double[size + 1];
        for (int k = 1; k <= size; k++) {
            logChoose[k] = logChoose[k - 1] + Math.log((size - k + 1.0) / k);
        }
    }

    double logChoose(int k) {
        return logChoose[k];
    }

    /** The probabilities of {@code from} to {@code to} successes, both included. */
    double[] masses(double rate, int from, int to) {
        double[] masses = new double[to - from + 1];
        if (rate <= 0 || rate >= 1) {
            int certain = rate <= 0 ? 0 : size;
            if (certain >= from && certain <= to) {
                masses[certain - from] = 1;
            }
            return masses;
        }
        // Outward from the mode, so that nothing underflows before it is negligible.
        int mode = Math.max(from, Math.min(to, (int) ((size + 1) * rate)));
        double odds = rate / (1 - rate);
        masses[mode - from] = Math.exp(logChoose[mode] + mode * Math.log(rate) + (size - mode) * Math.log1p(-rate));
        for (int k = mode; k < to && masses[k - from] > 1e-30; k++) {
            masses[k + 1 - from] = masses[k - from] * (odds * (size - k) / (k + 1));
        }
        for (int k = mode; k > from && masses[k - from] > 1e-30; k--) {
            masses[k - 1 - from] = masses[k - from] * (k / (odds * (size - k + 1)));
        }
        return masses;
    }
}
