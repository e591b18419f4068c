package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.SharedFiles;

class TransfersTest {
    private static final String AE = "USUBJID,AESEQ,AEBODSYS,AEDECOD,AETOXGR,AESTDTC\n";
    private static final String SUPPAE = "USUBJID,RDOMAIN,IDVAR,IDVARVAL,QNAM,QVAL\n";

    private final AllInOne system = AllInOne.shared();

    @Test
    void theSameDataRenumberedChangeNoTableAndAreNoEdits() {
        Study study = system.study("RENUMBERED").withFourSubjects();
        study.write(
                "post",
                "transfers",
                Study.zip(Map.of(
                        "ae.csv",
                        AE + "S1,1,Skin,Rash,1,2024-01-05\nS1,2,Gut,Nausea,3,2024-01-06\n",
                        "suppae.csv",
                        SUPPAE + "S1,AE,AESEQ,2,AESER,Y\n")));
        List<Map<String, String>> before = study.csv("reporting", study.current("results"));

        study.write(
                "post",
                "transfers",
                Study.zip(Map.of(
                        "AE.csv",
                        AE + "S1,1.0,Gut,Nausea,3,06JAN2024\nS1,2,Skin,Rash,1,2024-01-05\n",
                        "SUPPAE.csv",
                        SUPPAE + "S1,AE,AESEQ,1,AESER,Y\n")));
        assertThat(study.csv("reporting", study.current("results"))).isEqualTo(before);

        // Without its qualifiers, which must follow their parent.
        study.write("put", "datasets/AE", AE + "S1,7,Gut,Nausea,3,2024-01-06\nS1,1,Skin,Rash,1,2024-01-05\n");
        assertThat(study.csv("reporting", study.current("results"))).isEqualTo(before);
        assertThat(study.csv("ingestion", "datasets/SUPPAE").get(0)).containsEntry("IDVARVAL", "7");
        assertThat(study.json("ingestion", "history?since=3").findValuesAsText("action"))
                .hasSize(6)
                .containsOnly("renumbered");
        assertThat(study.json("ingestion", "history?domain=AE").findValuesAsText("record").stream()
                        .distinct())
                .hasSize(2);
    }

    @Test
    void whatLooksTruncatedNeedsConfirmingAndADryRunShowsIt() {
        Study study = system.study("TRUNCATED").withFourSubjects();
        study.write("put", "datasets/XX", rows(100));

        assertThat(study.send("put", "datasets/XX", rows(49)).statusCode()).isEqualTo(409);
        JsonNode preview = study.write("put", "datasets/XX?dryRun=true", rows(49));
        assertThat(preview.at("/domains/XX/removed").asInt()).isEqualTo(51);
        assertThat(preview.at("/preview/0/before/XXSEQ").asText()).isEqualTo("50");
        assertThat(study.head()).isEqualTo(3);
        assertThat(study.write("put", "datasets/XX?confirm=true", rows(49))
                        .path("revision")
                        .asInt())
                .isEqualTo(4);
        study.write("put", "datasets/XX", rows(100));
        assertThat(study.write("put", "datasets/XX", rows(50))
                        .at("/domains/XX/removed")
                        .asInt())
                .isEqualTo(50);
    }

    @Test
    void loadNamesItsOwnFlagForWhatLooksTruncated() throws Exception {
        Study study = system.study("TRUNCATED-LOAD").withFourSubjects();
        study.write("put", "datasets/XX", rows(100));
        Path folder = Programs.folder("truncated-load");
        Path plan = Files.writeString(folder.resolve("plan.yaml"), study.plan());
        Path data = Files.writeString(folder.resolve("xx.csv"), rows(49));

        assertThat(Programs.succeed("load", "--plan", plan, "--data", data, "--url", system.url(), "--dry-run"))
                .contains("51 removed", "add --confirm");
        assertThat(study.head()).isEqualTo(3);
        Programs.succeed("load", "--plan", plan, "--data", data, "--url", system.url(), "--confirm");
        assertThat(study.csv("ingestion", "datasets/XX")).hasSize(49);
    }

    @Test
    void aLargeRevisionSpansManyRecordsAndARefusedOneSendsNone() {
        Study study = system.study("LARGE").withFourSubjects();
        study.write("put", "datasets/XY", rows(100).replace("XX", "XY"));
        // XX is written in many parts before XY is found to be truncated.
        assertThat(study.send(
                                "post",
                                "transfers",
                                Study.zip(Map.of("xx.csv", rows(30_000), "xy.csv", rows(1).replace("XX", "XY"))))
                        .statusCode())
                .isEqualTo(409);
        assertThat(study.csv("ingestion", "datasets/XX")).isEmpty();

        study.write("put", "datasets/XX", rows(20_000));
        study.table("analysis-sets");
        List<JsonNode> parts = system.kafka().read("trial.changes", study.name).stream()
                .skip(3)
                .map(Kafka.Message::json)
                .toList();
        assertThat(parts)
                .hasSizeGreaterThan(2)
                .allMatch(part -> part.path("revision").asInt() == 4);
        assertThat(parts.stream().filter(part -> part.path("last").asBoolean()))
                .containsExactly(parts.get(parts.size() - 1));
        assertThat(parts.stream().mapToInt(part -> part.path("changes").size()).sum())
                .isEqualTo(20_000);
    }

    @Test
    void twoRowsWithOneKeyAreBothKeptUntilOneIsDeleted() {
        Study study = system.study("TWICE").withFourSubjects();
        study.write("put", "datasets/AE", AE + "S1,1,Class of Rash,Rash,1,2024-01-10\nS1,1,Gut,Nausea,3,2024-01-06\n");

        assertThat(study.dataset("adae")).hasSize(2);
        assertThat(study.send("post", "changes", Study.request("x", Study.delete("AE", "S1", 1)))
                        .statusCode())
                .isEqualTo(409);
        study.change(Study.event("S1", 1, "Rash", 1).replace("upsert", "delete"));
        assertThat(study.csv("ingestion", "datasets/AE"))
                .map(row -> row.get("AEDECOD"))
                .containsExactly("Nausea");
    }

    @Test
    void odmIsMappedByThePlanAndAgainWhenTheMappingChanges() throws IOException {
        Study study = system.study("EDC-EXAMPLE");
        String plan = Files.readString(SharedFiles.project().resolve("examples/edc/plan.yaml"));
        String entries = Files.readString(SharedFiles.project().resolve("examples/edc/data/entries.xml"));
        study.write("put", "plan", plan);

        assertThat(study.write("post", "transfers", entries).path("notes").toString())
                .contains("ENROL.HANDEDNESS")
                .doesNotContain("AE.COMMENT");
        assertThat(study.value("ae-overview", "|grade-3-plus||Cohort 1|n")).isEqualTo("1");
        assertThat(study.dataset("adsl").get(0))
                .containsEntry("USUBJID", "EDC-EXAMPLE-001")
                .containsEntry("TRTSDT", "2024-03-04");
        assertThat(study.write("post", "transfers", entries).path("changed").asBoolean())
                .isFalse();

        assertThat(study.send("post", "changes", Study.request("undone", Study.delete("AE", "EDC-EXAMPLE-001", 1)))
                        .statusCode())
                .isEqualTo(409);
        assertThat(study.send("put", "datasets/AE", AE).statusCode()).isEqualTo(409);

        study.write("put", "plan", plan.replace("dd/MM/yyyy", "MM/dd/yyyy"));
        assertThat(study.dataset("adsl").get(0)).containsEntry("TRTSDT", "2024-04-03");

        String removal =
                "<ODM FileType='Transactional' FileOID='2' PriorFileOID='%s'><ClinicalData><SubjectData SubjectKey='001' TransactionType='Remove'/></ClinicalData></ODM>";
        assertThat(study.send("post", "transfers", removal.formatted("never-sent"))
                        .statusCode())
                .isEqualTo(409);
        study.write("post", "transfers", removal.formatted("EDC-EXAMPLE.1"));
        assertThat(study.dataset("adsl")).isEmpty();
        assertThat(study.dataset("adae")).isEmpty();
    }

    @Test
    void snapshotsOfOneTransferAddUpAndOneThatLooksTruncatedNeedsConfirming() {
        Study study = system.study("SNAPSHOTS");
        study.write("put", "plan", study.plan());
        BiFunction<String, Integer, String> snapshot = (domain, count) -> IntStream.rangeClosed(1, count)
                .mapToObj(i ->
                        "<ItemGroupData ItemGroupOID='IG.%s' ItemGroupRepeatKey='%d'><ItemData ItemOID='%1$sTERM' Value='T%2$d'/></ItemGroupData>"
                                .formatted(domain, i))
                .collect(Collectors.joining(
                        "",
                        "<ODM FileType='Snapshot'><ClinicalData><SubjectData SubjectKey='S1'><FormData FormOID='F'>",
                        "</FormData></SubjectData></ClinicalData></ODM>"));
        study.write(
                "post",
                "transfers",
                Study.zip(Map.of("ae.xml", snapshot.apply("AE", 100), "mh.xml", snapshot.apply("MH", 2))));

        assertThat(study.csv("ingestion", "datasets/AE")).hasSize(100);
        assertThat(study.send("post", "transfers", snapshot.apply("MH", 2)).statusCode())
                .isEqualTo(409);
    }

    @Test
    void oneDatasetOfAllQualifiersWithdrawsThoseThatItLacks() {
        Study study = system.study("QUALIFIERS").withFourSubjects();
        study.write("put", "datasets/SUPPQUAL", SUPPAE + "S1,AE,AESEQ,1,AEDLT,Y\nS1,DM,,,RACE2,X\n");
        study.write("put", "datasets/SUPPQUAL", SUPPAE + "S1,DM,,,RACE2,X\n");

        assertThat(study.csv("ingestion", "datasets/SUPPAE")).isEmpty();
        assertThat(study.csv("ingestion", "datasets/SUPPDM")).hasSize(1);
    }

    private static String rows(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> "S1," + i + ",value " + i + "\n")
                .collect(Collectors.joining("", "USUBJID,XXSEQ,XXORRES\n", ""));
    }
}
