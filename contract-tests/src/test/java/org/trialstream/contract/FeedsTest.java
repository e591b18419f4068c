package org.trialstream.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.trialstream.contract.Kafka.Message;
import org.trialstream.testkit.SharedFiles;

class FeedsTest {

    private final AllInOne system = AllInOne.shared();

    @Test
    void anUnreadableRecordIsSetAsideAndTheFeedGoesOn() throws Exception {
        Study study = system.study("FEED").withFourSubjects();
        String broken = "{\"id\": \"2\", \"changes\": [{\"op\": ";
        String noId = "{\"changes\": [" + Study.event("S3", 1, "Cough", 1) + "]}";
        Map<String, String> binary =
                Map.of("ce_specversion", "1.0", "ce_id", "e-1", "ce_source", "edc", "ce_type", "changes");
        system.kafka()
                .send(List.of(
                        Message.of("trial.feed", "FEED", Study.request("1", Study.event("S1", 1, "Rash", 1)), Map.of()),
                        Message.of("trial.feed", "FEED", broken, Map.of("trace", "t-9")),
                        Message.of("trial.feed", "FEED", noId, binary),
                        Message.of(
                                "trial.feed", "FEED", Study.request("3", Study.event("S3", 1, "Cough", 2)), Map.of()),
                        Message.of("trial.feed", "FEED", noId, binary),
                        Message.of("trial.feed", "NO-SUCH-STUDY", noId, Map.of()),
                        Message.of(
                                "trial.feed",
                                "FEED",
                                "{\"specversion\": \"1.0\", \"id\": \"e-2\", \"source\": \"edc\", \"type\": \"changes\", \"data\": "
                                        + Study.request("4", Study.event("S2", 1, "Rash", 4)) + "}",
                                Map.of("content-type", "application/cloudevents+json"))));

        await().atMost(Programs.PATIENCE)
                .until(() -> study.head() == 6
                        && system.kafka()
                                        .read("trial.feed.dead-letter", "NO-SUCH-STUDY")
                                        .size()
                                == 1);
        assertThat(study.csv("ingestion", "datasets/AE"))
                .map(row -> row.get("AETOXGR"))
                .containsExactly("1", "4", "2");
        assertThat(study.json("ingestion", "").path("deadLetters").asInt()).isEqualTo(1);
        assertThat(study.value("ae-overview", "|any||Total|n")).isEqualTo("3");
        await().atMost(Programs.PATIENCE)
                .untilAsserted(() -> assertThat(system.kafka().read("trial.feed.dead-letter", "FEED"))
                        .singleElement()
                        .satisfies(letter -> {
                            assertThat(letter.value()).isEqualTo(broken.getBytes(UTF_8));
                            assertThat(letter.header("ce_cause")).contains("not valid JSON");
                            assertThat(letter.header("trace")).isEqualTo("t-9");
                        }));
    }

    /** A burst shares one look at the database, which its own writes must not leave stale. */
    @Test
    void aBurstThatKeepsReturningToItsRecordsEqualsTheSameRequestsOneByOne() throws Exception {
        var random = new Random(11);
        List<String> requests = IntStream.range(0, 120)
                .mapToObj(i -> Study.request("request-" + (i - random.nextInt(12) / 11), """
                        {"op": "%s", "domain": "AE", %s "record": {"USUBJID": "S%d", "AESEQ": %d, "AE%s": %d}}""".formatted(
                                List.of("upsert", "patch", "delete").get(random.nextInt(5) / 2),
                                random.nextInt(3) == 0 ? "\"key\": \"row-" + random.nextInt(6) + "\"," : "",
                                1 + random.nextInt(2),
                                1 + random.nextInt(12),
                                random.nextInt(9) == 0 ? "SPID" : "TOXGR",
                                i)))
                .toList();
        Study single = system.study("ONE-BY-ONE").withFourSubjects();
        Study burst = system.study("BURST").withFourSubjects();
        String last = Study.request("last", Study.event("S3", 1, "Cough", 1));
        requests.forEach(request -> single.send("post", "changes", request));
        single.write("post", "changes", last);

        system.kafka()
                .send(Stream.concat(requests.stream(), Stream.of(last))
                        .map(request -> Message.of("trial.feed", "BURST", request, Map.of()))
                        .toList());

        await().atMost(Programs.PATIENCE).until(() -> burst.head() >= single.head());
        assertThat(single.head()).isGreaterThan(80);
        for (long revision : List.of(40L, 60L, 80L, single.head())) {
            assertThat(burst.csv("ingestion", "datasets/AE?revision=" + revision))
                    .isNotEmpty()
                    .isEqualTo(single.csv("ingestion", "datasets/AE?revision=" + revision));
        }
        assertThat(burst.head()).isEqualTo(single.head());
    }

    @Test
    void debeziumEventsEndInTheSourcesState() throws Exception {
        List<String> lines = Files.readAllLines(SharedFiles.path("formats/debezium/with-schema.ndjson"));
        Study study = system.study(AllInOne.DEBEZIUM_STUDY);
        study.write("put", "plan", study.plan());
        try (Admin admin = system.kafka().admin()) {
            admin.createTopics(List.of(new NewTopic("edc.public.ex", 1, (short) 1)))
                    .all()
                    .get();
        }
        system.kafka()
                .send(lines.stream()
                        .map(line -> Published.parse(line.getBytes(UTF_8)))
                        .map(record -> Message.of(
                                "edc.public.ex",
                                record.get("key").toString(),
                                record.get("value").isNull()
                                        ? null
                                        : record.get("value").toString(),
                                Map.of()))
                        .toList());

        // Ten records, of which one is a repeat and two are tombstones.
        await().atMost(Programs.PATIENCE).until(() -> study.head() == 8);
        assertThat(study.csv("ingestion", "datasets/EX"))
                .map(row -> List.of(row.get("ID"), row.get("EXSTDT"), row.get("EXDOSE"), row.get("NOTE")))
                .containsExactly(
                        List.of("1", "2024-02-27", "150.5", "Stands for a long note"),
                        List.of("30", "2024-03-01", "75", ""));
    }

    @Test
    void thePollerPagesBacksOffAndResumes() throws Exception {
        Path first = SharedFiles.path("formats/odm/rave-style-audit-page1.xml");
        Path second = SharedFiles.path("formats/odm/rave-style-audit-page2.xml");
        var garbled = new AtomicBoolean();
        var stalls = new AtomicBoolean();
        var asked = new CopyOnWriteArrayList<Long>();
        HttpServer rave =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), system.ravePort), 0);
        rave.createContext("/rws/datasets/ClinicalAuditRecords.odm", exchange -> {
            long start = Long.parseLong(exchange.getRequestURI()
                    .getQuery()
                    .replaceAll("studyoid=DEMO01\\(Prod\\)&startid=(\\d+)&per_page=1000", "$1"));
            asked.add(start);
            boolean allowed = "Basic cG9sbGVyOnNlY3JldA=="
                    .equals(exchange.getRequestHeaders().getFirst("Authorization"));
            // The second page fails once, and is given again to every later request.
            byte[] body = garbled.get() ? "<ODM".getBytes(UTF_8) : Files.readAllBytes(start == 1 ? first : second);
            if (start == 1) {
                exchange.getResponseHeaders().add("Link", "</rws/next>; rel=\"next\"");
            }
            exchange.sendResponseHeaders(allowed && asked.size() != 2 ? 200 : 503, body.length);
            if (!stalls.getAndSet(false)) {
                exchange.getResponseBody().write(body);
                exchange.close();
            }
        });
        rave.start();
        try {
            Study study = system.study("POLLED");
            study.write("put", "plan", study.plan("""
                    input:
                      edc:
                        forms:
                          - {form: AE, group: AE_LOG_LINE, domain: AE, variables: {AETERM: {item: AE.AETERM}, AESTDTC: {item: AE.AESTDAT}}}"""));

            await().atMost(Programs.PATIENCE).until(() -> asked.size() >= 5);
            assertThat(asked.subList(0, 5))
                    .containsExactly(1L, lastId(first) + 1, lastId(first) + 1, lastId(second) + 1, lastId(second) + 1);
            assertThat(study.csv("ingestion", "datasets/AE"))
                    .map(row -> List.of(row.get("USUBJID"), row.get("AETERM"), row.get("AESTDTC")))
                    .containsExactly(List.of("101-001", "Headache", "2024-02-28"), List.of("101-001", "Rash", ""));
            assertThat(study.json("ingestion", "history?domain=AE").findValuesAsText("actor"))
                    .contains("user1");

            garbled.set(true);
            String trouble = "The page of audit records from " + (lastId(second) + 1) + " cannot be read.";
            await().atMost(Programs.PATIENCE)
                    .until(
                            () -> study.json("ingestion", "")
                                    .path("pollerTrouble")
                                    .asText(),
                            trouble::equals);
            await().atMost(Programs.PATIENCE)
                    .untilAsserted(() -> assertThat(RestAssured.given()
                                    .accept("text/plain")
                                    .get(system.url() + "/q/metrics")
                                    .asString())
                            .containsPattern("trialstream_poller_failures\\{study=\"POLLED\",?} [1-9]"));
            stalls.set(true);
            await("a page that never ends is given up")
                    .atMost(Programs.PATIENCE)
                    .until(() -> study.json("ingestion", "")
                            .path("pollerTrouble")
                            .asText()
                            .contains("cannot be reached"));
            garbled.set(false);
            await().atMost(Programs.PATIENCE)
                    .until(() -> !study.json("ingestion", "").has("pollerTrouble"));
        } finally {
            rave.stop(0);
        }
    }

    private static long lastId(Path page) throws IOException {
        return Pattern.compile("<SourceID>(\\d+)")
                .matcher(Files.readString(page))
                .results()
                .mapToLong(id -> Long.parseLong(id.group(1)))
                .max()
                .orElseThrow();
    }
}
