package org.trialstream.survival.endpoints;

import java.time.LocalDate;
import org.trialstream.clinical.Days;
import org.trialstream.statistics.SurvivalTime;

/**
 * One subject's time to an event, or to censoring.
 *
 * @param originFlag ADaM's imputation flag of the origin
 * @param dateFlag that of the date
 */
public record Outcome(LocalDate origin, LocalDate date, Reason reason, String originFlag, String dateFlag) {
    public Outcome(LocalDate origin, LocalDate date, Reason reason) {
        this(origin, date, reason, "", "");
    }

    /** Counting both ends. */
    public int days() {
        return Days.spanning(origin, date);
    }

    public double months() {
        return days() / Days.PER_MONTH;
    }

    public boolean isEvent() {
        return reason.isEvent();
    }

    /** In days. */
    public SurvivalTime time() {
        return new SurvivalTime(days(), isEvent());
    }
}
