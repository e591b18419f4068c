package org.trialstream.runtime.kafka;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Creates the topics before any channel opens. */
@Singleton
public class Topics {
    private final Map<String, Object> client;
    private final int partitions;

    Topics(
            @Identifier("default-kafka-broker") Map<String, Object> broker,
            @ConfigProperty(name = "trialstream.kafka.partitions") int partitions) {
        client = new HashMap<>(broker);
        client.keySet().retainAll(AdminClientConfig.configNames());
        this.partitions = partitions;
    }

    void create(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent start)
            throws InterruptedException, ExecutionException {
        try (Admin admin = Admin.create(client)) {
            Set<String> existing = admin.listTopics().names().get();
            List<NewTopic> missing = Arrays.stream(Topic.values())
                    .filter(topic -> !existing.contains(topic.id()))
                    .map(topic -> new NewTopic(topic.id(), Optional.of(partitions), Optional.empty())
                            .configs(topic.settings()))
                    .toList();
            for (Future<Void> created : admin.createTopics(missing).values().values()) {
                try {
                    created.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) {
                        throw e;
                    }
                }
            }
        }
    }

    /** By partition, the offset that the next record will get. */
    public Map<Integer, Long> endOffsets(Topic topic, int partitionCount) {
        var latest = new HashMap<TopicPartition, OffsetSpec>();
        for (int partition = 0; partition < partitionCount; partition++) {
            latest.put(new TopicPartition(topic.id(), partition), OffsetSpec.latest());
        }
        try (Admin admin = Admin.create(client)) {
            var ends = new HashMap<Integer, Long>();
            Publisher.await(admin.listOffsets(latest).all())
                    .forEach((partition, end) -> ends.put(partition.partition(), end.offset()));
            return ends;
        }
    }
}
