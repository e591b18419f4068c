package org.trialstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trialstream.cli.Client;
import org.trialstream.sdtm.Values;
import org.trialstream.simulator.SimulatedFiles;
import org.trialstream.simulator.SimulatedRecord;

/** The all-in-one in a process of its own, on free loopback ports and a temporary home. */
final class Served implements AutoCloseable {
    /** @param table as it was read */
    record Trip(double millis, double everythingMillis, JsonNode table) {}

    private final Process process;
    private final Path home;
    private final Client client;

    private Served(Process process, Path home, int port) {
        this.process = process;
        this.home = home;
        client = new Client(URI.create("http://127.0.0.1:" + port));
    }

    static Served start(Path jar) throws IOException {
        Path home = Files.createTempDirectory("trialstream-benchmark-");
        int port = freePort();
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:MaxRAMPercentage=50"));
        Stream.of(System.getenv().getOrDefault("TRIALSTREAM_JAVA_OPTS", "").split(" "))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of(
                "-jar",
                jar.toString(),
                "serve",
                "--port",
                "" + port,
                "--kafka-port",
                "" + freePort(),
                "--home",
                home.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        BufferedReader said = process.inputReader(UTF_8);
        if (said.lines().noneMatch(line -> line.contains("is ready"))) {
            throw new IOException("The all-in-one did not start");
        }
        var warnings = new Thread(() ->
                said.lines().filter(line -> line.matches(".*(WARN|ERROR).*")).forEach(System.err::println));
        warnings.setDaemon(true);
        warnings.start();
        return new Served(process, home, port);
    }

    Client client() {
        return client;
    }

    void load(String study, List<SimulatedRecord> trial) throws IOException {
        Path file = home.resolve("trial.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, List<Values>> domain :
                    SimulatedFiles.byDomain(trial).entrySet()) {
                zip.putNextEntry(new ZipEntry(domain.getKey() + ".csv"));
                SimulatedFiles.write(domain.getKey(), domain.getValue(), zip);
            }
        }
        settle(
                study,
                client.transfer(study, file, false, false).path("revision").asLong());
    }

    private long upsert(String study, List<SimulatedRecord> records) {
        return client.upsert(study, UUID.randomUUID().toString(), "benchmark", "", records)
                .path("revision")
                .asLong();
    }

    /** From sending the change to having read the table. Then every other output catches up, before the next trip. */
    Trip trip(String study, List<SimulatedRecord> records, String table) {
        long start = System.nanoTime();
        long revision = upsert(study, records);
        JsonNode read = client.get(
                "/reporting/v1/studies/" + study + "/results?timeout=600&output=" + table + "&minRevision=" + revision);
        double millis = (System.nanoTime() - start) / 1e6;
        settle(study, revision);
        return new Trip(millis, (System.nanoTime() - start) / 1e6, read);
    }

    void settle(String study, long revision) {
        client.get("/reporting/v1/studies/" + study + "/status?timeout=3600&minRevision=" + revision);
    }

    @Override
    public void close() throws IOException {
        process.toHandle().destroy();
        process.onExit().join();
        try (Stream<Path> all = Files.walk(home)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
