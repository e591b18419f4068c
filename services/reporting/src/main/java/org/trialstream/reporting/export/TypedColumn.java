package org.trialstream.reporting.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trialstream.events.Heading;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;

/** A dataset's column for formats with types. One with a partial date or a word among its values is text, so nothing is lost. */
record TypedColumn(String name, String label, Heading.Type type, int bytes) {
    static List<TypedColumn> of(StudyOutput dataset) {
        List<Heading.Column> columns = dataset.heading().columns();
        return IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    Heading.Column column = columns.get(i);
                    List<String> values = dataset.rows().stream()
                            .map(row -> row.get(i))
                            .filter(value -> !value.isEmpty())
                            .distinct()
                            .toList();
                    boolean typed = values.stream().allMatch(value -> fits(column.type(), value));
                    return new TypedColumn(
                            column.name(),
                            column.label(),
                            typed ? column.type() : Heading.Type.TEXT,
                            values.stream()
                                    .mapToInt(value -> value.getBytes(UTF_8).length)
                                    .max()
                                    .orElse(1));
                })
                .toList();
    }

    static String datasetName(StudyOutput dataset) {
        return dataset.id().toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    private static boolean fits(Heading.Type type, String value) {
        return switch (type) {
            case TEXT -> true;
            // The bounds are those of a transport file's numbers.
            case NUMBER ->
                Numbers.parse(value)
                        .map(number -> Math.abs(number.doubleValue()))
                        .filter(size -> size == 0 || (size > 1e-70 && size < 1e70))
                        .isPresent();
            case DATE ->
                value.length() == 10
                        && PartialDate.parse(value)
                                .flatMap(PartialDate::complete)
                                .isPresent();
        };
    }
}
