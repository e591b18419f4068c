package org.trialstream.exposure.dosing;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trialstream.exposure.measures.Quantity;

/** A unit of dose: a mass, a mass per kg or per square metre, or carboplatin's AUC. */
public record DoseUnit(double milligrams, Per per) {
    private static final Pattern AUC = Pattern.compile("AUC|MG/ML[*/.]MIN|MG[*.]MIN/ML|MIN[*.]MG/ML");
    private static final Map<String, Double> MASSES =
            Map.of("MG", 1.0, "G", 1000.0, "UG", 0.001, "MCG", 0.001, "\u039cG", 0.001);

    enum Per {
        SUBJECT,
        KILOGRAM,
        SQUARE_METRE,
        CLEARANCE
    }

    static Optional<DoseUnit> parse(String text) {
        String unit =
                text.toUpperCase(Locale.ROOT).replace(" ", "").replace("²", "2").replace("^", "");
        if (AUC.matcher(unit).matches()) {
            return Optional.of(new DoseUnit(1, Per.CLEARANCE));
        }
        Per other = unit.endsWith("/M2") ? Per.SQUARE_METRE : Per.SUBJECT;
        Per per = unit.endsWith("/KG") ? Per.KILOGRAM : other;
        return Optional.ofNullable(MASSES.get(per == Per.SUBJECT ? unit : unit.substring(0, unit.lastIndexOf('/'))))
                .map(mass -> new DoseUnit(mass, per));
    }

    static boolean converts(String from, String to) {
        return from.equalsIgnoreCase(to)
                || (parse(from).isPresent() && parse(to).isPresent());
    }

    public static Quantity convert(Quantity amount, String from, String to, Body body) {
        if (from.equalsIgnoreCase(to) || amount.number() == 0) {
            return amount;
        } else if (!converts(from, to)) {
            return Quantity.missing("A dose in '" + from + "' cannot be converted to " + to + ".");
        }
        DoseUnit source = parse(from).orElseThrow();
        DoseUnit target = parse(to).orElseThrow();
        Quantity scaled = amount.times(source.milligrams / target.milligrams);
        return source.per == target.per
                ? scaled
                : scaled.times(source.size(body)).over(target.size(body));
    }

    private Quantity size(Body body) {
        return switch (per) {
            case SUBJECT -> Quantity.of(1);
            case KILOGRAM -> body.kilograms();
            case SQUARE_METRE -> body.squareMetres();
            case CLEARANCE -> body.creatinineClearance().with(Quantity.of(25), Double::sum);
        };
    }
}
