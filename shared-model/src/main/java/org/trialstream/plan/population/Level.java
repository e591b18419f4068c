package org.trialstream.plan.population;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.binding.FromText;
import org.trialstream.plan.binding.InvalidSetting;
import org.trialstream.sdtm.Numbers;

/**
 * A category, written {@code Male = M | MALE}, {@code 65-<75 = >=65 and <75}, or as one term or limit that is its own
 * label. A value is in the category when it is the label or meets one of the alternatives.
 */
@FromText
public record Level(String label, List<String> alternatives) {
    /** The row of the subjects who have no value. */
    public static final String MISSING = "missing";

    private static final Pattern AND = Pattern.compile("(?i) and (?=[<>])");

    public static Level parse(String text) {
        String[] sides = text.split(" = ", 2);
        List<String> alternatives = Stream.of(sides[sides.length - 1].split("\\|", -1))
                .map(String::strip)
                .toList();
        InvalidSetting.require(
                !sides[0].isBlank() && !alternatives.contains(""),
                "",
                "'" + text + "' is not a level such as 'Male = M | MALE'");
        alternatives.stream()
                .filter(one -> one.startsWith("<") || one.startsWith(">"))
                .flatMap(AND::splitAsStream)
                .forEach(limit -> InvalidSetting.require(
                        Numbers.parse(limit.replaceFirst("[<>]=?", "").strip()).isPresent(),
                        "",
                        "'" + limit + "' is not a limit such as '>=65'"));
        return new Level(sides[0].strip(), alternatives);
    }

    public boolean holds(String value) {
        return label.equalsIgnoreCase(value)
                || alternatives.stream()
                        .anyMatch(one ->
                                AND.splitAsStream(one).allMatch(part -> Conditions.matches(value, List.of(part))));
    }

    /** The label of the first level that holds the value; else the value, in capitals so that spellings meet. */
    public static String classify(List<Level> levels, String value) {
        return levels.stream()
                .filter(level -> level.holds(value))
                .map(Level::label)
                .findFirst()
                .orElseGet(() -> value.toUpperCase(Locale.ROOT));
    }

    static void requireDistinct(List<Level> levels, String key) {
        InvalidSetting.requireDistinct(
                Stream.concat(Stream.of(MISSING), levels.stream().map(Level::label))
                        .toList(),
                key);
    }
}
