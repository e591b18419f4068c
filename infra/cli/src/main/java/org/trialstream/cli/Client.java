package org.trialstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.trialstream.events.Json;
import org.trialstream.sdtm.Values;
import org.trialstream.simulator.SimulatedRecord;

/** Talks to a running system over its public routes. */
public final class Client {
    private record Upsert(String op, String domain, Values record) {}

    private record Changes(String id, String actor, String reason, List<Upsert> changes) {}

    private final URI address;
    private final Optional<String> token;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    public Client(URI address) {
        this(address, Optional.ofNullable(System.getenv("TRIALSTREAM_TOKEN")));
    }

    /** @param token an access token of the identity provider */
    public Client(URI address, Optional<String> token) {
        this.token = token.map(String::strip).filter(text -> !text.isEmpty());
        if (!this.token.orElse("").matches("[\\w.~+/=-]*")) {
            throw Failure.usage("TRIALSTREAM_TOKEN must hold an access token and nothing else.");
        }
        if (address.getHost() == null || !String.valueOf(address.getScheme()).matches("https?")) {
            throw notAnAddress(address.toString());
        }
        this.address = URI.create(address.toString().replaceAll("(/reporting)?/*$", ""));
    }

    static Failure notAnAddress(String text) {
        return Failure.usage("'" + text + "' is not an address such as http://127.0.0.1:8080");
    }

    /** The server's message, with its query parameter as the flag that sets it. */
    static String inCommandTerms(JsonNode message) {
        return message.asText().replace("send it with confirm=true", "add --confirm");
    }

    public URI address() {
        return address;
    }

    public JsonNode putPlan(PlanFile file) {
        return send(
                "PUT",
                "/ingestion/v1/studies/" + file.plan().study() + "/plan?" + actor(),
                BodyPublishers.ofString(file.yaml()));
    }

    public JsonNode transfer(String study, Path zip, boolean confirm, boolean dryRun) throws IOException {
        return send(
                "POST",
                "/ingestion/v1/studies/" + study + "/transfers?confirm=" + confirm + "&dryRun=" + dryRun + "&"
                        + actor(),
                BodyPublishers.ofFile(zip));
    }

    public JsonNode upsert(String study, String id, String actor, String reason, List<SimulatedRecord> records) {
        var changes = new Changes(
                id,
                actor,
                reason,
                records.stream()
                        .map(record -> new Upsert("upsert", record.domain(), record.values()))
                        .toList());
        return send(
                "POST", "/ingestion/v1/studies/" + study + "/changes", BodyPublishers.ofByteArray(Json.write(changes)));
    }

    public JsonNode get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    /** The caller closes it. */
    BufferedReader csv(String path) {
        return new BufferedReader(new InputStreamReader(stream(path, "text/csv"), UTF_8));
    }

    InputStream stream(String path, String accept) {
        return exchange("GET", path, BodyPublishers.noBody(), accept).body();
    }

    private JsonNode send(String method, String path, BodyPublisher body) {
        return json(exchange(method, path, body, "*/*"));
    }

    private HttpResponse<InputStream> exchange(String method, String path, BodyPublisher body, String accept) {
        try {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                    .header("Accept", accept)
                    .method(method, body);
            token.ifPresent(text -> request.header("Authorization", "Bearer " + text));
            HttpResponse<InputStream> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            if (answer.statusCode() == 401) {
                answer.body().close();
                throw Failure.usage(
                        token.isEmpty()
                                ? address + " needs an access token. Put one in TRIALSTREAM_TOKEN."
                                : "The token in TRIALSTREAM_TOKEN is not valid, or has expired.");
            } else if (answer.statusCode() != 200) {
                String detail = inCommandTerms(json(answer).path("detail"));
                throw answer.statusCode() < 500 ? Failure.usage(detail) : Failure.other(detail);
            }
            return answer;
        } catch (IOException e) {
            throw silent();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Failure.other("Stopped.");
        }
    }

    private JsonNode json(HttpResponse<InputStream> answer) {
        try (InputStream body = answer.body()) {
            if (!answer.headers().firstValue("Content-Type").orElse("").contains("json")) {
                throw Failure.other(
                        address + " answered " + answer.statusCode() + ", and does not look like Trialstream.");
            }
            return Json.read(body.readAllBytes(), JsonNode.class);
        } catch (IOException e) {
            throw silent();
        }
    }

    private Failure silent() {
        return Failure.other(
                "Trialstream does not answer at " + address + ". Start it with ./trialstream serve, or give --url.");
    }

    private static String actor() {
        return "actor=" + URLEncoder.encode(System.getProperty("user.name"), UTF_8);
    }
}
