package org.trialstream.reporting.population.baseline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.BaselineMeasurement;
import org.trialstream.clinical.BodyUnits;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/** Height, weight and performance status at baseline. */
public final class Measurements {
    public static final Derivation<Observed> HEIGHT = subject -> measure(subject, "HEIGHT", BodyUnits.CENTIMETRES);
    public static final Derivation<Observed> WEIGHT = subject -> measure(subject, "WEIGHT", BodyUnits.KILOGRAMS);
    public static final Derivation<Observed> ECOG = Measurements::ecog;

    private Measurements() {}

    static Observed bodyMassIndex(Subject subject) {
        return fromSize(subject, (cm, kg) -> kg / Math.pow(cm / 100, 2));
    }

    static Observed bodySurfaceArea(Subject subject) {
        return fromSize(subject, (cm, kg) -> BodyUnits.mosteller(kg, cm));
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
                .filter(record ->
                        record.is("VSTESTCD", test) && BodyUnits.result(record).isPresent())
                .toList();
        Optional<SdtmRecord> baseline = BaselineMeasurement.among(subject, measured);
        Optional<Observed> value = baseline.flatMap(
                record -> BodyUnits.converted(record, factors).map(number -> Observed.of(number, List.of(record))));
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
        return BaselineMeasurement.ecog(subject)
                .map(record -> Observed.of(Numbers.text(BodyUnits.result(record).orElseThrow()), record))
                .orElse(Observed.MISSING);
    }
}
