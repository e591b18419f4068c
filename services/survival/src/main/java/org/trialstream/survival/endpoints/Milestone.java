package org.trialstream.survival.endpoints;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A day in a subject's course, with the records that show it.
 *
 * @param flag ADaM's imputation flag
 */
record Milestone(LocalDate date, String flag, List<SdtmRecord> sources) {
    static final Comparator<Milestone> BY_DATE = Comparator.comparing(Milestone::date);

    Milestone(LocalDate date, List<SdtmRecord> sources) {
        this(date, "", sources);
    }

    static Milestone of(Dated dated) {
        return new Milestone(dated.date(), dated.flag(), List.of(dated.source()));
    }

    static Milestone of(Assessment assessment) {
        return new Milestone(assessment.date(), assessment.dates().flag(), assessment.sources());
    }

    static Milestone censoringAt(Assessment assessment) {
        return new Milestone(assessment.censoringDate(), assessment.dates().flag(), assessment.sources());
    }
}
