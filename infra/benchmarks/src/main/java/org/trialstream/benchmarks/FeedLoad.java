package org.trialstream.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.trialstream.cli.PlanFile;

/** Single-record changes on the feed topic, on a schedule, while dashboards follow the studies. */
record FeedLoad(Bench bench, List<PlanFile> plans, Duration duration) {
    private static final int PER_SECOND = 1000;
    private static final int STUDIES = 20;
    private static final int SUBJECTS = 60;
    private static final int DASHBOARDS = 50;
    private static final int FIFTHS = 5;

    void measure() throws Exception {
        try (var system = new Served(bench, "4g")) {
            var trials = new ArrayList<Trial>();
            for (PlanFile plan : plans) {
                trials.add(Trial.ofSubjects(bench, plan, SUBJECTS));
            }
            var studies = new ArrayList<Study>();
            var sources = new ArrayList<Corrections>();
            for (int i = 0; i < STUDIES; i++) {
                Trial trial = trials.get(i % trials.size());
                studies.add(system.study("FEED-" + i));
                studies.get(i).create(trial);
                sources.add(new Corrections(trial.records(), i));
            }
            studies.forEach(study -> study.settle(2));
            int each = (int) (duration.toSeconds() * PER_SECOND / STUDIES);
            List<Dashboard> dashboards = IntStream.range(0, DASHBOARDS)
                    .mapToObj(i -> new Dashboard(studies.get(i % STUDIES), 2, each))
                    .toList();
            long start = send(system, studies, sources, each * STUDIES);
            dashboards.forEach(Dashboard::await);
            report("logged and shown as pending", dashboards, Dashboard::storedAt, start, each);
            report("the quick lanes' tables are current", dashboards, Dashboard::quickTablesAt, start, each);
            report("every output is current", dashboards, Dashboard::everyOutputAt, start, each);
            bench.findings().figure("Heap in use after that, of 4 GiB", system.heapMegabytes() + " MB");
        }
    }

    /** Gives the time at which the first was due. */
    @SuppressWarnings("FutureReturnValueIgnored") // a change that is lost keeps its dashboards waiting, which fails
    private static long send(Served system, List<Study> studies, List<Corrections> sources, int changes)
            throws InterruptedException {
        try (var feed = new KafkaProducer<>(
                system.kafka(Map.of("linger.ms", 10)), new StringSerializer(), new ByteArraySerializer())) {
            long start = System.nanoTime();
            for (int i = 0; i < changes; i++) {
                TimeUnit.NANOSECONDS.sleep(due(start, i) - System.nanoTime());
                feed.send(new ProducerRecord<>(
                        "trial.feed",
                        studies.get(i % STUDIES).name(),
                        Study.json("feed-" + i, List.of(sources.get(i % STUDIES).next()))));
            }
            return start;
        }
    }

    private static long due(long start, long change) {
        return start + change * 1_000_000_000 / PER_SECOND;
    }

    private void report(
            String until, List<Dashboard> dashboards, ToLongBiFunction<Dashboard, Integer> seen, long start, int each) {
        var delays = new ArrayList<Double>();
        // The backlog is taken while changes still come: their delays fall towards the end even where it only grows.
        double[][] backlogs = new double[FIFTHS][DASHBOARDS];
        for (int i = 0; i < DASHBOARDS; i++) {
            for (int change = 0; change < each; change++) {
                long due = due(start, (long) change * STUDIES + i % STUDIES);
                long shown = seen.applyAsLong(dashboards.get(i), change);
                delays.add((shown - due) / 1e9);
                for (int fifth = 0; fifth < FIFTHS; fifth++) {
                    long now = start + duration.toNanos() * (fifth + 1) / FIFTHS;
                    if (shown > now) {
                        backlogs[fifth][i] = Math.max(backlogs[fifth][i], (now - due) / 1e9);
                    }
                }
            }
        }
        List<Double> ages = Arrays.stream(backlogs)
                .map(seconds -> Arrays.stream(seconds).average().orElseThrow())
                .toList();
        bench.findings()
                .holds(
                        Findings.format(
                                "%,d changes a second for %d s, until %s: mean age of the oldest waiting, after each fifth",
                                PER_SECOND, duration.toSeconds(), until),
                        ages.stream()
                                .map(seconds -> Findings.format("%.1f", seconds))
                                .collect(Collectors.joining(
                                        ", ",
                                        "",
                                        Findings.format(
                                                " s; delay p50 %.1f s, p99 %.1f s",
                                                Findings.percentile(delays, 50), Findings.percentile(delays, 99)))),
                        "no growing backlog",
                        // Steady growth would make the last 1.67 times the third.
                        ages.get(4) <= 1.2 * ages.get(2) + 1);
    }
}
