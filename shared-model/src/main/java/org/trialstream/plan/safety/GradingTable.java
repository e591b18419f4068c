package org.trialstream.plan.safety;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.trialstream.plan.binding.CsvText;
import org.trialstream.plan.binding.FromText;
import org.trialstream.plan.binding.Scalars;

/** Grading limits, as CSV. Those that ship are the files in {@code ctcae/}. */
@FromText
public record GradingTable(List<GradingRule> rules) {
    static final Map<String, GradingTable> SHIPPED =
            new TreeMap<>(Map.of("4.03", shipped("4.03"), "5.0", shipped("5.0")));

    public static GradingTable parse(String text) {
        return new GradingTable(CsvText.read(
                text,
                List.of("test", "direction", "term", "grade1", "grade2", "grade3", "grade4"),
                List.of("unit", "when"),
                row -> {
                    Function<String, Optional<String>> given = column ->
                            Optional.of(row.get(column)).filter(field -> !field.isEmpty() && !field.equals("-"));
                    return new GradingRule(
                            row.get("test"),
                            (GradingRule.Direction) Scalars.read(row.get("direction"), GradingRule.Direction.class),
                            row.get("term"),
                            given.apply("unit"),
                            (GradingRule.When)
                                    Scalars.read(given.apply("when").orElse("always"), GradingRule.When.class),
                            given.apply("grade1").map(Threshold::parse),
                            given.apply("grade2").map(Threshold::parse),
                            given.apply("grade3").map(Threshold::parse),
                            given.apply("grade4").map(Threshold::parse));
                }));
    }

    private static GradingTable shipped(String version) {
        return parse(CsvText.resource(GradingTable.class, "/ctcae/" + version + ".csv"));
    }
}
