package org.trialstream.ingestion.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.trialstream.ingestion.changes.Author;
import org.trialstream.ingestion.changes.ChangeReader;
import org.trialstream.ingestion.changes.ChangeRequest;
import org.trialstream.ingestion.edc.Debezium;
import org.trialstream.ingestion.readers.Encodings;
import org.trialstream.ingestion.readers.JsonErrors;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.runtime.database.Packing;
import org.trialstream.runtime.kafka.CloudEvent;
import org.trialstream.sdtm.InputException;

/** One Kafka record of a feed, as a write to a study. */
record FeedMessage(ConsumerRecord<byte[], byte[]> record, String study, boolean debezium) {
    String source() {
        return record.topic() + "-" + record.partition() + " offset " + record.offset();
    }

    /** @throws InputException where the record cannot be read */
    FeedWrite read(InputSettings settings) {
        if (debezium) {
            if (record.value() == null) {
                return new FeedWrite.Tombstone();
            }
            Debezium event = Debezium.read(source(), record.key(), record.value());
            return new FeedWrite.Rows(event.id().orElseGet(this::place), event, Author.of(event.actor(), source()));
        } else if (record.value() == null) {
            throw new InputException(source(), "the record has no value");
        }
        CloudEvent headers = CloudEvent.of(record);
        Optional<JsonNode> envelope = envelope();
        String origin = envelope.map(event -> event.path("source").asText()).orElse(headers.text("source"));
        String eventId = envelope.map(event -> event.path("id").asText()).orElse(headers.text("id"));
        ChangeRequest request = new ChangeReader(source(), settings)
                .read(study, envelope.map(this::data).orElse(record.value()));
        String id = request.id()
                .orElseGet(() -> eventId.isEmpty() ? place() : "event " + Packing.digest(origin + " " + eventId));
        return new FeedWrite.Changes(new ChangeRequest(Optional.of(id), request.author(), request.edits()));
    }

    /** Where the sender gives no id, this keeps a redelivery from counting twice. */
    private String place() {
        return "kafka " + Packing.digest(source() + " " + record.timestamp());
    }

    /** A CloudEvent in structured mode. */
    private Optional<JsonNode> envelope() {
        String text = Encodings.text(source(), record.value(), InputSettings.NONE.fallbackEncoding());
        return text.contains("\"specversion\"")
                ? Optional.of(JsonErrors.tree(source(), text)).filter(json -> json.has("specversion"))
                : Optional.empty();
    }

    private byte[] data(JsonNode event) {
        try {
            if (event.has("data_base64")) {
                return Base64.getDecoder().decode(event.get("data_base64").asText());
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(source(), "data_base64 is not base64");
        }
        return (event.path("data").isTextual()
                        ? event.get("data").asText()
                        : event.path("data").toString())
                .getBytes(UTF_8);
    }
}
