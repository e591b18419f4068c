package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.embedded.Ports;
import org.trialstream.testkit.SharedFiles;

/** Starts the packaged programs, as a user would. Their output goes to files under the build folder. */
final class Programs {
    private static final String BUILD = System.getProperty("trialstream.build.folder");
    static final Path WORK =
            SharedFiles.project().resolve("contract-tests").resolve(BUILD).resolve("run-" + System.currentTimeMillis());
    private static final AtomicInteger COUNT = new AtomicInteger();

    static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 240));
    // Below the range that outgoing connections take, so a port is still free when a killed program wants it back.
    private static final AtomicInteger PORT = new AtomicInteger(Integer.getInteger(
            "ports", 22_000 + 60 * (int) (ProcessHandle.current().pid() % 12)));

    record Ended(int status, String output) {
        /** The output, where the status is 0. */
        String succeeded() {
            assertThat(status).as(output).isZero();
            return output;
        }
    }

    private Programs() {}

    static Path built(String module) {
        return SharedFiles.project().resolve(module).resolve(BUILD);
    }

    static String jar(String module) {
        return built(module).resolve("quarkus-app/quarkus-run.jar").toString();
    }

    static Path folder(String name) throws IOException {
        return Files.createDirectories(WORK.resolve(name));
    }

    static int port() {
        return IntStream.generate(PORT::incrementAndGet)
                .filter(Ports::isFree)
                .findFirst()
                .orElseThrow();
    }

    static Process java(Path log, List<String> arguments) throws IOException {
        return java(log, Map.of(), arguments);
    }

    static Process java(Path log, Map<String, String> environment, List<String> arguments) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // For a quick start, since the tests make many.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-PrintWarnings",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote"));
        command.addAll(arguments);
        Files.createDirectories(log.getParent());
        var builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process)));
        return process;
    }

    static Ended finish(List<String> arguments) throws Exception {
        return finish(Map.of(), arguments);
    }

    /** A command of the all-in-one's build. */
    static Ended operate(Map<String, String> environment, Object... arguments) throws Exception {
        return finish(
                environment,
                Stream.concat(Stream.of("-jar", jar("infra/standalone")), Arrays.stream(arguments))
                        .map(String::valueOf)
                        .toList());
    }

    static Ended finish(Map<String, String> environment, List<String> arguments) throws Exception {
        Path log = WORK.resolve("command-" + COUNT.incrementAndGet() + ".log");
        Process process = java(log, environment, arguments);
        assertThat(process.waitFor(10, TimeUnit.MINUTES))
                .as("%s ends", arguments)
                .isTrue();
        return new Ended(process.exitValue(), Files.readString(log));
    }

    static Ended cli(Object... arguments) throws Exception {
        Path cli = built("infra/cli");
        return finish(Stream.concat(
                        Stream.of(
                                "-cp",
                                cli.resolve("classes") + File.pathSeparator + cli.resolve("lib") + "/*",
                                "org.trialstream.cli.Cli"),
                        Arrays.stream(arguments).map(String::valueOf))
                .toList());
    }

    static String succeed(Object... arguments) throws Exception {
        return cli(arguments).succeeded();
    }

    static void awaitReady(Process process, int port, Path log) {
        await("the program that logs to " + log)
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(300))
                .failFast(() -> assertThat(process.isAlive() ? null : Files.readString(log))
                        .as("the log of a program that ended")
                        .isNull())
                .ignoreExceptions()
                .until(() -> RestAssured.get("http://127.0.0.1:" + port + "/q/health/ready")
                                .statusCode()
                        == 200);
    }

    static void stop(Process process) {
        process.destroy();
        process.onExit().completeOnTimeout(process, 90, TimeUnit.SECONDS).join().destroyForcibly();
    }
}
