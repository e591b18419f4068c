package org.trialstream.ingestion.readers;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;

/** CDISC Dataset-JSON 1.0 and 1.1, and its NDJSON form. It is read twice, since the rows may come before the columns. */
final class DatasetJson {
    private static final Set<String> WRAPPERS = Set.of("clinicalData", "referenceData", "itemGroupData");
    private static final Set<String> DESCRIPTION = Set.of("name", "records", "columns", "items");

    /** @param path the keys that lead to it; none in version 1.1 */
    private record Dataset(List<String> path, JsonNode description) {
        JsonNode columns() {
            return description.has("columns") ? description.get("columns") : description.path("items");
        }
    }

    private final DataFile file;
    private final Charset charset;
    private long rows;

    private DatasetJson(DataFile file, Charset charset) {
        this.file = file;
        this.charset = charset;
    }

    static List<RawTable> tables(DataFile file, InputSettings settings) throws IOException {
        Charset charset = Encodings.of(file, settings.fallbackEncoding());
        var datasets = new ArrayList<Dataset>();
        try (JsonParser json = new DatasetJson(file, charset).open()) {
            describe(json, List.of(), datasets);
        }
        if (datasets.isEmpty()) {
            throw new InputException(
                    file.name(),
                    "this JSON is not Dataset-JSON: it has no \"columns\". Changes to single records go to the route changes");
        }
        return datasets.stream()
                .map(dataset -> RawTable.within(
                        file,
                        dataset.description().path("name").asText(),
                        datasets.size(),
                        RawTable.Style.TYPED,
                        sink -> new DatasetJson(file, charset).read(dataset, sink)))
                .toList();
    }

    private JsonParser open() throws IOException {
        JsonParser json = JsonErrors.STRICT.createParser(Encodings.reader(file, charset));
        json.nextToken();
        return json;
    }

    private static void describe(JsonParser json, List<String> path, List<Dataset> found) throws IOException {
        ObjectNode description = JsonErrors.STRICT.createObjectNode();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            boolean nested = json.nextToken() == JsonToken.START_OBJECT;
            if (nested
                    && (WRAPPERS.contains(key)
                            || (!path.isEmpty() && path.get(path.size() - 1).equals("itemGroupData")))) {
                describe(json, Stream.concat(path.stream(), Stream.of(key)).toList(), found);
            } else if (DESCRIPTION.contains(key)) {
                description.set(key, JsonErrors.STRICT.readTree(json));
            } else {
                json.skipChildren();
            }
        }
        var dataset = new Dataset(path, description);
        if (dataset.columns().isArray()) {
            found.add(dataset);
        }
    }

    private void read(Dataset dataset, RawTable.Sink sink) throws IOException {
        List<JsonNode> columns = dataset.columns().valueStream().toList();
        // Version 1.0 starts each row with its number.
        int skipped = !columns.isEmpty() && columns.get(0).path("name").asText().equals("ITEMGROUPDATASEQ") ? 1 : 0;
        sink.row(
                0,
                columns.stream()
                        .skip(skipped)
                        .map(column -> column.path("name").asText())
                        .toList());
        RawTable.Sink data = (line, cells) -> sink.row(line, cells.subList(skipped, cells.size()));
        try (JsonParser json = open()) {
            int depth = 0;
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (depth < dataset.path().size() && key.equals(dataset.path().get(depth))) {
                    depth++;
                } else if (depth == dataset.path().size()
                        && value == JsonToken.START_ARRAY
                        && (key.equals("rows") || key.equals("itemData"))) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        row(json, columns, data);
                    }
                } else {
                    json.skipChildren();
                }
            }
            while (dataset.path().isEmpty() && json.nextToken() != null) {
                row(json, columns, data);
            }
        }
        JsonNode promised = dataset.description().path("records");
        if (!promised.isMissingNode() && promised.asLong(-1) != rows) {
            throw new InputException(
                    file.name(),
                    "\"records\" is " + Variables.quoted(promised.asText()) + ", but there are " + rows + " rows");
        }
    }

    private void row(JsonParser json, List<JsonNode> columns, RawTable.Sink sink) throws IOException {
        long line = JsonErrors.line(json);
        JsonNode row = JsonErrors.STRICT.readTree(json);
        rows++;
        long known = row.isObject()
                ? columns.stream()
                        .filter(column -> row.has(column.path("name").asText()))
                        .count()
                : columns.size();
        if (!row.isContainerNode() || row.size() != known) {
            throw new InputException(
                    file.name(),
                    line,
                    "row " + rows + " does not have one value for each of the " + columns.size() + " columns");
        }
        var cells = new ArrayList<String>();
        for (JsonNode column : columns) {
            String name = column.path("name").asText();
            JsonNode value = row.isArray() ? row.get(cells.size()) : row.path(name);
            String text = JsonErrors.text(name, value, file.name(), line);
            boolean decimal =
                    column.path("dataType").asText(column.path("type").asText()).equals("decimal");
            cells.add(decimal && text.matches("-?\\d{1,3}(,\\d{3})+(\\.\\d+)?") ? text.replace(",", "") : text);
        }
        sink.row(line, cells);
    }
}
