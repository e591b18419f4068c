package org.trialstream.clinical;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trialstream.analysis.Dataset;

/**
 * A date in a listing that has too many to give each a flag of its own.
 *
 * @param flag ADaM's imputation flag
 */
public record ListedDate(LocalDate date, String flag) {
    public record Column<F>(String name, String label, Function<F, Optional<ListedDate>> value) {}

    public static ListedDate of(Dated dated) {
        return new ListedDate(dated.date(), dated.flag());
    }

    public static <F> Dataset<F> withColumns(Dataset<F> listing, List<Column<F>> columns) {
        Dataset<F> wider = listing;
        for (Column<F> column : columns) {
            wider = wider.date(
                    column.name(),
                    column.label(),
                    row -> column.value().apply(row).map(ListedDate::date));
        }
        return wider;
    }

    /** Adds one column that names each of a row's imputed dates, as in "Death (D)". */
    public static <F> Dataset<F> withFlags(Dataset<F> listing, List<Column<F>> columns) {
        return listing.text(
                        "IMPUTED",
                        "Imputed dates",
                        row -> columns.stream()
                                .flatMap(column -> column.value().apply(row).stream()
                                        .filter(date -> !date.flag().isEmpty())
                                        .map(date -> column.label() + " (" + date.flag() + ")"))
                                .collect(Collectors.joining("; ")))
                .footnote("Imputed: D is the day, M the month and day, and Y the whole date.");
    }
}
