package org.trialstream.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The continual reassessment method's model: a level's DLT rate is its skeleton rate to the power exp(beta), with
 * beta ~ N(0, sd^2). A subject without a DLT enters the likelihood as 1 - weight * rate (Cheung and Chappell 2000).
 * The posterior is summed on an even grid, which for so smooth a density converges faster than any power of the step.
 */
public final class PowerModel {
    private final List<Double> skeleton;
    private final double step;
    private final double[] betas;
    private final double[] logPrior;
    private final double[][] logRate;
    private final double[][] rate;
    private final double[][] logNoDlt;

    /** @param level counted from 0 */
    public record Outcome(int level, boolean dlt, double weight) {}

    /** @param step of the grid. Means are exact at half the posterior's deviation; quantiles err by its square. */
    public PowerModel(List<Double> skeleton, double priorSd, double step) {
        this.skeleton = skeleton;
        this.step = step;
        int half = (int) Math.ceil(8 * Math.max(1, priorSd) / step);
        betas = IntStream.rangeClosed(-half, half).mapToDouble(i -> i * step).toArray();
        logPrior = Arrays.stream(betas)
                .map(beta -> -beta * beta / (2 * priorSd * priorSd))
                .toArray();
        logRate = skeleton.stream()
                .map(prior -> Arrays.stream(betas)
                        .map(beta -> Math.exp(beta) * Math.log(prior))
                        .toArray())
                .toArray(double[][]::new);
        rate = Arrays.stream(logRate)
                .map(row -> Arrays.stream(row).map(Math::exp).toArray())
                .toArray(double[][]::new);
        logNoDlt = Arrays.stream(logRate)
                .map(row -> Arrays.stream(row)
                        .map(log -> Math.log(-Math.expm1(log)))
                        .toArray())
                .toArray(double[][]::new);
    }

    public Posterior fit(List<Outcome> outcomes) {
        double[] log = logPrior.clone();
        for (Outcome outcome : outcomes) {
            int level = outcome.level();
            if (outcome.dlt() || outcome.weight() >= 1) {
                double[] term = outcome.dlt() ? logRate[level] : logNoDlt[level];
                for (int i = 0; i < log.length; i++) {
                    log[i] += term[i];
                }
            } else {
                for (int i = 0; i < log.length; i++) {
                    log[i] += Math.log(1 - outcome.weight() * rate[level][i]);
                }
            }
        }
        double top = Arrays.stream(log).max().orElseThrow();
        Arrays.setAll(log, i -> Math.exp(log[i] - top));
        double total = sum(i -> log[i]);
        Arrays.setAll(log, i -> log[i] / total);
        return new Posterior(log);
    }

    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < betas.length; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    /** The distribution of beta, and through it of each level's DLT rate. */
    public final class Posterior {
        private final double[] mass;
        private final double mean;

        private Posterior(double[] mass) {
            this.mass = mass;
            // Without data the mean is 0, and a rounding error must not move a skeleton rate across the target.
            double found = sum(i -> mass[i] * betas[i]);
            mean = Math.abs(found) < 1e-12 ? 0 : found;
        }

        public double mean() {
            return mean;
        }

        public double variance() {
            return sum(i -> mass[i] * (betas[i] - mean) * (betas[i] - mean));
        }

        /** The rate at the posterior mean of beta. */
        public double rate(int level) {
            return rateAt(level, mean);
        }

        public double meanRate(int level) {
            return sum(i -> mass[i] * rate[level][i]);
        }

        /** {@link #rate} with its equal-tailed credible interval. */
        public Estimate rate(int level, double credibility) {
            return new Estimate(
                    rate(level),
                    rateAt(level, quantile((1 + credibility) / 2)),
                    rateAt(level, quantile((1 - credibility) / 2)));
        }

        public double probabilityAbove(int level, double target) {
            double limit = Math.log(Math.log(target) / Math.log(skeleton.get(level)));
            return sum(i -> mass[i] * Math.max(0, Math.min(1, (limit - betas[i]) / step + 0.5)));
        }

        public double quantile(double probability) {
            double below = 0;
            int i = 0;
            while (i < mass.length - 1 && below + mass[i] < probability) {
                below += mass[i++];
            }
            return betas[i] + step * ((probability - below) / mass[i] - 0.5);
        }

        private double rateAt(int level, double beta) {
            return Math.pow(skeleton.get(level), Math.exp(beta));
        }
    }
}
