package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.trialstream.embedded.Home;

class ChangesTest {
    private final AllInOne system = AllInOne.shared();

    @Test
    void anEventMovesTheTablesAndItsDeletionMovesThemBack() {
        Study study = system.study("MOVES").withFourSubjects();
        List<Map<String, String>> before = study.csv("reporting", study.current("results"));

        assertThat(study.change(Study.event("S1", 1, "Nausea", 3))).isEqualTo(3);
        assertThat(study.value("ae-overview", "|grade-3-plus||A|pct")).isEqualTo("50");
        assertThat(study.value("ae-soc-pt", "Class of Nausea|Nausea|3|Total|pct"))
                .isEqualTo("25");
        assertThat(study.dataset("adae"))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("TRTEMFL", "Y"));

        study.change(Study.delete("AE", "S1", 1));
        assertThat(study.csv("reporting", study.current("results"))).isEqualTo(before);
        assertThat(study.dataset("adae")).isEmpty();
        assertThat(study.csv("ingestion", "datasets/ae?revision=3")).hasSize(1);
        assertThat(study.csv("ingestion", "datasets/ae")).isEmpty();
    }

    @Test
    void aStudyWithNoDataHasEmptyTables() {
        Study study = system.study("EMPTY");
        study.write("put", "plan", study.plan());

        assertThat(study.value("analysis-sets", "|treated||Total|n")).isEqualTo("0");
        assertThat(study.value("pfs", "|median||A|estimate")).isEmpty();
        assertThat(study.dataset("adsl")).isEmpty();
        assertThat(study.csv("reporting", study.current("issues"))).isEmpty();
    }

    @Test
    void aRepeatedRequestAnswersAsBeforeAndChangesNothing() {
        Study study = system.study("REPEATS").withFourSubjects();
        String first = Study.request("edc-1", Study.event("S1", 1, "Rash", 1));
        study.write("post", "changes", first);
        study.change(Study.event("S1", 1, "Rash", 2));

        assertThat(study.write("post", "changes", first).path("revision").asLong())
                .isEqualTo(3);
        assertThat(study.write("post", "changes", first.replace("Rash", "Cough"))
                        .toString())
                .contains("\"revision\":3", "not applied");
        assertThat(study.change(Study.event("S1", 1, "Rash", 2))).isEqualTo(4);
        assertThat(study.write("put", "plan", study.plan()).path("revision").asLong())
                .isEqualTo(4);
        assertThat(study.csv("ingestion", "datasets/AE").get(0)).containsEntry("AETOXGR", "2");
    }

    @Test
    void concurrentWritersGetEveryRevisionOnceAndInOrder() throws Exception {
        Study study = system.study("WRITERS").withFourSubjects();
        ExecutorService writers = Executors.newFixedThreadPool(8);
        // Each request is sent twice at once, as by a feed that timed out.
        List<Future<Long>> answers = writers.invokeAll(IntStream.range(0, 120)
                .<Callable<Long>>mapToObj(i -> () -> study.write(
                                "post",
                                "changes",
                                Study.request(
                                        "id-" + i / 2,
                                        Study.event("S" + (i / 2 % 4 + 1), i / 2, "Term " + i / 2 % 7, 1 + i / 2 % 4)))
                        .path("revision")
                        .asLong())
                .toList());
        writers.shutdown();
        var revisions = new TreeSet<Long>();
        for (Future<Long> answer : answers) {
            revisions.add(answer.get());
        }

        assertThat(revisions)
                .containsExactlyElementsOf(LongStream.rangeClosed(3, 62).boxed().toList());
        assertThat(study.dataset("adae")).hasSize(60);
        assertThat(system.kafka().read("trial.changes", study.name))
                .map(part -> part.json().path("revision").asLong())
                .containsExactlyElementsOf(LongStream.rangeClosed(1, 62).boxed().toList());
        assertThat(Programs.succeed("verify", "--study", study.name, "--url", system.url()))
                .contains("All 62 revisions");
        study.assertEqualsBatchRun();
    }

    @Test
    void recordsMayComeInAnyOrderAndOfAnyDomain() {
        Study study = system.study("ORDER").withFourSubjects();
        study.change(
                Study.event("S5", 1, "Rash", 1),
                Study.upsert("XZ", Map.of("USUBJID", "S5", "XZSEQ", 1, "XZTEST", "own")));
        assertThat(study.csv("reporting", study.current("issues")))
                .anyMatch(issue -> issue.get("USUBJID").equals("S5"));

        study.change(
                Study.upsert("DM", Map.of("USUBJID", "S5", "ARM", "B", "ACTARM", "B")),
                Study.upsert(
                        "EX",
                        Map.of(
                                "USUBJID",
                                "S5",
                                "EXSEQ",
                                1,
                                "EXTRT",
                                "MK-3475",
                                "EXDOSE",
                                2,
                                "EXDOSU",
                                "mg/kg",
                                "EXSTDTC",
                                "2024-01-01",
                                "EXENDTC",
                                "2024-01-01")));
        assertThat(study.value("ae-overview", "|any||B|n")).isEqualTo("1");
        assertThat(study.json("ingestion", "datasets/XZ").get(0).path("XZTEST").asText())
                .isEqualTo("own");
    }

    @Test
    void aPatchClearsWhatItSetsToNullOrEmptyAndLeavesTheRest() {
        Study study = system.study("PATCH").withFourSubjects();
        study.change("""
                {"op": "upsert", "domain": "AE", "key": "row-77", "record": {"USUBJID": "S1", "AESEQ": 1, "AEDECOD": "Rash",
                 "AESTDTC": "03JAN2024", "AEENDTC": "2024-01-09", "LESIONS": "T1"}}""");
        study.change(
                "{\"op\": \"patch\", \"domain\": \"AE\", \"key\": \"row-77\", \"record\": {\"AEENDTC\": null, \"LESIONS\": []}}");

        assertThat(study.csv("ingestion", "datasets/AE").get(0))
                .containsEntry("AEDECOD", "Rash")
                .containsEntry("AEENDTC", "")
                .containsEntry("LESIONS", "");
        assertThat(study.dataset("adae").get(0)).containsEntry("ASTDT", "2024-01-03");
        List<Kafka.Message> log = system.kafka().read("trial.changes", study.name);
        assertThat(log.get(2).json().at("/changes/0/sent/AESTDTC").asText()).isEqualTo("03JAN2024");
        assertThat(log.get(3).json().at("/changes/0/record").has("AEENDTC")).isFalse();
        assertThat(study.csv("ingestion", "history?subject=S1&since=3"))
                .map(row -> List.of(
                        row.get("actor"), row.get("action"), row.get("variable"), row.get("before"), row.get("after")))
                .containsExactly(
                        List.of("site-101", "edited", "AEENDTC", "2024-01-09", ""),
                        List.of("site-101", "edited", "LESIONS", "T1", ""));
    }

    @Test
    void badInputIsRefusedWithItsPlaceAndLeavesNoRevision() {
        Study study = system.study("BAD").withFourSubjects();
        String good = Study.event("S1", 1, "Rash", 1);

        assertRefused(study.send("put", "plan", study.plan("contrl: A")), 400, "line 4", "control");
        assertRefused(study.send("put", "plan", study.plan().replace("BAD", "OTHER")), 400, "OTHER");
        assertRefused(study.send("put", "datasets/AE", "USUBJID,AESEQ\nS1,1\nS2,1,extra\n"), 400, "line 3", "3 values");
        assertRefused(study.send("put", "datasets/AE", "USUBJID,DOMAIN\nS1,DM\n"), 400, "line 2", "DM");
        assertRefused(
                study.send(
                        "post",
                        "transfers",
                        Study.zip(Map.of("ae.csv", "USUBJID,AESEQ\nS1,1\n", "lb.csv", "USUBJID,LBSEQ\n\"S1,1\n"))),
                400,
                "lb.csv, line 2");
        assertRefused(
                study.send("post", "changes", Study.request("a", good, good.replace("upsert", "insert"))),
                400,
                "change 2",
                "insert");
        assertRefused(study.send("post", "changes", Study.request("b", good).substring(0, 90)), 400, "line 2", "JSON");
        assertRefused(
                study.send(
                        "post", "changes", Study.request("c", good, Study.event("S1", 2, "x".repeat(40_000), 1), good)),
                413,
                "change 2");
        assertRefused(system.study("NOBODY").send("post", "changes", Study.request("d", good)), 404, "NOBODY");
        assertRefused(study.get("reporting", "results?minRevision=3&timeout=0.2"), 503, "not yet 3");
        assertRefused(study.get("reporting", "results?minRevision=soon"), 400, "minRevision");
        assertRefused(study.get("reporting", study.current("results?output=ae-overveiw")), 404, "ae-overview");
        assertThat(study.head()).isEqualTo(2);
        assertThat(system.kafka().read("trial.changes", study.name)).hasSize(2);
    }

    @Test
    void aStoredPartThatCannotBeUnpackedBreaksTheChainAtItsRevision() throws Exception {
        Study study = system.study("DAMAGED").withFourSubjects();
        study.settle();
        try (Connection database = Home.connect(system.home);
                Statement statement = database.createStatement()) {
            statement.execute(
                    "set session_replication_role = replica; update ingestion.log_part set payload = 'spoilt' where study = 'DAMAGED' and revision = 2");
        }

        assertThat(study.json("ingestion", "chain").path("fault").asText())
                .isEqualTo("Revision 2 is not as it was written.");
    }

    @Test
    void aPageFromElsewhereIsRefused() {
        assertThat(RestAssured.given()
                        .header("Origin", "http://elsewhere.example")
                        .get(system.url() + "/reporting/v1/studies")
                        .statusCode())
                .isEqualTo(403);
        assertThat(RestAssured.given()
                        .header("Host", "elsewhere.example")
                        .get(system.url() + "/reporting/v1/studies")
                        .statusCode())
                .isEqualTo(403);
    }

    private static void assertRefused(Response answer, int status, String... words) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        assertThat(answer.jsonPath().getString("detail")).contains(words);
    }
}
