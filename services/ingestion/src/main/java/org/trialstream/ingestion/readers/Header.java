package org.trialstream.ingestion.readers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trialstream.sdtm.InputException;

/** Finds a table's variable names among its first rows, and passes on the rows of data. */
final class Header implements RawTable.Sink {
    static final int SEARCHED_ROWS = 20;
    private static final Set<String> IDENTIFIERS = Set.of("USUBJID", "STUDYID", "DOMAIN");

    interface Data {
        /** A name is empty for a column that is to be left out. */
        void names(long line, List<String> names);

        void row(long line, List<String> cells);
    }

    private record Line(long number, List<String> cells) {}

    private final RawTable table;
    private final Data data;
    private final Consumer<String> notes;
    private final List<Line> above = new ArrayList<>();
    private List<String> names = List.of();
    private boolean rowNumbers;
    private boolean first = true;

    private Header(RawTable table, Data data, Consumer<String> notes) {
        this.table = table;
        this.data = data;
        this.notes = notes;
    }

    static void read(RawTable table, Data data, Consumer<String> notes) throws IOException {
        var header = new Header(table, data, notes);
        table.rows().read(header);
        if (header.names.isEmpty()) {
            header.takeFirstRow();
        }
    }

    @Override
    public void row(long line, List<String> cells) {
        if (isBlank(cells)) {
            return;
        }
        if (!names.isEmpty()) {
            pass(line, cells);
        } else if (table.style() == RawTable.Style.TYPED || hasIdentifier(cells)) {
            above.forEach(title -> notes.accept(
                    table.source() + ", line " + title.number() + ": left out, as it stands above the variable names"));
            name(line, cells);
        } else {
            above.add(new Line(line, cells));
            if (above.size() == SEARCHED_ROWS) {
                takeFirstRow();
            }
        }
    }

    static boolean hasIdentifier(List<String> cells) {
        return cells.stream().map(Variables::name).anyMatch(IDENTIFIERS::contains);
    }

    private void takeFirstRow() {
        if (above.isEmpty()) {
            throw new InputException(table.source(), "there are no variable names");
        }
        name(above.get(0).number(), above.get(0).cells());
        above.stream().skip(1).forEach(line -> pass(line.number(), line.cells()));
    }

    private void name(long line, List<String> cells) {
        if (cells.size() > Limits.COLUMNS) {
            throw InputException.tooLarge(table.source(), line, "there are over " + Limits.COLUMNS + " columns");
        }
        names = cells.stream().map(Variables::name).toList();
        // R and pandas write row numbers as a first column with no name.
        rowNumbers = names.get(0).isEmpty();
        var seen = new HashSet<String>();
        for (String name : names) {
            if (!name.isEmpty()) {
                Variables.requireName(name, table.source(), line);
                if (!seen.add(name)) {
                    throw new InputException(table.source(), line, "the variable " + name + " is there twice");
                }
            }
        }
        data.names(line, names);
    }

    private void pass(long line, List<String> cells) {
        boolean labels = first && table.style() != RawTable.Style.TYPED && isLabels(cells);
        first = false;
        if (labels) {
            notes.accept(table.source() + ", line " + line + ": left out, as it holds the variables' labels");
            return;
        }
        if (cells.size() < names.size()
                && table.style() != RawTable.Style.SHEET
                && !isBlank(names.subList(cells.size(), names.size()))) {
            throw wrongWidth(line, cells);
        }
        for (int i = 0; i < cells.size(); i++) {
            boolean unnamed = i >= names.size() || names.get(i).isEmpty();
            if (unnamed
                    && !cells.get(i).isBlank()
                    && !(i == 0 && rowNumbers && cells.get(0).matches("\\d+"))) {
                throw i >= names.size()
                        ? wrongWidth(line, cells)
                        : new InputException(table.source(), line, "column " + (i + 1) + " has a value but no name");
            }
        }
        data.row(line, cells);
    }

    private InputException wrongWidth(long line, List<String> cells) {
        return new InputException(
                table.source(), line, "there are " + cells.size() + " values for " + names.size() + " variables");
    }

    private boolean isLabels(List<String> cells) {
        return IntStream.range(0, Math.min(names.size(), cells.size()))
                .anyMatch(i -> IDENTIFIERS.contains(names.get(i))
                        && cells.get(i)
                                .strip()
                                .matches("(?i)(unique )?(subject|study|domain) (id|identifier|abbreviation)"));
    }

    private static boolean isBlank(List<String> cells) {
        for (String cell : cells) {
            if (!Variables.strip(cell).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
