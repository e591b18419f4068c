package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The six packaged services, each in a process of its own. */
@Order(Cluster.LAST)
class SeparateServicesTest {
    private final Cluster cluster = Cluster.shared();

    @Test
    void oneServicesOutageHoldsBackOnlyItsOwnTablesAndItsSchemaCanBeRebuilt() throws Exception {
        Study study = cluster.study("APART").withFourSubjects();
        study.change(Study.event("S1", 1, "Rash", 1));
        study.settle();
        assertThat(rebuild("safety").output()).contains("Stop safety first");

        cluster.of("safety").forEach(Replica::stop);
        study.change(Study.delete("AE", "S1", 1), Study.event("S2", 1, "Cough", 3));
        assertThat(study.table("bor")).isNotEmpty();
        assertThat(study.get("reporting", "results?output=ae-overview&minRevision=4&timeout=1")
                        .statusCode())
                .isEqualTo(503);
        assertThat(study.get("reporting", "results?output=ae-overview").header("Trialstream-Revision"))
                .isEqualTo("3");

        execute("update safety.log_part set payload = 'spoilt'");
        rebuild("safety").succeeded();
        cluster.of("safety").forEach(Replica::launch);
        study.assertEqualsBatchRun();
        assertThat(cluster.kafka().read("trial.results", "APART/live/_revision/safety-quick").stream()
                        .map(marker -> marker.json().path("revision").asLong())
                        .toList())
                .as("no early revision was published again")
                .isNotEmpty()
                .isSorted();
    }

    @Test
    void theLogRefusesChangesAndItsChainShowsThoseForcedOnIt() throws Exception {
        Study study = cluster.study("SEALED").withFourSubjects();
        study.change(Study.event("S1", 1, "Rash", 1));
        for (String attempt : List.of(
                "update ingestion.log_entry set actor = 'x'",
                "delete from ingestion.log_part",
                "truncate ingestion.log_entry")) {
            assertThatThrownBy(() -> execute(attempt)).hasMessageContaining("append-only");
        }
        study.assertChainIsIntact();

        execute(
                "set session_replication_role = replica; update ingestion.log_entry set actor = 'x' where study = 'SEALED' and revision = 2");
        Programs.Ended verdict = Programs.cli("verify", "--study", "SEALED", "--url", cluster.url());
        assertThat(verdict.status()).isEqualTo(1);
        assertThat(verdict.output()).contains("Revision 2 is not as it was written");
    }

    @Test
    void compareFindsATableThatDiffersAndARebuildOfReportingMendsIt() throws Exception {
        Study study = cluster.study("DIFFERS").withFourSubjects();
        study.settle();
        execute("delete from reporting.result where study = 'DIFFERS' and output = 'ae-overview'");

        Programs.Ended verdict = Programs.cli("compare", "--study", study.name, "--url", cluster.url());
        assertThat(verdict.status()).isEqualTo(1);
        assertThat(verdict.output()).contains("differ from a batch run of revision 2", "batch: ae-overview,");

        cluster.of("reporting").forEach(Replica::stop);
        rebuild("reporting").succeeded();
        cluster.of("reporting").forEach(Replica::launch);
        cluster.of("reporting").forEach(Replica::awaitReady);
        await().atMost(Programs.PATIENCE)
                .until(() -> study.get("reporting", study.current("status")).statusCode() == 200);
        Programs.succeed("compare", "--study", study.name, "--url", cluster.url());
    }

    @Test
    void eachServiceHasItsOwnSchemaAndCommitsAreSynced() throws SQLException {
        assertThat(
                        execute(
                                "select string_agg(table_schema, ' ' order by table_schema) from information_schema.tables where table_name = 'study'"))
                .isEqualTo("exposure ingestion reporting safety survival tumor_response");
        assertThat(execute("select current_setting('fsync') || current_setting('synchronous_commit')"))
                .isEqualTo("onon");
        assertThatThrownBy(() -> DriverManager.getConnection(cluster.servers.url(), "postgres", "guess"))
                .hasMessageContaining("password");
    }

    private Programs.Ended rebuild(String service) throws Exception {
        Servers servers = cluster.servers;
        return Programs.operate(
                Map.of("TRIALSTREAM_DB_USER", servers.user(), "TRIALSTREAM_DB_PASSWORD", servers.password()),
                "rebuild",
                "--service",
                service,
                "--db-url",
                servers.url());
    }

    private String execute(String sql) throws SQLException {
        return cluster.servers.execute(sql);
    }
}
