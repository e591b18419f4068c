package org.trialstream.clinical;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.trialstream.sdtm.SdtmRecord;

/** The units of weight, height and temperature that every analysis converts alike. Units are in capitals. */
public final class BodyUnits {
    public static final Map<String, Double> KILOGRAMS = Map.of("KG", 1.0, "LB", 0.45359237, "LBS", 0.45359237);
    public static final Map<String, Double> CENTIMETRES = Map.of("CM", 1.0, "M", 100.0, "IN", 2.54);

    private BodyUnits() {}

    /** @param to kg, cm or C; empty where the one cannot be made of the other */
    public static Optional<UnaryOperator<BigDecimal>> conversion(String from, String to) {
        String unit = from.toUpperCase(Locale.ROOT);
        if (to.equals("C")) {
            return switch (unit.replaceFirst("^(°|º|DEG(REES?)?) ?", "")) {
                case "C", "CEL", "CELSIUS" -> Optional.of(UnaryOperator.identity());
                case "F", "FAHRENHEIT" ->
                    Optional.of(degrees -> degrees.subtract(BigDecimal.valueOf(32))
                            .divide(new BigDecimal("1.8"), MathContext.DECIMAL64));
                default -> Optional.empty();
            };
        }
        return Optional.ofNullable(Map.of("kg", KILOGRAMS, "cm", CENTIMETRES).get(to))
                .map(factors -> factors.get(unit))
                .map(factor -> BigDecimal.valueOf(factor)::multiply);
    }

    /** The standard result, else the original one. */
    public static Optional<BigDecimal> result(SdtmRecord record) {
        return record.occurred() ? standard(record).or(() -> record.number("--ORRES")) : Optional.empty();
    }

    /** That of the {@link #result}. */
    public static String unit(SdtmRecord record) {
        return record.term(standard(record).isPresent() ? "--STRESU" : "--ORRESU");
    }

    /** Text with no unit gives way to an original result that has one. */
    private static Optional<BigDecimal> standard(SdtmRecord record) {
        boolean onlyOriginalHasUnit = !record.has("--STRESU")
                && record.has("--ORRESU")
                && record.number("--ORRES").isPresent();
        return record.number("--STRESN").or(() -> onlyOriginalHasUnit ? Optional.empty() : record.number("--STRESC"));
    }

    /** Body surface area in square metres. */
    public static double mosteller(double kilograms, double centimetres) {
        return Math.sqrt(kilograms * centimetres / 3600);
    }

    public static Optional<Double> kilograms(SdtmRecord record) {
        return converted(record, KILOGRAMS);
    }

    /** Empty where there is no positive result in one of the units. */
    public static Optional<Double> converted(SdtmRecord record, Map<String, Double> factors) {
        return Optional.ofNullable(factors.get(unit(record)))
                .flatMap(factor ->
                        result(record).filter(value -> value.signum() > 0).map(value -> value.doubleValue() * factor));
    }
}
