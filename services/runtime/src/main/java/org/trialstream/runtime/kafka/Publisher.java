package org.trialstream.runtime.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.utils.Utils;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.jspecify.annotations.Nullable;

/**
 * Sends on the outgoing channel. It uses the channel's producer directly, because senders need each record's offset,
 * and need to be held up rather than buffered when the broker is slow.
 */
@ApplicationScoped // made on first use, by when the channel exists
public class Publisher {
    private static final String CHANNEL = "trialstream-out";

    private final KafkaClientService clients;

    @SuppressWarnings("unused") // a channel opens only where it has an emitter
    Publisher(KafkaClientService clients, @Channel(CHANNEL) Emitter<byte[]> emitter) {
        this.clients = clients;
    }

    /** @param value null for a tombstone */
    public Future<RecordMetadata> send(
            Topic topic, String study, String key, CloudEvent event, byte @Nullable [] value) {
        return send(
                new ProducerRecord<>(topic.id(), partition(topic, study), key.getBytes(UTF_8), value, event.headers()));
    }

    public Future<RecordMetadata> send(ProducerRecord<byte[], byte[]> record) {
        return producer().send(record);
    }

    /** The one that Kafka's own partitioner gives a record whose key is the study. */
    public int partition(Topic topic, String study) {
        return Utils.toPositive(Utils.murmur2(study.getBytes(UTF_8))) % partitions(topic);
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
        return clients.<byte[], byte[]>getProducer(CHANNEL).unwrap();
    }
}
