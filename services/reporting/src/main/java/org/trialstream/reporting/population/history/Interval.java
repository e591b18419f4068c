package org.trialstream.reporting.population.history;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.population.MedicationSettings;
import org.trialstream.sdtm.SdtmRecord;

/**
 * When something recorded with --STDTC and --ENDTC went on. A partial start is its first day, a partial end what the
 * plan says, and a missing date stays missing.
 *
 * @param dayOne the day of the first dose
 */
public record Interval(SdtmRecord record, Optional<Dated> start, Optional<Dated> end, Optional<LocalDate> dayOne) {
    public static Interval of(Subject subject, SdtmRecord record) {
        Optional<Dated> start = record.date("--STDTC").map(date -> Dated.earliest(date, record));
        boolean lastDay =
                subject.plan().population().medications().partialEnd() == MedicationSettings.PartialEnd.LAST_DAY;
        Optional<Dated> end = record.date("--ENDTC")
                .map(date -> new Dated(
                        lastDay
                                ? date.latest()
                                : Days.later(
                                        date.earliest(),
                                        start.map(Dated::date)
                                                .filter(date::covers)
                                                .orElse(LocalDate.MIN)),
                        date.time(),
                        date.imputationFlag(),
                        record));
        return new Interval(record, start, end, subject.get(Dosing.FIRST_DOSE).map(Dated::date));
    }

    /** Adds the dates, their imputation flags and their study days. */
    public static <F> Dataset<F> columns(Dataset<F> dataset, Function<F, Interval> of) {
        return dataset.date(
                        "ASTDT",
                        "Analysis Start Date",
                        row -> of.apply(row).start().map(Dated::date))
                .text(
                        "ASTDTF",
                        "Analysis Start Date Imputation Flag",
                        row -> of.apply(row).start().map(Dated::flag))
                .number(
                        "ASTDY",
                        "Analysis Start Relative Day",
                        row -> of.apply(row).studyDay(Interval::start))
                .date("AENDT", "Analysis End Date", row -> of.apply(row).end().map(Dated::date))
                .text(
                        "AENDTF",
                        "Analysis End Date Imputation Flag",
                        row -> of.apply(row).end().map(Dated::flag))
                .number(
                        "AENDY",
                        "Analysis End Relative Day",
                        row -> of.apply(row).studyDay(Interval::end))
                .flag("ONGOFL", "Ongoing Flag", row -> of.apply(row).isMarkedOngoing());
    }

    public boolean isMarkedOngoing() {
        return end.isEmpty() && (record.is("--ENRF", "ONGOING") || record.is("--ENRTPT", "ONGOING"));
    }

    /** With no start date, only where the end or --STRF shows it. */
    boolean startsBefore(Dated moment) {
        return start.map(first -> precedes(first, moment))
                .orElseGet(() -> record.is("--STRF", "BEFORE") || endsBefore(moment));
    }

    /** With no end date it goes on, unless --ENRF says that it was over before the study. */
    boolean endsBefore(Dated moment) {
        return end.map(last -> precedes(last, moment)).orElseGet(() -> record.is("--ENRF", "BEFORE"));
    }

    private static boolean precedes(Dated one, Dated other) {
        boolean timed = one.time().isPresent() && other.time().isPresent();
        return timed ? Dated.ORDER.compare(one, other) < 0 : one.date().isBefore(other.date());
    }

    private Optional<Integer> studyDay(Function<Interval, Optional<Dated>> which) {
        return dayOne.flatMap(first -> which.apply(this).map(dated -> Days.studyDay(first, dated.date())));
    }
}
