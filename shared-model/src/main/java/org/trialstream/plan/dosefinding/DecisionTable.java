package org.trialstream.plan.dosefinding;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trialstream.plan.binding.InvalidSetting;

/**
 * A decision table as a protocol prints it.
 *
 * @param from the subjects of the first column
 * @param rows for 0, 1, 2... DLTs. A row starts at the first column that has at least as many subjects as DLTs.
 */
public record DecisionTable(int from, List<String> rows) {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    public DecisionTable {
        InvalidSetting.require(from >= 1 && from <= 100, "from", "must be from 1 to 100");
        InvalidSetting.require(!rows.isEmpty(), "rows", "cannot be empty");
        int last = from + cells(rows.get(0)).size() - 1;
        for (int dlts = 0; dlts < rows.size(); dlts++) {
            List<String> cells = cells(rows.get(dlts));
            int due = last - Math.max(from, dlts) + 1;
            InvalidSetting.require(
                    cells.size() == due,
                    "rows",
                    "the row for " + dlts + " DLTs needs " + due + " cells, not " + cells.size());
            InvalidSetting.require(
                    cells.stream().allMatch(cell -> cell.matches("[ESDU]|n/a")),
                    "rows",
                    "the row for " + dlts + " DLTs may hold only E, S, D, U and n/a");
        }
    }

    /** The subjects of the last column. */
    public int to() {
        return from + cells(rows.get(0)).size() - 1;
    }

    /** Empty beyond the table's edges. */
    public Optional<String> cell(int subjects, int dlts) {
        int first = Math.max(from, dlts);
        return dlts >= rows.size() || subjects < first || subjects > to()
                ? Optional.empty()
                : Optional.of(cells(rows.get(dlts)).get(subjects - first));
    }

    private static List<String> cells(String row) {
        return SPACES.splitAsStream(row.strip()).toList();
    }
}
