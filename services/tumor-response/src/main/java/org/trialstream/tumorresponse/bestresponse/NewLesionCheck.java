package org.trialstream.tumorresponse.bestresponse;

import java.util.List;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.response.Criteria;
import org.trialstream.sdtm.SdtmRecord;

/** Finds a reported response that ignores a new lesion which RS itself records at that time point. */
final class NewLesionCheck {
    private NewLesionCheck() {}

    static void run(Subject subject, Reading reading) {
        // Read under any criteria, so that the course's own issues are reported for subjects in no analysis set too.
        List<Assessment> assessments = subject.get(reading).assessments();
        if (reading.criteria() != Criteria.RECIST) {
            return;
        }
        List<SdtmRecord> newLesions = subject.records("RS").stream()
                .filter(record ->
                        record.is("RSTESTCD", "NEWLPROG", "NEWLIND") && record.is("RSSTRESC", "UNEQUIVOCAL", "Y"))
                .toList();
        for (Assessment assessment : assessments) {
            SdtmRecord overall = assessment.sources().get(0);
            newLesions.stream()
                    .filter(lesion -> overall.domain().equals("RS") && assessment.response() != Response.PD)
                    .filter(lesion -> Stream.of("RSDTC", "RSEVAL", "RSEVALID", "RSCAT")
                            .allMatch(variable -> lesion.is(variable, overall.text(variable))))
                    .forEach(lesion -> subject.report(DataIssue.of(
                            "new-lesion-ignored",
                            "A new lesion is recorded on " + assessment.date() + ", but the overall response is "
                                    + assessment.response().id() + ".",
                            "The reported response is used.",
                            overall,
                            lesion)));
        }
    }
}
