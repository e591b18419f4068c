package org.trialstream.simulator;

import java.util.ArrayList;
import java.util.List;

record Visit(int number, String name, int day) {
    /** Screening, the first day of each cycle with a few delays, and a visit after the end of treatment. */
    static List<Visit> schedule(int screening, int cycleDays, Course course, Chance chance) {
        var visits = new ArrayList<>(List.of(screening(screening)));
        int day = 1;
        for (int cycle = 1; day < course.treatmentEnds(); cycle++) {
            visits.add(inCycle(cycle, 1, day));
            day += cycleDays + (chance.happens(0.1) ? chance.between(1, 10) : 0);
        }
        int last = course.treatmentEnds() + chance.between(1, 7);
        if (last < course.leaves()) {
            visits.add(endOfTreatment(last));
        }
        return visits;
    }

    static Visit screening(int day) {
        return new Visit(1, "SCREENING", day);
    }

    /** @param start the study day on which the cycle begins */
    static Visit inCycle(int cycle, int cycleDay, int start) {
        return new Visit(cycle + 1, "CYCLE " + cycle + " DAY " + cycleDay, start + cycleDay - 1);
    }

    static Visit endOfTreatment(int day) {
        return new Visit(900, "END OF TREATMENT", day);
    }

    static Visit scan(int scan, int day) {
        return new Visit(500 + scan, "TUMOR ASSESSMENT " + scan, day);
    }

    boolean startsCycle() {
        return name.startsWith("CYCLE");
    }

    int cycle() {
        return number - 1;
    }
}
