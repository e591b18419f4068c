package org.trialstream.statistics.sequential;

/** Two arms that enrol at a steady rate and lose subjects at a constant hazard. Times are in one unit throughout. */
public record TrialModel(
        PiecewiseExponential control,
        PiecewiseExponential test,
        double allocationRatio,
        double accrualRate,
        double dropOutHazard) {
    private static final double FOREVER = 1e4;
    private static final int SLICES = 400;

    /** By a time since enrolment opened. */
    public double expectedEvents(double subjects, double time) {
        double accrual = Math.min(time, subjects / accrualRate);
        double sum = 0;
        for (int i = 0; i < SLICES; i++) {
            sum += seenBy(time - accrual * (i + 0.5) / SLICES);
        }
        return accrualRate * accrual * sum / SLICES;
    }

    /** When so many events are expected; NaN if never. */
    public double timeTo(int events, double subjects) {
        return expectedEvents(subjects, FOREVER) <= events
                ? Double.NaN
                : Continuation.root(time -> expectedEvents(subjects, time) - events, 0, FOREVER);
    }

    /** The subjects, not rounded, from whom the events are expected by a time; NaN if accrual is too slow for that. */
    public double subjectsFor(int events, double time) {
        double most = accrualRate * time;
        return expectedEvents(most, time) < events
                ? Double.NaN
                : Continuation.root(subjects -> expectedEvents(subjects, time) - events, 0, most);
    }

    /** With follow-up that never ends. */
    public double fewestSubjects(int events) {
        return events / seenBy(FOREVER);
    }

    /** With enrolment that goes on until the last event. */
    public double mostSubjects(int events) {
        return accrualRate * timeTo(events, Double.POSITIVE_INFINITY);
    }

    /** The same trial of a treatment that does nothing. */
    public TrialModel withoutEffect() {
        return new TrialModel(control, control, allocationRatio, accrualRate, dropOutHazard);
    }

    double testShare() {
        return allocationRatio / (1 + allocationRatio);
    }

    private double seenBy(double followUp) {
        return testShare() * test.seenBy(followUp, dropOutHazard)
                + (1 - testShare()) * control.seenBy(followUp, dropOutHazard);
    }
}
