package org.trialstream.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding for display, as SAS ROUND does it. */
public final class Rounding {
    // A tie that arithmetic left a hair short, such as 100 * (51 / 80.0), is still a tie.
    private static final MathContext TRUSTED_DIGITS = new MathContext(14, RoundingMode.HALF_EVEN);

    private Rounding() {}

    /** Ties go away from zero, and zero has no minus sign. The value must be finite. */
    public static String text(double value, int decimals) {
        return new BigDecimal(value)
                .round(TRUSTED_DIGITS)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
