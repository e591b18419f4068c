package org.trialstream.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A straight line whose intercept, and if wanted whose slope, varies at random between subjects, with an unstructured
 * covariance. Fitted by REML, profiled over the Cholesky factor of that covariance relative to the residual variance.
 */
public record MixedModel(
        double intercept,
        double slope,
        double interceptError,
        double slopeError,
        double interceptVariance,
        double slopeVariance,
        double covariance,
        double residualVariance,
        double minusTwoLogLikelihood) {

    public record Point(String subject, double x, double y) {}

    /** The symmetric matrix [[a, b], [b, c]]. */
    private record Symmetric(double a, double b, double c) {
        double determinant() {
            return a * c - b * b;
        }

        Symmetric inverse() {
            return new Symmetric(c / determinant(), -b / determinant(), a / determinant());
        }

        /** u' M v */
        double form(double u1, double u2, double v1, double v2) {
            return u1 * (a * v1 + b * v2) + u2 * (b * v1 + c * v2);
        }
    }

    /** One subject's X'X, X'y and y'y. */
    private record Sums(Symmetric xx, double y, double xy, double yy) {}

    private record Profile(
            Symmetric unscaled, double intercept, double slope, double residualVariance, double deviance) {}

    /** Empty with fewer than two subjects, too few repeats, no spread in x or about the line, or no convergence. */
    public static Optional<MixedModel> fit(List<Point> points, boolean randomSlope) {
        Descriptive x = Descriptive.of(points.stream().mapToDouble(Point::x).toArray());
        double meanY =
                Descriptive.of(points.stream().mapToDouble(Point::y).toArray()).mean();
        Map<String, List<Point>> subjects =
                points.stream().collect(Collectors.groupingBy(Point::subject, TreeMap::new, Collectors.toList()));
        if (subjects.size() < 2 || points.size() < subjects.size() * (randomSlope ? 2 : 1) + 2 || x.min() == x.max()) {
            return Optional.empty();
        }
        double centre = x.mean();
        double spread = x.sd();
        List<Sums> sums = subjects.values().stream()
                .map(own -> sums(own, centre, spread, meanY))
                .toList();
        double[] factor = randomSlope ? new double[] {1, 0, 1} : new double[] {1};
        try {
            // A simplex can stall; starting again from where it stopped lets it finish.
            for (double step : new double[] {0.5, 0.05, 0.005}) {
                factor = new SimplexOptimizer(1e-15, 1e-13)
                        .optimize(
                                new MaxEval(5000),
                                GoalType.MINIMIZE,
                                new InitialGuess(factor),
                                new NelderMeadSimplex(factor.length, step),
                                new ObjectiveFunction(at -> profile(sums, points.size(), Arrays.copyOf(at, 3))
                                        .deviance()))
                        .getPoint();
            }
        } catch (TooManyEvaluationsException e) {
            return Optional.empty();
        }
        double[] l = Arrays.copyOf(factor, 3);
        Profile best = profile(sums, points.size(), l);
        double variance = best.residualVariance();
        if (!(variance > 1e-12 * sums.stream().mapToDouble(Sums::yy).sum() / points.size())) {
            return Optional.empty();
        }
        var random = new Symmetric(l[0] * l[0], l[0] * l[1], l[1] * l[1] + l[2] * l[2]);
        double zero = -centre / spread;
        return Optional.of(new MixedModel(
                meanY + best.intercept() + zero * best.slope(),
                best.slope() / spread,
                Math.sqrt(variance * best.unscaled().form(1, zero, 1, zero)),
                Math.sqrt(variance * best.unscaled().c()) / spread,
                variance * random.form(1, zero, 1, zero),
                variance * random.c() / (spread * spread),
                variance * random.form(1, zero, 0, 1) / spread,
                variance,
                best.deviance() + 2 * Math.log(spread)));
    }

    /** With x standardized and y centred, which keeps the sums of squares well conditioned. */
    private static Sums sums(List<Point> points, double centre, double spread, double meanY) {
        ToDoubleFunction<Point> x = point -> (point.x() - centre) / spread;
        ToDoubleFunction<Point> y = point -> point.y() - meanY;
        ToDoubleBiFunction<ToDoubleFunction<Point>, ToDoubleFunction<Point>> product = (one, other) -> points.stream()
                .mapToDouble(point -> one.applyAsDouble(point) * other.applyAsDouble(point))
                .sum();
        return new Sums(
                new Symmetric(points.size(), points.stream().mapToDouble(x).sum(), product.applyAsDouble(x, x)),
                points.stream().mapToDouble(y).sum(),
                product.applyAsDouble(x, y),
                product.applyAsDouble(y, y));
    }

    /** With L = [[l0, 0], [l1, l2]] and M = I + L'X'XL, a subject's inverse covariance is I - XL inv(M) L'X'. */
    private static Profile profile(List<Sums> subjects, int count, double[] l) {
        double[] weighted = new double[6];
        double logDeterminant = 0;
        for (Sums own : subjects) {
            Symmetric xx = own.xx();
            var m = new Symmetric(
                    1 + xx.form(l[0], l[1], l[0], l[1]), xx.form(l[0], l[1], 0, l[2]), 1 + xx.form(0, l[2], 0, l[2]));
            Symmetric inverse = m.inverse();
            double[] one = {l[0] * xx.a() + l[1] * xx.b(), l[2] * xx.b()};
            double[] x = {l[0] * xx.b() + l[1] * xx.c(), l[2] * xx.c()};
            double[] y = {l[0] * own.y() + l[1] * own.xy(), l[2] * own.xy()};
            weighted[0] += xx.a() - inverse.form(one[0], one[1], one[0], one[1]);
            weighted[1] += xx.b() - inverse.form(one[0], one[1], x[0], x[1]);
            weighted[2] += xx.c() - inverse.form(x[0], x[1], x[0], x[1]);
            weighted[3] += own.y() - inverse.form(one[0], one[1], y[0], y[1]);
            weighted[4] += own.xy() - inverse.form(x[0], x[1], y[0], y[1]);
            weighted[5] += own.yy() - inverse.form(y[0], y[1], y[0], y[1]);
            logDeterminant += Math.log(m.determinant());
        }
        var information = new Symmetric(weighted[0], weighted[1], weighted[2]);
        Symmetric unscaled = information.inverse();
        double variance =
                (weighted[5] - unscaled.form(weighted[3], weighted[4], weighted[3], weighted[4])) / (count - 2);
        double deviance = logDeterminant
                + Math.log(information.determinant())
                + (count - 2) * (1 + Math.log(2 * Math.PI * variance));
        return new Profile(
                unscaled,
                unscaled.form(1, 0, weighted[3], weighted[4]),
                unscaled.form(0, 1, weighted[3], weighted[4]),
                variance,
                Double.isFinite(deviance) ? deviance : Double.MAX_VALUE);
    }
}
