package org.trialstream.exposure.pharmacokinetics;

import java.util.List;
import org.trialstream.plan.exposure.PkSettings.Trapezoids;

/** Concentrations from time zero on, joined by straight lines or, where they fall, by exponentials. */
record Curve(List<Point> points, Trapezoids method) {
    record Point(double hours, double concentration) {}

    /** Under the curve, and under its first moment. */
    record Area(double auc, double aumc) {
        Area plus(Area other) {
            return new Area(auc + other.auc, aumc + other.aumc);
        }

        /** From a point on, along an exponential with this rate. */
        static Area tail(Point from, double rate) {
            double auc = from.concentration() / rate;
            return new Area(auc, auc * (from.hours() + 1 / rate));
        }
    }

    double end() {
        return points.get(points.size() - 1).hours();
    }

    Area upTo(double hours) {
        var area = new Area(0, 0);
        for (int i = 1; i < points.size() && points.get(i - 1).hours() < hours; i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            area = area.plus(segment(from, to.hours() > hours ? between(from, to, hours) : to));
        }
        return area;
    }

    private Point between(Point from, Point to, double hours) {
        double share = (hours - from.hours()) / (to.hours() - from.hours());
        return new Point(
                hours,
                isLogarithmic(from, to)
                        ? from.concentration() * Math.pow(to.concentration() / from.concentration(), share)
                        : from.concentration() + share * (to.concentration() - from.concentration()));
    }

    private boolean isLogarithmic(Point from, Point to) {
        return method == Trapezoids.LINEAR_UP_LOG_DOWN
                && to.concentration() < from.concentration()
                && to.concentration() > 0;
    }

    private Area segment(Point from, Point to) {
        double width = to.hours() - from.hours();
        double before = from.hours() * from.concentration();
        double after = to.hours() * to.concentration();
        if (!isLogarithmic(from, to)) {
            return new Area(width * (from.concentration() + to.concentration()) / 2, width * (before + after) / 2);
        }
        double rate = Math.log(from.concentration() / to.concentration()) / width;
        double auc = (from.concentration() - to.concentration()) / rate;
        return new Area(auc, (before - after + auc) / rate);
    }
}
