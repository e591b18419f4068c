package org.trialstream.analysis.engine;

import java.util.HashMap;
import java.util.Map;

/** The size of an analysis set, by arm. */
final class Denominators {
    private final Map<String, Integer> byArm = new HashMap<>();
    private int total;
    private int failures;

    /** @param sign 1 to count the subject in, -1 to count them out */
    void add(Contribution<?> contribution, int sign) {
        failures += contribution.failed() ? sign : 0;
        contribution.arm().ifPresent(arm -> {
            byArm.merge(arm, sign, Integer::sum);
            total += sign;
        });
    }

    int of(String arm) {
        return byArm.getOrDefault(arm, 0);
    }

    int total() {
        return total;
    }

    int failures() {
        return failures;
    }
}
