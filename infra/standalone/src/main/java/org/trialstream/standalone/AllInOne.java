package org.trialstream.standalone;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trialstream.cli.Failure;
import org.trialstream.cli.Recovery;
import org.trialstream.cli.Server;
import org.trialstream.embedded.Folders;
import org.trialstream.embedded.Home;
import org.trialstream.embedded.Ports;

/** Starts PostgreSQL and Kafka, then the six services, and stops them in the opposite order. */
final class AllInOne implements Server {
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean stopping;

    @Override
    public int run(Settings settings, Consumer<URI> whenReady) throws Exception {
        if (!Ports.isFree(settings.port())) {
            throw Failure.other("Port " + settings.port() + " is in use. Choose another with --port.");
        }
        // Until Quarkus has read its configuration, it keeps every line that the broker logs.
        Logger.getLogger("").setLevel(Level.SEVERE);
        Path folder =
                settings.home().isPresent() ? settings.home().get() : Files.createTempDirectory("trialstream-demo-");
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitStop));
        System.out.println("Starting PostgreSQL, Kafka and the six services …");
        try (Home home = Home.start(folder, settings.kafkaPort().orElse(Ports.free()))) {
            return stopping ? 0 : runServices(home, folder, settings.port(), whenReady);
        } catch (Home.Unavailable e) {
            throw Failure.other(String.valueOf(e.getMessage()));
        } finally {
            if (settings.home().isEmpty()) {
                Folders.remove(folder);
            }
            stopped.countDown();
        }
    }

    @Override
    public Recovery recovery() {
        Logger.getLogger("").setLevel(Level.SEVERE);
        return new Recoveries();
    }

    private int runServices(Home home, Path folder, int port, Consumer<URI> whenReady) {
        home.settings().forEach(System::setProperty);
        System.setProperty("quarkus.http.port", String.valueOf(port));
        System.setProperty(
                "quarkus.log.file.path", folder.resolve("trialstream.log").toString());
        var greeter = new Thread(() -> greet(URI.create("http://127.0.0.1:" + port), whenReady), "greeter");
        greeter.setDaemon(true);
        greeter.start();
        // Quarkus logs no failure to start where it is given a handler.
        var failed = new AtomicReference<@Nullable Throwable>();
        Quarkus.run(null, (code, failure) -> failed.set(failure));
        stopping = true;
        greeter.interrupt();
        Throwable cause = failed.get();
        if (cause == null) {
            return 0;
        }
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        throw Failure.other("The services did not start. " + Objects.requireNonNullElse(cause.getMessage(), cause));
    }

    private void greet(URI address, Consumer<URI> whenReady) {
        HttpClient http = HttpClient.newHttpClient();
        try {
            while (!isReady(http, address)) {
                Thread.sleep(100);
            }
            whenReady.accept(address);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (Failure e) {
            if (!stopping) {
                System.err.println(e.getMessage());
            }
        }
    }

    private static boolean isReady(HttpClient http, URI address) throws InterruptedException {
        try {
            return http.send(
                                    HttpRequest.newBuilder(address.resolve("/q/health/ready"))
                                            .build(),
                                    HttpResponse.BodyHandlers.discarding())
                            .statusCode()
                    == 200;
        } catch (IOException notListening) {
            return false;
        }
    }

    private void awaitStop() {
        stopping = true;
        try {
            if (!stopped.await(60, TimeUnit.SECONDS)) {
                System.err.println("The servers did not stop in time.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
