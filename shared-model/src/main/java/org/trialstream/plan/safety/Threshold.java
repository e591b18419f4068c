package org.trialstream.plan.safety;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialstream.plan.binding.FromText;
import org.trialstream.plan.binding.InvalidSetting;

/** A comparison such as {@code <100}, {@code >=3 x ULN} or {@code >BASE + 30}: the limit is factor × reference + offset. */
@FromText
public record Threshold(String sign, BigDecimal factor, Reference reference, BigDecimal offset) {
    private static final String NUMBER = "\\d{1,12}(?:\\.\\d{1,12})?";
    private static final Pattern SYNTAX = Pattern.compile(
            "([<>]=?|=)(?:(-?" + NUMBER + ")|(?:(" + NUMBER + ")[X×*])?(ULN|LLN|BASE)([+-]" + NUMBER + ")?)");

    /** The upper or lower limit of normal, the baseline value, or nothing for a plain number. */
    public enum Reference {
        NONE,
        ULN,
        LLN,
        BASE
    }

    public static Threshold parse(String text) {
        Matcher parts = SYNTAX.matcher(text.toUpperCase(Locale.ROOT)
                .replace(" ", "")
                .replace("≥", ">=")
                .replace("≤", "<="));
        InvalidSetting.require(
                parts.matches(), "", "'" + text + "' is not a limit such as '<100', '>=3 x ULN' or '>BASE + 30'");
        if (parts.group(2) != null) {
            return new Threshold(parts.group(1), BigDecimal.ZERO, Reference.NONE, new BigDecimal(parts.group(2)));
        }
        return new Threshold(
                parts.group(1),
                new BigDecimal(Objects.requireNonNullElse(parts.group(3), "1")),
                Reference.valueOf(parts.group(4)),
                new BigDecimal(Objects.requireNonNullElse(parts.group(5), "0")));
    }

    /** Whether the limit holds an amount, and so means something in one unit only. */
    public boolean needsUnit() {
        return offset.signum() != 0;
    }
}
