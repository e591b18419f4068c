package org.trialstream.reporting.layout;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trialstream.events.Heading;
import org.trialstream.sdtm.Numbers;

/** Lays out a listing or a dataset, with the subject as its stub. */
public final class ListingGrid {
    private static final int DECIMALS = 4;

    private ListingGrid() {}

    public static Grid of(Heading heading, List<List<String>> rows) {
        List<Heading.Column> columns = heading.columns();
        boolean named = heading.kind() == Heading.Kind.DATASET;
        return new Grid(
                "Subject",
                columns.stream()
                        .skip(1)
                        .map(column -> new Grid.Band(column.label(), named ? column.name() : "", List.of("")))
                        .toList(),
                rows.stream()
                        .map(row -> new Grid.Line(
                                row.get(0),
                                0,
                                false,
                                IntStream.range(1, columns.size())
                                        .mapToObj(i ->
                                                List.of(new Grid.Entry(text(columns.get(i), row.get(i)), null, "")))
                                        .toList()))
                        .toList(),
                true);
    }

    /** Numbers sort as numbers, and missing values come first. */
    public static Comparator<List<String>> order(Heading heading, int column) {
        return heading.columns().get(column).type() == Heading.Type.NUMBER
                ? Comparator.comparingDouble(row -> Numbers.parse(row.get(column))
                        .map(BigDecimal::doubleValue)
                        .orElse(Double.NEGATIVE_INFINITY))
                : Comparator.comparing(row -> row.get(column), String.CASE_INSENSITIVE_ORDER);
    }

    /** Only what arithmetic made long is rounded; a value as recorded stays as it is. */
    private static String text(Heading.Column column, String value) {
        int point = column.type() == Heading.Type.NUMBER ? value.indexOf('.') : -1;
        return point < 0 || value.length() - point <= 2 * DECIMALS
                ? value
                : Numbers.parse(value)
                        .map(number -> Precision.brief(
                                number.doubleValue(), Math.abs(number.doubleValue()) < 1 ? DECIMALS : 2))
                        .orElse(value);
    }
}
