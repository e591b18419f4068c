package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.ListedDate;
import org.trialstream.clinical.response.lesions.LesionStatus;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.AssessmentSettings;
import org.trialstream.sdtm.SdtmRecord;

/**
 * The overall response at one time point after the start date.
 *
 * @param censoringDate the day on which a time to event is censored at this assessment
 * @param lesions the arithmetic, where the response was derived from lesions
 */
public record Assessment(
        Visit visit,
        ScanDates dates,
        LocalDate censoringDate,
        Response response,
        Reader reader,
        Optional<LesionStatus> lesions,
        List<SdtmRecord> sources) {

    public static Assessment of(
            Plan plan,
            Visit visit,
            ScanDates dates,
            Response response,
            Reader reader,
            Optional<LesionStatus> lesions,
            List<SdtmRecord> sources) {
        boolean latest = plan.response().assessments().censorAt() == AssessmentSettings.CensorAt.LATEST_SCAN;
        return new Assessment(
                visit, dates, latest ? dates.last() : dates.first(), response, reader, lesions, List.copyOf(sources));
    }

    /** The day of the earliest scan. */
    public LocalDate date() {
        return dates.first();
    }

    public ListedDate listed() {
        return new ListedDate(date(), dates.flag());
    }

    /** Whether a response could be determined. Only such an assessment is a censoring date. */
    public boolean isAdequate() {
        return response != Response.NE;
    }

    public int daysAfter(LocalDate day) {
        return Days.between(day, date());
    }

    Assessment withResponse(Response other) {
        return new Assessment(visit, dates, censoringDate, other, reader, lesions, sources);
    }
}
