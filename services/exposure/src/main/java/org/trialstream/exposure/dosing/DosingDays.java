package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.DrugPages;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.ExposureSettings;
import org.trialstream.sdtm.SdtmRecord;

/**
 * The days that one EX record covers.
 *
 * @param days empty where the record has no complete start date
 * @param open whether daily dosing has no known end; only its first day is then listed
 * @param flaw why the days are not all known, or empty text
 */
public record DosingDays(List<LocalDate> days, int timesADay, boolean open, String flaw) {
    static final String NO_END = "A period of daily dosing has no complete end date.";
    private static final int LONGEST = 20 * 366;

    static DosingDays of(Subject subject, Drug drug, SdtmRecord record) {
        Optional<LocalDate> start = record.completeDate("EXSTDTC");
        String frequency = record.term("EXDOSFRQ");
        Optional<Integer> stated = Dosing.timesADay(record);
        if (start.isEmpty()) {
            return new DosingDays(List.of(), stated.orElse(1), false, "A dose has no complete start date.");
        }
        LocalDate first = start.get();
        Optional<LocalDate> end = record.completeDate("EXENDTC");
        int span = end.map(last -> Days.between(first, last)).orElse(0);
        boolean implied = frequency.isEmpty() && drug.isDaily() && span > 0;
        if (stated.isPresent() || implied) {
            int times = stated.orElse(drug.timesADay());
            boolean continuous = drug.isDaily() || !drug.hasSchedule();
            return daily(
                    subject,
                    record,
                    first,
                    continuous ? end.or(() -> cutoff(subject, record, first)) : end.or(() -> start),
                    times);
        }
        Optional<Integer> weekly = Dosing.weeksApart(record);
        if (weekly.isPresent() && span > 0 && span < LONGEST) {
            int weeks = weekly.get();
            return new DosingDays(
                    IntStream.rangeClosed(0, span / (7 * weeks))
                            .mapToObj(i -> first.plusWeeks((long) i * weeks))
                            .toList(),
                    1,
                    false,
                    "");
        } else if (!frequency.equals("ONCE") && span > 1 && span >= drug.daysToNext(1, 1)) {
            return flawed(
                    subject,
                    record,
                    first,
                    "dose-frequency-unknown",
                    "The record spans several doses, but EXDOSFRQ '" + frequency + "' does not say how many.");
        }
        return new DosingDays(List.of(first), 1, false, "");
    }

    private static DosingDays daily(
            Subject subject, SdtmRecord record, LocalDate first, Optional<LocalDate> end, int times) {
        if (end.isEmpty()) {
            boolean leftOut = subject.plan().exposure().openPeriods() == ExposureSettings.OpenPeriods.LEFT_OUT;

            subject.report(DataIssue.of(
                    "dosing-period-open",
                    NO_END,
                    leftOut ? "It adds nothing to the totals." : DoseRecord.TOTALS_MISSING,
                    record));
            return new DosingDays(List.of(first), times, true, leftOut ? "" : NO_END);
        } else if (end.get().isBefore(first) || Days.between(first, end.get()) > LONGEST) {
            return flawed(
                    subject,
                    record,
                    first,
                    "dosing-period-implausible",
                    "A period of daily dosing ends before it starts, or lasts over 20 years.");
        }
        return new DosingDays(first.datesUntil(end.get().plusDays(1)).toList(), times, false, "");
    }

    /** A cut hides end dates that lie after it, so a subject still on treatment is dosed up to the cut-off. */
    private static Optional<LocalDate> cutoff(Subject subject, SdtmRecord record, LocalDate first) {
        Optional<LocalDate> cutoff = subject.plan()
                .cutoff()
                .filter(any -> !record.has("EXENDTC")
                        && subject.get(Timeline.DEATH_RECORD).isEmpty()
                        && StudyEnd.dispositions(subject).noneMatch(page -> ends(subject, page, record))
                        && subject.records("EX").stream()
                                .filter(other -> other.is("EXTRT", record.text("EXTRT")))
                                .flatMap(other -> other.completeDate("EXSTDTC").stream())
                                .noneMatch(first::isBefore));
        cutoff.ifPresent(any -> subject.report(DataIssue.of(
                "dosing-ongoing-at-cutoff",
                "The latest period of daily dosing has no end, and the subject has not left treatment.",
                "It is counted up to the cut-off.",
                record)));
        return cutoff;
    }

    /** The page of another drug leaves this one going. */
    private static boolean ends(Subject subject, SdtmRecord page, SdtmRecord dose) {
        List<String> drugs = DrugPages.drugsOf(subject.plan(), page);
        return page.is("DSCAT", "DISPOSITION EVENT")
                && !page.is("EPOCH", "SCREENING")
                && (drugs.isEmpty() || dose.is("EXTRT", drugs));
    }

    private static DosingDays flawed(
            Subject subject, SdtmRecord record, LocalDate first, String check, String problem) {
        subject.report(DataIssue.of(check, problem, DoseRecord.TOTALS_MISSING, record));
        return new DosingDays(List.of(first), 1, false, problem);
    }
}
