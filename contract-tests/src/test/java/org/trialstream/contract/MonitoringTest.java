package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.opentelemetry.proto.trace.v1.Span;
import io.restassured.RestAssured;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry.ConfigSource;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.SharedFiles;

/** Metrics, traces, and the files of infra/monitoring. DeliveryTest has the health check, and DeploymentTest the JSON logs. */
@Order(Cluster.LAST)
class MonitoringTest {
    private static final Path FILES = SharedFiles.project().resolve("infra/monitoring");

    private final Cluster cluster = Cluster.shared();

    @Test
    void metricsCountWhatHappenedAndHoldNoSubjectData() throws Exception {
        Study study = cluster.study("MEASURED").withFourSubjects();
        int issues = study.csv("reporting", study.current("issues")).size();
        double timed = sum("trialstream_change_to_table_seconds_count{lane=\"quick\",service=\"safety\"}");
        double deadLetters = sum("trialstream_dead_letters_total");

        study.change(Study.event("NOT-IN-DM", 1, "Telltale", 1));
        cluster.kafka().send(List.of(Kafka.Message.of("trial.feed", study.name, "{broken Telltale", Map.of())));

        int issuesNow = study.csv("reporting", study.current("issues")).size();
        assertThat(issuesNow).isGreaterThan(issues);
        study.settle();
        await().atMost(Programs.PATIENCE).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            assertThat(metrics(cluster.replicas))
                    .contains(
                            "trialstream_log_revision{study=\"MEASURED\"} 3.0",
                            "trialstream_unsent_revisions{study=\"MEASURED\"} 0.0",
                            "trialstream_reflected_revision{service=\"safety\",study=\"MEASURED\"} 3.0",
                            "trialstream_revisions_behind{service=\"safety\",study=\"MEASURED\"} 0.0",
                            "trialstream_study_dead_letters{study=\"MEASURED\"} 1.0",
                            "trialstream_data_issues{study=\"MEASURED\"} " + issuesNow + ".0")
                    .doesNotContain("NOT-IN-DM", "Telltale");
            assertThat(sum("trialstream_dead_letters_total")).isEqualTo(deadLetters + 1);
            assertThat(sum("trialstream_change_to_table_seconds_count{lane=\"quick\",service=\"safety\"}"))
                    .isGreaterThan(timed);
        });
    }

    @Test
    void aCallersTraceRunsThroughKafkaToTheTable() {
        Study study = cluster.study("TRACED").withFourSubjects();
        study.settle();
        String trace = "0123456789abcdef0123456789abcdef";
        RestAssured.given()
                .header("traceparent", "00-" + trace + "-00000000000000aa-01")
                .body(Study.request("1", Study.event("S1", 1, "Telltale", 1)))
                .post(cluster.of("ingestion").get(0).url() + "/ingestion/v1/studies/TRACED/changes")
                .then()
                .statusCode(200);

        await().atMost(Programs.PATIENCE).untilAsserted(() -> {
            List<Span> spans = cluster.collector.trace(trace);
            Map<String, String> names = spans.stream()
                    .collect(Collectors.toMap(span -> hex(span.getSpanId().toByteArray()), Span::getName));
            names.put("00000000000000aa", "the caller");
            assertThat(spans)
                    .map(span -> names.get(hex(span.getParentSpanId().toByteArray())) + " > " + span.getName())
                    .contains(
                            "the caller > write",
                            "write > derive safety quick",
                            "write > derive survival quick",
                            "derive safety quick > show safety quick");
        });
        assertThat(cluster.collector.all().toString()).contains("TRACED").doesNotContain("Telltale", "S1");
    }

    @Test
    void theDashboardAndTheAlertsNameOnlyMetricsThatExist() throws Exception {
        cluster.study("CHARTED").withFourSubjects().table("os");
        List<String> named = Stream.concat(expressions("dashboard.json"), expressions("alerts.yml"))
                .flatMap(expression -> Pattern.compile("\\b[a-z]+_[a-z_]+\\b(?!\\()")
                        .matcher(expression)
                        .results())
                .map(MatchResult::group)
                .filter(word -> !word.equals("group_right"))
                .distinct()
                .toList();

        assertThat(named).hasSizeGreaterThan(10);
        await().atMost(Programs.PATIENCE)
                .untilAsserted(() -> assertThat(metrics(cluster.replicas)
                                .lines()
                                .map(line -> line.split("[{ ]")[0])
                                .distinct())
                        .containsAll(named));
    }

    @Test
    void prometheusTakesEveryExpressionAndEachAlertFiresOnlyWhenItShould() throws Exception {
        Path promtool = Tools.find("promtool");
        Path folder = Programs.folder("promtool");
        List<Map<String, String>> panels = expressions("dashboard.json")
                .map(text -> Map.of("record", "panel", "expr", text))
                .toList();
        new YAMLMapper()
                .writeValue(
                        folder.resolve("panels.yml").toFile(),
                        Map.of("groups", List.of(Map.of("name", "panels", "rules", panels))));

        assertThat(Tools.run(folder, promtool, "check", "rules", "--lint=none", "panels.yml"))
                .contains("SUCCESS");
        assertThat(Tools.run(folder, promtool, "test", "rules", FILES.resolve("alerts-test.yml")))
                .contains("SUCCESS");
        List<String> alerts =
                new YAMLMapper().readTree(FILES.resolve("alerts.yml").toFile()).findValuesAsText("alert");
        assertThat(Files.readString(FILES.resolve("alerts-test.yml"))).contains(alerts);
        assertThat(Files.readString(SharedFiles.project().resolve("docs/operating.md")))
                .contains(alerts);
    }

    @Test
    void theOverlaysGiveTopicsTheSettingsThatTheServicesWould() throws Exception {
        try (Admin admin = cluster.kafka().admin()) {
            KafkaSetup overlay = KafkaSetup.ofScript();
            assertThat(overlay.topics())
                    .map(NewTopic::name)
                    .containsExactlyInAnyOrderElementsOf(
                            admin.listTopics().names().get());
            for (NewTopic topic : overlay.topics()) {
                var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.name());
                assertThat(admin.describeConfigs(List.of(resource)).all().get().get(resource).entries().stream()
                                .filter(entry -> entry.source() == ConfigSource.DYNAMIC_TOPIC_CONFIG)
                                .collect(Collectors.toMap(entry -> entry.name(), entry -> entry.value())))
                        .isEqualTo(topic.configs());
            }
        }
    }

    @Test
    void aPausedStudyIsStoredAndShownAsBehind() {
        Study study = cluster.study("PAUSED").withFourSubjects();

        await().atMost(Programs.PATIENCE)
                .untilAsserted(() -> assertThat(metrics(cluster.of("reporting")))
                        .contains("trialstream_revisions_behind{service=\"safety\",study=\"PAUSED\"} 2.0"));
        assertThat(study.get("reporting", "results?minRevision=2&timeout=1").statusCode())
                .isEqualTo(503);
    }

    private static Stream<String> expressions(String file) throws Exception {
        return new YAMLMapper()
                .readTree(FILES.resolve(file).toFile()).findValues("expr").stream()
                        .map(JsonNode::asText);
    }

    private static String metrics(List<Replica> replicas) {
        return replicas.stream().map(replica -> replica.metrics()).collect(Collectors.joining("\n"));
    }

    private double sum(String series) {
        return metrics(cluster.replicas)
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.split(" ")[1]))
                .sum();
    }

    private static String hex(byte[] id) {
        return HexFormat.of().formatHex(id);
    }
}
