package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.trialstream.testkit.SharedFiles;
import org.yaml.snakeyaml.Yaml;

/** The published OpenAPI, AsyncAPI and JSON Schemas. Every answer and record that a test sees is checked against them. */
final class Published {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final Path FOLDER =
            SharedFiles.project().resolve("services/reporting/src/main/resources/META-INF/resources/reporting/api");
    static final JsonNode OPEN_API = read("openapi.yaml");
    private static final JsonNode ASYNC_API = read("asyncapi.yaml");
    private static final Map<String, JsonSchema> SCHEMAS = new ConcurrentHashMap<>();
    static final Set<String> EXERCISED = ConcurrentHashMap.newKeySet();

    private Published() {}

    static Response check(String method, String path, Response answer) {
        Map.Entry<String, JsonNode> route = OPEN_API.path("paths").properties().stream()
                .filter(known -> path.split("\\?")[0].matches(known.getKey().replaceAll("\\{\\w+}", "[^/]+"))
                        && known.getValue().has(method))
                .findFirst()
                .orElseThrow(() -> new AssertionError("openapi.yaml lacks " + method + " " + path));
        boolean done = answer.statusCode() == 200;
        JsonNode content = done
                ? route.getValue().at("/" + method + "/responses/200/content")
                : OPEN_API.at("/components/responses/Problem/content");
        String type = answer.contentType().split(";")[0];
        assertThat(content.has(type) || content.has("*/*"))
                .as("%s for %s %s", type, method, path)
                .isTrue();
        if (content.path(type).has("schema")) {
            validate(content.path(type).at("/schema/$ref").asText(), answer.asByteArray());
        }
        if (done) {
            EXERCISED.add(method + " " + route.getKey());
        }
        return answer;
    }

    static void check(Kafka.Message message) {
        JsonNode channel = ASYNC_API
                .path("channels")
                .valueStream()
                .filter(known -> known.path("address").asText().equals(message.topic()))
                .findFirst()
                .orElseThrow();
        JsonNode kind = channel.path("messages")
                .valueStream()
                .filter(known -> known.path("name").asText().equals(message.header("ce_type")))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "asyncapi.yaml lacks " + message.header("ce_type") + " on " + message.topic()));
        assertThat(message.header("ce_specversion")).isEqualTo("1.0");
        assertThat(List.of(message.header("ce_id"), message.header("ce_source")))
                .doesNotContain("");
        if (message.value() != null && kind.has("payload")) {
            validate(kind.at("/payload/$ref").asText(), message.value());
        }
    }

    static JsonNode parse(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void validate(String reference, byte[] json) {
        JsonSchema schema = SCHEMAS.computeIfAbsent(
                reference,
                name -> JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                        .getSchema(((ObjectNode) read("schemas.json")).put("$ref", name.substring(name.indexOf('#')))));
        assertThat(schema.validate(parse(json))).as(reference).isEmpty();
    }

    private static JsonNode read(String file) {
        try {
            return JSON.valueToTree(new Yaml().load(Files.readString(FOLDER.resolve(file))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
