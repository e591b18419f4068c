package org.trialstream.events;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cell that differs between two sets of results.
 *
 * @param before null where there was no such cell; empty where it could not be estimated
 */
public record CellChange(
        String output,
        String section,
        String row,
        String column,
        String group,
        String statistic,
        @Nullable String before,
        @Nullable String after) {
    public static List<CellChange> between(List<Result> before, List<Result> after) {
        Map<List<String>, String> earlier = values(before);
        var changes = new ArrayList<CellChange>();
        values(after).forEach((at, value) -> changes.add(of(at, earlier.remove(at), value)));
        earlier.forEach((at, value) -> changes.add(of(at, value, null)));
        changes.removeIf(change -> Objects.equals(change.before(), change.after()));
        return changes;
    }

    private static CellChange of(List<String> at, @Nullable String before, @Nullable String after) {
        return new CellChange(at.get(0), at.get(1), at.get(2), at.get(3), at.get(4), at.get(5), before, after);
    }

    private static Map<List<String>, String> values(List<Result> results) {
        var values = new LinkedHashMap<List<String>, String>();
        for (Result result : results) {
            if (result instanceof Result.TableSection section) {
                section.cells()
                        .forEach(cell -> values.put(
                                cell.texts().subList(0, 6), cell.value().text()));
            }
        }
        return values;
    }
}
