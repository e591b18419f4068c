package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.OnTreatment;
import org.trialstream.safety.course.Span;

/** The on-treatment period, up to the last day known alive. */
record AtRisk(Dated alive, int days) {
    static AtRisk of(Subject subject, OnTreatment period) {
        LocalDate start = period.firstDose().date();
        Dated alive = subject.get(Span.LAST_ALIVE).orElse(period.firstDose());
        LocalDate end =
                Days.later(start, Days.earlier(alive.date(), period.lastDay().orElse(LocalDate.MAX)));
        return new AtRisk(alive, Days.spanning(start, end));
    }
}
