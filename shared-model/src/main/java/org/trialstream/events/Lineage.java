package org.trialstream.events;

import java.util.List;
import java.util.Optional;

/**
 * The facts behind one section of a table, or behind one subject's rows of a dataset.
 *
 * @param places a table's cells; a dataset has none, since its facts are its rows in order
 */
public record Lineage(List<Traced> facts, List<Place> places) {
    /** @param records permanent ids, which ingestion resolves to values and history */
    public record Traced(String subject, String arm, String rule, String explanation, List<Long> records) {}

    /** @param facts positions in the lineage's facts */
    public record Place(String row, String column, String group, List<String> statistics, List<Integer> facts) {}

    /** @param statistic empty for any */
    public Optional<List<Traced>> behind(String row, String column, String group, String statistic) {
        if (places.isEmpty()) {
            return Optional.of(facts);
        }
        return places.stream()
                .filter(place -> place.row().equals(row)
                        && place.column().equals(column)
                        && place.group().equals(group))
                .filter(place -> statistic.isEmpty() || place.statistics().contains(statistic))
                .findFirst()
                .map(place -> place.facts().stream().map(facts::get).toList());
    }
}
