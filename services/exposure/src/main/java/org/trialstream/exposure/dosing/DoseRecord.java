package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dosing;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.DoseVariables;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One EX record: a dose, a part of an infusion, a run of doses, or a dose that was not given.
 *
 * @param amount of one administration in the plan's unit, as is {@code prescribed}
 * @param missedCount doses of unknown date that were not taken in the period; missing where the recorded number cannot
 *     be right
 */
public record DoseRecord(
        SdtmRecord record,
        boolean given,
        DosingDays when,
        Quantity amount,
        Quantity milligrams,
        Quantity prescribed,
        Quantity missedCount,
        List<SdtmRecord> sources) {
    static final String TOTALS_MISSING = "The subject's totals and dose intensity of this drug are missing.";

    public DoseRecord(
            SdtmRecord record,
            boolean given,
            DosingDays when,
            Quantity amount,
            Quantity milligrams,
            Quantity prescribed,
            int missed,
            List<SdtmRecord> sources) {
        this(record, given, when, amount, milligrams, prescribed, Quantity.of(missed), sources);
    }

    static DoseRecord of(Subject subject, Drug drug, String unit, SdtmRecord record, boolean given) {
        DosingDays when = DosingDays.of(subject, drug, record);
        return of(
                subject,
                unit,
                record,
                given,
                when,
                when.days().isEmpty() ? LocalDate.MIN : when.days().get(0));
    }

    /** A later dose of a record that repeats, converted by that day's weight. */
    DoseRecord on(Subject subject, String unit, LocalDate day) {
        return startsOn(day) || !amount.isKnown() ? this : of(subject, unit, record, given, when, day);
    }

    private static DoseRecord of(
            Subject subject, String unit, SdtmRecord record, boolean given, DosingDays when, LocalDate day) {
        DoseVariables variables = subject.plan().exposure().variables();
        var body = new Body(subject, day);
        Quantity recorded = given ? nonNegative(record, "EXDOSE", "The amount of a dose is unknown.") : Quantity.of(0);
        String from = record.text("EXDOSU");
        Quantity amount = DoseUnit.convert(recorded, from, unit, body);
        if (recorded.isKnown() && !amount.isKnown() && !when.days().isEmpty()) {
            String lacking = body.kilograms().isKnown() ? "dose-without-measurement" : "dose-without-weight";
            subject.report(DataIssue.of(
                    DoseUnit.converts(from, unit) ? lacking : "dose-unit-unknown",
                    amount.reason(),
                    TOTALS_MISSING,
                    record));
        }
        var sources = new ArrayList<>(List.of(record));
        Optional<SdtmRecord> scheduled =
                record.has(variables.prescribedDose()) ? Optional.empty() : scheduled(subject, record);
        scheduled.ifPresent(sources::add);
        SdtmRecord order = scheduled.orElse(record);
        String doseVariable = scheduled.isPresent() ? "ECDOSE" : variables.prescribedDose();
        String unitVariable = scheduled.isPresent() ? "ECDOSU" : variables.prescribedUnit();
        Quantity prescribed = given || order.has(doseVariable)
                ? DoseUnit.convert(
                        nonNegative(order, doseVariable, "No prescribed dose is recorded."),
                        order.has(unitVariable) ? order.text(unitVariable) : unit,
                        unit,
                        body)
                : Quantity.of(0);
        Quantity milligrams = DoseUnit.convert(recorded, from, "mg", body);
        sources.addAll(body.sources());
        Quantity missed = missedCount(subject, record, when);
        return new DoseRecord(
                record,
                given,
                when,
                missed.isKnown() ? amount : missed,
                milligrams,
                prescribed,
                missed,
                List.copyOf(sources));
    }

    public Optional<LocalDateTime> start() {
        return record.date("EXSTDTC").flatMap(PartialDate::dateTime);
    }

    public Optional<LocalDateTime> end() {
        return record.date("EXENDTC").flatMap(PartialDate::dateTime);
    }

    /** As {@link #missedCount}, but zero where that is missing. */
    public int missed() {
        return (int) missedCount.value().orElse(0);
    }

    /** Whether a dose was given on a day that is not known. */
    boolean isUndatedDose() {
        return given && when.days().isEmpty();
    }

    boolean startsOn(LocalDate day) {
        return when.days().get(0).equals(day);
    }

    /** The administrations of one day. Missed doses of unknown date are spread over the period. */
    double takenEachDay() {
        return when.timesADay()
                - (double) missedInPeriod() / Math.max(1, when.days().size());
    }

    /** The share of each day that counts as a day on the drug: only a whole day's missed doses cost a day. */
    Quantity shareOfDay() {
        int daysLost = missedInPeriod() / when.timesADay();
        return missedCount.isKnown()
                ? Quantity.of(1 - (double) daysLost / Math.max(1, when.days().size()))
                : missedCount;
    }

    private int missedInPeriod() {
        return when.open() ? 0 : missed();
    }

    private static Quantity missedCount(Subject subject, SdtmRecord record, DosingDays when) {
        Optional<Double> missed = Dosing.missedDoses(subject, record)
                .filter(count -> count == Math.rint(count)
                        && (when.open() || count <= when.days().size() * when.timesADay()));
        if (missed.isEmpty()) {
            subject.report(DataIssue.of(
                    "missed-doses-unusable",
                    subject.plan().exposure().variables().missedDoses()
                            + " is no whole number within the period's doses.",
                    TOTALS_MISSING,
                    record));
        }
        return Quantity.of(missed.orElse(Double.NaN), "The number of missed doses is unusable.");
    }

    private static Optional<SdtmRecord> scheduled(Subject subject, SdtmRecord dose) {
        return subject.records("EC").stream()
                .filter(record -> record.is("ECMOOD", "SCHEDULED")
                        && record.is("ECTRT", dose.text("EXTRT"))
                        && record.completeDate("ECSTDTC").isPresent()
                        && record.completeDate("ECSTDTC").equals(dose.completeDate("EXSTDTC")))
                .findFirst();
    }

    private static Quantity nonNegative(SdtmRecord record, String variable, String reason) {
        return Quantity.of(record.number(variable).filter(dose -> dose.signum() >= 0), reason);
    }
}
