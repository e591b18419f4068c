package org.trialstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.trialstream.events.Json;

/** Follows a study's event stream as a page does, and notes when it learnt of each revision. */
final class Dashboard {
    private final long first;
    private final long[] stored;
    private final long[] quickTables;
    private final long[] everyOutput;
    private final CompletableFuture<Void> done;

    /** @param held the revision before the changes */
    Dashboard(Study study, long held, int changes) {
        first = held + 1;
        stored = new long[changes];
        quickTables = new long[changes];
        everyOutput = new long[changes];
        done = Study.HTTP
                .sendAsync(
                        HttpRequest.newBuilder(study.reporting("events")).build(), HttpResponse.BodyHandlers.ofLines())
                .thenAcceptAsync(answer -> follow(answer.body()), work -> {
                    var thread = new Thread(work, "dashboard");
                    thread.setDaemon(true);
                    thread.start();
                });
    }

    void await() {
        done.orTimeout(20, TimeUnit.MINUTES).join();
    }

    long storedAt(int change) {
        return stored[change];
    }

    long quickTablesAt(int change) {
        return quickTables[change];
    }

    long everyOutputAt(int change) {
        return everyOutput[change];
    }

    private void follow(Stream<String> lines) {
        try (lines) {
            if (lines.filter(line -> line.startsWith("data:"))
                    .noneMatch(line -> take(Json.read(line.substring(5).getBytes(UTF_8), JsonNode.class)))) {
                throw new IllegalStateException("The event stream ended early");
            }
        }
    }

    /** Tells whether the last change has come. */
    private boolean take(JsonNode status) {
        note(stored, status.path("revision").asLong());
        note(
                quickTables,
                status.findValues("quick").stream()
                        .mapToLong(JsonNode::asLong)
                        .min()
                        .orElse(0));
        note(everyOutput, status.path("reflected").asLong());
        return everyOutput[everyOutput.length - 1] != 0;
    }

    private void note(long[] times, long revision) {
        for (int at = (int) Math.min(revision - first, times.length - 1); at >= 0 && times[at] == 0; at--) {
            times[at] = System.nanoTime();
        }
    }
}
