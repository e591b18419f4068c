package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialstream.embedded.Folders;

/** {@code trialstream serve}, in a process of its own. Most tests share one, each with its own study. */
final class AllInOne implements AutoCloseable {
    static final String DEBEZIUM_STUDY = "CDC";
    private static AllInOne shared;

    final int port = Programs.port();
    final int kafkaPort = Programs.port();
    final int ravePort = Programs.port();
    final Path home;
    final Map<String, String> environment = new HashMap<>();
    private Process process;

    AllInOne(String name) throws IOException {
        home = Files.createTempDirectory("trialstream-" + name);
    }

    static synchronized AllInOne shared() {
        try {
            if (shared == null) {
                shared = new AllInOne("shared").start();
                Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> command(int httpPort, int brokerPort) {
        return List.of(
                "-Xmx5g",
                "-Dtrialstream.debezium.topics=edc.public.ex",
                "-Dtrialstream.debezium.studies=" + DEBEZIUM_STUDY,
                "-Dtrialstream.rave.url=http://127.0.0.1:" + ravePort + "/rws",
                "-Dtrialstream.rave.studies.POLLED=DEMO01(Prod)",
                "-Dtrialstream.rave.user=poller",
                "-Dtrialstream.rave.password=secret",
                "-Dtrialstream.rave.interval=1s",
                "-Dtrialstream.rave.timeout=10s",
                "-jar",
                Programs.jar("infra/standalone"),
                "serve",
                "--port",
                "" + httpPort,
                "--kafka-port",
                "" + brokerPort,
                "--home",
                home.toString());
    }

    AllInOne start() throws IOException {
        process = Programs.java(console(), environment, command(port, kafkaPort));
        Programs.awaitReady(process, port, console());
        return this;
    }

    Path console() {
        return Programs.WORK.resolve(home.getFileName() + ".log");
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    void stop() {
        Programs.stop(process);
        assertThat(process.exitValue()).as("the status after SIGTERM").isIn(0, 143);
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    Study study(String name) {
        return new Study(name, service -> port);
    }

    Kafka kafka() {
        return new Kafka("127.0.0.1:" + kafkaPort);
    }

    @Override
    public void close() {
        stop();
        try {
            Folders.remove(home);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
