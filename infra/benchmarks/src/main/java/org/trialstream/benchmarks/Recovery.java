package org.trialstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.trialstream.cli.PlanFile;

/** What it costs to bring a study back into memory: after an eviction, a rebalance and a restart. */
record Recovery(Bench bench, Served system) {
    private static final int MORE_STUDIES = 3;
    private static final String GROUP = "trialstream-safety-changes";
    private static final String TOPIC = "trial.changes";

    void measure(PlanFile plan, int subjects, Study first) throws Exception {
        Findings findings = bench.findings();
        findings.figure("Start on an empty home", Findings.time(system.startMillis()));
        Trial trial = Trial.ofSubjects(bench, plan, subjects);
        var mix = new ChangeMix(trial.records());
        for (int i = 1; i <= MORE_STUDIES; i++) {
            system.load("MORE-" + i, trial);
        }
        findings.figure(
                "A change to the first study, evicted by " + MORE_STUDIES + " more, until every output is current",
                Findings.time(current(first, mix)));
        findings.figure("Heap in use after that, of 1 GiB", system.heapMegabytes() + " MB");
        findings.figure(
                "From a safety replica leaving its group until another has that study's `ae-overview` current",
                Findings.time(rebalance(first, mix)));

        first.settle(first.change(mix.unread()));
        system.restart();
        findings.figure("Start on that home", Findings.time(system.startMillis()));
        findings.figure("Then a change, until every output is current", Findings.time(current(first, mix)));
        for (int i = 1; i <= MORE_STUDIES; i++) {
            current(system.study("MORE-" + i), mix);
        }
        findings.figure("Heap in use once those studies are current too", system.heapMegabytes() + " MB");
    }

    private static double current(Study study, ChangeMix mix) {
        long start = System.nanoTime();
        study.settle(study.change(mix.unread()));
        return Bench.millisSince(start);
    }

    /** Takes the study's partition from the service as a replica would, and gives it back with a change waiting. */
    private double rebalance(Study study, ChangeMix mix) {
        // The group shares out ranges in the order of its members' fixed names, so one of these two gets the study.
        for (String name : List.of("0", "zz")) {
            long revision;
            long start;
            var replica = new KafkaConsumer<>(
                    system.kafka(Map.of("group.id", GROUP, "group.instance.id", name, "enable.auto.commit", false)),
                    new StringDeserializer(),
                    new StringDeserializer());
            try {
                join(replica);
                int partition = BuiltInPartitioner.partitionForKey(
                        study.name().getBytes(UTF_8),
                        replica.partitionsFor(TOPIC).size());
                if (!replica.assignment().contains(new TopicPartition(TOPIC, partition))) {
                    continue;
                }
                revision = study.change(mix.unread());
                start = System.nanoTime();
            } finally {
                // A member with a fixed name would otherwise keep its place until its session ends.
                replica.close(CloseOptions.groupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
            }
            study.table("ae-overview", revision);
            return Bench.millisSince(start);
        }
        throw new IllegalStateException("The study's partition did not move");
    }

    private static void join(KafkaConsumer<String, String> replica) {
        replica.subscribe(List.of(TOPIC));
        for (int polls = 0; replica.assignment().isEmpty(); polls++) {
            if (polls > 1200) {
                throw new IllegalStateException("The group did not rebalance");
            }
            replica.poll(Duration.ofMillis(100));
        }
    }
}
