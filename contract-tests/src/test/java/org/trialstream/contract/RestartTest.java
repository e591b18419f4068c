package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RestartTest {
    @Test
    void nothingAcknowledgedIsLostToAKillOrWithAllOfKafka() throws Exception {
        try (AllInOne system = new AllInOne("restart").start()) {
            Study study = system.study("SURVIVES").withFourSubjects();
            study.change(Study.event("S4", 1, "Gone", 2));
            study.cut("first", "2024-12-31");
            List<Map<String, String>> cut = study.csv("reporting", "results?cut=first&timeout=240");
            Programs.Ended second = Programs.finish(system.command(Programs.port(), Programs.port()));
            assertThat(second.status()).isEqualTo(1);
            assertThat(second.output()).contains("is in use by another Trialstream");

            var acknowledged = new AtomicInteger();
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                study.change(Study.delete("AE", "S4", 1));
                while (acknowledged.get() < 5000) {
                    study.write("post", "changes", next(acknowledged.get()));
                    acknowledged.incrementAndGet();
                }
            });
            await().atMost(Duration.ofMinutes(2))
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> acknowledged.get() >= 25);
            system.kill();
            assertThatThrownBy(writer::join).as("the writer was cut off").isInstanceOf(CompletionException.class);

            system.start();
            // The one in flight may or may not have been committed; sent again, it counts once.
            assertThat(study.write("post", "changes", next(acknowledged.get()))
                            .path("revision")
                            .asInt())
                    .isEqualTo(acknowledged.get() + 6);
            assertThat(study.dataset("adae")).hasSize(acknowledged.get() + 1);
            study.assertEqualsBatchRun();

            system.stop();
            Files.move(system.home.resolve("kafka"), system.home.resolve("lost"));
            system.start();
            study.change(Study.event("S2", 9999, "Afterwards", 3));
            study.assertEqualsBatchRun();
            assertThat(study.csv("reporting", "results?cut=first")).isEqualTo(cut);
            await().atMost(Duration.ofMinutes(2)).untilAsserted(() -> {
                assertThat(system.kafka().revisions(study.name)).hasSize((int) study.head());
                assertThat(system.kafka().read("trial.results", study.name + "/first/_revision"))
                        .hasSize(10);
            });
            study.assertChainIsIntact();
        }
    }

    private static String next(int number) {
        return Study.request("write-" + number, Study.event("S1", number, "Term " + number % 5, 1 + number % 3));
    }
}
