package org.trialstream.safety.adverseevents;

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
import org.trialstream.clinical.BodyUnits;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.safety.ImmuneMedicationSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One course of immune-modulating medication.
 *
 * @param end empty while it goes on
 */
record ImmuneMedication(SdtmRecord record, Optional<LocalDate> start, Optional<LocalDate> end) {

    static final Derivation<List<ImmuneMedication>> ALL = subject -> subject.records("CM").stream()
            .filter(record -> record.occurred() && settings(subject).where().allHold(record))
            .map(record -> of(subject, record))
            .toList();

    /** Those that name the event by CMLNKID and, of those that name none, the ones that began during it. */
    static Stream<ImmuneMedication> givenFor(Subject subject, SdtmRecord event, EventDates dates) {
        return subject.get(ALL).stream()
                .filter(course -> course.record().has("CMLNKID")
                        ? event.is("AELNKID", course.record().text("CMLNKID"))
                        : dates.onset()
                                .filter(onset -> course.beganBetween(
                                        onset.date(), dates.lastDay().orElse(LocalDate.MAX)))
                                .isPresent());
    }

    boolean beganBetween(LocalDate first, LocalDate last) {
        return start.filter(day -> !day.isBefore(first) && !day.isAfter(last)).isPresent();
    }

    /** The mg of prednisone that one mg equals; empty for what is no systemic corticosteroid. */
    Optional<Double> potency(Subject subject) {
        List<String> words =
                List.of(record.term(record.has("CMDECOD") ? "CMDECOD" : "CMTRT").split("\\W+"));
        return settings(subject).steroids().entrySet().stream()
                .filter(steroid -> words.contains(steroid.getKey().toUpperCase(Locale.ROOT))
                        && !settings(subject).localRoutes().occurIn(record.text("CMROUTE")))
                .map(steroid -> 5 / steroid.getValue())
                .findFirst();
    }

    /** In mg of prednisone a day. Empty, with an issue, where the record does not tell. */
    Optional<Double> dailyDose(Subject subject) {
        Optional<Double> perUnit = switch (record.term("CMDOSU")) {
            case "MG" -> Optional.of(1.0);
            case "G" -> Optional.of(1000.0);
            case "MG/KG" -> weight(subject);
            default -> Optional.empty();
        };
        Optional<Double> daily = record.number("CMDOSTOT")
                .map(BigDecimal::doubleValue)
                .or(() ->
                        record.number("CMDOSE").flatMap(dose -> timesADay().map(times -> times * dose.doubleValue())));
        if (daily.isEmpty() || perUnit.isEmpty()) {
            subject.report(DataIssue.of(
                    "steroid-dose-unknown",
                    "The dose, unit, frequency or weight needed for a daily corticosteroid dose is missing or unknown.",
                    "The subject's corticosteroid doses and durations count as missing.",
                    record));
            return Optional.empty();
        }
        return potency(subject).map(potency -> potency * daily.get() * perUnit.get());
    }

    /** The last weight on or before the start, in kg. */
    Optional<Double> weight(Subject subject) {
        return subject.records("VS").stream()
                .filter(vital -> vital.is("VSTESTCD", "WEIGHT")
                        && BodyUnits.kilograms(vital).isPresent())
                .filter(vital -> vital.completeDate("VSDTC")
                        .filter(day -> !day.isAfter(start.orElse(LocalDate.MIN)))
                        .isPresent())
                .max(Comparator.comparing(vital -> vital.text("VSDTC")))
                .flatMap(BodyUnits::kilograms);
    }

    static ImmuneMedicationSettings settings(Subject subject) {
        return subject.plan().safety().adverseEvents().immuneMedication();
    }

    private Optional<Double> timesADay() {
        return switch (record.term("CMDOSFRQ")) {
            case "ONCE" -> Optional.of(1.0);
            case "QOD" -> Optional.of(0.5);
            default -> Dosing.timesADay(record).map(Integer::doubleValue);
        };
    }

    private static ImmuneMedication of(Subject subject, SdtmRecord record) {
        if (record.completeDate("CMSTDTC").isEmpty()) {
            subject.report(DataIssue.of(
                    "immune-medication-undated",
                    "The immune-modulating medication has no complete start date.",
                    "A partial date counts as its first day. Without any, it has no duration, and treats an event only by CMLNKID.",
                    record));
        }
        return new ImmuneMedication(
                record,
                record.date("CMSTDTC").map(PartialDate::earliest),
                record.date("CMENDTC").map(PartialDate::latest));
    }
}
