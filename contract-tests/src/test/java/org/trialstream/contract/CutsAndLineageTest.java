package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CutsAndLineageTest {
    private final AllInOne system = AllInOne.shared();

    @Test
    void aCutRollsBackWhatCameLaterAndNeverChanges() {
        Study study = system.study("FROZEN").withFourSubjects();
        long beforeDeath = study.change(Study.event("S1", 1, "Rash", 1));
        study.change(Study.upsert(
                "DM", Map.of("USUBJID", "S1", "ARM", "A", "ACTARM", "A", "DTHDTC", "2024-03-10", "DTHFL", "Y")));
        study.cut("early", "2024-02-29");
        long late = study.cut("late", "2024-12-31").path("revision").asLong();
        study.write(
                "post", "cuts", "{\"name\": \"then\", \"cutoff\": \"2024-12-31\", \"revision\": " + beforeDeath + "}");
        List<Map<String, String>> frozen = study.csv("reporting", "results?cut=late&timeout=240");

        study.change(Study.delete("AE", "S1", 1));
        study.write("put", "plan", study.plan("survival: {endpoints: {os: ~}}"));
        study.table("ae-overview");

        assertThat(Stream.of("early", "late", "then")
                        .map(cut -> Study.values(study.csv("reporting", "results?output=os&timeout=240&cut=" + cut))
                                .get("|events||Total|n")))
                .containsExactly("0", "1", "0");
        assertThat(study.csv("reporting", "results?cut=late")).isEqualTo(frozen);
        assertThat(study.json("safety", "lineage?cut=late&output=ae-overview&row=any&group=A")
                        .at("/facts/0/subject")
                        .asText())
                .isEqualTo("S1");
        assertThat(study.json("reporting", "status?cut=then").at("/frozen/asOf").asLong())
                .isEqualTo(beforeDeath);
        assertThat(study.cut("late", "2024-12-31").path("revision").asLong()).isEqualTo(late);
        assertThat(study.send("post", "cuts", "{\"name\": \"late\", \"cutoff\": \"2025-01-01\"}")
                        .statusCode())
                .isEqualTo(409);
    }

    @Test
    void aNumberLeadsToItsSubjectsRuleAndRecordsAndEveryPublishedRouteAnswers() throws Exception {
        Study study = system.study("TRACED").withFourSubjects();
        study.write(
                "put", "datasets/AE", "USUBJID,AESEQ,AEBODSYS,AEDECOD,AETOXGR,AESTDTC\nS2,1,Skin,Rash,1,2024-01-05\n");
        study.cut("before", "2024-12-31");
        study.change(Study.event("S3", 5, "Nausea", 4));
        study.json("reporting", study.current("outputs"));

        JsonNode facts = study.json("safety", "lineage?output=ae-overview&row=grade-3-plus&group=Total")
                .path("facts");
        assertThat(facts.findValuesAsText("subject")).containsExactly("S3");
        assertThat(facts.at("/0/explanation").asText()).isNotBlank();
        JsonNode record = study.json("ingestion", "records?subject=S3").get(0);
        assertThat(record.at("/values/AEDECOD").asText()).isEqualTo("Nausea");
        assertThat(facts.at("/0/records")).contains(record.path("id"));
        assertThat(study.json("ingestion", "history?record=" + record.path("id"))
                        .at("/0/actor")
                        .asText())
                .isEqualTo("site-101");

        String moved =
                "{\"output\":\"ae-overview\",\"section\":\"\",\"row\":\"any\",\"column\":\"\",\"group\":\"Total\",\"statistic\":\"n\",\"before\":\"1\",\"after\":\"2\"}";
        study.json("reporting", "results?cut=before&output=bor&timeout=240");
        assertThat(study.json("safety", "lineage/changes?since=3&revision=5").toString())
                .contains(moved);
        assertThat(study.json("reporting", "changes?since=before").toString()).contains(moved);

        Stream.of("", "plan", "datasets/AE", "revisions", "chain").forEach(path -> study.bytes("ingestion", path));
        Stream.of(
                        "status",
                        "cuts",
                        "datasets/adsl",
                        "issues",
                        "pages/overview",
                        "pages/outputs/bor",
                        "pages/subject?id=S1",
                        "report.pdf",
                        "report.rtf",
                        "report.xlsx",
                        "report.json",
                        "report.html",
                        "exports/adae.xpt")
                .forEach(path -> study.bytes("reporting", path));
        Published.check("get", "/reporting/v1/studies", RestAssured.get(system.url() + "/reporting/v1/studies"));
        Published.check("get", "/reporting/v1/caller", RestAssured.get(system.url() + "/reporting/v1/caller"));
        assertThat(study.json("ingestion", "unblinded-reads")).isEmpty();
        assertThat(study.json("safety", "lineage/unblinded-reads")).isEmpty();
        assertThat(new Visitor(system.url(), null)
                        .get("/reporting/v1/studies/TRACED/events")
                        .text())
                .startsWith("data:")
                .contains("\"revision\":5");
        assertThat(Published.OPEN_API.path("paths").properties().stream()
                        .flatMap(route -> route.getValue().properties().stream()
                                .map(method -> method.getKey() + " " + route.getKey())))
                .filteredOn(operation -> !Published.EXERCISED.contains(operation))
                .containsExactly("get /reporting/v1/studies/{study}/events");
    }
}
