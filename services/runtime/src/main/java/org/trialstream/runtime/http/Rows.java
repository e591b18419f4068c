package org.trialstream.runtime.http;

import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Json;
import org.trialstream.sdtm.CsvWriter;
import org.trialstream.sdtm.Numbers;

/** Streams rows as CSV, or as a JSON array with an object for each. */
public final class Rows {
    public static final String REVISION = "Trialstream-Revision";
    public static final String CSV = "text/csv;charset=UTF-8";

    @FunctionalInterface
    public interface Source {
        void forEach(Consumer<List<String>> row);
    }

    @FunctionalInterface
    private interface Writing<T> {
        void write(JsonGenerator json, T item) throws IOException;
    }

    private Rows() {}

    /** @param numeric the columns whose values JSON gives as numbers */
    public static Response.ResponseBuilder answer(
            @Nullable String accept, List<String> columns, Set<String> numeric, Source rows) {
        if (Parameters.wantsCsv(accept)) {
            return Response.ok(
                    (StreamingOutput) out -> {
                        var csv = new CsvWriter(out, columns);
                        rows.forEach(csv::row);
                        csv.flush();
                    },
                    CSV);
        }
        return array(rows::forEach, (JsonGenerator json, List<String> row) -> write(json, columns, numeric, row));
    }

    /** A JSON array of objects that are too many to hold. */
    public static <T> Response.ResponseBuilder array(Consumer<Consumer<T>> items) {
        return array(items, JsonGenerator::writeObject);
    }

    private static <T> Response.ResponseBuilder array(Consumer<Consumer<T>> items, Writing<T> writing) {
        return Response.ok(
                (StreamingOutput) out -> {
                    // Not closed on a failure, which would end the array as if it were whole.

                    JsonGenerator json =
                            Json.MAPPER.createGenerator(out).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
                    json.writeStartArray();
                    items.accept(item -> {
                        try {
                            writing.write(json, item);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    });
                    json.writeEndArray();
                    json.flush();
                },
                MediaType.APPLICATION_JSON);
    }

    private static void write(JsonGenerator json, List<String> columns, Set<String> numeric, List<String> row)
            throws IOException {
        json.writeStartObject();
        for (int i = 0; i < columns.size(); i++) {
            String text = row.get(i);
            json.writeFieldName(columns.get(i));
            Optional<BigDecimal> number = numeric.contains(columns.get(i)) ? Numbers.parse(text) : Optional.empty();
            if (number.isPresent()) {
                json.writeNumber(Numbers.text(number.get()));
            } else {
                json.writeString(text.isEmpty() ? null : text);
            }
        }
        json.writeEndObject();
    }
}
