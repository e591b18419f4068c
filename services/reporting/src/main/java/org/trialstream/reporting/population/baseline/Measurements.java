package org.trialstream.reporting.population.baseline;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Baseline;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.Timing;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.safety.ObservationSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/** Height, weight and performance status at baseline. For a subject who was never dosed, the last up to the start date. */
public final class Measurements {
    private static final Map<String, Double> CM = Map.of("CM", 1.0, "M", 100.0, "IN", 2.54);
    private static final Map<String, Double> KG = Map.of("KG", 1.0, "LB", 0.45359237, "LBS", 0.45359237);
    private static final Conditions ECOG_CODES =
            new Conditions(Map.of("--TESTCD", List.of("ECOG", "ECOG101", "ECOGPS")));

    public static final Derivation<Observed> HEIGHT = subject -> measure(subject, "HEIGHT", CM);
    public static final Derivation<Observed> WEIGHT = subject -> measure(subject, "WEIGHT", KG);
    public static final Derivation<Observed> ECOG = Measurements::ecog;

    private Measurements() {}

    static Observed bodyMassIndex(Subject subject) {
        return fromSize(subject, (cm, kg) -> kg / Math.pow(cm / 100, 2));
    }

    static Observed bodySurfaceArea(Subject subject) {
        return fromSize(subject, (cm, kg) -> Math.sqrt(cm * kg / 3600));
    }

    static LocalDate lastBaselineDay(Subject subject) {
        return subject.get(Dosing.FIRST_DOSE)
                .or(() -> subject.get(Timeline.START))
                .map(Dated::date)
                .orElse(LocalDate.MAX);
    }

    /** The standard result, else the original one. */
    public static Optional<BigDecimal> result(SdtmRecord record) {
        return record.occurred()
                ? record.number("--STRESN").or(() -> record.number("--STRESC")).or(() -> record.number("--ORRES"))
                : Optional.empty();
    }

    /** Empty where there is no positive result in a known unit. */
    public static Optional<Double> kilograms(SdtmRecord record) {
        return converted(record, KG);
    }

    private static Optional<Double> converted(SdtmRecord record, Map<String, Double> factors) {
        boolean standard =
                record.number("--STRESN").or(() -> record.number("--STRESC")).isPresent();
        return Optional.ofNullable(factors.get(record.term(standard ? "--STRESU" : "--ORRESU")))
                .flatMap(factor ->
                        result(record).filter(value -> value.signum() > 0).map(value -> value.doubleValue() * factor));
    }

    private static Observed fromSize(Subject subject, DoubleBinaryOperator formula) {
        Observed height = subject.get(HEIGHT);
        Observed weight = subject.get(WEIGHT);
        if (height.number().isEmpty() || weight.number().isEmpty()) {
            return Observed.MISSING;
        }
        return Observed.of(
                formula.applyAsDouble(
                        height.number().getAsDouble(), weight.number().getAsDouble()),
                Stream.concat(height.sources().stream(), weight.sources().stream())
                        .toList());
    }

    private static Observed measure(Subject subject, String test, Map<String, Double> factors) {
        List<SdtmRecord> measured = subject.records("VS").stream()
                .filter(record -> record.is("VSTESTCD", test) && result(record).isPresent())
                .toList();
        Optional<SdtmRecord> baseline = baseline(subject, measured, false);
        Optional<Observed> value = baseline.flatMap(
                record -> converted(record, factors).map(number -> Observed.of(number, List.of(record))));
        if (baseline.isPresent() && value.isEmpty()) {
            subject.report(DataIssue.of(
                    "body-size-unusable",
                    "The baseline " + test + " is not positive, or has no known unit.",
                    "It is missing, and so are body mass index and surface area.",
                    baseline.get()));
        }
        return value.orElse(Observed.MISSING);
    }

    private static Observed ecog(Subject subject) {
        ObservationSettings settings = subject.plan().safety().ecog();
        List<ObservationSettings.Source> sources = settings.sources().isEmpty()
                ? List.of(
                        new ObservationSettings.Source("QS", ECOG_CODES),
                        new ObservationSettings.Source("RS", ECOG_CODES))
                : settings.sources();
        List<SdtmRecord> scored = sources.stream()
                .flatMap(source -> subject.records(source.domain()).stream().filter(source.where()::allHold))
                .filter(record -> result(record)
                        .filter(score -> Numbers.text(score).matches("[0-5]"))
                        .isPresent())
                .toList();
        return baseline(subject, scored, settings.baselineHighestOfDay())
                .map(record -> Observed.of(Numbers.text(result(record).orElseThrow()), record))
                .orElse(Observed.MISSING);
    }

    private static Optional<SdtmRecord> baseline(Subject subject, List<SdtmRecord> records, boolean highestOfDay) {
        Comparator<SdtmRecord> byValue =
                Comparator.comparing(record -> result(record).orElseThrow());
        Function<SdtmRecord, Timing> timing = record -> Timing.of(subject, record);
        if (subject.get(Dosing.FIRST_DOSE).isPresent()) {
            return highestOfDay
                    ? Baseline.highestOfLastDay(subject, records, timing, byValue)
                    : Baseline.of(subject, records, timing);
        } else if (!subject.get(Dosing.GIVEN).isEmpty()
                && subject.get(Timeline.START).isEmpty()) {
            return Optional.empty();
        }
        LocalDate last = lastBaselineDay(subject);
        return records.stream()
                .filter(record -> timing.apply(record)
                        .day()
                        .filter(day -> !day.isAfter(last))
                        .isPresent())
                .max(
                        highestOfDay
                                ? Comparator.comparing((SdtmRecord record) ->
                                                timing.apply(record).day().orElseThrow())
                                        .thenComparing(byValue)
                                : Comparator.comparing(timing, Timing.ORDER));
    }
}
