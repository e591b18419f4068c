package org.trialstream.exposure.measures;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** A derived number, or the reason why there is none. Arithmetic passes the first reason on. */
public record Quantity(double number, String reason) {
    /** Far below any measurement's precision, and far above the noise of binary arithmetic. */
    private static final double TOLERANCE = 1e-11;

    public static Quantity of(double number) {
        return of(number, "It cannot be worked out from these values.");
    }

    public static Quantity of(double number, String reasonIfNotFinite) {
        return Double.isFinite(number) ? new Quantity(number, "") : missing(reasonIfNotFinite);
    }

    public static Quantity of(Optional<BigDecimal> number, String reasonIfEmpty) {
        return of(number.map(BigDecimal::doubleValue).orElse(Double.NaN), reasonIfEmpty);
    }

    public static Quantity missing(String reason) {
        return new Quantity(Double.NaN, reason);
    }

    /** Missing if any part is, so that it is never too low. */
    public static Quantity sum(Stream<Quantity> parts) {
        List<Quantity> all = parts.toList();
        return all.stream()
                .filter(part -> !part.isKnown())
                .findFirst()
                .orElseGet(() -> of(all.stream().mapToDouble(Quantity::number).sum()));
    }

    public boolean isKnown() {
        return !Double.isNaN(number);
    }

    public OptionalDouble value() {
        return isKnown() ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    public Quantity times(double factor) {
        return times(of(factor));
    }

    public Quantity times(Quantity factor) {
        return with(factor, (one, other) -> one * other);
    }

    public Quantity over(Quantity divisor) {
        return with(divisor, (one, other) -> one / other);
    }

    public Quantity percentOf(Quantity whole) {
        return with(whole, (one, other) -> 100 * one / other);
    }

    public Quantity with(Quantity other, DoubleBinaryOperator formula) {
        if (!isKnown()) {
            return this;
        }
        return other.isKnown() ? of(formula.applyAsDouble(number, other.number)) : other;
    }

    /** False where it is missing. A value that equals the limit on paper is not below it. */
    public boolean isBelow(double limit) {
        return number < limit - TOLERANCE * Math.abs(limit);
    }

    /** False where it is missing. */
    public boolean isAtLeast(double limit) {
        return isKnown() && !Double.isNaN(limit) && !isBelow(limit);
    }
}
