package org.trialstream.ingestion.changes;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialstream.ingestion.changes.ChangeRequest.Edit;
import org.trialstream.ingestion.changes.ChangeRequest.Operation;
import org.trialstream.ingestion.edc.EdcPath;
import org.trialstream.ingestion.readers.Conventions;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.Encodings;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.readers.JsonErrors;
import org.trialstream.ingestion.readers.Limits;
import org.trialstream.ingestion.readers.Spelling;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;

/** Reads the contract's JSON for changes. */
public record ChangeReader(String source, InputSettings settings) {
    private static final List<String> REQUEST_KEYS = List.of("id", "actor", "reason", "changes", "study");
    private static final List<String> CHANGE_KEYS = List.of("op", "domain", "key", "record");

    public ChangeRequest read(String study, byte[] body) {
        try (JsonParser json =
                JsonErrors.STRICT.createParser(Encodings.text(source, body, settings.fallbackEncoding()))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(source, 1, "expected a JSON object such as {\"id\": …, \"changes\": […]}");
            }
            ObjectNode head = JsonErrors.STRICT.createObjectNode();
            List<Edit> edits = null;
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonErrors.requireKnown(key, REQUEST_KEYS, source, JsonErrors.line(json));
                json.nextToken();
                if (key.equals("changes")) {
                    edits = edits(json);
                } else {
                    head.put(key, text(key, JsonErrors.STRICT.readTree(json), JsonErrors.line(json)));
                }
            }
            if (edits == null || json.nextToken() != null) {
                throw new InputException(
                        source,
                        JsonErrors.line(json),
                        edits == null ? "\"changes\" is missing" : "more follows the end of the request");
            } else if (!head.path("study").asText(study).equals(study)) {
                throw new InputException(
                        source,
                        "\"study\" is " + Variables.quoted(head.path("study").asText()) + ", but it was sent to "
                                + study);
            }
            return new ChangeRequest(
                    identifier("id", head.path("id").asText()),
                    Author.of(head.path("actor").asText(), head.path("reason").asText()),
                    edits);
        } catch (JsonProcessingException e) {
            throw JsonErrors.of(source, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param values by variable name, with empty text to clear one */
    public Edit edit(
            Operation operation,
            String domainName,
            Optional<String> key,
            Map<String, String> values,
            long line,
            String place) {
        String domain = Domains.named(domainName, place, line);
        var names = new ArrayList<String>();
        if (values.size() > Limits.COLUMNS) {
            throw InputException.tooLarge(place, line, "there are over " + Limits.COLUMNS + " variables");
        }
        for (String written : values.keySet()) {
            String name = Variables.name(written);
            Variables.requireName(name, place, line);
            if (names.contains(name)) {
                throw new InputException(place, line, "the variable " + name + " is there twice");
            }
            names.add(name);
        }
        IncomingRecord record = new Spelling(place, names, new Conventions(settings))
                .record(domain, line, List.copyOf(values.values()));
        if (key.isEmpty() || operation == Operation.UPSERT || !record.subject().isEmpty()) {
            Domains.check(record, place, line);
        }
        if (key.isEmpty() && Domains.address(domain, record.values()).isEmpty()) {
            throw new InputException(
                    place,
                    line,
                    "the record has no " + Domains.addressedBy(domain)
                            + " and the change has no \"key\", so it addresses no record");
        }
        return new Edit(operation, key, record, names, line > 0 ? place + ", line " + line : place);
    }

    public static Optional<String> identifier(String name, String text) {
        return Optional.of(Author.requireText(name, text.strip(), Limits.IDENTIFIER_CHARACTERS))
                .filter(id -> !id.isEmpty());
    }

    private List<Edit> edits(JsonParser json) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            throw new InputException(source, JsonErrors.line(json), "\"changes\" must be a list");
        }
        var edits = new ArrayList<Edit>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            long line = JsonErrors.line(json);
            edits.add(edit(JsonErrors.STRICT.readTree(json), line, source + ", change " + (edits.size() + 1)));
        }
        return edits;
    }

    private Edit edit(JsonNode change, long line, String place) {
        change.fieldNames().forEachRemaining(key -> JsonErrors.requireKnown(key, CHANGE_KEYS, source, line));
        String op = change.path("op").asText();
        Operation operation = Arrays.stream(Operation.values())
                .filter(known -> known.name().equalsIgnoreCase(op))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place, line, "\"op\" is " + Variables.quoted(op) + ", not upsert, patch or delete"));
        Optional<String> key = identifier("key", text("key", change.path("key"), line));
        if (key.filter(text -> text.startsWith(EdcPath.PREFIX)).isPresent()) {
            throw new InputException(
                    place,
                    line,
                    "a key cannot start with " + EdcPath.PREFIX
                            + ", which marks records that are mapped from EDC forms");
        } else if (!change.hasNonNull("domain")) {
            throw new InputException(place, line, "\"domain\" is missing");
        } else if (!change.path("record").isObject() && (operation != Operation.DELETE || key.isEmpty())) {
            throw new InputException(place, line, "\"record\" must be an object of variables and values");
        }
        var values = new LinkedHashMap<String, String>();
        change.path("record")
                .properties()
                .forEach(variable -> values.put(variable.getKey(), text(variable.getKey(), variable.getValue(), line)));
        return edit(operation, text("domain", change.path("domain"), line), key, values, line, place);
    }

    private String text(String name, JsonNode value, long line) {
        return JsonErrors.text(name, value, source, line);
    }
}
