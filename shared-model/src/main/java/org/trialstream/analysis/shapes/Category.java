package org.trialstream.analysis.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Table;

/** A row that counts the subjects who have a fact that meets a condition. */
public record Category<F>(String id, String label, Predicate<F> condition) {
    /** Subjects by category, as n and percent of the analysis set. A category that nobody is in shows zeros. */
    public static <F> Table.Summary<F> counts(List<Category<F>> categories) {
        return (section, cells) -> {
            for (Category<F> category : categories) {
                cells.labelRow(category.id(), category.label());
                section.groups()
                        .forEach(group -> cells.at(category.id(), group.where(category.condition()))
                                .countAndPercent());
            }
        };
    }

    /** Subjects by each value that occurs, in alphabetical order. Empty text is counted last, as "missing". */
    public static <F> Table.Summary<F> countsBy(Function<F, String> value) {
        return (section, cells) -> {
            List<Map<String, Group<F>>> split =
                    section.groups().stream().map(group -> group.by(value)).toList();
            var values = new TreeSet<>(Comparator.comparing(String::isEmpty).thenComparing(Comparator.naturalOrder()));
            values.addAll(split.get(split.size() - 1).keySet());
            for (String found : values) {
                for (int i = 0; i < split.size(); i++) {
                    cells.at(
                                    found.isEmpty() ? "missing" : found,
                                    split.get(i)
                                            .getOrDefault(
                                                    found,
                                                    section.groups().get(i).none()))
                            .countAndPercent();
                }
            }
        };
    }
}
