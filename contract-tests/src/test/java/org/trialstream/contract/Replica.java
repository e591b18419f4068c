package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One packaged service in a process of its own. */
final class Replica {
    private static final int AT_ONCE = 5;

    final String service;
    final String name;
    final int port = Programs.port();
    private final Map<String, String> environment = new HashMap<>();
    private Process process;

    Replica(String service, String name, Map<String, String> environment) {
        this.service = service;
        this.name = name;
        this.environment.putAll(environment);
        this.environment.put("QUARKUS_HTTP_PORT", "" + port);
    }

    /** A few at a time, or on a small machine they starve each other into timeouts. */
    static void launchAll(List<Replica> replicas) {
        for (int i = 0; i < replicas.size(); i++) {
            if (i >= AT_ONCE) {
                replicas.get(i - AT_ONCE).awaitReady();
            }
            replicas.get(i).launch();
        }
    }

    Replica launch() {
        try {
            process = Programs.java(
                    log(),
                    environment,
                    List.of(
                            "-Xmx400m",
                            "-XX:+ExitOnOutOfMemoryError",
                            "-Xmn100m",
                            "-Xms200m",
                            "-jar",
                            Programs.jar("services/" + service)));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Replica awaitReady() {
        Programs.awaitReady(process, port, log());
        return this;
    }

    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    void stop() {
        if (process != null) {
            Programs.stop(process);
        }
    }

    void signal(String signal) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    /** For routes of this service alone. */
    Study study(String study) {
        return new Study(study, any -> port);
    }

    Response get(String path) {
        return RestAssured.given().accept("text/plain, */*").get(url() + path);
    }

    String metrics() {
        return get("/q/metrics").asString().replace(",}", "}");
    }

    Path log() {
        return Programs.WORK.resolve(name + ".log");
    }
}
