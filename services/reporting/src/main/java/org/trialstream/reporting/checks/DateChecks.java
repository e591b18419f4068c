package org.trialstream.reporting.checks;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.safety.Words;
import org.trialstream.reporting.population.baseline.Age;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Dates that cannot be, judged by the subject's other dates. A partial date fails only if each day that it allows does. */
final class DateChecks {
    static final List<Analysis.Check> ALL = List.of(
            DateChecks::afterDeath,
            DateChecks::afterWithdrawal,
            DateChecks::beforeBirth,
            DateChecks::farAhead,
            DateChecks::visitOrder);

    private static final int FAR_AHEAD_DAYS = 730;
    // What is written in these may well follow a death or a withdrawal; tumor assessments have a check of their own.
    private static final Set<String> NOT_OF_THE_LIVING = Set.of("DM", "DS", "DD", "DV", "CO", "SE", "RS", "TR", "TU");

    /** A date on which something happened to the subject. The day on which an event was written down is none. */
    private record Happening(SdtmRecord record, PartialDate date) {}

    /** A domain's extreme days, so that its records are searched only when one is out of bounds. */
    private record Extent(LocalDate first, LocalDate lastButOne, LocalDate last) {}

    private record ExtentOf(String domain) implements Derivation<Extent> {
        @Override
        public Extent derive(Subject subject) {
            List<PartialDate> dates =
                    happenings(subject, domain).map(Happening::date).toList();
            var days = new TreeSet<>(List.of(LocalDate.MIN));
            dates.forEach(date -> days.add(date.earliest()));
            return new Extent(
                    dates.stream()
                            .map(PartialDate::latest)
                            .min(Comparator.naturalOrder())
                            .orElse(LocalDate.MAX),
                    Objects.requireNonNullElse(days.lower(days.last()), LocalDate.MIN),
                    days.last());
        }
    }

    private DateChecks() {}

    /** Whether the one is certainly before the other. Times count only where both have one. */
    static boolean precedes(PartialDate one, PartialDate other) {
        return one.dateTime()
                .flatMap(time -> other.dateTime().map(time::isBefore))
                .orElseGet(() -> one.latest().isBefore(other.earliest()));
    }

    private static Stream<Happening> happenings(Subject subject, String domain) {
        return subject.records(domain).stream()
                .filter(record -> record.occurred() && !record.is("SSSTRESC", "DEAD"))
                .flatMap(record -> (record.has("--TESTCD")
                                        || !(record.has("--STDTC") || record.has("--TERM") || record.has("--TRT"))
                                ? Stream.of("--DTC")
                                : Stream.of("--STDTC", "--ENDTC"))
                        .flatMap(variable -> record.date(variable).stream())
                        .map(date -> new Happening(record, date)));
    }

    /** One list for each domain that has any. */
    private static Stream<List<SdtmRecord>> after(Subject subject, LocalDate day, Predicate<String> domains) {
        return subject.domains().stream()
                .filter(domain -> domains.test(domain)
                        && subject.get(new ExtentOf(domain)).last().isAfter(day))
                .map(domain -> happenings(subject, domain)
                        .filter(one -> one.date().earliest().isAfter(day))
                        .map(Happening::record)
                        .toList());
    }

    private static void afterDeath(Subject subject) {
        DeathChecks.recordedDate(subject)
                .ifPresent(death -> after(subject, death.latest(), domain -> !NOT_OF_THE_LIVING.contains(domain))
                        .forEach(records -> subject.report(DataIssue.of(
                                "date-after-death",
                                "The record is dated after the subject's death.",
                                RecordChecks.AS_RECORDED,
                                records))));
    }

    /** Survival status may come from public records, and an event may end later. */
    private static void afterWithdrawal(Subject subject) {
        StudyEnd.pagesSinceStart(
                        subject, subject.plan().survival().disposition().withdrewConsent())
                .flatMap(page -> page.earliest().stream())
                .filter(date -> !date.isImputed())
                .max(Dated.ORDER)
                .ifPresent(left -> after(
                                subject, left.date(), Set.of("LB", "VS", "EG", "PC", "IS", "QS", "TR")::contains)
                        .forEach(records -> subject.report(DataIssue.of(
                                "assessed-after-withdrawal",
                                "The assessment follows the withdrawal from the study on " + left.date() + ".",
                                RecordChecks.AS_RECORDED,
                                records))));
    }

    private static void beforeBirth(Subject subject) {
        subject.get(Timeline.DEMOGRAPHICS)
                .flatMap(dm -> dm.date("BRTHDTC"))
                .map(PartialDate::earliest)
                .ifPresent(birth -> subject.domains().stream()
                        .filter(domain ->
                                subject.get(new ExtentOf(domain)).first().isBefore(birth))
                        .forEach(domain -> subject.report(DataIssue.of(
                                "date-before-birth",
                                "The record is dated before the subject's birth.",
                                RecordChecks.AS_RECORDED,
                                happenings(subject, domain)
                                        .filter(one -> one.date().latest().isBefore(birth))
                                        .map(Happening::record)
                                        .toList()))));
    }

    /** No analysis reads the clock, so a mistyped year shows as a day that stands far beyond all others. */
    private static void farAhead(Subject subject) {
        Optional<Dated> entry = subject.get(Timeline.START).or(() -> subject.get(Age.CONSENT));
        if (entry.isEmpty()) {
            return;
        }
        var days = new TreeSet<>(List.of(entry.get().date()));
        for (String domain : subject.domains()) {
            Extent extent = subject.get(new ExtentOf(domain));
            days.addAll(List.of(extent.lastButOne(), extent.last()));
        }
        LocalDate before = days.lower(days.last());
        if (before != null
                && days.last().isAfter(entry.get().date())
                && Days.between(before, days.last()) > FAR_AHEAD_DAYS) {
            after(subject, before, domain -> true)
                    .forEach(records -> subject.report(DataIssue.of(
                            "date-far-ahead",
                            days.last() + " lies more than two years after every other date of the subject.",
                            RecordChecks.AS_RECORDED,
                            records)));
        }
    }

    /** Unscheduled visits have fractional numbers or say so, and are in no order. */
    private static void visitOrder(Subject subject) {
        Words unscheduled = subject.plan().safety().baseline().unscheduledVisits();
        List<SdtmRecord> visits = subject.records("SV").stream()
                .filter(visit -> visit.occurred()
                        && visit.completeDate("SVSTDTC").isPresent()
                        && !unscheduled.occurIn(visit.text("VISIT"))
                        && Numbers.canonical(visit.text("VISITNUM")).matches("\\d+"))
                .sorted(Comparator.comparing(visit -> visit.number("VISITNUM").orElse(BigDecimal.ZERO)))
                .toList();
        for (int i = 1; i < visits.size(); i++) {
            if (visits.get(i)
                    .completeDate("SVSTDTC")
                    .orElseThrow()
                    .isBefore(visits.get(i - 1).completeDate("SVSTDTC").orElseThrow())) {
                subject.report(DataIssue.of(
                        "visits-out-of-order",
                        "A visit is dated before the one that it follows in the schedule.",
                        RecordChecks.AS_RECORDED,
                        visits.get(i - 1),
                        visits.get(i)));
            }
        }
    }
}
