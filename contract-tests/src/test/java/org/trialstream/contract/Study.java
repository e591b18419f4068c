package org.trialstream.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trialstream.events.Json;
import org.trialstream.simulator.SimulatedRecord;
import org.trialstream.testkit.SharedFiles;

/** One study, over HTTP. Reads wait for the last write. */
final class Study {
    final String name;
    private final ToIntFunction<String> ports;
    private final Map<String, String> headers;
    private final AtomicLong revision;

    Study(String name, ToIntFunction<String> ports) {
        this(name, ports, Map.of(), new AtomicLong());
    }

    private Study(String name, ToIntFunction<String> ports, Map<String, String> headers, AtomicLong revision) {
        this.name = name;
        this.ports = ports;
        this.headers = headers;
        this.revision = revision;
    }

    /** The same study, for the holder of a token. */
    Study as(String token) {
        return new Study(name, ports, Map.of("Authorization", "Bearer " + token), revision);
    }

    /** Another study, for the same caller. */
    Study named(String other) {
        return new Study(other, ports, headers, new AtomicLong());
    }

    String plan(String... settings) {
        return "study: " + name + "\nextends: B1641003\narms: [A, B]\n" + String.join("\n", settings) + "\n";
    }

    /** S1 and S2 in arm A, and S3 and S4 in B, each dosed on 1 and 22 January 2024. */
    Study withFourSubjects(String... settings) {
        write("put", "plan", plan(settings));
        var dm = new StringBuilder("USUBJID,ARM,ACTARM,SEX\n");
        var ex = new StringBuilder("USUBJID,EXSEQ,EXTRT,EXDOSE,EXDOSU,EXSTDTC,EXENDTC\n");
        for (int i = 1; i <= 4; i++) {
            dm.append("S%d,%s,%2$s,F\n".formatted(i, i < 3 ? "A" : "B"));
            ex.append("S%d,1,MK-3475,2,mg/kg,2024-01-01,2024-01-01\nS%1$d,2,MK-3475,2,mg/kg,2024-01-22,2024-01-22\n"
                    .formatted(i));
        }
        write("post", "transfers", zip(Map.of("dm.csv", dm.toString(), "ex.csv", ex.toString())));
        return this;
    }

    static String event(String subject, int sequence, String term, int grade) {
        return upsert(
                "AE",
                Map.of(
                        "USUBJID",
                        subject,
                        "AESEQ",
                        sequence,
                        "AEBODSYS",
                        "Class of " + term,
                        "AEDECOD",
                        term,
                        "AETOXGR",
                        grade,
                        "AESTDTC",
                        "2024-01-10"));
    }

    static String upsert(String domain, Map<String, ?> record) {
        return Published.JSON
                .valueToTree(Map.of("op", "upsert", "domain", domain, "record", record))
                .toString();
    }

    static String upsert(SimulatedRecord entry) {
        return "{\"op\": \"upsert\", \"domain\": \"%s\", \"record\": %s}"
                .formatted(entry.domain(), Json.text(entry.values()));
    }

    static String delete(String domain, String subject, int sequence) {
        return upsert(domain, Map.of("USUBJID", subject, domain + "SEQ", sequence))
                .replace("upsert", "delete");
    }

    static String request(String id, String... changes) {
        return "{\"id\": \"%s\", \"actor\": \"site-101\", \"reason\": \"entered\", \"changes\": [\n%s]}"
                .formatted(id, String.join(",\n", changes));
    }

    static byte[] zip(Map<String, String> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    long change(String... changes) {
        return write("post", "changes", request(UUID.randomUUID().toString(), changes))
                .path("revision")
                .asLong();
    }

    JsonNode cut(String cut, String cutoff) {
        return write("post", "cuts", "{\"name\": \"%s\", \"cutoff\": \"%s\"}".formatted(cut, cutoff));
    }

    JsonNode write(String method, String path, Object body) {
        JsonNode receipt = Published.parse(done(send(method, path, body)).asByteArray());
        revision.accumulateAndGet(receipt.path("revision").asLong(), Math::max);
        return receipt;
    }

    /** With a content type that says nothing, since content is recognised by itself. */
    Response send(String method, String path, Object body) {
        String whole = path("ingestion", path);
        return Published.check(
                method,
                whole,
                calling("ingestion")
                        .contentType("application/octet-stream")
                        .body(
                                body instanceof byte[] bytes
                                        ? bytes
                                        : body.toString().getBytes(UTF_8))
                        .request(method, whole));
    }

    Response get(String service, String path) {
        return get(service, path, "*/*");
    }

    private Response get(String service, String path, String accept) {
        String whole = path(service, path);
        return Published.check("get", whole, calling(service).accept(accept).get(whole));
    }

    byte[] bytes(String service, String path) {
        return done(get(service, path)).asByteArray();
    }

    JsonNode json(String service, String path) {
        return Published.parse(bytes(service, path));
    }

    List<Map<String, String>> csv(String service, String path) {
        return SharedFiles.parseCsv(done(get(service, path, "text/csv")).asString());
    }

    /** The log's head, which also takes in what feeds have written. */
    long head() {
        return revision.accumulateAndGet(json("ingestion", "").path("revision").asLong(), Math::max);
    }

    String current(String path) {
        return path + (path.contains("?") ? "&" : "?") + "timeout=240&minRevision=" + revision.get();
    }

    /** Waits until every output reflects the last write. */
    void settle() {
        done(get("reporting", current("status")));
    }

    List<Map<String, String>> table(String output) {
        return csv("reporting", current("results?output=" + output));
    }

    /** The preferred terms of ADAE, in its order. */
    List<String> terms() {
        return dataset("adae").stream().map(row -> row.get("AEDECOD")).toList();
    }

    List<Map<String, String>> dataset(String dataset) {
        return csv("reporting", current("datasets/" + dataset));
    }

    /** By "section|row|column|group|statistic". */
    static Map<String, String> values(List<Map<String, String>> table) {
        return table.stream()
                .collect(Collectors.toMap(
                        cell -> Stream.of("section", "row", "column", "group", "statistic")
                                .map(cell::get)
                                .collect(Collectors.joining("|")),
                        cell -> cell.get("value")));
    }

    String value(String output, String cell) {
        return values(table(output)).get(cell);
    }

    void assertChainIsIntact() {
        JsonNode verdict = json("ingestion", "chain");
        assertThat(verdict.path("intact").asBoolean())
                .as("the chain of %s: %s", name, verdict)
                .isTrue();
    }

    /** Writes the plan and the stored records to a folder, runs them there, and requires every result to be the same. */
    void assertEqualsBatchRun() throws Exception {
        Path folder = Programs.folder(name + "-" + head());
        Path data = Files.createDirectories(folder.resolve("sdtm"));
        Files.write(folder.resolve("plan.yaml"), bytes("ingestion", "plan"));
        for (JsonNode domain : json("ingestion", "").path("domains")) {
            Files.write(
                    data.resolve(domain.asText() + ".csv"),
                    done(get("ingestion", "datasets/" + domain.asText(), "text/csv"))
                            .asByteArray());
        }
        Programs.succeed(
                "run",
                "--plan",
                folder.resolve("plan.yaml"),
                "--data",
                data,
                "--out",
                folder.resolve("out"),
                "--formats",
                "csv");
        assertEquals(folder.resolve("out"), "");
    }

    /** @param query such as "?cut=final" */
    void assertEquals(Path out, String query) throws IOException {
        assertSameLines("results" + query, out.resolve("results.csv"));
        assertSameLines("issues" + query, out.resolve("data-issues.csv"));
        try (Stream<Path> datasets = Files.list(out.resolve("datasets"))) {
            for (Path file : datasets.toList()) {
                assertSameLines("datasets/" + file.getFileName().toString().replace(".csv", "") + query, file);
            }
        }
    }

    private void assertSameLines(String path, Path file) throws IOException {
        List<String> streamed = done(get("reporting", current(path), "text/csv"))
                .asString()
                .lines()
                .toList();
        List<String> batch = Files.readString(file).lines().toList();
        IntStream.range(0, Math.min(streamed.size(), batch.size()))
                .filter(i -> !streamed.get(i).equals(batch.get(i)))
                .findFirst()
                .ifPresent(i -> assertThat(streamed.get(i))
                        .as("line %d of %s", i + 1, path)
                        .isEqualTo(batch.get(i)));
        assertThat(streamed.size()).as("lines of %s", path).isEqualTo(batch.size());
    }

    private RequestSpecification calling(String service) {
        return RestAssured.given()
                .port(ports.applyAsInt(service))
                .baseUri("http://127.0.0.1")
                .urlEncodingEnabled(false)
                .headers(headers);
    }

    private String path(String service, String rest) {
        return "/" + service + "/v1/studies/" + name + (rest.isEmpty() ? "" : "/" + rest);
    }

    private static Response done(Response answer) {
        assertThat(answer.statusCode()).as(() -> answer.asString()).isEqualTo(200);
        return answer;
    }
}
