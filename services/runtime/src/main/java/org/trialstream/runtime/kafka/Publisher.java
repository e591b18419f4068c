package org.trialstream.runtime.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.ResultKey;
import org.trialstream.events.RevisionMarker;
import org.trialstream.runtime.monitoring.Journeys;

/**
 * Sends on the outgoing channel. It uses the channel's producer directly, because senders need each record's offset,
 * and need to be held up rather than buffered when the broker is slow.
 */
@ApplicationScoped // made on first use, by when the channel exists
public class Publisher {
    private static final String CHANNEL = "trialstream-out";

    /** Tells this process's results from another replica's. */
    static final String ID = Long.toString(new SecureRandom().nextLong() >>> 16, 36);

    private final KafkaClientService clients;
    private final Topics topics;
    private final Journeys journeys;
    private final Map<String, AtomicLong> generations = new ConcurrentHashMap<>();

    @SuppressWarnings("unused") // a channel opens only where it has an emitter
    Publisher(KafkaClientService clients, @Channel(CHANNEL) Emitter<byte[]> emitter, Topics topics, Journeys journeys) {
        this.topics = topics;
        this.journeys = journeys;
        this.clients = clients;
    }

    /** @param value null for a tombstone */
    public Future<RecordMetadata> send(
            Topic topic, String study, String key, CloudEvent event, byte @Nullable [] value) {
        int partition = partition(topic, study);
        if (topic.holdsResults()) {
            event.with("publisher", ID);
        }
        if (!topic.holdsResults() || !ResultKey.isLive(key, study)) {
            return send(new ProducerRecord<>(topic.id(), partition, key.getBytes(UTF_8), value, event.headers()));
        }
        if (event.text("type").equals(RevisionMarker.TYPE) && topic == Topic.RESULTS) {
            journeys.derived(study, event);
        }
        // A lane that is still sending for an earlier generation must not get in behind its successor.
        AtomicLong newest = generations.computeIfAbsent(event.text("service") + "/" + study, any -> new AtomicLong());
        long generation = event.number("generation");
        synchronized (newest) {
            if (newest.accumulateAndGet(generation, Math::max) > generation) {
                throw new IllegalStateException("A later generation has taken over study " + study);
            }
            return send(new ProducerRecord<>(topic.id(), partition, key.getBytes(UTF_8), value, event.headers()));
        }
    }

    public Future<RecordMetadata> send(ProducerRecord<byte[], byte[]> record) {
        return producer().send(record);
    }

    /** The one that Kafka's own partitioner gives a record whose key is the study. */
    public int partition(Topic topic, String study) {
        return BuiltInPartitioner.partitionForKey(study.getBytes(UTF_8), partitions(topic));
    }

    public int partitions(Topic topic) {
        return producer().partitionsFor(topic.id()).size();
    }

    public static <T> T await(Future<T> sent) {
        try {
            return sent.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Stopped while waiting for Kafka", e);
        } catch (ExecutionException e) {
            throw new IllegalStateException("Kafka failed: " + e.getCause(), e);
        }
    }

    private Producer<byte[], byte[]> producer() {
        topics.ensure();
        return clients.<byte[], byte[]>getProducer(CHANNEL).unwrap();
    }
}
