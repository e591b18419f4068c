package org.trialstream.safety.findings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.trialstream.plan.safety.Threshold;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A result with its unit and normal range.
 *
 * @param text as recorded; empty for a test that was not done
 */
public record Measurement(
        String text, Optional<Amount> amount, String unit, Optional<BigDecimal> low, Optional<BigDecimal> high) {

    /** The standard result where there is one, else the original. The unit and range come from the same set of variables. */
    public static Measurement of(SdtmRecord record) {
        if (!record.occurred()) {
            return words("");
        }
        boolean standard = record.has("--STRESN") || record.has("--STRESC");
        String text = record.text(standard ? "--STRESC" : "--ORRES");
        // A laboratory may put the limit of a result such as "<3" in the numeric variable.
        Optional<Amount> amount = !text.isEmpty() && "<>≤≥".indexOf(text.charAt(0)) >= 0
                ? Amount.parse(text)
                : record.number("--STRESN").map(Amount::exactly).or(() -> Amount.parse(text));
        return new Measurement(
                text.isEmpty() ? record.text("--STRESN") : text,
                amount,
                record.text(standard ? "--STRESU" : "--ORRESU"),
                record.number(standard ? "--STNRLO" : "--ORNRLO"),
                record.number(standard ? "--STNRHI" : "--ORNRHI"));
    }

    public static Measurement words(String text) {
        return new Measurement(text, Optional.empty(), "", Optional.empty(), Optional.empty());
    }

    public static Measurement number(BigDecimal value, String unit) {
        return words("").with(Amount.exactly(value), unit);
    }

    /** Empty for a bound. */
    public Optional<BigDecimal> value() {
        return amount.filter(known -> known.sign().isEmpty()).map(Amount::number);
    }

    public Measurement with(Amount other, String otherUnit) {
        return new Measurement(
                other.sign() + Numbers.text(other.number().round(new MathContext(7))),
                Optional.of(other),
                otherUnit,
                low,
                high);
    }

    /** Exact, so that a value and its range keep their ratio. */
    public Measurement times(BigDecimal factor, String otherUnit) {
        if (factor.compareTo(BigDecimal.ONE) == 0 || amount.isEmpty()) {
            return otherUnit.equals(unit)
                    ? this
                    : new Measurement(text, amount, otherUnit, low.map(factor::multiply), high.map(factor::multiply));
        }
        return converted(factor::multiply, otherUnit);
    }

    /** The result and its range in another unit. */
    public Measurement converted(UnaryOperator<BigDecimal> conversion, String otherUnit) {
        var ranged = new Measurement(text, amount, otherUnit, low.map(conversion), high.map(conversion));
        return amount.map(known -> ranged.with(new Amount(known.sign(), conversion.apply(known.number())), otherUnit))
                .orElse(ranged);
    }

    public Truth is(String comparison, Optional<BigDecimal> limit) {
        return amount.isPresent() && limit.isPresent() ? amount.get().is(comparison, limit.get()) : Truth.UNKNOWN;
    }

    /** @param baseline in this result's unit */
    public Truth meets(Threshold threshold, Optional<BigDecimal> baseline) {
        Optional<BigDecimal> reference = switch (threshold.reference()) {
            case NONE -> Optional.of(BigDecimal.ZERO);
            case ULN -> upperLimit();
            case LLN -> low;
            case BASE -> baseline;
        };
        return is(
                threshold.sign(),
                reference.map(value -> value.multiply(threshold.factor()).add(threshold.offset())));
    }

    /** An upper limit that can be multiplied: one of zero is taken as missing. */
    public Optional<BigDecimal> upperLimit() {
        return high.filter(limit -> limit.signum() > 0);
    }
}
