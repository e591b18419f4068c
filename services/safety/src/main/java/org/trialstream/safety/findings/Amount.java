package org.trialstream.safety.findings;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialstream.sdtm.Numbers;

/**
 * A number, or a bound such as "&lt;3".
 *
 * @param sign empty for an exact number
 */
public record Amount(String sign, BigDecimal number) {
    private static final Pattern BOUND = Pattern.compile("([<>]=?)\\s*(.+)");

    public static Amount exactly(BigDecimal number) {
        return new Amount("", number);
    }

    public static Optional<Amount> parse(String text) {
        return Numbers.parse(text).map(Amount::exactly).or(() -> {
            Matcher bound = BOUND.matcher(text.replace("≤", "<=").replace("≥", ">="));
            return bound.matches()
                    ? Numbers.parse(bound.group(2)).map(number -> new Amount(bound.group(1), number))
                    : Optional.empty();
        });
    }

    /** Known where every value that the bound allows gives the same answer. */
    public Truth is(String comparison, BigDecimal limit) {
        int order = number.compareTo(limit);
        if (sign.isEmpty()) {
            return Truth.of(comparison.indexOf("<=>".charAt(order + 1)) >= 0);
        }
        char open = sign.charAt(0);
        boolean limitInside = open == '<' ? order > 0 : order < 0;
        boolean mayEqual = order == 0 && sign.length() == 2;
        boolean beyond = comparison.indexOf(open) >= 0;
        return limitInside || (mayEqual && beyond != comparison.contains("=")) ? Truth.UNKNOWN : Truth.of(beyond);
    }
}
