package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The pitfalls of event stores and consumers. */
@Order(Cluster.LAST)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeliveryTest {
    private static final Duration CONNECTORS_LIMIT = Duration.ofSeconds(60);
    private static Cluster cluster;
    private static Study stalled;
    private static Hold stall;
    private static Instant stalledSince;

    /** Survival is held up from here, so that the other tests, which need only safety, fill the minute that the last must wait. */
    @BeforeAll
    static void holdUpSurvival() throws Exception {
        cluster = Cluster.shared();
        stalled = cluster.study("STALLED").withFourSubjects();
        stalled.table("os");
        stall = cluster.hold(Hold.table("survival.log_part"));
        stalled.change(Study.upsert("DM", Map.of("USUBJID", "S1", "ARM", "A", "ACTARM", "A", "DTHDTC", "2024-03-01")));
        stall.awaitWaiter();
        stalledSince = Instant.now();
    }

    @AfterAll
    static void release() throws SQLException {
        stall.close();
    }

    @Test
    void pitfall29AWriterThatCommitsLateIsDeliveredAndOneThatRollsBackHoldsNobodyUp() throws Exception {
        Study slow = cluster.study("COMMITS-LATE").withFourSubjects();
        Study quick = cluster.study("COMMITS-FIRST").withFourSubjects();
        CompletableFuture<Long> late;
        CompletableFuture<Long> behind;
        try (Hold hold = cluster.hold(Hold.entry(slow.name, 3))) {
            late = CompletableFuture.supplyAsync(
                    () -> slow.change(Study.event("S1", 1, "Late", 1)), DeliveryTest::apart);
            hold.awaitWaiter();
            behind = CompletableFuture.supplyAsync(
                    () -> slow.change(Study.event("S2", 1, "Behind", 1)), DeliveryTest::apart);
            quick.change(Study.event("S1", 1, "First", 1));
            assertThat(quick.terms()).containsExactly("First");
            assertThat(published(slow)).containsExactly("1", "2");
        }
        assertThat(List.of(late.join(), behind.join())).containsExactly(3L, 4L);
        assertThat(slow.terms()).containsExactlyInAnyOrder("Late", "Behind");

        try (Hold hold = cluster.hold(Hold.entry(slow.name, 5))) {
            var undone = CompletableFuture.supplyAsync(
                    () -> slow.send("post", "changes", Study.request("undone", Study.event("S3", 1, "Undone", 1))),
                    DeliveryTest::apart);
            hold.failWaiter();
            assertThat(undone.join().statusCode()).isEqualTo(503);
        }
        assertThat(slow.change(Study.event("S4", 1, "Next", 1))).isEqualTo(5);
        assertThat(slow.terms()).containsExactlyInAnyOrder("Late", "Behind", "Next");
    }

    @Test
    void pitfall30RedeliveryAfterARebalanceChangesNoCountAndOffsetsGoOnBeingCommitted() throws Exception {
        Study study = cluster.study("REDELIVERED").withFourSubjects();
        IntStream.rangeClosed(1, 8)
                .forEach(number -> study.change(Study.event("S" + (1 + number % 2), number, "Rash", 1)));
        assertThat(study.dataset("adae")).hasSize(8);
        var partition = new TopicPartition(
                "trial.changes",
                cluster.kafka().read("trial.changes", study.name).get(0).partition());
        String position = "select appended from safety.topic_position where partition = " + partition.partition();
        String reached = cluster.servers.execute(position);
        cluster.servers.execute(
                "update safety.topic_position set appended = 0 where partition = " + partition.partition());

        String group = "trialstream-safety-changes";
        try (var visitor = new KafkaConsumer<>(
                Map.of("bootstrap.servers", cluster.servers.kafka(), "group.id", group, "enable.auto.commit", "false"),
                new StringDeserializer(),
                new ByteArrayDeserializer())) {
            visitor.subscribe(List.of("trial.changes"));
            patiently().pollInSameThread().until(() -> {
                visitor.poll(Duration.ofMillis(100));
                return !visitor.assignment().isEmpty();
            });
        }
        patiently()
                .alias("the partition was read again")
                .until(() -> cluster.servers.execute(position), reached::equals);

        study.change(Study.event("S3", 1, "Rash", 1));
        assertThat(study.dataset("adae")).hasSize(9);
        assertThat(study.value("ae-overview", "|any||Total|n")).isEqualTo("3");
        try (Admin admin = cluster.kafka().admin()) {
            long end = admin.listOffsets(Map.of(partition, OffsetSpec.latest()))
                    .partitionResult(partition)
                    .get()
                    .offset();
            patiently()
                    .ignoreExceptions()
                    .until(() -> admin.listConsumerGroupOffsets(group)
                                    .partitionsToOffsetAndMetadata()
                                    .get()
                                    .get(partition)
                                    .offset()
                            == end);
        }
    }

    @Test
    void pitfall33WhatIsRolledBackIsNeverSentAndWhatIsCommittedOutlivesACrash() throws Exception {
        Study study = cluster.study("ROLLED-BACK").withFourSubjects();
        study.terms();
        try (Hold hold = cluster.hold(Hold.entry(study.name, 3))) {
            var failed = CompletableFuture.supplyAsync(
                    () -> study.send("post", "changes", Study.request("undone", Study.event("S1", 1, "Undone", 1))),
                    DeliveryTest::apart);
            hold.failWaiter();
            assertThat(failed.join().statusCode()).isEqualTo(503);
        }

        Replica writer = cluster.of("ingestion").get(0);
        try (Hold hold = cluster.hold("select from ingestion.outbox where study = 'ROLLED-BACK' for update")) {
            assertThat(study.change(Study.event("S2", 1, "Kept", 1))).isEqualTo(3);
            hold.awaitWaiter();
            writer.kill();
            assertThat(published(study)).containsExactly("1", "2");
        }
        assertThat(study.terms()).containsExactly("Kept");
        assertThat(cluster.kafka().read("trial.changes", study.name))
                .noneMatch(part -> part.json().toString().contains("Undone"));
        writer.launch().awaitReady();
    }

    /** The peer waits for the frozen replica's second write, which is not idle: it waits for the first. */
    @Test
    void aFrozenReplicaWithAQueueOfItsOwnDoesNotHoldUpItsPeerForGood() throws Exception {
        Study study = cluster.study("QUEUED").withFourSubjects();
        Replica frozen = cluster.of("ingestion").get(1);
        Study viaFrozen = frozen.study(study.name);
        var queued = new ArrayList<CompletableFuture<Integer>>();
        try {
            try (Hold hold = cluster.hold(Hold.entry(study.name, 3))) {
                for (String id : List.of("first", "second")) {
                    queued.add(CompletableFuture.supplyAsync(
                            () -> viaFrozen
                                    .send("post", "changes", Study.request(id, Study.event("S1", 1, id, 1)))
                                    .statusCode(),
                            DeliveryTest::apart));
                }
                assertThat(hold.awaitWaiter()).isSameAs(frozen);
                patiently().until(() -> cluster.servers.execute("""
                        select count(*) from pg_stat_activity
                        where application_name = 'trialstream ingestion-2' and wait_event_type = 'Lock'"""), "2"::equals);
                frozen.signal("STOP");
            }
            assertThat(CompletableFuture.supplyAsync(
                            () -> study.change(Study.event("S2", 1, "Through", 1)), DeliveryTest::apart))
                    .succeedsWithin(Programs.PATIENCE)
                    .isEqualTo(3L);
        } finally {
            frozen.signal("CONT");
        }
        assertThat(queued).map(CompletableFuture::join).containsExactly(503, 503);
        assertThat(study.terms()).containsExactly("Through");
    }

    /** What a replica sends when it wakes after a rebalance: an old section, under an old generation. */
    @Test
    void aStaleResultThatLandsOverANewerOneIsRepaired() throws Exception {
        Study study = cluster.study("OVERWRITTEN").withFourSubjects();
        String key = study.name + "/live/ae-overview";
        study.change(Study.event("S1", 1, "Rash", 1));
        study.table("ae-overview");
        Kafka.Message old = last(cluster.kafka().read("trial.results", key));
        String goneKey = study.name + "/live/ae-soc-pt/Class of Rash";
        Kafka.Message gone = last(cluster.kafka().read("trial.results", goneKey));
        study.change(Study.delete("AE", "S1", 1), Study.event("S2", 1, "Cough", 1), Study.event("S3", 1, "Cough", 1));
        study.table("ae-overview");
        Kafka.Message current = last(cluster.kafka().read("trial.results", key));
        assertThat(current.json().path("cells")).isNotEqualTo(old.json().path("cells"));

        assertThat(last(cluster.kafka().read("trial.results", goneKey)).value()).isNull();

        old.headers().put("ce_publisher", "woken");
        gone.headers().put("ce_publisher", "woken");
        cluster.kafka().send(List.of(gone, old));
        patiently()
                .alias("a section that was gone is removed again")
                .until(() ->
                        last(cluster.kafka().read("trial.results", goneKey)).value() == null);
        patiently()
                .untilAsserted(() -> assertThat(last(cluster.kafka().read("trial.results", key))
                                .json()
                                .path("cells"))
                        .isEqualTo(current.json().path("cells")));
        int records = cluster.kafka().read("trial.results", key).size();
        patiently()
                .alias("one repair is enough")
                .during(Duration.ofSeconds(5))
                .until(() -> cluster.kafka().read("trial.results", key).size() == records);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void pitfall31AConsumerThatIsStuckFailsItsHealthCheckAndThenResumes() throws Exception {
        Replica survival = cluster.of("survival").get(0);
        patiently()
                .until(() -> Instant.now()
                        .isAfter(stalledSince.plus(CONNECTORS_LIMIT).plusSeconds(5)));
        assertThat(survival.get("/q/health/live").statusCode()).isEqualTo(503);
        assertThat(survival.get("/q/health/live").asString()).contains("survival storing the log");
        assertThat(stalled.get("reporting", "results?output=os").header("Trialstream-Revision"))
                .isEqualTo("2");
        assertThat(cluster.of("reporting").get(0).metrics())
                .contains("trialstream_revisions_behind{service=\"survival\",study=\"STALLED\"} 1.0");

        stall.close();
        assertThat(stalled.value("os", "|events||Total|n")).isEqualTo("1");
        patiently().until(() -> survival.get("/q/health/live").statusCode() == 200);
        stalled.change(Study.event("S2", 1, "Afterwards", 1));
        assertThat(stalled.table("os")).isNotEmpty();
    }

    private static void apart(Runnable work) {
        new Thread(work).start();
    }

    private static ConditionFactory patiently() {
        return await().atMost(Programs.PATIENCE).pollInterval(Duration.ofMillis(500));
    }

    private static Kafka.Message last(List<Kafka.Message> messages) {
        return messages.get(messages.size() - 1);
    }

    private static List<String> published(Study study) {
        return patiently().until(() -> cluster.kafka().revisions(study.name), revisions -> revisions.size() >= 2);
    }
}
