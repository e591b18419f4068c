package org.trialstream.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialstream.contract.Kafka.Message;
import org.trialstream.testkit.SharedFiles;

class TopicsTest {
    private final AllInOne system = AllInOne.shared();

    @Test
    void aLateSubscriberRebuildsATableFromTheTopicAlone() throws Exception {
        Study study = system.study("LATE").withFourSubjects();
        study.change(Study.event("S1", 1, "Rash #1 / 50%", 1), Study.event("S2", 1, "Cough", 2));
        study.table("ae-soc-pt");
        study.change(Study.delete("AE", "S2", 1));
        JsonNode served = study.json("reporting", study.current("results?output=ae-soc-pt"));

        Path app = Programs.built("infra/standalone").resolve("quarkus-app/lib");
        Programs.Ended rebuilt = Programs.finish(List.of(
                "-cp",
                app + "/main/*" + File.pathSeparator + app + "/boot/*",
                SharedFiles.project()
                        .resolve("examples/subscriber/RebuildTable.java")
                        .toString(),
                system.kafka().address(),
                "LATE",
                "ae-soc-pt"));
        assertThat(rebuilt.output()
                        .lines()
                        .filter(line -> line.startsWith("{"))
                        .map(line -> Published.parse(line.getBytes(UTF_8))))
                .as(rebuilt.output())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(served);
        assertThat(served.toString()).contains("Rash #1 / 50%").doesNotContain("Cough");
    }

    @Test
    void onlyWhatChangedIsPublishedAndAMarkerAlwaysFollows() {
        Study study = system.study("QUIET").withFourSubjects();
        study.change(Study.event("S1", 1, "Rash", 1), Study.event("S2", 1, "Cough", 2));
        study.settle();
        long deletion = study.change(Study.delete("AE", "S2", 1));
        study.settle();
        long unread = study.change(Study.upsert("XX", Map.of("USUBJID", "S1", "XXSEQ", 1)));
        study.settle();

        List<Message> results = system.kafka().read("trial.results", study.name);
        assertThat(results.stream().map(Message::partition).distinct()).hasSize(1);
        assertThat(at(results, deletion))
                .filteredOn(message -> message.key().startsWith("QUIET/live/ae-soc-pt/Class"))
                .singleElement()
                .satisfies(message -> {
                    assertThat(message.key()).endsWith("Class of Cough");
                    assertThat(message.value()).isNull();
                });
        assertThat(at(results, unread))
                .allMatch(message -> message.header("ce_type").equals("trialstream.revision.v1"))
                .map(message -> message.header("ce_service"))
                .contains("reporting", "exposure", "tumor-response", "survival", "safety");
        assertThat(at(system.kafka().read("trial.subjects", study.name), deletion))
                .filteredOn(message -> message.key().startsWith("QUIET/live/adae/"))
                .map(Message::key)
                .containsExactly("QUIET/live/adae/S2");
    }

    @Test
    void aNewPlanTakesAwayWhatItNoLongerHas() {
        Study study = system.study("REPLANNED").withFourSubjects();
        assertThat(study.value("os", "|subjects||Total|n")).isEqualTo("4");

        study.write("put", "plan", study.plan("survival: {endpoints: {os: ~}}"));
        assertThat(study.csv("reporting", study.current("results")))
                .noneMatch(cell -> cell.get("output").equals("os"));
        assertThat(system.kafka().read("trial.results", study.name))
                .filteredOn(message -> message.key().equals("REPLANNED/live/os/"))
                .last()
                .satisfies(message -> assertThat(message.value()).isNull());
    }

    @Test
    void aLargeSectionComesInPartsAndShrinksAgain() {
        Study study = system.study("PARTS").withFourSubjects();
        IntFunction<String> events = count -> IntStream.range(0, count)
                .mapToObj(i -> "S1," + i + ",Skin,Term " + i + ",1,2024-01-05\n")
                .collect(Collectors.joining("", "USUBJID,AESEQ,AEBODSYS,AEDECOD,AETOXGR,AESTDTC\n", ""));
        for (int count : new int[] {200, 2}) {
            study.write("put", "datasets/AE?confirm=true", events.apply(count));
            assertThat(study.table("ae-soc-pt").stream()
                            .map(cell -> cell.get("row"))
                            .filter(row -> row.startsWith("Term"))
                            .distinct())
                    .hasSize(count);
        }
        assertThat(system.kafka().read("trial.results", study.name))
                .filteredOn(message -> message.key().equals("PARTS/live/ae-soc-pt/Skin#1"))
                .map(message -> message.value() == null)
                .containsExactly(false, true);
    }

    @Test
    void repeatsAndOlderResultsChangeNothing() throws Exception {
        Study study = system.study("REDELIVERED").withFourSubjects();
        study.change(Study.event("S1", 1, "Rash", 1));
        study.settle();
        List<Message> old = Stream.of("trial.changes", "trial.results")
                .flatMap(topic -> system.kafka().read(topic, study.name).stream())
                .toList();
        study.change(Study.event("S1", 1, "Rash", 4));
        study.settle();

        system.kafka().send(old);
        study.change(Study.upsert("XX", Map.of("USUBJID", "S1", "XXSEQ", 1)));
        assertThat(study.value("ae-overview", "|grade-3-plus||Total|n")).isEqualTo("1");
        study.assertEqualsBatchRun();
    }

    @Test
    void aGapInTheLogIsShownAndNeverSkipped() throws Exception {
        Study model = system.study("WHOLE").withFourSubjects();
        model.change(Study.event("S1", 1, "Rash", 1));
        model.settle();
        List<Message> log = system.kafka().read("trial.changes", "WHOLE").stream()
                .map(part -> Message.of(
                        part.topic(),
                        "GAPPED",
                        new String(part.value(), UTF_8).replace("WHOLE", "GAPPED"),
                        part.headers()))
                .toList();
        Study study = system.study("GAPPED");

        system.kafka().send(List.of(log.get(0), log.get(2)));
        study.json("reporting", "results?output=ae-overview&minRevision=1&timeout=120");
        assertThat(study.get("reporting", "results?output=ae-overview&minRevision=2&timeout=1")
                        .statusCode())
                .isEqualTo(503);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> study.json("reporting", "status").path("gap").asBoolean());

        system.kafka().send(List.of(log.get(1)));
        assertThat(study.csv("reporting", "results?output=ae-overview&minRevision=3&timeout=120"))
                .isEqualTo(model.table("ae-overview"));
    }

    private static List<Message> at(List<Message> messages, long revision) {
        return messages.stream()
                .filter(message -> message.header("ce_revision").equals("" + revision))
                .toList();
    }
}
