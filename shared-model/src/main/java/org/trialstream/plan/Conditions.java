package org.trialstream.plan;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialstream.plan.binding.Inline;
import org.trialstream.plan.binding.InvalidSetting;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/**
 * Conditions on a record, written {@code {AESER: Y, AETOXGR: ">=3", AEOUT: [FATAL, ""]}}. A condition holds when the
 * variable has one of its terms, in any letter case. A term that starts with a comparison sign compares numbers.
 */
@Inline
public record Conditions(Map<String, List<String>> terms) {
    public static final Conditions NONE = new Conditions(Map.of());

    private static final Pattern COMPARISON = Pattern.compile("([<>]=?)\\s*(.+)");

    public Conditions {
        var upper = new LinkedHashMap<String, List<String>>();
        terms.forEach((variable, accepted) -> {
            InvalidSetting.require(
                    variable.matches("(--)?\\w+"), "", "'" + variable + "' is not a variable's name, such as AESER");
            upper.put(variable.toUpperCase(Locale.ROOT), accepted);
        });
        terms = Collections.unmodifiableMap(upper);
    }

    /** True where there are no conditions. */
    public boolean allHold(SdtmRecord record) {
        return terms.isEmpty()
                || terms.entrySet().stream()
                        .allMatch(condition -> matches(record.text(condition.getKey()), condition.getValue()));
    }

    /** False where there are no conditions. */
    public boolean anyHolds(SdtmRecord record) {
        return !terms.isEmpty()
                && terms.entrySet().stream()
                        .anyMatch(condition -> matches(record.text(condition.getKey()), condition.getValue()));
    }

    public static boolean matches(String value, List<String> terms) {
        return terms.stream().anyMatch(term -> term.equalsIgnoreCase(value) || matchesAsNumber(value, term));
    }

    private static boolean matchesAsNumber(String value, String term) {
        Optional<BigDecimal> number = Numbers.parse(value);
        if (number.isEmpty()) {
            return false;
        }
        Matcher comparison = COMPARISON.matcher(term);
        String sign = comparison.matches() ? comparison.group(1) : "=";
        return Numbers.parse(sign.equals("=") ? term : comparison.group(2))
                .map(limit ->
                        sign.indexOf("<=>".charAt(Integer.signum(number.get().compareTo(limit)) + 1)) >= 0)
                .orElse(false);
    }
}
