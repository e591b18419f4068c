package org.trialstream.statistics;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.special.Gamma;

/**
 * The log-rank test of two or more groups, summed over strata, with the hypergeometric variance. A stratum with one
 * group or no events adds nothing. Without any variance the statistics are NaN.
 */
public final class LogRank {
    /** @param group counted from 0 */
    public record Observation(SurvivalTime time, int group, String stratum) {}

    private final double[] observed;
    private final double[] expected;
    private final double[][] covariance;

    private LogRank(int groups) {
        observed = new double[groups];
        expected = new double[groups];
        covariance = new double[groups][groups];
    }

    public static LogRank of(List<Observation> observations, int groups) {
        var test = new LogRank(groups);
        RiskSets.latestFirst(observations, Observation::stratum, Observation::time)
                .forEach(test::addStratum);
        return test;
    }

    private void addStratum(List<List<Observation>> times) {
        double[] atRisk = new double[observed.length];
        double all = 0;
        for (List<Observation> tied : times) {
            double events = 0;
            for (Observation one : tied) {
                atRisk[one.group()]++;
                all++;
                if (one.time().event()) {
                    observed[one.group()]++;
                    events++;
                }
            }
            double spread = all > 1 ? events * (all - events) / (all - 1) : 0;
            for (int i = 0; i < atRisk.length; i++) {
                expected[i] += events * atRisk[i] / all;
                for (int j = 0; j < atRisk.length; j++) {
                    covariance[i][j] += spread * atRisk[i] / all * ((i == j ? 1 : 0) - atRisk[j] / all);
                }
            }
        }
    }

    public double observed(int group) {
        return observed[group];
    }

    public double expected(int group) {
        return expected[group];
    }

    /** Of group 1's events. */
    public double variance() {
        return covariance[1][1];
    }

    /** For two groups. Negative where group 1 has fewer events than expected. */
    public double z() {
        return variance() > 0 ? (observed[1] - expected[1]) / Math.sqrt(variance()) : Double.NaN;
    }

    /** For two groups, against the alternative that group 1 does better. */
    public double oneSidedP() {
        return StandardNormal.below(z());
    }

    public double chiSquare() {
        if (observed.length == 2) {
            return z() * z();
        }
        RealVector excess = new ArrayRealVector(observed).subtract(new ArrayRealVector(expected));
        return degreesOfFreedom() == 0
                ? Double.NaN
                : excess.dotProduct(decomposed().getSolver().solve(excess));
    }

    public int degreesOfFreedom() {
        return decomposed().getRank();
    }

    public double twoSidedP() {
        if (observed.length == 2) {
            return StandardNormal.twoSidedP(z());
        }
        return degreesOfFreedom() == 0
                ? Double.NaN
                : Gamma.regularizedGammaQ(degreesOfFreedom() / 2.0, chiSquare() / 2);
    }

    private SingularValueDecomposition decomposed() {
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(covariance));
    }
}
