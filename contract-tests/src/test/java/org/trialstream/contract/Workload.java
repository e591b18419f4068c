package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Three studies under four writers, a fourth that takes large transfers, and what must hold of them after any fault. */
final class Workload implements AutoCloseable {
    static final String BLINDED = "FAULT-B";
    static final String BULK = "FAULT-BULK";

    final List<Writer> writers = new ArrayList<>();
    final TopicLedger topics;
    private final Cluster cluster;
    private final Map<String, Study> studies = new TreeMap<>();
    private final Map<String, List<Map<String, String>>> cuts = new TreeMap<>();
    private final List<String> cutsTaken = new ArrayList<>();

    Workload(Cluster cluster, Random random) {
        this.cluster = cluster;
        // The names fall into four different partitions, so each replica has work.
        for (String name : List.of("FAULT-A", "FAULT-B", "FAULT-E", BULK)) {
            studies.put(
                    name, cluster.study(name).withFourSubjects(name.equals(BLINDED) ? "blinding: results-hidden" : ""));
        }
        topics = new TopicLedger(cluster.servers.kafka(), studies::containsKey);
        writers.add(new Writer(cluster, "FAULT-A", "S1", false, random.nextLong()));
        writers.add(new Writer(cluster, "FAULT-A", "S3", false, random.nextLong()));
        writers.add(new Writer(cluster, "FAULT-B", "S2", false, random.nextLong()));
        writers.add(new Writer(cluster, "FAULT-E", "S4", true, random.nextLong()));
    }

    Study study(String name) {
        return studies.get(name);
    }

    Set<String> names() {
        return studies.keySet();
    }

    int acknowledgedOverHttp() {
        return writers.stream()
                .filter(writer -> !writer.feeds)
                .mapToInt(writer -> writer.acknowledged.size())
                .sum();
    }

    int cuts() {
        return cuts.size();
    }

    /** It is not waited for, so that the next fault may strike while it is being frozen. */
    void takeCut() {
        cluster.of("ingestion").get(0).awaitReady();
        String name = "cut-" + (cutsTaken.size() + 1);
        study("FAULT-A").cut(name, "2024-06-30");
        cutsTaken.add(name);
    }

    void assertNothingIsLost() throws Exception {
        cluster.replicas.forEach(Replica::awaitReady);
        for (Writer writer : writers) {
            writer.rest();
        }
        writers.forEach(this::assertStoredOnce);
        var heads = new HashMap<String, Long>();
        var compare = new ArrayList<Object>(
                List.of("compare", "--url", cluster.url(), "--timeout", Programs.PATIENCE.toSeconds()));
        studies.forEach((name, study) -> {
            heads.put(name, study.head());
            study.assertChainIsIntact();
            compare.addAll(List.of("--study", name));
        });
        Programs.succeed(compare.toArray());
        topics.assertNewestStand(heads);
        for (String cut : cutsTaken) {
            List<Map<String, String>> now = study("FAULT-A").csv("reporting", "results?timeout=240&cut=" + cut);
            assertThat(now.equals(cuts.computeIfAbsent(cut, any -> now)) && !now.isEmpty())
                    .as("%s is as it was", cut)
                    .isTrue();
        }
        assertLineageOnBothReplicas();
        writers.forEach(Writer::resume);
    }

    @Override
    public void close() {
        writers.forEach(Writer::close);
        topics.close();
    }

    private void assertStoredOnce(Writer writer) {
        Study study = study(writer.study);
        await().pollInSameThread()
                .atMost(writer.feeds ? Programs.PATIENCE : Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(300))
                .untilAsserted(() -> {
                    List<JsonNode> log = study.json("ingestion", "revisions?limit=1000000")
                            .valueStream()
                            .toList();
                    assertThat(log.get(0).path("revision").asInt())
                            .as("revisions of %s have no holes", study.name)
                            .isEqualTo(log.size());
                    assertThat(log.stream()
                                    .filter(entry ->
                                            entry.path("reason").asText().startsWith(writer.subject + "-"))
                                    .map(entry -> Map.entry(
                                            entry.path("reason").asText(),
                                            writer.feeds
                                                    ? Writer.UNKNOWN
                                                    : entry.path("revision").asLong())))
                            .as("the writes to %s", study.name)
                            .containsExactlyInAnyOrderElementsOf(writer.acknowledged.entrySet().stream()
                                    .map(write -> Map.entry(write.getKey(), write.getValue()))
                                    .toList());
                });
        study.head();
        assertThat(study.dataset("adae").stream()
                        .filter(row -> row.get("USUBJID").equals(writer.subject))
                        .map(row -> Integer.valueOf(row.get("AESEQ"))))
                .as("the events of %s", study.name)
                .containsExactlyInAnyOrderElementsOf(writer.events);
    }

    /** One of the two does not own the study. */
    private void assertLineageOnBothReplicas() {
        List<JsonNode> answers = cluster.of("safety").stream()
                .map(replica -> replica.study("FAULT-B")
                        .json("safety", "lineage?output=ae-overview&row=any&group=Total&statistic=n"))
                .toList();
        assertThat(answers.get(0).path("revision").asLong())
                .isEqualTo(study("FAULT-B").head());
        assertThat(answers.get(1)).isEqualTo(answers.get(0));
    }
}
