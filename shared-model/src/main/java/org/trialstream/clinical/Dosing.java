package org.trialstream.clinical;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.TimelineSettings;
import org.trialstream.sdtm.PartialDate;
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

    private Dosing() {}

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
        return subject.get(GIVEN).stream().flatMap(record -> complete(record, "EXSTDTC").stream());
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
        Optional<Dated> start = complete(record, "EXSTDTC");
        Optional<Dated> end = complete(record, "EXENDTC");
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

    private static Optional<Dated> complete(SdtmRecord record, String variable) {
        return record.date(variable).filter(PartialDate::isComplete).map(date -> Dated.earliest(date, record));
    }
}
