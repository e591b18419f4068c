package org.trialstream.ingestion.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.trialstream.ingestion.log.EventStore;
import org.trialstream.ingestion.log.OpenStudy;
import org.trialstream.plan.Plan;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.runtime.http.Problem;
import org.trialstream.runtime.kafka.CloudEvent;
import org.trialstream.runtime.kafka.Publisher;
import org.trialstream.runtime.kafka.Topic;
import org.trialstream.runtime.work.Lifecycle;
import org.trialstream.sdtm.InputException;

/**
 * Takes the feeds in micro-batches: a study's records of one batch share a transaction, and each is a revision of its
 * own. One that cannot be taken goes to the dead-letter topic, and the feed goes on.
 */
@Singleton
public class FeedConsumer {
    private static final Logger LOG = Logger.getLogger(FeedConsumer.class);
    private static final String DEAD_LETTER = "trialstream.dead-letter.v1";

    private record Refusal(FeedMessage message, String cause) {}

    private final EventStore store;
    private final Publisher publisher;
    private final Lifecycle lifecycle;
    private final Map<String, String> debeziumStudies = new HashMap<>();

    private final Counter deadLetters;

    FeedConsumer(
            MeterRegistry meters,
            EventStore store,
            Publisher publisher,
            Lifecycle lifecycle,
            @ConfigProperty(name = "trialstream.debezium.topics") Optional<List<String>> topics,
            @ConfigProperty(name = "trialstream.debezium.studies") Optional<List<String>> studies) {
        deadLetters = Counter.builder("trialstream.dead.letters")
                .description("Feed records that this process set aside, those of unknown studies included")
                .register(meters);
        this.store = store;
        this.publisher = publisher;
        this.lifecycle = lifecycle;
        List<String> named = topics.orElse(List.of());
        List<String> owners = studies.orElse(List.of());
        if (owners.size() != 1 && owners.size() != named.size()) {
            throw new IllegalStateException(
                    "trialstream.debezium.studies names one study for all the topics, or one for each");
        }
        IntStream.range(0, named.size()).forEach(i -> debeziumStudies.put(named.get(i), owners.get(i % owners.size())));
    }

    /** The batch is acknowledged only once its writes are committed and its dead letters sent. */
    @Incoming("ingestion-feed")
    @Blocking
    public void on(ConsumerRecords<byte[], byte[]> batch) {
        var byStudy = new LinkedHashMap<String, List<FeedMessage>>();
        for (ConsumerRecord<byte[], byte[]> record : batch) {
            String study = debeziumStudies.getOrDefault(
                    record.topic(), record.key() == null ? "" : new String(record.key(), UTF_8));
            byStudy.computeIfAbsent(study, any -> new ArrayList<>())
                    .add(new FeedMessage(record, study, debeziumStudies.containsKey(record.topic())));
        }
        byStudy.forEach((study, messages) -> lifecycle
                .persist("taking a feed", () -> write(study, messages))
                .forEach(refusal -> {
                    lifecycle.persist(
                            "sending a dead letter", () -> Publisher.await(publisher.send(deadLetter(refusal))));
                    deadLetters.increment();
                }));
    }

    private List<Refusal> write(String study, List<FeedMessage> messages) {
        try {
            if (!Plan.isStudyName(study)) {
                throw Problem.badRequest("The record's key must be the study's name.");
            }
            return store.write(study, open -> {
                List<Refusal> refusals = apply(messages, open);
                open.sql()
                        .batch(
                                "insert into dead_letter values (?, ?) on conflict do nothing",
                                refusals,
                                refusal -> List.of(study, refusal.message().source()));
                return refusals;
            });
        } catch (Problem unknownStudy) {
            return messages.stream()
                    .map(message -> new Refusal(message, String.valueOf(unknownStudy.getMessage())))
                    .toList();
        }
    }

    private static List<Refusal> apply(List<FeedMessage> messages, OpenStudy open) {
        InputSettings settings = open.plan().input();
        List<FeedWrite> writes =
                messages.stream().map(message -> read(message, settings)).toList();
        open.readAhead(writes.stream()
                .filter(FeedWrite.Changes.class::isInstance)
                .map(write -> ((FeedWrite.Changes) write).request())
                .toList());
        var refusals = new ArrayList<Refusal>();
        for (int i = 0; i < writes.size(); i++) {
            FeedMessage message = messages.get(i);
            try {
                writes.get(i).applyTo(open).ifPresent(cause -> refusals.add(new Refusal(message, cause)));
            } catch (InputException | Problem e) {
                refusals.add(new Refusal(message, String.valueOf(e.getMessage())));
            }
        }
        return refusals;
    }

    private static FeedWrite read(FeedMessage message, InputSettings settings) {
        try {
            return message.read(settings);
        } catch (InputException | Problem e) {
            return new FeedWrite.Unreadable(String.valueOf(e.getMessage()));
        }
    }

    /** The key, value and headers as they were sent. Those of a CloudEvent are renamed, to make room for our own. */
    private static ProducerRecord<byte[], byte[]> deadLetter(Refusal refusal) {
        ConsumerRecord<byte[], byte[]> record = refusal.message().record();
        LOG.warnf("%s goes to %s", refusal.message().source(), Topic.DEAD_LETTER.id());
        CloudEvent event = CloudEvent.of(
                        DEAD_LETTER, "ingestion", refusal.message().source())
                .with("cause", refusal.cause())
                .with("topic", record.topic())
                .with("partition", record.partition())
                .with("offset", record.offset());
        event.headers().remove("content-type").add("content-type", "application/octet-stream".getBytes(UTF_8));
        record.headers()
                .forEach(header -> event.headers()
                        .add(
                                header.key().matches("ce_.*|content-type") ? "sent_" + header.key() : header.key(),
                                header.value()));
        return new ProducerRecord<>(Topic.DEAD_LETTER.id(), null, record.key(), record.value(), event.headers());
    }
}
