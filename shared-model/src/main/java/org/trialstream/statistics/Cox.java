package org.trialstream.statistics;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Cox's proportional hazards model, fitted by Newton's method with step halving. */
public final class Cox {
    public enum Ties {
        BRESLOW,
        EFRON
    }

    public record Observation(SurvivalTime time, String stratum, List<Double> covariates) {}

    /** One coefficient. Both values are NaN where the model has no estimate. */
    public record Term(double coefficient, double standardError) {
        /** With Wald limits. */
        public Estimate hazardRatio(double confidence) {
            return Estimate.wald(coefficient, standardError, confidence).map(Math::exp);
        }

        public double chiSquare() {
            return Math.pow(coefficient / standardError, 2);
        }

        /** Two-sided, by Wald's test. */
        public double p() {
            return StandardNormal.twoSidedP(coefficient / standardError);
        }
    }

    /** @param failure why there is no estimate, if there is none */
    public record Fit(
            List<Term> terms,
            double nullLogLikelihood,
            double logLikelihood,
            double scoreChiSquare,
            Optional<String> failure) {}

    // Where the likelihood has no maximum, each step stays near 1 and so never meets the tolerance.
    private static final int MOST_STEPS = 25;
    private static final double TOLERANCE = 1e-9;

    private Cox() {}

    public static Fit fit(List<Observation> observations, int covariates, Ties ties) {
        return maximise(new PartialLikelihood(observations, covariates, ties, Optional.empty()));
    }

    /** With a last term that is the first covariate times a function of time. Its test is one of proportional hazards. */
    public static Fit fitWithTimeInteraction(
            List<Observation> observations, int covariates, Ties ties, DoubleUnaryOperator ofTime) {
        return maximise(new PartialLikelihood(observations, covariates, ties, Optional.of(ofTime)));
    }

    private static Fit maximise(PartialLikelihood likelihood) {
        RealVector beta = new ArrayRealVector(likelihood.terms());
        PartialLikelihood.Value start = likelihood.at(beta);
        if (!solver(start).isNonSingular()) {
            return failed(
                    start,
                    Double.NaN,
                    likelihood.hasEvents()
                            ? "A term of the Cox model does not vary among those at risk of an event, or repeats another."
                            : "There are no events.");
        }
        double score = start.score().dotProduct(solver(start).solve(start.score()));
        PartialLikelihood.Value current = start;
        for (int i = 0; i < MOST_STEPS && solver(current).isNonSingular(); i++) {
            RealVector step = solver(current).solve(current.score());
            if (step.getLInfNorm() < TOLERANCE) {
                return new Fit(
                        terms(beta, solver(current).getInverse()), start.log(), current.log(), score, Optional.empty());
            }
            PartialLikelihood.Value next = likelihood.at(beta.add(step));
            for (int halved = 0;
                    halved < 30 && (!Double.isFinite(next.log()) || next.log() < current.log() - 1e-8);
                    halved++) {
                step = step.mapDivide(2);
                next = likelihood.at(beta.add(step));
            }
            beta = beta.add(step);
            current = next;
        }
        return failed(
                start,
                score,
                "The Cox model does not converge, as happens when a group has no events or has them all first.");
    }

    private static DecompositionSolver solver(PartialLikelihood.Value value) {
        return new LUDecomposition(value.information(), 1e-8).getSolver();
    }

    private static List<Term> terms(RealVector beta, RealMatrix covariance) {
        return IntStream.range(0, beta.getDimension())
                .mapToObj(i -> new Term(beta.getEntry(i), Math.sqrt(covariance.getEntry(i, i))))
                .toList();
    }

    private static Fit failed(PartialLikelihood.Value start, double score, String reason) {
        return new Fit(
                Collections.nCopies(start.score().getDimension(), new Term(Double.NaN, Double.NaN)),
                start.log(),
                Double.NaN,
                score,
                Optional.of(reason));
    }
}
