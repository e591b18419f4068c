package org.trialstream.tumorresponse.bestresponse;

import java.time.LocalDate;
import java.util.Optional;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;

/** Time from the start date, counting both ends. */
final class StudyTime {
    private StudyTime() {}

    /** NaN for a subject with no start date. */
    static double months(Subject subject, LocalDate date) {
        return subject.get(Timeline.START)
                .map(start -> Days.spanning(start.date(), date) / Days.PER_MONTH)
                .orElse(Double.NaN);
    }

    /** The last dose, or the latest one so far for a subject who is still on treatment. */
    static Optional<Dated> latestDose(Subject subject) {
        return subject.get(Dosing.LAST_DOSE).or(() -> Dosing.latestGiven(subject, any -> true));
    }
}
