package org.trialstream.statistics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Logistic regression by maximum likelihood, with Wald limits.
 *
 * @param terms the intercept, then one for each covariate
 * @param deviance -2 log likelihood
 */
public record LogisticRegression(List<Term> terms, double deviance) {
    // Newton's steps shrink quadratically near a finite maximum, and stay near 1 under separation.
    private static final int MAX_STEPS = 25;

    public record Observation(boolean event, List<Double> covariates) {}

    public record Term(double coefficient, double standardError) {
        /** Two-sided. */
        public double p() {
            return StandardNormal.twoSidedP(coefficient / standardError);
        }

        public Estimate oddsRatio(double confidence) {
            return Estimate.wald(coefficient, standardError, confidence).map(Math::exp);
        }
    }

    /** Empty where no finite estimate exists: the data are separated, or a covariate does not vary. */
    public static Optional<LogisticRegression> fit(List<Observation> data) {
        if (data.isEmpty()) {
            return Optional.empty();
        }
        int size = data.get(0).covariates().size() + 1;
        RealVector coefficients = new ArrayRealVector(size);
        for (int step = 0; step < MAX_STEPS; step++) {
            RealVector score = new ArrayRealVector(size);
            RealMatrix information = MatrixUtils.createRealMatrix(size, size);
            double deviance = 0;
            for (Observation observation : data) {
                RealVector row = new ArrayRealVector(1, 1.0)
                        .append(new ArrayRealVector(observation.covariates().toArray(Double[]::new)));
                double linear = row.dotProduct(coefficients);
                double fitted = 1 / (1 + Math.exp(-linear));
                score = score.add(row.mapMultiply((observation.event() ? 1 : 0) - fitted));
                information = information.add(row.outerProduct(row).scalarMultiply(fitted * (1 - fitted)));
                deviance += 2 * Math.log1p(Math.exp(observation.event() ? -linear : linear));
            }
            DecompositionSolver solver = new LUDecomposition(information).getSolver();
            if (!solver.isNonSingular()) {
                break;
            }
            RealVector change = solver.solve(score);
            coefficients = coefficients.add(change);
            if (change.getLInfNorm() < 1e-10) {
                return Optional.of(new LogisticRegression(terms(coefficients, solver.getInverse()), deviance));
            }
        }
        return Optional.empty();
    }

    private static List<Term> terms(RealVector coefficients, RealMatrix covariance) {
        return IntStream.range(0, coefficients.getDimension())
                .mapToObj(i -> new Term(coefficients.getEntry(i), Math.sqrt(covariance.getEntry(i, i))))
                .toList();
    }
}
