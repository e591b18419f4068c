package org.trialstream.sdtm;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as they stand in datasets. */
public final class Numbers {
    // The bounds keep a value such as 1e999999999 from exhausting memory in exact arithmetic.
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?0?\\d{1,2})?");

    private static final ParsedTexts<BigDecimal> RECENT = new ParsedTexts<>(text ->
            isPlain(text) || DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty());

    private Numbers() {}

    public static Optional<BigDecimal> parse(String text) {
        return text.isEmpty() ? Optional.empty() : RECENT.of(text);
    }

    /** One spelling for each number, so that 3.0 and 3 are the same key. Other text is left as it is. */
    public static String canonical(String text) {
        boolean plain = !text.isEmpty() && text.charAt(0) != '0';
        for (int i = 0; plain && i < text.length(); i++) {
            plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return plain ? text : parse(text).map(Numbers::text).orElse(text);
    }

    /** Digits with at most one point inside them: most numbers, told without the pattern. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.', 1);
        boolean plain = text.length() <= 40;
        for (int i = 0; plain && i < text.length(); i++) {
            plain = i == point || (text.charAt(i) >= '0' && text.charAt(i) <= '9');
        }
        return plain;
    }

    public static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** All digits, with no exponent and no trailing zeros. */
    public static String text(double number) {
        if (Math.abs(number) >= 1e-3 && Math.abs(number) < 1e7 && number != Math.rint(number)) {
            // In this range Java writes no exponent.
            return Double.toString(number);
        }
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : text(BigDecimal.valueOf(number));
    }
}
