package org.trialstream.plan.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a table that a plan gives as CSV text. Lines that start with # are comments. */
public final class CsvText {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setCommentMarker('#').setTrim(true).get();

    /** One line's fields, by column name in small letters. */
    public record Row(List<String> header, List<String> fields) {
        public String get(String column) {
            int at = header.indexOf(column);
            return at < 0 ? "" : fields.get(at);
        }
    }

    private CsvText() {}

    /** @throws InvalidSetting naming the line of the CSV text */
    public static <T> List<T> read(String text, List<String> required, List<String> optional, Function<Row, T> reader) {
        var rows = new ArrayList<T>();
        try (CSVParser parser = FORMAT.parse(new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text))) {
            List<String> header = List.of();
            for (CSVRecord line : parser) {
                try {
                    if (header.isEmpty()) {
                        header = header(line, required, optional);
                    } else if (line.stream().anyMatch(field -> !field.isEmpty())) {
                        InvalidSetting.require(
                                line.size() == header.size(),
                                "",
                                "it has " + line.size() + " fields, but the header has " + header.size());
                        rows.add(reader.apply(new Row(header, line.toList())));
                    }
                } catch (InvalidSetting e) {
                    throw new InvalidSetting(
                            "", "line " + parser.getCurrentLineNumber() + " of the CSV: " + e.getMessage());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidSetting("", "not valid CSV: " + e.getMessage());
        }
        InvalidSetting.require(!rows.isEmpty(), "", "the CSV has no rows");
        return List.copyOf(rows);
    }

    /** The text of a file that ships with the product. */
    public static String resource(Class<?> owner, String path) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> header(CSVRecord line, List<String> required, List<String> optional) {
        List<String> header =
                line.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
        InvalidSetting.requireDistinct(header, "");
        header.forEach(name -> InvalidSetting.require(
                known.contains(name), "", "unknown column '" + name + "'. " + Nearest.hint(name, known)));
        required.forEach(
                name -> InvalidSetting.require(header.contains(name), "", "the column '" + name + "' is missing"));
        return header;
    }
}
