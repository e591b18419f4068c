package org.trialstream.exposure.dosing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One EX record of a drug that was given: a single dose, or a run of daily ones.
 *
 * @param last the day of its last administration
 * @param amount over all its administrations, in the plan's unit; empty where that cannot be worked out
 */
record Dose(
        SdtmRecord record,
        Optional<LocalDate> first,
        Optional<LocalDate> last,
        Optional<BigDecimal> amount,
        List<SdtmRecord> sources) {
    private static final Map<String, Integer> TIMES_A_DAY = Map.of("QD", 1, "BID", 2, "TID", 3, "QID", 4);
    private static final BigDecimal KG_PER_POUND = new BigDecimal("0.45359237");

    private record Weight(BigDecimal kilograms, SdtmRecord source) {}

    static Dose of(Subject subject, Drug drug, SdtmRecord record) {
        Optional<LocalDate> first = record.completeDate("EXSTDTC");
        Integer timesADay = TIMES_A_DAY.get(record.term("EXDOSFRQ"));
        Optional<LocalDate> last = timesADay == null
                ? first
                : first.flatMap(start -> record.completeDate("EXENDTC").map(end -> Days.later(start, end)));
        Optional<Integer> times = timesADay == null
                ? Optional.of(1)
                : last.map(end -> timesADay * Days.spanning(first.orElseThrow(), end));
        if (times.isEmpty()) {
            subject.report(unknown(
                    "dosing-period-open", "The period of daily dosing lacks a complete start or end date.", record));
        }
        Optional<BigDecimal> given = record.number("EXDOSE")
                .filter(dose -> dose.signum() >= 0)
                .flatMap(dose -> times.map(count -> dose.multiply(BigDecimal.valueOf(count))));
        String from = record.term("EXDOSU");
        String to = drug.unit().orElse(from).toUpperCase(Locale.ROOT);
        if (from.equals(to)) {
            return new Dose(record, first, last, given, List.of(record));
        } else if (!to.equals(from + "/KG") && !from.equals(to + "/KG")) {
            subject.report(unknown(
                    "dose-unit-unknown",
                    "A dose in '" + record.text("EXDOSU") + "' cannot be converted to "
                            + drug.unit().orElse("") + ".",
                    record));
            return new Dose(record, first, last, Optional.empty(), List.of(record));
        }
        Optional<Weight> weight = first.flatMap(day -> weight(subject, day));
        if (weight.isEmpty()) {
            subject.report(unknown(
                    "dose-without-weight",
                    "No weight in kg or lb is recorded on or before the day of the dose.",
                    record));
        }
        Optional<BigDecimal> amount = weight.map(Weight::kilograms)
                .flatMap(kilograms -> given.map(dose -> to.endsWith("/KG")
                        ? dose.divide(kilograms, MathContext.DECIMAL128)
                        : dose.multiply(kilograms)));
        return new Dose(
                record,
                first,
                last,
                amount,
                Stream.concat(Stream.of(record), weight.map(Weight::source).stream())
                        .toList());
    }

    private static Optional<Weight> weight(Subject subject, LocalDate day) {
        return subject.records("VS").stream()
                .filter(record -> record.is("VSTESTCD", "WEIGHT")
                        && record.completeDate("VSDTC")
                                .filter(date -> !date.isAfter(day))
                                .isPresent())
                .flatMap(record -> kilograms(record).map(kilograms -> new Weight(kilograms, record)).stream())
                .reduce((one, next) ->
                        next.source().text("VSDTC").compareTo(one.source().text("VSDTC")) >= 0 ? next : one);
    }

    private static Optional<BigDecimal> kilograms(SdtmRecord record) {
        boolean standard = record.has("VSSTRESN");
        String unit = record.term(standard ? "VSSTRESU" : "VSORRESU");
        return record.number(standard ? "VSSTRESN" : "VSORRES")
                .filter(weight -> weight.signum() > 0 && unit.matches("KG|LB|"))
                .map(weight -> unit.equals("LB") ? weight.multiply(KG_PER_POUND) : weight);
    }

    private static DataIssue unknown(String check, String problem, SdtmRecord record) {
        return DataIssue.of(
                check, problem, "The subject's cumulative dose and dose intensity of this drug are missing.", record);
    }
}
