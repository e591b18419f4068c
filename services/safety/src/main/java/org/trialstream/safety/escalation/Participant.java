package org.trialstream.safety.escalation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a design needs to know of one treated subject.
 *
 * @param level counted from 0
 * @param start the day of the first dose, on any common scale
 * @param followedDays capped at the window, as is {@code daysOnTreatment} at what the design asks for
 * @param dltDay of the first DLT in the window
 * @param late whether a toxicity after the window counts toward the MTD
 * @param pending still in the window, on treatment and without a DLT
 * @param counted in the set that steers the next dose
 */
public record Participant(
        int level,
        long start,
        int followedDays,
        int daysOnTreatment,
        Optional<Integer> dltDay,
        boolean late,
        boolean pending,
        boolean counted,
        boolean evaluable) {
    public boolean hasDlt() {
        return dltDay.isPresent();
    }

    public boolean isResolved(int windowDays) {
        return hasDlt() || followedDays >= windowDays;
    }

    /** The level of the subject who began last; of several on one day, the lowest. */
    static int currentLevel(List<Participant> all) {
        return all.stream()
                .max(Comparator.comparingLong(Participant::start).thenComparingInt(one -> -one.level()))
                .orElseThrow()
                .level();
    }
}
