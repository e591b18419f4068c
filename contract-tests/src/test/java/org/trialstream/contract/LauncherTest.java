package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trialstream.testkit.SharedFiles;

/** The launcher, in the distribution archive and in a checkout, under a path with a space. */
class LauncherTest {
    @TempDir
    static Path temporary;

    private static Path folder;
    private static Path launcher;

    private record Started(Process process, Path log) {
        String output() throws IOException {
            return Files.readString(log);
        }

        Programs.Ended end() throws Exception {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(output()).isTrue();
            return new Programs.Ended(process.exitValue(), output());
        }

        /** Signals the launcher alone, which is harder on it than a terminal's Ctrl-C. */
        void assertLeavesNothingRunning() throws Exception {
            // PostgreSQL detaches itself, and is known by its data folder.
            List<ProcessHandle> children = Stream.concat(
                            process.descendants(),
                            ProcessHandle.allProcesses()
                                    .filter(other -> other.pid() != process.pid()
                                            && other.info()
                                                    .commandLine()
                                                    .orElse("")
                                                    .contains(temporary
                                                            .resolve("trialstream-demo-")
                                                            .toString())))
                    .toList();
            assertThat(children).isNotEmpty();
            process.destroy();
            end();
            await().atMost(Duration.ofSeconds(20)).until(() -> children.stream().noneMatch(ProcessHandle::isAlive));
        }
    }

    @BeforeAll
    static void unpack() throws Exception {
        folder = Files.createDirectory(temporary.resolve("with a space"));
        try (Stream<Path> built = Files.list(Programs.built("infra/distribution"))) {
            Tools.run(
                    folder,
                    "tar",
                    "xf",
                    built.filter(file -> file.toString().endsWith(".tar"))
                            .findFirst()
                            .orElseThrow(),
                    "--strip-components=1");
        }
        launcher = folder.resolve("bin/trialstream");
    }

    private static Started start(Map<String, String> environment, Object... command) throws IOException {
        Path log = Files.createTempFile(folder, "command", ".log");
        ProcessBuilder builder = Tools.builder(folder, log, command);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("TRIALSTREAM_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + temporary);
        builder.environment().putAll(environment);
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Programs.stop(process)));
        return new Started(process, log);
    }

    private static Path script(Path file, String lines) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, "#!/bin/sh\n" + lines + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        return file;
    }

    @Test
    void theArchiveRunsTheCommandsThatNeedNoServer() throws Exception {
        for (String command : List.of(
                "simulate --plan CA209743 --subjects 4 --out trial",
                "init --data trial/sdtm",
                "check --plan plan.yaml --data trial/sdtm",
                "run --plan plan.yaml --data trial/sdtm --out results --formats pdf")) {
            start(
                            Map.of(),
                            Stream.concat(Stream.of(launcher), Arrays.stream(command.split(" ")))
                                    .toArray())
                    .end()
                    .succeeded();
        }
        assertThat(folder.resolve("results/report.pdf")).isNotEmptyFile();
        assertThat(folder.resolve("plan.schema.json")).content().contains("The dosing interval.");
    }

    @Test
    void theArchiveRunsTheDemoAndStopsItWhole() throws Exception {
        int port = Programs.port();
        Started demo = start(Map.of(), launcher, "demo", "--port", port, "--subjects", 6);
        await().atMost(Duration.ofMinutes(4))
                .until(() -> demo.output().contains("Watch the tables")
                        || !demo.process().isAlive());
        assertThat(demo.output()).contains("Starting PostgreSQL", "http://127.0.0.1:" + port + "/reporting/#/B1641003");
        assertThat(new Study("B1641003", service -> port)
                        .csv("reporting", "results?output=analysis-sets&minRevision=2&timeout=240"))
                .anyMatch(cell ->
                        cell.get("row").equals("enrolled") && !cell.get("value").equals("0"));
        demo.assertLeavesNothingRunning();
        assertThat(temporary).isDirectoryNotContaining("glob:**/{liblz4*,trialstream-*}");
    }

    @Test
    void aBusyPortGetsOneLine() throws Exception {
        try (var busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(start(Map.of(), launcher, "demo", "--port", busy.getLocalPort())
                            .end())
                    .isEqualTo(new Programs.Ended(
                            1, "Port " + busy.getLocalPort() + " is in use. Choose another with --port.\n"));
        }
    }

    @Test
    void anOldJdkGetsOneLine() throws Exception {
        for (var version : Map.of("1.8.0_392", "8", "11.0.2", "11").entrySet()) {
            script(
                    folder.resolve("old/bin/java"),
                    "echo 'openjdk version \"" + version.getKey() + "\" 2019-01-15' >&2");
            Programs.Ended ended = start(
                            Map.of("JAVA_HOME", folder.resolve("old").toString()), launcher, "demo")
                    .end();
            assertThat(ended.status()).isEqualTo(1);
            assertThat(ended.output())
                    .hasLineCount(1)
                    .contains("needs JDK 17 or later", "java is " + version.getValue() + ".");
        }
    }

    @Test
    void aBuildSaysWhereItIsAndStopsWithTheLauncher() throws Exception {
        Path checkout = folder.resolve("checkout");
        for (String file : List.of("trialstream", "pom.xml", "infra/distribution/build.sh")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(SharedFiles.project().resolve(file), checkout.resolve(file));
        }
        Path maven = script(
                folder.resolve("tools/mvn"), "echo '[INFO] Building shared-model 0.1.0     [2/11]'\nexec sleep 120");
        Started build = start(
                Map.of("PATH", maven.getParent() + ":" + System.getenv("PATH")),
                "sh",
                checkout.resolve("trialstream"),
                "schema");
        await().atMost(Duration.ofSeconds(60)).until(() -> build.output().contains("2 of 11: shared-model"));
        build.assertLeavesNothingRunning();
        assertThat(checkout.resolve("target/launcher/lock")).doesNotExist();
    }
}
