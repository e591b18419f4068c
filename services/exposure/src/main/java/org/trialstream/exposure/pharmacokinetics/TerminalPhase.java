package org.trialstream.exposure.pharmacokinetics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.trialstream.exposure.pharmacokinetics.Curve.Point;
import org.trialstream.plan.exposure.PkSettings.TerminalPoints;

/**
 * An unweighted log-linear fit to the last points of a profile.
 *
 * @param rate lambda z, per hour
 */
record TerminalPhase(double rate, double intercept, int points, double firstTime, double r2, double adjustedR2) {
    static final int FEWEST = 3;

    /** Among fits whose adjusted R-squared is this close to the best, the one with most points wins. */
    private static final double AS_GOOD = 1e-4;

    /** Empty with too few points, or where no fit falls. */
    static Optional<TerminalPhase> of(List<Point> candidates, TerminalPoints choice) {
        int size = candidates.size();
        List<TerminalPhase> falling = IntStream.rangeClosed(
                        choice == TerminalPoints.FROM_PEAK ? Math.max(FEWEST, size) : FEWEST, size)
                .mapToObj(count -> fit(candidates.subList(size - count, size)))
                .filter(fit -> fit.rate > 0 && !Double.isNaN(fit.r2))
                .toList();
        double best =
                falling.stream().mapToDouble(TerminalPhase::adjustedR2).max().orElse(0);
        return falling.stream()
                .filter(fit -> fit.adjustedR2 > best - AS_GOOD)
                .max(Comparator.comparingInt(TerminalPhase::points));
    }

    double predicted(double hours) {
        return Math.exp(intercept - rate * hours);
    }

    private static TerminalPhase fit(List<Point> points) {
        var line = new SimpleRegression();
        points.forEach(point -> line.addData(point.hours(), Math.log(point.concentration())));
        int n = points.size();
        double r2 = line.getRSquare();
        return new TerminalPhase(
                -line.getSlope(), line.getIntercept(), n, points.get(0).hours(), r2, 1 - (1 - r2) * (n - 1) / (n - 2));
    }
}
