package org.trialstream.statistics;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Two proportions compared over strata, as PROC FREQ does it. A stratum that holds one arm has no weight. */
public final class MantelHaenszel {
    public record Stratum(Proportion one, Proportion other) {
        private double size() {
            return one.trials() + other.trials();
        }

        private double weight() {
            return one.trials() * (other.trials() / size());
        }

        private double concordant() {
            return one.successes() * (other.failures() / size());
        }

        private double discordant() {
            return other.successes() * (one.failures() / size());
        }

        private double diagonalShare() {
            return (one.successes() + other.failures()) / size();
        }
    }

    private final List<Stratum> strata;

    public MantelHaenszel(List<Stratum> strata) {
        this.strata = strata.stream()
                .filter(stratum -> stratum.one().trials() > 0 && stratum.other().trials() > 0)
                .toList();
    }

    /** The Cochran-Mantel-Haenszel statistic, with no continuity correction. */
    public double chiSquare() {
        double excess = sum(s -> s.concordant() - s.discordant());
        return excess
                * excess
                / sum(s -> s.weight()
                        * (s.one().successes() + s.other().successes())
                        * (s.one().failures() + s.other().failures())
                        / (s.size() * (s.size() - 1)));
    }

    /** Two-sided. */
    public double p() {
        return StandardNormal.twoSidedP(Math.sqrt(chiSquare()));
    }

    /** With the variance of Robins, Breslow and Greenland. */
    public Estimate oddsRatio(double confidence) {
        double above = sum(Stratum::concordant);
        double below = sum(Stratum::discordant);
        if (above == 0 || below == 0) {
            return Estimate.NONE;
        }
        double variance = sum(s -> (s.diagonalShare() / above + (1 - s.diagonalShare()) / below)
                        * (s.concordant() / above + s.discordant() / below))
                / 2;
        return Estimate.wald(Math.log(above / below), Math.sqrt(variance), confidence)
                .map(Math::exp);
    }

    /** The weighted difference with Sato's variance. It has no limits where that variance is zero. */
    public Estimate difference(double confidence) {
        double error = satoError();
        return Estimate.wald(weightedDifference(), error > 0 ? error : Double.NaN, confidence);
    }

    public double satoError() {
        double p = sum(s -> {
            double n1 = s.one().trials();
            double n2 = s.other().trials();
            return (n1 * n1 * s.other().successes() - n2 * n2 * s.one().successes() + n1 * n2 * (n2 - n1) / 2)
                    / (s.size() * s.size());
        });
        double q = sum(s -> s.concordant() + s.discordant()) / 2;
        return Math.sqrt(weightedDifference() * p + q) / sum(Stratum::weight);
    }

    /** @param unbiased whether each arm's binomial variance has the divisor n - 1 */
    public double binomialError(boolean unbiased) {
        ToDoubleFunction<Proportion> variance =
                arm -> arm.value() * (1 - arm.value()) / (arm.trials() - (unbiased ? 1 : 0));
        return Math.sqrt(sum(s -> s.weight()
                        * s.weight()
                        * (variance.applyAsDouble(s.one()) + variance.applyAsDouble(s.other()))))
                / sum(Stratum::weight);
    }

    private double weightedDifference() {
        return sum(s -> s.concordant() - s.discordant()) / sum(Stratum::weight);
    }

    private double sum(ToDoubleFunction<Stratum> term) {
        return strata.stream().mapToDouble(term).sum();
    }
}
