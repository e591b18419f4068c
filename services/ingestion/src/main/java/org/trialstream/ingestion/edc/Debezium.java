package org.trialstream.ingestion.edc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.edc.EdcBatch.Action;
import org.trialstream.ingestion.edc.EdcBatch.Step;
import org.trialstream.ingestion.readers.Encodings;
import org.trialstream.ingestion.readers.JsonErrors;
import org.trialstream.ingestion.readers.Limits;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.plan.input.EdcMapping.Encoding;
import org.trialstream.sdtm.InputException;

/**
 * A Debezium change event, with or without schemas. A table is taken as a form, and each of its rows as a subject of
 * its own, since a delete names only the row's key.
 *
 * @param id the same for an event that is sent again; empty where the source gives no position
 * @param truncated the start of the subjects that a truncation removes
 */
public record Debezium(Optional<String> id, String actor, EdcBatch batch, Optional<String> truncated) {
    static final String ROW_PREFIX = "row ";
    private static final String UNCHANGED = "__debezium_unavailable_value";
    private static final Map<String, Encoding> ENCODINGS = Map.of(
            "io.debezium.time.Date", Encoding.EPOCH_DAYS,
            "org.apache.kafka.connect.data.Date", Encoding.EPOCH_DAYS,
            "io.debezium.time.Timestamp", Encoding.EPOCH_MILLIS,
            "org.apache.kafka.connect.data.Timestamp", Encoding.EPOCH_MILLIS,
            "io.debezium.time.MicroTimestamp", Encoding.EPOCH_MICROS,
            "io.debezium.time.NanoTimestamp", Encoding.EPOCH_NANOS,
            "org.apache.kafka.connect.data.Decimal", Encoding.DECIMAL);

    public static Debezium read(String source, byte @Nullable [] key, byte[] value) {
        JsonNode whole = json(source, value);
        JsonNode event = payload(whole);
        JsonNode origin = event.path("source");
        String op = event.path("op").asText();
        String table = origin.path("table").asText();
        if (!op.matches("[cudrtm]") || (table.isEmpty() && !op.equals("m"))) {
            throw new InputException(source, "this is not a Debezium envelope with \"op\" and \"source.table\"");
        }
        JsonNode rowKey = key == null ? JsonErrors.STRICT.nullNode() : payload(json(source, key));
        String subject = ROW_PREFIX + table + " " + rowKey;
        var steps = new ArrayList<Step>();
        if (op.matches("[cudr]")
                && (rowKey.isNull()
                        || rowKey.isMissingNode()
                        || subject.length() > Limits.IDENTIFIER_CHARACTERS
                        || subject.indexOf(0) >= 0)) {
            throw new InputException(source, "the event has no usable key, so its table needs a short primary key");
        } else if (op.equals("d")) {
            steps.add(new Step(Action.REMOVE, EdcPath.ofSubject(subject), "", "", 0, EdcBatch.Audit.NONE));
        } else if (op.matches("[cur]")) {
            steps.addAll(items(
                    source,
                    EdcPath.ofSubject(subject).below(3, table, "").first(EdcPath.ROW),
                    event.path("after"),
                    field(whole.path("schema"), "after")));
        }
        Optional<String> position = Stream.of("lsn", "scn", "change_lsn", "pos")
                .map(origin::path)
                .filter(JsonNode::isValueNode)
                .filter(at -> !at.isNull())
                .map(JsonNode::asText)
                .findFirst();
        return new Debezium(
                position.map(at -> at + " " + op + " " + subject + " " + event.path("after")),
                "debezium " + origin.path("name").asText(),
                new EdcBatch(source, false, "", "", steps),
                op.equals("t") ? Optional.of(ROW_PREFIX + table + " ") : Optional.empty());
    }

    private static List<Step> items(String source, EdcPath row, JsonNode after, JsonNode schema) {
        if (!after.isObject()) {
            throw new InputException(source, "\"after\" is missing");
        }
        return after.properties().stream()
                .filter(column -> !column.getValue().asText().equals(UNCHANGED))
                .map(column -> new Step(
                        Action.UPSERT,
                        row,
                        column.getKey(),
                        text(source, column.getKey(), column.getValue(), field(schema, column.getKey())),
                        0,
                        EdcBatch.Audit.NONE))
                .toList();
    }

    private static String text(String source, String name, JsonNode value, JsonNode schema) {
        boolean scaled = value.has("scale") && value.has("value");
        Encoding encoding =
                scaled ? Encoding.DECIMAL : ENCODINGS.get(schema.path("name").asText());
        if (encoding == null || value.isNull() || (encoding == Encoding.DECIMAL && value.isNumber())) {
            return value.isContainerNode() && !value.isEmpty()
                    ? value.toString()
                    : JsonErrors.text(name, value.isObject() ? value.path("") : value, source, 0);
        }
        return Encoded.decode(
                        (scaled ? value.get("value") : value).asText(),
                        encoding,
                        (scaled ? value : schema.path("parameters"))
                                .path("scale")
                                .asInt())
                .orElseThrow(() ->
                        new InputException(source, Variables.quoted(name) + " is not encoded as its schema says"));
    }

    private static JsonNode field(JsonNode struct, String name) {
        return struct.path("fields")
                .valueStream()
                .filter(field -> field.path("field").asText().equals(name))
                .findFirst()
                .orElse(struct.path(""));
    }

    private static JsonNode payload(JsonNode json) {
        return json.has("schema") && json.has("payload") ? json.get("payload") : json;
    }

    private static JsonNode json(String source, byte[] bytes) {
        return JsonErrors.tree(source, Encodings.text(source, bytes, UTF_8));
    }
}
