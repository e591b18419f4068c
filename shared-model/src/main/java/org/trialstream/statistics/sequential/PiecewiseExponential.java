package org.trialstream.statistics.sequential;

import java.util.List;

/** Survival with a hazard that is constant between given times. There is one more hazard than there are changes. */
public record PiecewiseExponential(List<Double> hazards, List<Double> changes) {
    /** The time by which the cumulative hazard reaches a value. Of a unit exponential draw, it is a survival time. */
    public double timeAt(double cumulativeHazard) {
        double left = cumulativeHazard;
        double from = 0;
        for (int i = 0; i < changes.size(); i++) {
            double piece = hazards.get(i) * (changes.get(i) - from);
            if (left < piece) {
                return from + left / hazards.get(i);
            }
            left -= piece;
            from = changes.get(i);
        }
        return from + left / hazards.get(changes.size());
    }

    /** The chance that the event is seen by a time, in a subject who may drop out first. */
    public double seenBy(double time, double dropOutHazard) {
        double seen = 0;
        double followed = 1;
        double from = 0;
        for (int i = 0; i < hazards.size() && from < time; i++) {
            double to = i < changes.size() ? Math.min(time, changes.get(i)) : time;
            double either = hazards.get(i) + dropOutHazard;
            double leaving = followed * -Math.expm1(-either * (to - from));
            seen += leaving * hazards.get(i) / either;
            followed -= leaving;
            from = to;
        }
        return seen;
    }

    public PiecewiseExponential times(double hazardRatio) {
        return new PiecewiseExponential(
                hazards.stream().map(hazard -> hazard * hazardRatio).toList(), changes);
    }
}
