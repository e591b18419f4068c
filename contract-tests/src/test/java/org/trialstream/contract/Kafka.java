package org.trialstream.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The topics, as a feed or a dashboard uses them. */
record Kafka(String address) {
    record Message(String topic, Integer partition, String key, byte[] value, Map<String, String> headers) {
        static Message of(String topic, String key, String value, Map<String, String> headers) {
            return new Message(topic, null, key, value == null ? null : value.getBytes(UTF_8), headers);
        }

        String header(String name) {
            return headers.getOrDefault(name, "");
        }

        JsonNode json() {
            return Published.parse(value);
        }
    }

    /** From the beginning, those whose key is the study or starts with it. */
    List<Message> read(String topic, String study) {
        var messages = new ArrayList<Message>();
        try (var consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", address), new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(part -> new TopicPartition(topic, part.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            while (partitions.stream().anyMatch(part -> consumer.position(part) < ends.get(part))) {
                consumer.poll(Duration.ofMillis(200)).forEach(record -> {
                    if ((record.key() + "/").startsWith(study + "/")) {
                        var headers = new HashMap<String, String>();
                        record.headers()
                                .forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
                        messages.add(new Message(topic, record.partition(), record.key(), record.value(), headers));
                    }
                });
            }
        }
        messages.forEach(Published::check);
        return messages;
    }

    /** Those of a study's log, each once. */
    List<String> revisions(String study) {
        return read("trial.changes", study).stream()
                .map(part -> part.header("ce_revision"))
                .distinct()
                .toList();
    }

    Admin admin() {
        return Admin.create(Map.<String, Object>of("bootstrap.servers", address));
    }

    void send(List<Message> messages) throws Exception {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", address), new StringSerializer(), new ByteArraySerializer())) {
            var sent = new ArrayList<Future<?>>();
            for (Message message : messages) {
                var record = new ProducerRecord<>(message.topic(), message.partition(), message.key(), message.value());
                message.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
                sent.add(producer.send(record));
            }
            for (Future<?> each : sent) {
                each.get();
            }
        }
    }
}
