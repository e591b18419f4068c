package org.trialstream.statistics;

/** A time that ended in the event, or was censored. */
public record SurvivalTime(double time, boolean event) {
    /** Censoring as the event, for the reverse Kaplan-Meier estimate of follow-up. */
    public SurvivalTime reversed() {
        return new SurvivalTime(time, !event);
    }
}
