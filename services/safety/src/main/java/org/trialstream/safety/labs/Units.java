package org.trialstream.safety.labs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.plan.binding.CsvText;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.safety.findings.Measurement;

/** Laboratory units, under their usual spellings. */
final class Units {
    enum Dimension {
        MASS,
        MOLAR,
        EQUIVALENT,
        COUNT,
        ACTIVITY,
        SHARE,
        TIME,
        DAILY
    }

    private record Unit(String name, Dimension dimension, BigDecimal size, String spellings) {}

    private static final Map<String, Unit> KNOWN = new HashMap<>();
    private static final MathContext FACTOR_DIGITS = new MathContext(10);

    static {
        for (Unit unit : CsvText.read(
                CsvText.resource(Units.class, "/labs/units.csv"),
                List.of("unit", "dimension", "size", "spellings"),
                List.of(),
                row -> new Unit(
                        row.get("unit"),
                        (Dimension) Scalars.read(row.get("dimension"), Dimension.class),
                        new BigDecimal(row.get("size")),
                        row.get("spellings")))) {
            Stream.of((unit.name() + " " + unit.spellings()).split(" ")).forEach(spelling -> {
                KNOWN.put(spelling, unit);
                KNOWN.put(normal(spelling), unit);
            });
        }
    }

    private Units() {}

    static Optional<Dimension> dimension(String spelling) {
        return find(spelling).map(Unit::dimension);
    }

    /** What a value in one unit is multiplied by to give it in another. Empty where that is not known for the test. */
    static Optional<BigDecimal> factor(LabTest test, String from, String to) {
        if (from.equalsIgnoreCase(to)) {
            return Optional.of(BigDecimal.ONE);
        }
        return find(test, from)
                .flatMap(source -> find(test, to).flatMap(target -> {
                    if (source.dimension() == target.dimension()) {
                        return Optional.of(source.size().divide(target.size(), FACTOR_DIGITS));
                    }
                    return test.perMole(source.dimension())
                            .flatMap(sourcePerMole -> test.perMole(target.dimension())
                                    .map(targetPerMole -> source.size()
                                            .multiply(targetPerMole)
                                            .divide(target.size().multiply(sourcePerMole), FACTOR_DIGITS)));
                }));
    }

    static Optional<Measurement> convert(LabTest test, Measurement result, String to) {
        return factor(test, result.unit(), to).map(factor -> result.times(factor, to));
    }

    /** For a cell count, G/L is giga and not grams. */
    private static Optional<Unit> find(LabTest test, String spelling) {
        return find(
                spelling.equals("G/L") && dimension(test.si()).equals(Optional.of(Dimension.COUNT))
                        ? "10^9/L"
                        : spelling);
    }

    private static Optional<Unit> find(String spelling) {
        return Optional.ofNullable(KNOWN.get(spelling)).or(() -> Optional.ofNullable(KNOWN.get(normal(spelling))));
    }

    private static String normal(String spelling) {
        String plain = spelling.replace('µ', 'u')
                .replace('μ', 'u')
                .toUpperCase(Locale.ROOT)
                .replace(" ", "")
                .replace("**", "^")
                .replace('*', '^')
                .replace("MM³", "MM3")
                .replace("³", "^3")
                .replace("⁹", "^9")
                .replace("MM^3", "UL")
                .replace("MM3", "UL")
                .replace("CUMM", "UL")
                .replace("MCL", "UL")
                .replace("MCG", "UG")
                .replace("CELLS", "");
        return plain.startsWith("X1") || plain.startsWith("×1") ? plain.substring(1) : plain;
    }
}
