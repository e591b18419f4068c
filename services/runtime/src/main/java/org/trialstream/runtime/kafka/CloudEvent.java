package org.trialstream.runtime.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.trialstream.events.Lane;
import org.trialstream.events.ResultKey;
import org.trialstream.events.Service;
import org.trialstream.events.Stamp;

/** CloudEvents attributes as Kafka headers. Ours repeat what a consumer needs to store a record without parsing it. */
public record CloudEvent(Headers headers) {
    public static CloudEvent of(String type, String service, String id) {
        return new CloudEvent(new RecordHeaders().add("content-type", "application/json".getBytes(UTF_8)))
                .with("specversion", "1.0")
                .with("type", type)
                .with("source", "/trialstream/" + service)
                .with("id", id)
                .with("time", Instant.now());
    }

    public static CloudEvent of(String type, Stamp stamp) {
        return of(type, stamp.service().id(), UUID.randomUUID().toString())
                .with("service", stamp.service().id())
                .with("lane", stamp.lane().id())
                .with("generation", stamp.generation())
                .with("revision", stamp.revision());
    }

    public static CloudEvent of(ConsumerRecord<?, ?> record) {
        return new CloudEvent(record.headers());
    }

    public CloudEvent with(String attribute, Object value) {
        headers.add("ce_" + attribute, value.toString().getBytes(UTF_8));
        return this;
    }

    /** Empty where the attribute is absent. */
    public String text(String attribute) {
        Header header = headers.lastHeader("ce_" + attribute);
        return header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
    }

    public long number(String attribute) {
        return Long.parseLong(text(attribute));
    }

    public Stamp stamp(ResultKey key) {
        return new Stamp(
                key.study(),
                key.cut(),
                Service.withId(text("service")).orElseThrow(),
                Lane.valueOf(text("lane").toUpperCase(Locale.ROOT)),
                number("generation"),
                number("revision"));
    }
}
