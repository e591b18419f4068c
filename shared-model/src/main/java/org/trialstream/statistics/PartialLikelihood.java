package org.trialstream.statistics;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/** Cox's log partial likelihood with its first two derivatives. */
final class PartialLikelihood {
    record Value(double log, RealVector score, RealMatrix information) {}

    private final List<List<List<Cox.Observation>>> strata;
    private final double[] means;
    private final Cox.Ties ties;
    private final Optional<DoubleUnaryOperator> ofTime;
    private final int terms;
    private final boolean hasEvents;

    PartialLikelihood(
            List<Cox.Observation> observations, int covariates, Cox.Ties ties, Optional<DoubleUnaryOperator> ofTime) {
        this.strata = RiskSets.latestFirst(observations, Cox.Observation::stratum, Cox.Observation::time);
        // Centring changes no coefficient, and keeps the exponentials in range.
        this.means = IntStream.range(0, covariates)
                .mapToDouble(i -> observations.stream()
                        .mapToDouble(one -> one.covariates().get(i))
                        .average()
                        .orElse(0))
                .toArray();
        this.ties = ties;
        this.ofTime = ofTime;
        this.terms = covariates + (ofTime.isPresent() ? 1 : 0);
        this.hasEvents = observations.stream().anyMatch(one -> one.time().event());
    }

    int terms() {
        return terms;
    }

    boolean hasEvents() {
        return hasEvents;
    }

    Value at(RealVector coefficients) {
        double[] beta = coefficients.toArray();
        var total = new Sums();
        for (List<List<Cox.Observation>> times : strata) {
            var atRisk = new Sums();
            for (int i = 0; i < times.size(); i++) {
                List<Cox.Observation> tied = times.get(i);
                double time = tied.get(0).time().time();
                double factor =
                        ofTime.map(function -> function.applyAsDouble(time)).orElse(0.0);
                // A term that changes with time changes every weight, so the risk set is summed anew.
                atRisk = ofTime.isPresent() ? new Sums() : atRisk;
                for (List<Cox.Observation> later : times.subList(ofTime.isPresent() ? 0 : i, i + 1)) {
                    for (Cox.Observation one : later) {
                        atRisk.add(row(one, factor), beta);
                    }
                }
                addEvents(
                        total,
                        atRisk,
                        tied.stream()
                                .filter(one -> one.time().event())
                                .map(one -> row(one, factor))
                                .toList(),
                        beta);
            }
        }
        return new Value(total.value, new ArrayRealVector(total.first), MatrixUtils.createRealMatrix(total.second));
    }

    private void addEvents(Sums total, Sums atRisk, List<double[]> events, double[] beta) {
        var failing = new Sums();
        events.forEach(row -> failing.add(row, beta));
        for (int k = 0; k < events.size(); k++) {
            double gone = ties == Cox.Ties.EFRON ? (double) k / events.size() : 0;
            double weight = atRisk.value - gone * failing.value;
            total.value += MathArrays.linearCombination(events.get(k), beta) - Math.log(weight);
            for (int i = 0; i < terms; i++) {
                double mean = (atRisk.first[i] - gone * failing.first[i]) / weight;
                total.first[i] += events.get(k)[i] - mean;
                for (int j = 0; j < terms; j++) {
                    total.second[i][j] += (atRisk.second[i][j]
                                    - gone * failing.second[i][j]
                                    - mean * (atRisk.first[j] - gone * failing.first[j]))
                            / weight;
                }
            }
        }
    }

    private double[] row(Cox.Observation one, double timeFactor) {
        double[] row = new double[terms];
        for (int i = 0; i < terms; i++) {
            row[i] = i < means.length ? one.covariates().get(i) - means[i] : row[0] * timeFactor;
        }
        return row;
    }

    /** A sum with its first and second derivatives by the coefficients. */
    private final class Sums {
        private double value;
        private final double[] first = new double[terms];
        private final double[][] second = new double[terms][terms];

        void add(double[] row, double[] beta) {
            double linear = 0;
            for (int i = 0; i < terms; i++) {
                linear += row[i] * beta[i];
            }
            double weight = Math.exp(linear);
            value += weight;
            for (int i = 0; i < terms; i++) {
                first[i] += weight * row[i];
                for (int j = 0; j < terms; j++) {
                    second[i][j] += weight * row[i] * row[j];
                }
            }
        }
    }
}
