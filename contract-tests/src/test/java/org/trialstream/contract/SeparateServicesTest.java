package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.trialstream.embedded.Home;
import org.trialstream.embedded.Ports;

/** The six packaged services, each in a process of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SeparateServicesTest {
    private static final List<String> SERVICES =
            List.of("ingestion", "reporting", "safety", "survival", "tumor-response", "exposure");

    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, Process> processes = new HashMap<>();
    private Home home;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        home = Home.start(folder, Ports.free());
        for (String service : SERVICES) {
            ports.put(service, Ports.free());
            launch(service);
        }
        SERVICES.forEach(service -> Programs.awaitReady(processes.get(service), ports.get(service), log(service)));
    }

    @AfterAll
    void stop() throws IOException {
        processes.values().forEach(Process::destroy);
        processes.values().forEach(Programs::stop);
        home.close();
    }

    @Test
    void oneServicesOutageHoldsBackOnlyItsOwnTablesAndItsSchemaCanBeRebuilt() throws Exception {
        Study study = new Study("APART", ports::get).withFourSubjects();
        study.change(Study.event("S1", 1, "Rash", 1));
        study.assertEqualsBatchRun();

        Programs.stop(processes.get("safety"));
        study.change(Study.delete("AE", "S1", 1), Study.event("S2", 1, "Cough", 3));
        assertThat(study.table("bor")).isNotEmpty();
        assertThat(study.get("reporting", "results?output=ae-overview&minRevision=4&timeout=1", "*/*")
                        .statusCode())
                .isEqualTo(503);
        assertThat(study.get("reporting", "results?output=ae-overview", "*/*").header("Trialstream-Revision"))
                .isEqualTo("3");

        execute("truncate safety.study, safety.log_part, safety.topic_position");
        launch("safety");
        study.assertEqualsBatchRun();
    }

    @Test
    void theLogRefusesChangesAndItsChainShowsThoseForcedOnIt() throws Exception {
        Study study = new Study("SEALED", ports::get).withFourSubjects();
        study.change(Study.event("S1", 1, "Rash", 1));
        for (String attempt : List.of(
                "update ingestion.log_entry set actor = 'x'",
                "delete from ingestion.log_part",
                "truncate ingestion.log_entry")) {
            assertThatThrownBy(() -> execute(attempt)).hasMessageContaining("append-only");
        }
        assertThat(study.json("ingestion", "chain").path("intact").asBoolean()).isTrue();

        execute(
                "set session_replication_role = replica; update ingestion.log_entry set actor = 'x' where study = 'SEALED' and revision = 2");
        Programs.Ended verdict =
                Programs.cli("verify", "--study", "SEALED", "--url", "http://127.0.0.1:" + ports.get("ingestion"));
        assertThat(verdict.status()).isEqualTo(1);
        assertThat(verdict.output()).contains("Revision 2 is not as it was written");
    }

    @Test
    void eachServiceHasItsOwnSchemaAndCommitsAreSynced() throws SQLException {
        assertThat(
                        execute(
                                "select string_agg(table_schema, ' ' order by table_schema) from information_schema.tables where table_name = 'study'"))
                .isEqualTo("exposure ingestion reporting safety survival tumor_response");
        assertThat(execute("select current_setting('fsync') || current_setting('synchronous_commit')"))
                .isEqualTo("onon");
        assertThatThrownBy(() ->
                        DriverManager.getConnection(home.settings().get("trialstream.db.url"), "postgres", "guess"))
                .hasMessageContaining("password");
    }

    private void launch(String service) throws IOException {
        var arguments = new ArrayList<>(List.of("-Xmx600m", "-Dquarkus.http.port=" + ports.get(service)));
        home.settings().forEach((key, value) -> arguments.add("-D" + key + "=" + value));
        arguments.addAll(List.of(
                "-jar",
                Programs.built("services/" + service)
                        .resolve("quarkus-app/quarkus-run.jar")
                        .toString()));
        processes.put(service, Programs.java(log(service), arguments));
    }

    private String execute(String sql) throws SQLException {
        Map<String, String> settings = home.settings();
        try (Connection connection = DriverManager.getConnection(
                        settings.get("trialstream.db.url"),
                        settings.get("trialstream.db.user"),
                        settings.get("trialstream.db.password"));
                Statement statement = connection.createStatement()) {
            return statement.execute(sql) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : "";
        }
    }

    private static Path log(String service) {
        return Programs.WORK.resolve(service + ".log");
    }
}
