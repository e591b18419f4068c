package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.Plan;
import org.trialstream.plan.safety.AdverseEventSettings;
import org.trialstream.plan.safety.AdverseEventSettings.MissingOnset;
import org.trialstream.plan.safety.AdverseEventSettings.PartialOnset;
import org.trialstream.plan.safety.AdverseEventSettings.Stop;
import org.trialstream.safety.course.Span;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/**
 * An event's dates, imputed as the plan says.
 *
 * @param lastDay the last day on which the event can have been present; empty while it goes on
 */
public record EventDates(Optional<Dated> onset, Optional<Dated> stop, Optional<LocalDate> lastDay) {

    static EventDates of(Subject subject, SdtmRecord event) {
        Optional<PartialDate> given = event.date("AEENDTC");
        Optional<LocalDate> latestStop = given.map(PartialDate::latest);
        Optional<Dated> onset = event.date("AESTDTC")
                .map(date -> givenOnset(subject, event, date, latestStop))
                .or(() -> missingOnset(subject, event, latestStop).map(date -> imputed(date, "Y", event)));
        Optional<LocalDate> start = onset.map(Dated::date);
        if (start.isPresent() && latestStop.filter(start.get()::isAfter).isPresent()) {
            subject.report(DataIssue.of(
                    "ae-ends-before-start",
                    "The event ends before it starts.",
                    "It is placed by its start, and taken to last one day.",
                    event));
        }
        Optional<Dated> stop = Dated.complete(event, "AEENDTC")
                .or(() -> imputedStop(subject, event, start)
                        .map(date -> imputed(
                                date, given.map(PartialDate::imputationFlag).orElse("Y"), event)));
        Optional<LocalDate> lastDay =
                latestStop.or(() -> isResolved(event) ? resolvedOn(event, start) : Optional.empty());
        return new EventDates(onset, stop, lastDay.map(day -> Days.later(day, start.orElse(day))));
    }

    /** Whether the record can be the next line of an episode that went on up to this one's last day. */
    boolean reaches(LocalDate day) {
        return lastDay.map(last -> !day.isAfter(last.plusDays(1))).orElse(true);
    }

    /** An imputed stop that falls after the cut-off leaves the event ongoing there. */
    boolean stopsAfterCutOff(Plan plan) {
        return stop.flatMap(end -> plan.cutoff().map(end.date()::isAfter)).orElse(false);
    }

    private static Dated givenOnset(Subject subject, SdtmRecord event, PartialDate date, Optional<LocalDate> stop) {
        Optional<LocalDate> possibleDose =
                firstDose(subject).filter(date::covers).filter(dose -> notAfter(dose, stop));
        if (date.isComplete() || possibleDose.isEmpty()) {
            return Dated.earliest(date, event);
        }
        if (rules(subject).partialOnset() == PartialOnset.FIRST_DOSE_IN_SAME_MONTH
                && possibleDose.get().getMonthValue() != date.earliest().getMonthValue()) {
            subject.report(DataIssue.of(
                    "ae-onset-year-only",
                    "The onset gives only the year, which is that of the first dose.",
                    "It is imputed as 1 January, so the event is not treatment-emergent.",
                    event));
            return Dated.earliest(date, event);
        }
        return imputed(possibleDose.get(), date.imputationFlag(), event);
    }

    private static Optional<LocalDate> missingOnset(Subject subject, SdtmRecord event, Optional<LocalDate> stop) {
        Optional<LocalDate> onset = firstDose(subject)
                .flatMap(dose -> {
                    Optional<LocalDate> visit = event.completeDate("AEDTC")
                            .filter(any -> rules(subject).missingOnset() == MissingOnset.FROM_VISITS);
                    Optional<LocalDate> sinceDosing =
                            visit.flatMap(day -> previousVisit(subject, day)).filter(day -> !day.isBefore(dose));
                    return visit.filter(day -> day.isBefore(dose) && notAfter(day, stop))
                            .or(() -> Optional.of(sinceDosing.orElse(dose)).filter(day -> notAfter(day, stop)));
                })
                .or(() -> stop);
        subject.report(DataIssue.of(
                "ae-onset-missing",
                "The event has no usable start date.",
                onset.map(day -> "It is imputed as " + day + ".").orElse("It stays missing."),
                event));
        return onset;
    }

    private static Optional<LocalDate> previousVisit(Subject subject, LocalDate visit) {
        return subject.records("SV").stream()
                .filter(SdtmRecord::occurred)
                .flatMap(record -> record.completeDate("SVSTDTC").stream())
                .filter(visit::isAfter)
                .max(Comparator.naturalOrder());
    }

    private static Optional<LocalDate> imputedStop(Subject subject, SdtmRecord event, Optional<LocalDate> onset) {
        Optional<PartialDate> given = event.date("AEENDTC");
        Stop rule = rules(subject).stop();
        return switch (rule) {
            case END_OF_PERIOD -> given.map(PartialDate::latest);
            case START_OF_PERIOD -> given.map(date -> Days.later(date.earliest(), onset.orElse(LocalDate.MIN)));
            case END_OF_MONTH_WHILE_ALIVE ->
                given.filter(PartialDate::hasMonth)
                        .map(date -> Days.earlier(
                                date.latest(),
                                subject.get(Span.LAST_ALIVE).map(Dated::date).orElse(LocalDate.MAX)));
            case END_OF_PERIOD_OR_MILESTONE ->
                given.map(PartialDate::latest)
                        .or(() -> isResolved(event) ? resolvedOn(event, onset) : lastSeenPresent(subject, event, onset))
                        .map(day -> Days.later(day, firstDose(subject).orElse(day)));
        };
    }

    private static Optional<LocalDate> resolvedOn(SdtmRecord event, Optional<LocalDate> onset) {
        return latest(Stream.of(event.completeDate("AEDTC"), onset));
    }

    /** Death; else leaving treatment or the study; else the summary visit of the last disposition page; else the last dose. */
    private static Optional<LocalDate> lastSeenPresent(Subject subject, SdtmRecord event, Optional<LocalDate> onset) {
        List<SdtmRecord> pages = StudyEnd.dispositions(subject)
                .filter(page -> page.is("DSCAT", "DISPOSITION EVENT"))
                .toList();
        Optional<LocalDate> withdrawal = latest(pages.stream()
                .filter(page -> !page.is("DSDECOD", "COMPLETED"))
                .map(page -> page.completeDate("DSSTDTC")));
        Optional<LocalDate> summaryVisit =
                latest(pages.stream().map(page -> page.completeDate("DSDTC").or(() -> page.completeDate("DSSTDTC"))));
        return subject.get(Timeline.DEATH)
                .map(Dated::date)
                .or(() -> withdrawal
                        .or(() -> summaryVisit)
                        .flatMap(day -> latest(Stream.of(Optional.of(day), onset, event.completeDate("AEDTC")))))
                .or(() -> latest(Stream.concat(
                        Stream.of(onset),
                        subject.get(Dosing.GIVEN).stream()
                                .map(dose -> dose.completeDate("EXENDTC").or(() -> dose.completeDate("EXSTDTC"))))));
    }

    static boolean isResolved(SdtmRecord event) {
        return event.term("AEOUT").startsWith("RECOVERED")
                || event.term("AEOUT").startsWith("RESOLVED");
    }

    private static Optional<LocalDate> latest(Stream<Optional<LocalDate>> dates) {
        return dates.flatMap(Optional::stream).max(Comparator.naturalOrder());
    }

    private static boolean notAfter(LocalDate day, Optional<LocalDate> stop) {
        return stop.filter(day::isAfter).isEmpty();
    }

    private static Optional<LocalDate> firstDose(Subject subject) {
        return subject.get(Dosing.FIRST_DOSE).map(Dated::date);
    }

    private static Dated imputed(LocalDate date, String flag, SdtmRecord event) {
        return new Dated(date, Optional.empty(), flag, event);
    }

    private static AdverseEventSettings rules(Subject subject) {
        return subject.plan().safety().adverseEvents();
    }
}
