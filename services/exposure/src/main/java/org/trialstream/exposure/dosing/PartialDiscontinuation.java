package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.DrugPages;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.exposure.measures.Summaries;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.sdtm.SdtmRecord;

/** Whether a subject stopped a drug and went on with its partner. */
record PartialDiscontinuation(String drug, Optional<String> reason) {
    private static final Rule RULE = new Rule(
            "exposure.partial-discontinuation",
            "A disposition record ends the drug alone, and its partner was given on or after that date and after the drug's last dose.");

    static Table<PartialDiscontinuation> table(List<Drug> drugs) {
        return Table.<PartialDiscontinuation>of(
                        "partial-discontinuation",
                        "Partial discontinuation",
                        AnalysisSets.SAFETY,
                        subject -> DrugCourse.received(subject)
                                .filter(course -> course.drug().partner().isPresent())
                                .map(course -> of(subject, course))
                                .toList(),
                        (section, cells) -> {
                            Summaries.count(
                                    section,
                                    cells,
                                    "any",
                                    "Stopped this drug and continued its partner",
                                    one -> one.reason().isPresent());
                            section.total().values().stream()
                                    .flatMap(one -> one.reason().stream())
                                    .distinct()
                                    .sorted()
                                    .forEach(reason -> Summaries.count(
                                            section,
                                            cells,
                                            "reason: " + reason,
                                            "Reason: " + reason,
                                            one -> one.reason().equals(Optional.of(reason))));
                        })
                .sectionedBy(PartialDiscontinuation::drug)
                .alwaysShowing(drugs.stream().map(Drug::name).toList())
                .footnote("Percentages are of the subjects who received the drug.");
    }

    private static Fact<PartialDiscontinuation> of(Subject subject, DrugCourse course) {
        String name = course.drug().name();
        String partnerName = course.drug().partner().orElseThrow();
        Optional<DrugCourse> partner = DrugCourse.of(subject, partnerName);
        Optional<LocalDate> own = lastDay(course);
        Optional<LocalDate> other = partner.flatMap(PartialDiscontinuation::lastDay)
                .filter(day -> own.filter(day::isAfter).isPresent());
        Optional<SdtmRecord> page = StudyEnd.dispositions(subject)
                .filter(record -> {
                    List<String> ended = DrugPages.drugsOf(subject.plan(), record);
                    return record.occurred()
                            && ended.contains(name)
                            && ended.stream().noneMatch(partnerName::equalsIgnoreCase);
                })
                .findFirst();
        if (page.isEmpty()
                && other.isPresent()
                && Days.between(own.orElseThrow(), other.get())
                        > 2 * course.drug().daysToNext(2, 1)) {
            subject.report(DataIssue.of(
                    "partial-discontinuation-unrecorded",
                    partnerName + " went on for over two intervals after the last dose of " + name
                            + ", and no DS record ends " + name + ".",
                    "It does not count as a partial discontinuation."));
        }
        Optional<String> reason = page.filter(record -> other.isPresent()
                        && record.date("DSSTDTC")
                                .filter(date -> date.earliest().isAfter(other.get()))
                                .isEmpty())
                .map(record -> record.has("DSDECOD") ? record.term("DSDECOD") : record.term("DSTERM"))
                .map(text -> text.isEmpty() ? "Unknown" : text);
        return new Fact<>(
                new PartialDiscontinuation(name, reason),
                RULE,
                Stream.concat(
                                page.stream(),
                                Stream.concat(Stream.of(course), partner.stream())
                                        .flatMap(one -> one.records().stream())
                                        .map(DoseRecord::record))
                        .toList());
    }

    private static Optional<LocalDate> lastDay(DrugCourse course) {
        return course.given().stream().map(DrugCourse.Dose::day).reduce(Days::later);
    }
}
