package org.trialstream.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.trialstream.events.Cell;
import org.trialstream.events.CellValue;
import org.trialstream.events.Layout;
import org.trialstream.statistics.Estimate;

/**
 * Where a summary writes. Rows and columns are shown in the order in which they are first written.
 *
 * <p>Pages lay out known statistics together: {@code n} with {@code pct} (and {@code N}), {@code estimate} or {@code
 * pct} with {@code lower} and {@code upper}, {@code mean} with {@code sd}, {@code q1} with {@code q3}, {@code min} with
 * {@code max}. Any other gets a line of its own.
 */
public final class Cells {
    private final String output;
    private final String section;
    private final List<Cell> cells = new ArrayList<>();
    private final List<Group<?>> behind = new ArrayList<>();
    private final Map<String, String> rowLabels = new HashMap<>();
    private final Map<String, String> columnLabels = new HashMap<>();
    private final Map<String, Integer> decimals = new HashMap<>();
    private final Set<String> footnotes = new LinkedHashSet<>();
    private String title = "";
    private double rank;

    public Cells(String output, String section) {
        this.output = output;
        this.section = section;
    }

    /** @param group names the table's column, and holds the facts behind the numbers */
    public Place at(String row, String column, Group<?> group) {
        return new Place(row, column, group);
    }

    public Place at(String row, Group<?> group) {
        return at(row, "", group);
    }

    public void labelRow(String row, String label) {
        rowLabels.put(row, label);
    }

    public void labelColumn(String column, String label) {
        columnLabels.put(column, label);
    }

    /** The decimals of the raw data behind a row. */
    public void rawDecimals(String row, int places) {
        decimals.put(row, places);
    }

    public void footnote(String text) {
        footnotes.add(text);
    }

    /** Shown in place of the section's name. */
    public void title(String text) {
        title = text;
    }

    /** Sections are shown by rising rank, then by name. */
    public void rank(double value) {
        rank = value;
    }

    public List<Cell> written() {
        return List.copyOf(cells);
    }

    public Layout layout() {
        return new Layout(
                title,
                rank,
                new TreeMap<>(rowLabels),
                new TreeMap<>(columnLabels),
                new TreeMap<>(decimals),
                List.copyOf(footnotes));
    }

    /** For each written cell, the facts behind it. */
    public List<Group<?>> groups() {
        return List.copyOf(behind);
    }

    /** One row, column and group, which may hold several statistics. */
    public final class Place {
        private static final String NO_ESTIMATE = "The data do not allow an estimate.";

        private final String row;
        private final String column;
        private final Group<?> group;

        private Place(String row, String column, Group<?> group) {
            this.row = row;
            this.column = column;
            this.group = group;
        }

        /** A value that is not finite becomes not estimable. */
        public Place put(String statistic, double value) {
            return put(statistic, value, NO_ESTIMATE);
        }

        public Place put(String statistic, double value, String reasonIfNotFinite) {
            return Double.isFinite(value)
                    ? add(statistic, new CellValue.Numeric(value))
                    : notEstimable(reasonIfNotFinite, statistic);
        }

        public Place put(String statistic, OptionalDouble value, String reasonIfEmpty) {
            return put(statistic, value.orElse(Double.NaN), reasonIfEmpty);
        }

        /** {@code estimate}, {@code lower} and {@code upper}. */
        public Place put(Estimate estimate) {
            return put(estimate, NO_ESTIMATE);
        }

        public Place put(Estimate estimate, String reasonIfNotFinite) {
            return put("estimate", estimate.value(), reasonIfNotFinite)
                    .put("lower", estimate.lower(), reasonIfNotFinite)
                    .put("upper", estimate.upper(), reasonIfNotFinite);
        }

        public Place words(String statistic, String text) {
            return add(statistic, new CellValue.Words(text));
        }

        public Place notEstimable(String reason, String... statistics) {
            for (String statistic : statistics) {
                add(statistic, new CellValue.NotEstimable(reason));
            }
            return this;
        }

        /** {@code n}: the subjects with a fact. */
        public Place count() {
            return put("n", group.subjects());
        }

        /** {@code n}, and {@code pct} of the group's size. */
        public Place countAndPercent() {
            int subjects = group.subjects();
            return put("n", subjects).put("pct", 100.0 * subjects / group.size(), "No subjects.");
        }

        private Place add(String statistic, CellValue value) {
            cells.add(new Cell(output, section, row, column, group.name(), statistic, value));
            behind.add(group);
            return this;
        }
    }
}
