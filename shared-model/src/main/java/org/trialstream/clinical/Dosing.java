package org.trialstream.clinical;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.TimelineSettings;
import org.trialstream.sdtm.SdtmRecord;

/** When study treatment was given. Dose dates are never imputed. */
public final class Dosing {
    /** The EX records of doses that were given, of any drug. A dose of zero is one only for a placebo. */
    public static final Derivation<List<SdtmRecord>> GIVEN = subject -> subject.records("EX").stream()
            .filter(record -> wasGiven(record, subject))
            .toList();

    public static final Derivation<Optional<Dated>> FIRST_DOSE =
            subject -> starts(subject).min(Dated.ORDER);

    /** Empty for a subject who was never dosed, and for one who is still on treatment. */
    public static final Derivation<Optional<Dated>> LAST_DOSE = Dosing::lastDose;

    private static final Map<String, Integer> TIMES_A_DAY =
            Map.of("QD", 1, "Q24H", 1, "DAILY", 1, "BID", 2, "Q12H", 2, "TID", 3, "Q8H", 3, "QID", 4, "Q6H", 4);
    private static final Pattern WEEKLY = Pattern.compile("Q([1-9]\\d?)?W|EVERY (?:([1-9]\\d?) )?WEEKS?");

    private Dosing() {}

    /** The doses a day of a record whose --DOSFRQ is such as BID. */
    public static Optional<Integer> timesADay(SdtmRecord record) {
        return Optional.ofNullable(TIMES_A_DAY.get(record.term("--DOSFRQ")));
    }

    /** The weeks between the doses of a record whose EXDOSFRQ is such as Q2W. */
    public static Optional<Integer> weeksApart(SdtmRecord record) {
        Matcher weekly = WEEKLY.matcher(record.term("EXDOSFRQ"));
        return weekly.matches()
                ? Optional.of(Integer.parseInt(
                        Objects.requireNonNullElse(weekly.group(1), Objects.requireNonNullElse(weekly.group(2), "1"))))
                : Optional.empty();
    }

    /** The doses of a record that were missed on unknown dates: 0 where it gives none, empty for a count that is negative or no number. */
    public static Optional<Double> missedDoses(Subject subject, SdtmRecord record) {
        String variable = subject.plan().exposure().variables().missedDoses();
        return record.has(variable)
                ? record.number(variable).map(BigDecimal::doubleValue).filter(count -> count >= 0)
                : Optional.of(0.0);
    }

    private static boolean wasGiven(SdtmRecord record, Subject subject) {
        if (!record.occurred()) {
            return false;
        }
        Optional<BigDecimal> dose = record.number("EXDOSE");
        boolean placebo = subject.plan().timeline().placeboTerms().stream()
                .anyMatch(term -> record.term("EXTRT").contains(term.toUpperCase(Locale.ROOT)));
        if (dose.isPresent() && dose.get().signum() == 0 && !placebo) {
            return false;
        }
        if (dose.map(amount -> amount.signum() < 0).orElse(!placebo)) {
            subject.report(DataIssue.of(
                    "dose-amount-unknown",
                    "EXDOSE is missing, negative or no number.",
                    "It counts as a dose of unknown amount.",
                    record));
        }
        if (record.completeDate("EXSTDTC").isEmpty()) {
            subject.report(DataIssue.of(
                    "dose-date-incomplete",
                    "The dose has no complete start date.",
                    "The subject counts as treated, but this dose cannot be the first.",
                    record));
        }
        return true;
    }

    private static Stream<Dated> starts(Subject subject) {
        return subject.get(GIVEN).stream().flatMap(record -> Dated.complete(record, "EXSTDTC").stream());
    }

    /** The latest day on which such a dose is known to have been given, whether or not treatment has ended. */
    public static Optional<Dated> latestGiven(Subject subject, Predicate<SdtmRecord> wanted) {
        return subject.get(GIVEN).stream()
                .filter(wanted)
                .flatMap(dose -> Stream.of("EXSTDTC", "EXENDTC").flatMap(date -> Dated.complete(dose, date).stream()))
                .max(Dated.ORDER);
    }

    private static Optional<Dated> lastDose(Subject subject) {
        Optional<LocalDate> latestStart = starts(subject).map(Dated::date).max(Comparator.naturalOrder());
        boolean open = starts(subject)
                .anyMatch(start -> latestStart.equals(Optional.of(start.date()))
                        && start.source().completeDate("EXENDTC").isEmpty());
        if (open && subject.plan().timeline().lastDose() == TimelineSettings.LastDose.END_OF_LATEST_DOSE) {
            return Optional.empty();
        }
        return subject.get(GIVEN).stream()
                .flatMap(record -> end(record, subject).stream())
                .max(Dated.ORDER);
    }

    private static Optional<Dated> end(SdtmRecord record, Subject subject) {
        Optional<Dated> start = Dated.complete(record, "EXSTDTC");
        Optional<Dated> end = Dated.complete(record, "EXENDTC");
        if (start.isPresent()
                && end.isPresent()
                && end.get().date().isBefore(start.get().date())) {
            subject.report(DataIssue.of(
                    "dose-ends-before-start",
                    "The dose ends before it starts.",
                    "Its start date is taken as its end.",
                    record));
            return start;
        }
        return end;
    }

    /** Whether the subject had a dose of the drug. */
    public static boolean received(Subject subject, String drug) {
        return subject.get(GIVEN).stream().anyMatch(dose -> dose.is("EXTRT", drug));
    }
}
