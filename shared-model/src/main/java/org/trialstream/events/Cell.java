package org.trialstream.events;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.util.List;

/** One result row. In JSON a value that cannot be estimated is null, beside a {@code reason}. */
@JsonSerialize(using = Cell.ToJson.class)
public record Cell(
        String output, String section, String row, String column, String group, String statistic, CellValue value) {
    public static final List<String> COLUMNS =
            List.of("output", "section", "row", "column", "group", "statistic", "value");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Cell fromJson(JsonNode json) {
        JsonNode value = json.path("value");
        CellValue held = new CellValue.NotEstimable(json.path("reason").asText());
        if (value.isNumber()) {
            held = new CellValue.Numeric(value.asDouble());
        } else if (value.isTextual()) {
            held = new CellValue.Words(value.asText());
        }
        List<String> at = COLUMNS.stream().map(name -> json.path(name).asText()).toList();
        return new Cell(at.get(0), at.get(1), at.get(2), at.get(3), at.get(4), at.get(5), held);
    }

    /** In the order of {@link #COLUMNS}. */
    public List<String> texts() {
        return List.of(output, section, row, column, group, statistic, value.text());
    }

    static final class ToJson extends JsonSerializer<Cell> {
        @Override
        public void serialize(Cell cell, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartObject();
            List<String> texts = cell.texts();
            for (int i = 0; i < 6; i++) {
                json.writeStringField(COLUMNS.get(i), texts.get(i));
            }
            json.writeFieldName("value");
            if (cell.value() instanceof CellValue.NotEstimable missing) {
                json.writeNull();
                json.writeStringField("reason", missing.reason());
            } else if (cell.value() instanceof CellValue.Numeric) {
                json.writeNumber(texts.get(6));
            } else {
                json.writeString(texts.get(6));
            }
            json.writeEndObject();
        }
    }
}
