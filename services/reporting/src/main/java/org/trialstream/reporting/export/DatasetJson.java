package org.trialstream.reporting.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Heading;
import org.trialstream.events.Json;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.sdtm.Numbers;

/** Writes CDISC Dataset-JSON 1.1. */
public final class DatasetJson {
    private record Item(
            String itemOID,
            String name,
            String label,
            String dataType,
            @Nullable String targetDataType,
            @Nullable Integer length) {}

    private DatasetJson() {}

    public static void write(String study, StudyOutput dataset, Instant created, OutputStream out) throws IOException {
        List<TypedColumn> columns = TypedColumn.of(dataset);
        String name = TypedColumn.datasetName(dataset);
        JsonGenerator json = Json.MAPPER.createGenerator(out);
        json.writeStartObject();
        json.writeStringField(
                "datasetJSONCreationDateTime",
                created.truncatedTo(ChronoUnit.SECONDS).toString());
        json.writeStringField("datasetJSONVersion", "1.1.0");
        json.writeStringField("studyOID", study);
        json.writeStringField("itemGroupOID", "IG." + name);
        json.writeNumberField("records", dataset.rows().size());
        json.writeStringField("name", name);
        json.writeStringField("label", dataset.heading().title());
        json.writeObjectField(
                "columns",
                columns.stream()
                        .map(column -> item("IT." + name + "." + column.name(), column))
                        .toList());
        json.writeArrayFieldStart("rows");
        for (List<String> row : dataset.rows()) {
            json.writeStartArray();
            for (int i = 0; i < row.size(); i++) {
                if (columns.get(i).type() == Heading.Type.NUMBER && !row.get(i).isEmpty()) {
                    json.writeNumber(Numbers.text(new BigDecimal(row.get(i))));
                } else {
                    json.writeString(row.get(i).isEmpty() ? null : row.get(i));
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }

    private static Item item(String id, TypedColumn column) {
        return switch (column.type()) {
            case TEXT -> new Item(id, column.name(), column.label(), "string", null, column.bytes());
            case NUMBER -> new Item(id, column.name(), column.label(), "double", null, null);
            case DATE -> new Item(id, column.name(), column.label(), "date", "integer", null);
        };
    }
}
