package org.trialstream.events;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.util.List;

/** One result row. In JSON a value that cannot be estimated is null, beside a {@code reason}. */
@JsonSerialize(using = Cell.ToJson.class)
@JsonDeserialize(using = Cell.FromJson.class)
public record Cell(
        String output, String section, String row, String column, String group, String statistic, CellValue value) {
    public static final List<String> COLUMNS =
            List.of("output", "section", "row", "column", "group", "statistic", "value");
    private static final int VALUE = 6;

    /** In the order of {@link #COLUMNS}. */
    public List<String> texts() {
        return List.of(output, section, row, column, group, statistic, value.text());
    }

    static final class ToJson extends JsonSerializer<Cell> {
        private static final SerializedString[] NAMES =
                COLUMNS.stream().map(SerializedString::new).toArray(SerializedString[]::new);

        @Override
        public void serialize(Cell cell, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartObject();
            List<String> texts = cell.texts();
            for (int i = 0; i < VALUE; i++) {
                json.writeFieldName(NAMES[i]);
                json.writeString(texts.get(i));
            }
            json.writeFieldName(NAMES[VALUE]);
            if (cell.value() instanceof CellValue.NotEstimable missing) {
                json.writeNull();
                json.writeStringField("reason", missing.reason());
            } else if (cell.value() instanceof CellValue.Numeric) {
                json.writeNumber(texts.get(VALUE));
            } else {
                json.writeString(texts.get(VALUE));
            }
            json.writeEndObject();
        }
    }

    /** Token by token, since one table can hold tens of thousands. */
    static final class FromJson extends JsonDeserializer<Cell> {
        @Override
        public Cell deserialize(JsonParser json, DeserializationContext context) throws IOException {
            String[] at = {"", "", "", "", "", ""};
            CellValue value = new CellValue.NotEstimable("");
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                JsonToken token = json.nextToken();
                int field = COLUMNS.indexOf(name);
                if (field == VALUE && token != JsonToken.VALUE_NULL) {
                    value = token.isNumeric()
                            ? new CellValue.Numeric(json.getDoubleValue())
                            : new CellValue.Words(json.getText());
                } else if (field >= 0 && field < VALUE) {
                    at[field] = json.getText();
                } else if (name.equals("reason")) {
                    value = new CellValue.NotEstimable(json.getText());
                } else {
                    json.skipChildren();
                }
            }
            return new Cell(at[0], at[1], at[2], at[3], at[4], at[5], value);
        }
    }
}
