package org.trialstream.statistics.sequential;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.trialstream.statistics.StandardNormal;

/** Where the test statistic can be, among trials that have crossed no boundary so far: a density on a grid. */
final class Continuation {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
    private static final int PANELS = 16;
    private static final double FAR = 8;

    private final double drift;
    private final double fraction;
    private final double[] scores;
    private final double[] masses;

    /** Before the first look. The drift is the mean of z at full information. */
    Continuation(double drift) {
        this(drift, 0, new double[] {0}, new double[] {1});
    }

    private Continuation(double drift, double fraction, double[] scores, double[] masses) {
        this.drift = drift;
        this.fraction = fraction;
        this.scores = scores;
        this.masses = masses;
    }

    /** The chance of getting to the next look and being above z there. */
    double above(double next, double z) {
        return sum(next, z, StandardNormal::above);
    }

    double below(double next, double z) {
        return sum(next, z, StandardNormal::below);
    }

    /** The trials that stay between two boundaries at the next look. */
    Continuation through(double next, double lowZ, double highZ) {
        double root = Math.sqrt(next);
        double from = Math.max(lowZ, drift * root - FAR);
        double half = Math.max(0, Math.min(highZ, drift * root + FAR) - from) / PANELS / 2;
        int points = RULE.getNumberOfPoints();
        double[] newScores = new double[PANELS * points];
        double[] newMasses = new double[newScores.length];
        for (int i = 0; i < newScores.length; i++) {
            int panel = i / points;
            double z = from + half * (2 * panel + 1 + RULE.getPoint(i % points));
            newScores[i] = z * root;
            newMasses[i] = half
                    * root
                    * RULE.getWeight(i % points)
                    * sum(next, z, StandardNormal::density)
                    / Math.sqrt(next - fraction);
        }
        return new Continuation(drift, next, newScores, newMasses);
    }

    private double sum(double next, double z, DoubleUnaryOperator ofIncrement) {
        double added = next - fraction;
        double sum = 0;
        for (int i = 0; i < scores.length; i++) {
            sum += masses[i]
                    * ofIncrement.applyAsDouble((z * Math.sqrt(next) - scores[i] - drift * added) / Math.sqrt(added));
        }
        return sum;
    }

    static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-14, 1e-10, 0).solve(500, function, low, high);
    }
}
