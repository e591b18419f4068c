package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Strikes the cluster. A killed service is started again at once, and the next fault does not wait for it unless it must. */
final class Faults {
    enum Kind {
        KILL,
        PAUSE,
        BROKER,
        DATABASE,
        TRANSFER
    }

    /** @param service whom it strikes, where that is a service */
    record Fault(Kind kind, String service) {
        @Override
        public String toString() {
            return (kind + " " + service).strip().toLowerCase(Locale.ROOT);
        }
    }

    static final List<Fault> EACH = Stream.of(
                    Cluster.SERVICES.stream().map(service -> new Fault(Kind.KILL, service)),
                    Cluster.REPLICATED.stream().map(service -> new Fault(Kind.PAUSE, service)),
                    Stream.of(
                            new Fault(Kind.BROKER, ""),
                            new Fault(Kind.DATABASE, ""),
                            new Fault(Kind.TRANSFER, "ingestion"),
                            new Fault(Kind.TRANSFER, "safety")))
            .flatMap(faults -> faults)
            .toList();

    private static final int TRANSFER_ROWS = 6000;

    private final Cluster cluster;
    private final Workload work;
    private final Random random;
    private int transfers;
    private Duration slowestRefusal = Duration.ZERO;

    Faults(Cluster cluster, Workload work, Random random) {
        this.cluster = cluster;
        this.work = work;
        this.random = random;
    }

    Duration slowestRefusal() {
        return slowestRefusal;
    }

    /** Returns what it did. */
    String strike(Fault fault) throws Exception {
        cluster.of(fault.service()).forEach(Replica::awaitReady);
        return switch (fault.kind()) {
            case KILL -> kill(fault.service());
            case PAUSE -> pause(fault.service());
            case BROKER -> crashBroker();
            case DATABASE -> crashDatabase();
            case TRANSFER -> crashTransfer(fault.service());
        };
    }

    /** The tables at which a service is caught: in a write, between commit and publication, storing, publishing, or showing. */
    private String table(String service) {
        List<String> tables = switch (service) {
            case "ingestion" -> List.of("log_entry", "outbox");
            case "reporting" -> List.of("log_part", "marker");
            case "safety" -> List.of("log_part", "published_key");
            default -> List.of("log_part");
        };
        return service.replace('-', '_') + "." + tables.get(random.nextInt(tables.size()));
    }

    private String kill(String service) throws Exception {
        String table = table(service);
        try (Hold hold = hold(table)) {
            Replica victim = hold.awaitWaiter();
            victim.kill();
            victim.launch();
            return victim.name + " at " + table;
        }
    }

    /** It sleeps, with its locks, until its peer has taken over every study. */
    private String pause(String service) throws Exception {
        cluster.replicas.forEach(Replica::awaitReady);
        String table = table(service);
        Replica victim;
        try (Hold hold = hold(table)) {
            victim = hold.awaitWaiter();
            victim.signal("STOP");
        }
        try {
            awaitWrites(2);
            for (String name : work.names()) {
                var study = new Study(
                        name,
                        asked -> cluster.of(asked).stream()
                                .filter(replica -> replica != victim)
                                .findFirst()
                                .orElseThrow()
                                .port);
                study.change(Study.event(
                        name.equals("FAULT-B") ? "S1" : "S2", 9000, "Asleep " + random.nextInt(1_000_000), 1));
                study.settle();
            }
        } finally {
            victim.signal("CONT");
        }
        return victim.name + " at " + table;
    }

    private String crashBroker() throws Exception {
        cluster.of("ingestion").forEach(Replica::awaitReady);
        awaitWrites(1);
        cluster.servers.killBroker();
        awaitWrites(4);
        for (Replica ingestion : cluster.of("ingestion")) {
            assertThat(ingestion.get("/q/health/ready").statusCode())
                    .as("%s is ready without Kafka", ingestion.name)
                    .isEqualTo(200);
        }
        cluster.servers.startBroker();
        return "writes were taken meanwhile";
    }

    private String crashDatabase() throws Exception {
        // A service that finds no database at its start ends, and would need the restart that Kubernetes gives it.
        cluster.replicas.forEach(Replica::awaitReady);
        String table = table(Cluster.REPLICATED.get(random.nextInt(3)));
        try (Hold hold = hold(table)) {
            hold.awaitWaiter();
            cluster.servers.killDatabase();
        }
        for (Replica ingestion : cluster.of("ingestion")) {
            long start = System.nanoTime();
            HttpResponse<String> answer = Writer.send(
                    ingestion,
                    "POST",
                    "FAULT-B/changes",
                    Writer.request("S2-refused", Study.event("S2", 9999, "Refused", 1)),
                    Duration.ofSeconds(30));
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(503);
            slowestRefusal = Collections.max(List.of(slowestRefusal, Duration.ofNanos(System.nanoTime() - start)));
        }
        cluster.servers.startDatabase();
        cluster.replicas.forEach(Replica::awaitReady);
        awaitWrites(2);
        return "with a service at " + table;
    }

    /** The victim has written the first parts of the revision, and waits at the fourth. */
    private String crashTransfer(String service) throws Exception {
        cluster.of("ingestion").forEach(Replica::awaitReady);
        Study study = work.study(Workload.BULK);
        long before = study.head();
        String mark = "transfer " + ++transfers;
        String csv = IntStream.range(0, TRANSFER_ROWS)
                .mapToObj(row -> "S%d,%d,%s,%s\n".formatted(1 + row % 4, row, mark, "x".repeat(200)))
                .collect(Collectors.joining("", "USUBJID,COSEQ,COREF,COVAL\n", ""));
        Replica victim;
        CompletableFuture<?> sending;
        try (Hold hold = cluster.hold(Hold.part(service, study.name, before + 1, 3))) {
            sending = CompletableFuture.runAsync(() -> study.write("put", "datasets/CO?confirm=true", csv));
            victim = hold.awaitWaiter();
            victim.kill();
        }
        victim.launch();
        if (service.equals("ingestion")) {
            assertThatThrownBy(sending::join).as("the transfer was cut off").isInstanceOf(CompletionException.class);
            Study viaPeer = cluster.of("ingestion").get(1).study(study.name);
            assertThat(viaPeer.head()).isEqualTo(before);
            assertThat(viaPeer.csv("ingestion", "datasets/CO")).noneMatch(row -> mark.equals(row.get("COREF")));
            victim.awaitReady();
            study.write("put", "datasets/CO?confirm=true", csv);
        } else {
            sending.join();
        }
        assertThat(study.head()).isEqualTo(before + 1);
        assertThat(study.csv("ingestion", "datasets/CO"))
                .hasSize(TRANSFER_ROWS)
                .allMatch(row -> mark.equals(row.get("COREF")));
        return victim.name + " at the fourth part";
    }

    /** All writers write at once, so that the fault meets several changes on their way. */
    private Hold hold(String table) throws SQLException {
        Hold hold = cluster.hold(Hold.table(table));
        work.writers.forEach(Writer::hurry);
        return hold;
    }

    private void awaitWrites(int more) {
        int wanted = work.acknowledgedOverHttp() + more;
        work.writers.forEach(Writer::hurry);
        await("acknowledged writes").atMost(Programs.PATIENCE).until(() -> work.acknowledgedOverHttp() >= wanted);
    }
}
