package org.trialstream.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trialstream.embedded.Folders;
import org.trialstream.embedded.Home;
import org.trialstream.embedded.Ports;

/** The all-in-one in a process of its own, on free loopback ports and a temporary home. */
final class Served implements AutoCloseable {
    private final Bench bench;
    private final String heap;
    private final Path folder;
    private final int port = Ports.free();
    private final int kafkaPort = Ports.free();
    private Process process;
    private double startMillis;

    Served(Bench bench, String heap) throws IOException, InterruptedException {
        this.bench = bench;
        this.heap = heap;
        folder = bench.newFolder();
        launch();
    }

    double startMillis() {
        return startMillis;
    }

    void restart() throws IOException, InterruptedException {
        Bench.stop(process);
        launch();
    }

    Study study(String name) {
        return new Study(name, port, port);
    }

    Study load(String name, Trial trial) throws IOException {
        Study study = study(name);
        trial.zip();
        long start = System.nanoTime();
        study.settle(study.create(trial));
        System.out.printf(
                Locale.ROOT,
                "%s: %,d records loaded in %.0f s%n",
                name,
                trial.records().size(),
                Bench.millisSince(start) / 1000);
        return study;
    }

    long heapMegabytes() throws IOException {
        return Bench.heapMegabytes(process);
    }

    Map<String, Object> kafka(Map<String, Object> settings) {
        var all = new HashMap<>(settings);
        all.put("bootstrap.servers", "127.0.0.1:" + kafkaPort);
        return all;
    }

    Connection database() throws IOException, SQLException {
        return Home.connect(folder.resolve("home"));
    }

    @Override
    public void close() throws IOException {
        Bench.stop(process);
        Files.readAllLines(folder.resolve("log")).stream()
                .filter(line -> line.matches(".*(WARN|ERROR|OutOfMemory).*"))
                .limit(20)
                .forEach(System.err::println);
        Folders.remove(folder);
    }

    private void launch() throws IOException, InterruptedException {
        long start = System.nanoTime();
        process = bench.serve(
                "infra/standalone",
                heap,
                List.of(),
                List.of(
                        "serve",
                        "--port",
                        "" + port,
                        "--kafka-port",
                        "" + kafkaPort,
                        "--home",
                        folder.resolve("home").toString()),
                port,
                folder.resolve("log"));
        startMillis = Bench.millisSince(start);
    }
}
