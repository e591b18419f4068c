package org.trialstream.exposure.dosing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.trialstream.plan.exposure.ModificationSettings;

/**
 * One departure from the planned dosing.
 *
 * @param size the days of a delay, the level reached by a reduction where the drug has levels, else 0
 * @param reason as the plan groups reasons
 */
record Modification(Kind kind, int cycle, int size, String reason, boolean dateKnown) {
    enum Kind {
        REDUCTION,
        DELAY,
        INTERRUPTION,
        RATE_REDUCTION,
        INFUSION_INTERRUPTION
    }

    private static final Pattern UNRELATED = Pattern.compile("\\b(UN|NOT |NON[- ])([A-Z]+[- ])?RELATED");

    static String reason(ModificationSettings rules, String recorded) {
        String text = recorded.toUpperCase(Locale.ROOT);
        if (text.isEmpty()) {
            return "Unknown";
        } else if (rules.reasons() == ModificationSettings.Reasons.AS_RECORDED) {
            return text;
        } else if (!mentions(text, rules.adverseEventWords())) {
            return "Other";
        }
        boolean related = rules.reasons() == ModificationSettings.Reasons.RELATED_AE_OR_OTHER
                && mentions(text, rules.relatedWords())
                && !UNRELATED.matcher(text).find();
        return related ? "Drug-related adverse event" : "Adverse event";
    }

    private static boolean mentions(String text, List<String> phrases) {
        return phrases.stream().anyMatch(phrase -> words(text).contains(words(phrase.toUpperCase(Locale.ROOT))));
    }

    private static String words(String text) {
        return " " + text.replaceAll("[^\\p{L}\\d]+", " ").strip() + " ";
    }
}
