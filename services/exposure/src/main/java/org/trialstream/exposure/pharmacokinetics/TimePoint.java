package org.trialstream.exposure.pharmacokinetics;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.trialstream.plan.exposure.PkSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/**
 * When a sample was planned, relative to its dose.
 *
 * @param id the row under which it is summarised
 * @param hours zero before the dose; empty for a point such as the end of infusion, which names no time
 */
record TimePoint(String id, boolean preDose, OptionalDouble hours) {
    private static final Pattern PRE_DOSE =
            Pattern.compile("\\bPRE\\b|PRE-?(DOS|INF)|\\bBEFORE (DOS|INF|START)|PRIOR TO (DOS|INF|START)|TROUGH");
    private static final Pattern ELAPSED =
            Pattern.compile("(?:^|[ (])(\\d{1,6}(?:\\.\\d{1,6})?) ?(MIN(?:UTE)?S?|H(?:OU)?R?S?|DAYS?)\\b");

    static TimePoint of(SdtmRecord record, PkSettings rules) {
        String label = record.term("PCTPT");
        Optional<Double> number = record.number("PCTPTNUM").map(BigDecimal::doubleValue);
        boolean numbered = rules.nominalTime() == PkSettings.NominalSource.NUMBER || label.isEmpty();
        Optional<Double> hours = duration(record.term("PCELTM")).or(() -> numbered ? number : inWords(label));
        if (PRE_DOSE.matcher(label).find() || hours.filter(value -> value <= 0).isPresent()) {
            return new TimePoint("pre-dose", true, OptionalDouble.of(0));
        }
        return hours.map(value -> new TimePoint(
                        Numbers.text(Math.round(value * 1000) / 1000.0) + " h", false, OptionalDouble.of(value)))
                .orElse(new TimePoint(label.isEmpty() ? "unplanned" : label, false, OptionalDouble.empty()));
    }

    private static Optional<Double> duration(String text) {
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Duration.parse(text).toSeconds() / 3600.0);
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    /** A time that counts from the end of the infusion is not one from the dose. */
    private static Optional<Double> inWords(String label) {
        return label.matches(".*(AFTER|POST|BEFORE|PRIOR).*(END|EOI).*")
                ? Optional.empty()
                : ELAPSED.matcher(label)
                        .results()
                        .map(found -> Double.parseDouble(found.group(1))
                                * switch (found.group(2).charAt(0)) {
                                    case 'M' -> 1 / 60.0;
                                    case 'D' -> 24.0;
                                    default -> 1.0;
                                })
                        .reduce(Double::sum);
    }
}
