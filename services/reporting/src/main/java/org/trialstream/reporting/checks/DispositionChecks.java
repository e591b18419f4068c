package org.trialstream.reporting.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.DrugPages;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.response.Reading;
import org.trialstream.plan.survival.DispositionSources;
import org.trialstream.reporting.population.conduct.Disposition;
import org.trialstream.reporting.population.conduct.Exit;
import org.trialstream.sdtm.SdtmRecord;

/** The ends of treatment and of the study, against dosing, adverse events and tumor response. */
final class DispositionChecks {
    static final List<Analysis.Check> ALL = List.of(
            DispositionChecks::beforeStart,
            DispositionChecks::studyEnd,
            DispositionChecks::dosing,
            DispositionChecks::stoppedForEvent,
            DispositionChecks::stoppedForProgression);

    private DispositionChecks() {}

    private static void beforeStart(Subject subject) {
        DispositionSources ends = subject.plan().survival().disposition();
        Stream<StudyEnd.Page> named = Stream.of(
                        ends.endOfTreatment(), ends.endOfStudy(), ends.withdrewConsent(), ends.lostToFollowUp())
                .flatMap(sources -> StudyEnd.Page.all(subject, sources));
        Stream<StudyEnd.Page> ofDrugs = StudyEnd.Page.inDs(subject)
                .filter(page -> page.record().is("DSCAT", "DISPOSITION EVENT")
                        && !DrugPages.namesNoDrug(subject, page.record()));
        List<SdtmRecord> early = Stream.concat(named, ofDrugs)
                .filter(page -> !page.counts(subject))
                .map(StudyEnd.Page::record)
                .distinct()
                .toList();
        if (!early.isEmpty()) {
            subject.report(DataIssue.of(
                    "disposition-before-start",
                    "A page ends treatment or the study before the subject's start date.",
                    "It is taken to be of an earlier screening, and ends neither.",
                    early));
        }
    }

    private static void studyEnd(Subject subject) {
        List<Exit> pages = subject.get(Disposition.END_OF_STUDY_PAGES);
        if (pages.stream()
                        .map(page -> List.of(page.reason(), page.day()))
                        .distinct()
                        .count()
                > 1) {
            subject.report(DataIssue.of(
                    "study-ends-twice",
                    "Several pages end the study, with different dates or reasons.",
                    "The disposition tables use the last.",
                    pages.stream().map(Exit::source).toList()));
        }
        subject.get(Disposition.END_OF_TREATMENT)
                .ifPresent(treatment -> subject.get(Disposition.END_OF_STUDY)
                        .filter(study -> completeDay(study)
                                .flatMap(left -> treatment.day().filter(left::isBefore))
                                .isPresent())
                        .ifPresent(study -> subject.report(DataIssue.of(
                                "treatment-outlasts-study",
                                "Treatment ends after the study does.",
                                RecordChecks.AS_RECORDED,
                                treatment.source(),
                                study.source()))));
    }

    /** A dose after a death that ended treatment is a date after death. */
    private static void dosing(Subject subject) {
        subject.get(Disposition.END_OF_TREATMENT)
                .filter(exit -> !exit.reason().equals("DEATH"))
                .flatMap(DispositionChecks::completeDay)
                .ifPresent(ended -> {
                    List<SdtmRecord> later = subject.get(Dosing.GIVEN).stream()
                            .filter(dose -> dose.completeDate("EXSTDTC")
                                    .filter(ended::isBefore)
                                    .isPresent())
                            .toList();
                    if (!later.isEmpty()) {
                        subject.report(DataIssue.of(
                                "dosed-after-treatment-end",
                                "A dose follows the end of treatment on " + ended + ".",
                                "It counts as given.",
                                later));
                    }
                });
    }

    /** An event with no action recorded may be the one. */
    private static void stoppedForEvent(Subject subject) {
        stoppedFor(subject, "ADVERSE EVENT")
                .filter(exit -> subject.records("AE").stream().noneMatch(DispositionChecks::mayHaveStoppedTreatment))
                .ifPresent(exit -> subject.report(DataIssue.of(
                        "stopped-for-event-without-event",
                        "Treatment ended for an adverse event, but no event led to withdrawal of a drug.",
                        RecordChecks.AS_RECORDED,
                        exit.source())));
    }

    private static boolean mayHaveStoppedTreatment(SdtmRecord event) {
        List<String> actions = event.values().names().stream()
                .filter(name -> name.contains("ACN"))
                .map(event::term)
                .toList();
        return actions.isEmpty()
                || actions.stream().anyMatch(action -> action.contains("WITHDRAW") || action.contains("DISCONTINU"));
    }

    private static void stoppedForProgression(Subject subject) {
        stoppedFor(subject, "PROGRESSIVE DISEASE")
                .filter(exit -> Reading.all(subject.plan()).stream()
                        .flatMap(reading -> subject.get(reading).assessments().stream())
                        .noneMatch(assessment -> assessment.response().isProgression()))
                .ifPresent(exit -> subject.report(DataIssue.of(
                        "stopped-for-progression-without-progression",
                        "Treatment ended for progressive disease, but no tumor assessment shows it.",
                        "The tumor assessments decide on progression.",
                        exit.source())));
    }

    private static Optional<Exit> stoppedFor(Subject subject, String reason) {
        return subject.get(Disposition.END_OF_TREATMENT)
                .filter(exit -> exit.reason().equals(reason) && AnalysisSets.SAFETY.contains(subject));
    }

    private static Optional<LocalDate> completeDay(Exit exit) {
        return exit.date().filter(date -> !date.isImputed()).map(Dated::date);
    }
}
