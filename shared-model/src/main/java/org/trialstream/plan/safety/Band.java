package org.trialstream.plan.safety;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trialstream.plan.binding.FromText;
import org.trialstream.plan.binding.InvalidSetting;

/** Results that meet all of some limits, as in {@code >450 and <=480}, or that are one of some words, as in {@code A or B}. */
@FromText
public record Band(String text, List<Threshold> limits, List<String> words) {
    public static Band parse(String text) {
        if (text.matches("[<>=≥≤].*")) {
            return new Band(
                    text,
                    Stream.of(text.split("(?i) and ")).map(Threshold::parse).toList(),
                    List.of());
        }
        InvalidSetting.require(
                text.matches("\\p{L}.*"), "", "'" + text + "' is neither a word nor a limit such as '>=450' or '=1'");
        return new Band(text, List.of(), List.of(text.toUpperCase(Locale.ROOT).split(" OR ")));
    }
}
