package org.trialstream.safety.outcomes;

import java.util.Optional;
import org.trialstream.clinical.Timing;
import org.trialstream.safety.findings.Visit;

/**
 * A subject's answers at one visit.
 *
 * @param visit empty for a questionnaire that is in no summary: unscheduled, undated, repeated or before the baseline
 */
record Sitting(Optional<Visit> visit, Timing timing, Answers answers, Answers baseline) {
    boolean isBaseline() {
        return visit.equals(Optional.of(Visit.BASELINE));
    }
}
