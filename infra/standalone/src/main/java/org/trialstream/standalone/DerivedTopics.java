package org.trialstream.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.trialstream.cli.Failure;
import org.trialstream.cli.Recovery;
import org.trialstream.runtime.kafka.Topic;

/** The topics that the database can fill again: all but the feed and its dead letters. */
final class DerivedTopics {
    private final Properties client = new Properties();

    DerivedTopics(Recovery.Apart site) throws IOException {
        Path file = site.kafka().orElseThrow(() -> Failure.usage("With --db-url, this needs --kafka-config too."));
        try (var text = Files.newBufferedReader(file)) {
            client.load(text);
        }
        if (!client.containsKey(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG)) {
            throw Failure.usage(file + ": bootstrap.servers is missing.");
        }
    }

    boolean areEmpty() throws InterruptedException {
        try (Admin admin = Admin.create(client)) {
            var latest = new HashMap<TopicPartition, OffsetSpec>();
            admin.describeTopics(existing(admin))
                    .allTopicNames()
                    .get()
                    .forEach((name, topic) -> topic.partitions()
                            .forEach(part ->
                                    latest.put(new TopicPartition(name, part.partition()), OffsetSpec.latest())));
            return admin.listOffsets(latest).all().get().values().stream().allMatch(end -> end.offset() == 0);
        } catch (ExecutionException | KafkaException e) {
            throw failed(e);
        }
    }

    void delete() throws InterruptedException {
        try (Admin admin = Admin.create(client)) {
            admin.deleteTopics(existing(admin)).all().get();
        } catch (ExecutionException | KafkaException e) {
            throw failed(e);
        }
    }

    private static List<String> existing(Admin admin) throws InterruptedException, ExecutionException {
        return Arrays.stream(Topic.values())
                .filter(topic -> topic == Topic.CHANGES || topic.holdsResults())
                .map(Topic::id)
                .filter(admin.listTopics().names().get()::contains)
                .toList();
    }

    private static Failure failed(Exception e) {
        return Failure.other(
                "Kafka failed: " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }
}
