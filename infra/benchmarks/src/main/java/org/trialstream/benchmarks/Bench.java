package org.trialstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.trialstream.embedded.Folders;

/** The built programs, a scratch folder, and the processes that a run has started. */
final class Bench implements AutoCloseable {
    private final Path checkout;
    private final Findings findings;
    private final Path scratch;
    private final List<Process> started = new CopyOnWriteArrayList<>();

    Bench(Path checkout, Findings findings) throws IOException {
        this.checkout = checkout;
        this.findings = findings;
        scratch = Files.createTempDirectory("trialstream-benchmark-");
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    Findings findings() {
        return findings;
    }

    Path checkout() {
        return checkout;
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(scratch, "");
    }

    /** Starts a module's Quarkus application, with its output in a file, and waits until it is ready on the port. */
    Process serve(String module, String heap, List<String> options, List<String> arguments, int port, Path log)
            throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(tool("java"), "-Xmx" + heap, "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(options);
        Stream.of(System.getenv().getOrDefault("TRIALSTREAM_JAVA_OPTS", "").split(" "))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of(
                "-jar",
                checkout.resolve(module + "/target/launcher/quarkus-app/quarkus-run.jar")
                        .toString()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        started.add(process);
        while (true) {
            try {
                Study.send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/q/health/ready")));
                return process;
            } catch (UncheckedIOException notYet) {
                if (!process.isAlive()) {
                    throw new IOException("It did not start: " + Files.readString(log), notYet);
                }
                Thread.sleep(100);
            }
        }
    }

    /** What a JVM holds after a full collection. */
    static long heapMegabytes(Process jvm) throws IOException {
        Process histogram = new ProcessBuilder(tool("jcmd"), String.valueOf(jvm.pid()), "GC.class_histogram").start();
        try (BufferedReader lines = histogram.inputReader(UTF_8)) {
            String total = lines.lines()
                    .filter(line -> line.startsWith("Total"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("jcmd did not answer"));
            return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) >> 20;
        }
    }

    static void stop(Process process) {
        process.destroy();
        process.onExit().join();
    }

    static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    @Override
    public synchronized void close() {
        started.forEach(Bench::stop);
        try {
            Folders.remove(scratch);
        } catch (IOException e) {
            System.err.println(scratch + " could not be removed: " + e);
        }
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
