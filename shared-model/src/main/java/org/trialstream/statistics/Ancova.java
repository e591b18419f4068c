package org.trialstream.statistics;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Analysis of covariance with main effects and one covariate, as PROC GLM gives it. Least-squares means are for the
 * first factor, at the mean baseline, with the levels of other factors weighted equally.
 */
public final class Ancova {
    private final List<List<String>> levels;
    private final RealVector coefficients;
    private final RealMatrix unscaled;
    private final int rows;
    private final double meanSquaredError;

    public record Row(List<String> factors, double baseline, double y) {}

    /** @param estimate with 95% limits */
    public record Contrast(Estimate estimate, double standardError, double p) {}

    /** A type III test. */
    public record Effect(int degrees, double sumOfSquares, double f, double p) {}

    private Ancova(List<List<String>> levels, RealMatrix design, DecompositionSolver solver, RealVector y) {
        this.levels = levels;
        rows = y.getDimension();
        coefficients = solver.solve(y);
        unscaled = MatrixUtils.inverse(design.transpose().multiply(design));
        RealVector residuals = y.subtract(design.operate(coefficients));
        meanSquaredError = residuals.dotProduct(residuals) / (rows - coefficients.getDimension());
    }

    /** Rows with NaN are left out. Empty where the terms cannot be told apart, or leave no error. */
    public static Optional<Ancova> fit(List<Row> data) {
        List<Row> used = data.stream()
                .filter(row -> !Double.isNaN(row.baseline() + row.y()))
                .toList();
        if (used.isEmpty()) {
            return Optional.empty();
        }
        List<List<String>> levels = IntStream.range(0, used.get(0).factors().size())
                .mapToObj(factor -> used.stream()
                        .map(row -> row.factors().get(factor))
                        .distinct()
                        .sorted()
                        .toList())
                .toList();
        double centre = used.stream().mapToDouble(Row::baseline).average().orElseThrow();
        RealMatrix design = MatrixUtils.createRealMatrix(used.stream()
                .map(row -> code(levels, row.factors(), row.baseline() - centre))
                .toArray(double[][]::new));
        if (levels.get(0).size() < 2 || used.size() <= design.getColumnDimension()) {
            return Optional.empty();
        }
        DecompositionSolver solver = new QRDecomposition(design, 1e-7).getSolver();
        return solver.isNonSingular()
                ? Optional.of(new Ancova(
                                levels,
                                design,
                                solver,
                                new ArrayRealVector(
                                        used.stream().mapToDouble(Row::y).toArray())))
                        .filter(fit -> fit.meanSquaredError > 1e-18)
                : Optional.empty();
    }

    public int rows() {
        return rows;
    }

    public int errorDegrees() {
        return rows - coefficients.getDimension();
    }

    public double meanSquaredError() {
        return meanSquaredError;
    }

    public double slope() {
        return coefficients.getEntry(1);
    }

    public Contrast mean(String group) {
        return contrast(at(group));
    }

    public Contrast difference(String group, String from) {
        return contrast(at(group).subtract(at(from)));
    }

    public Effect baselineEffect() {
        return effect(1, 1);
    }

    public Effect effect(int factor) {
        return effect(
                2
                        + levels.stream()
                                .limit(factor)
                                .mapToInt(own -> own.size() - 1)
                                .sum(),
                levels.get(factor).size() - 1);
    }

    private Effect effect(int first, int degrees) {
        RealVector tested = coefficients.getSubVector(first, degrees);
        int last = first + degrees - 1;
        double squares = tested.dotProduct(MatrixUtils.inverse(unscaled.getSubMatrix(first, last, first, last))
                .operate(tested));
        double f = squares / degrees / meanSquaredError;
        return new Effect(
                degrees, squares, f, 1 - new FDistribution(null, degrees, errorDegrees()).cumulativeProbability(f));
    }

    private RealVector at(String group) {
        return new ArrayRealVector(code(levels, List.of(group), 0));
    }

    private Contrast contrast(RealVector weights) {
        double value = weights.dotProduct(coefficients);
        double error = Math.sqrt(meanSquaredError * weights.dotProduct(unscaled.operate(weights)));
        var t = new TDistribution(null, errorDegrees(), 1e-12);
        double margin = t.inverseCumulativeProbability(0.975) * error;
        return new Contrast(
                new Estimate(value, value - margin, value + margin),
                error,
                2 * t.cumulativeProbability(-Math.abs(value / error)));
    }

    /** Effects sum to zero, so a factor that is not given stands at the mean of its levels. */
    private static double[] code(List<List<String>> levels, List<String> values, double baseline) {
        DoubleStream.Builder row = DoubleStream.builder().add(1).add(baseline);
        for (int factor = 0; factor < levels.size(); factor++) {
            int last = levels.get(factor).size() - 1;
            int own = factor < values.size() ? levels.get(factor).indexOf(values.get(factor)) : -1;
            for (int level = 0; level < last; level++) {
                row.add((own == level ? 1 : 0) - (own == last ? 1 : 0));
            }
        }
        return row.build().toArray();
    }
}
