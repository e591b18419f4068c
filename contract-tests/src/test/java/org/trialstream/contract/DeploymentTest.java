package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Probe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIf;

/**
 * The six packaged services with the environment of the managed overlay. Only hosts, ports and the mount point are
 * changed, to those of this machine.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@EnabledIf(value = "canRender", disabledReason = "kustomize is not installed")
class DeploymentTest {
    private static final Map<String, Replica> REPLICAS = new TreeMap<>();

    private static Manifests manifests;
    private static SecuredServers servers;
    private static IdentityProvider identity;
    private static Gateway ingress;

    static boolean canRender() {
        return Tools.isExpected("kustomize");
    }

    @BeforeAll
    static void deploy() throws Exception {
        manifests = Manifests.render("managed");
        servers = new SecuredServers(KafkaSetup.ofScript());
        identity = new IdentityProvider();
        for (String service : Cluster.SERVICES) {
            REPLICAS.put(service, new Replica(service, "deployed-" + service, environment(service)));
        }
        String token = identity.token("operator", "*:feed", "*:planner", "*:subjects", "*:unblinded");
        ingress = new Gateway(
                path -> REPLICAS.get(manifests.route(path)).port, Map.of("Authorization", "Bearer " + token));
        start();
    }

    @AfterAll
    static void stop() throws Exception {
        REPLICAS.values().forEach(Replica::kill);
        if (servers != null) {
            servers.close();
            identity.close();
        }
    }

    @Test
    void theProbesAnswerAndNothingElseDoesWithoutAToken() {
        REPLICAS.forEach((service, replica) -> {
            Container container = manifests.container(service);
            for (Probe probe :
                    List.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe())) {
                assertThat(replica.get(probe.getHttpGet().getPath()).statusCode())
                        .isEqualTo(200);
            }
            assertThat(replica.metrics()).contains("trialstream_database_up 1.0");
            assertThat(replica.get("/" + service + "/v1/studies/ANY").statusCode())
                    .isEqualTo(401);
        });
    }

    @Test
    void aFeedReachesTheTablesAndADashboardReadsOnlyTheOpenOnes() throws Exception {
        Study study = study("DEPLOYED").withFourSubjects("blinding: results-hidden");
        try (var feed = new KafkaProducer<>(
                servers.client("trialstream-feed"), new StringSerializer(), new StringSerializer())) {
            feed.send(new ProducerRecord<>("trial.feed", study.name, "{broken")).get();
            feed.send(new ProducerRecord<>(
                            "trial.feed", study.name, Study.request("1", Study.event("S1", 1, "Rash", 3))))
                    .get();
        }
        await().atMost(Programs.PATIENCE).until(() -> study.head() == 3);

        assertThat(study.value("ae-overview", "|grade-3-plus||A|n")).isEqualTo("1");
        assertThat(study.value("os", "|subjects||B|n"))
                .as("from the unblinded topic")
                .isEqualTo("2");
        await().atMost(Programs.PATIENCE)
                .until(() -> servers.kafkaAsAdministrator()
                                .read("trial.feed.dead-letter", study.name)
                                .size()
                        == 1);
        Properties login = servers.client("trialstream-dashboard");
        login.putAll(Map.of("group.id", "trialstream-dashboard-1", "auto.offset.reset", "earliest"));
        try (var dashboard = new KafkaConsumer<>(login, new StringDeserializer(), new StringDeserializer())) {
            dashboard.subscribe(List.of("trial.results"));
            assertThat(dashboard.poll(Programs.PATIENCE)).isNotEmpty();
            for (String closed : List.of("trial.results.unblinded", "trial.subjects", "trial.changes")) {
                assertThatThrownBy(() -> dashboard.partitionsFor(closed))
                        .isInstanceOf(TopicAuthorizationException.class);
            }
        }
    }

    @Test
    void aServicesRoleReachesNoOtherSchema() throws Exception {
        Map<String, String> safety = environment("safety");
        try (Connection connection = DriverManager.getConnection(
                safety.get("TRIALSTREAM_DB_URL"),
                safety.get("TRIALSTREAM_DB_USER"),
                safety.get("TRIALSTREAM_DB_PASSWORD"))) {
            assertThat(connection.createStatement().execute("select from safety.study"))
                    .isTrue();
            assertThatThrownBy(() -> connection.createStatement().execute("select from ingestion.study"))
                    .hasMessageContaining("permission denied");
        }
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void theOperatorRestoresABackupAfterTheDatabaseIsLost() throws Exception {
        Study study = study("RESTORED").withFourSubjects("blinding: results-hidden");
        study.change(Study.event("S1", 1, "Kept", 2));
        study.cut("first", "2024-12-31");
        List<Map<String, String>> cut = study.csv("reporting", "results?cut=first&timeout=240");
        study.csv("reporting", "datasets/adae?cut=first&timeout=240");
        Path backup = servers.folder.resolve("backup.zip");
        operate("backup", "--out", backup).succeeded();
        study.change(Study.event("S2", 1, "After the backup", 2));
        study.table("ae-overview");
        assertThat(operate("rebuild", "--kafka").output()).contains("Stop ingestion, reporting");

        REPLICAS.values().forEach(Replica::kill);
        servers.createDatabase();
        assertThat(operate("restore", "--from", backup).output()).contains("Kafka still holds a log");
        assertThat(operate("rebuild", "--kafka").output()).contains("Deleted the topics");
        servers.createTopics();
        assertThat(operate("restore", "--from", backup).output()).contains("Restored");
        start();

        Study restored = study("RESTORED");
        assertThat(restored.change(Study.event("S3", 1, "Anew", 1))).isEqualTo(5);
        assertThat(restored.terms()).containsExactly("Kept", "Anew");
        assertThat(restored.csv("reporting", "results?cut=first")).isEqualTo(cut);
        restored.assertChainIsIntact();
        Programs.succeed("compare", "--study", restored.name, "--url", ingress.url());
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void logsAreJsonAndShowNoRefusalByKafka() throws Exception {
        for (Replica replica : REPLICAS.values()) {
            List<String> lines = Files.readAllLines(replica.log());
            assertThat(lines).isNotEmpty().allSatisfy(line -> {
                JsonNode entry = Published.JSON.readTree(line);
                assertThat(entry.fieldNames()).toIterable().contains("timestamp", "level", "message");
                assertThat(line).doesNotContain("Authorization", "Unrecognized configuration", servers.password(""));
            });
        }
    }

    private static void start() {
        Replica.launchAll(List.copyOf(REPLICAS.values()));
        REPLICAS.values().forEach(Replica::awaitReady);
    }

    private static Study study(String name) {
        return new Study(name, service -> ingress.port());
    }

    private static Programs.Ended operate(Object... command) throws Exception {
        Path kafka = servers.folder.resolve("operator.properties");
        try (var out = Files.newOutputStream(kafka)) {
            servers.client("trialstream-operator").store(out, null);
        }
        var arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of("--db-url", servers.url(), "--kafka-config", kafka));
        return Programs.operate(
                Map.of(
                        "TRIALSTREAM_DB_USER",
                        "trialstream_operator",
                        "TRIALSTREAM_DB_PASSWORD",
                        servers.password("trialstream-db-operator")),
                arguments.toArray());
    }

    private static Map<String, String> environment(String service) throws Exception {
        Path mount = Programs.folder("mount-" + service);
        for (JsonNode file :
                Published.JSON.valueToTree(manifests.pod(service).getVolumes()).findValues("path")) {
            Files.write(mount.resolve(file.asText()), Files.readAllBytes(servers.certificate));
        }
        String mountPoint = manifests.container(service).getVolumeMounts().stream()
                .filter(volume -> volume.getName().equals("authorities"))
                .findFirst()
                .orElseThrow()
                .getMountPath();
        Map<String, String> environment = manifests.environment(service, (secret, key) -> switch (key) {
            case "password" -> servers.password(secret);
            case "sasl.jaas.config" -> servers.jaas(secret);
            case "client-secret" -> identity.environment().get("TRIALSTREAM_OIDC_CLIENT_SECRET");
            case "session-key" -> identity.environment().get("TRIALSTREAM_SESSION_KEY");
            default -> throw new AssertionError(secret + " has no " + key);
        });
        environment.replaceAll((name, value) -> value.replace("0.0.0.0", "127.0.0.1")
                .replace("kafka.example.org:9093", servers.kafka())
                .replace("postgres.example.org:5432", servers.database())
                .replace("https://id.example.org/realms/trialstream", identity.url())
                .replace(mountPoint, mount.toString()));
        assertThat(environment.values())
                .as("no address leads off this machine")
                .noneMatch(value -> value.contains("example.org"));
        return environment;
    }
}
