package org.trialstream.events;

import java.util.List;
import java.util.Map;

/**
 * How to show a section's cells. Rows and columns come in the order of the cells.
 *
 * @param rank sections are shown by rising rank, then by name
 * @param decimals by row, the decimals of the raw data; means take one more and deviations two
 */
public record Layout(
        String title,
        double rank,
        Map<String, String> rowLabels,
        Map<String, String> columnLabels,
        Map<String, Integer> decimals,
        List<String> footnotes) {
    public static final Layout PLAIN = new Layout("", 0, Map.of(), Map.of(), Map.of(), List.of());
}
