package org.trialstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.UUID;
import org.trialstream.events.Json;
import org.trialstream.sdtm.Values;
import org.trialstream.simulator.SimulatedRecord;

/** One study's routes. Answers are left as bytes, so that the time is the system's and not the reader's. */
record Study(String name, int ingestionPort, int reportingPort) {
    private record Upsert(String op, String domain, Values record) {}

    private record Changes(String id, String actor, List<Upsert> changes) {}

    static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build();

    /** Gives the revision that holds the trial. */
    long create(Trial trial) throws IOException {
        write("PUT", "plan", BodyPublishers.ofString(trial.planOf(name)));
        return write("POST", "transfers", BodyPublishers.ofFile(trial.zip()));
    }

    long change(List<SimulatedRecord> records) {
        return write(
                "POST",
                "changes",
                BodyPublishers.ofByteArray(json(UUID.randomUUID().toString(), records)));
    }

    byte[] table(String output, long revision) {
        return read("results?timeout=3600&output=" + output + "&minRevision=" + revision);
    }

    /** Waits until every output reflects the revision. */
    void settle(long revision) {
        read("status?timeout=3600&minRevision=" + revision);
    }

    JsonNode status() {
        return Json.read(read("status"), JsonNode.class);
    }

    URI reporting(String route) {
        return URI.create("http://127.0.0.1:" + reportingPort + "/reporting/v1/studies/" + name + "/" + route);
    }

    static byte[] json(String id, List<SimulatedRecord> records) {
        return Json.write(new Changes(
                id,
                "benchmark",
                records.stream()
                        .map(record -> new Upsert("upsert", record.domain(), record.values()))
                        .toList()));
    }

    static byte[] send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> answer = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            if (answer.statusCode() != 200) {
                throw new IOException(
                        answer.uri() + " answered " + answer.statusCode() + ": " + new String(answer.body(), UTF_8));
            }
            return answer.body();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private byte[] read(String route) {
        return send(HttpRequest.newBuilder(reporting(route)));
    }

    private long write(String method, String route, BodyPublisher body) {
        URI address = URI.create("http://127.0.0.1:" + ingestionPort + "/ingestion/v1/studies/" + name + "/" + route);
        return Json.read(send(HttpRequest.newBuilder(address).method(method, body)), JsonNode.class)
                .path("revision")
                .asLong();
    }
}
