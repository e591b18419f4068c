package org.trialstream.runtime.monitoring;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.trialstream.events.Lane;
import org.trialstream.events.Service;
import org.trialstream.runtime.kafka.CloudEvent;

/**
 * Follows a change from its write to the visible table. The time of the write and its trace ride on the last part of
 * the revision, and then on the marker that first reflects it. Where several revisions share a marker, it carries the
 * earliest.
 */
@Singleton
public class Journeys {
    private static final String WRITTEN = "written";
    private static final int MOST_WAITING = 256;
    private static final Pattern TIME_AND_REVISION = Pattern.compile("\\d{1,15} \\d{1,18}");
    private static final Duration[] BUCKETS = LongStream.of(
                    25, 50, 100, 250, 500, 1000, 2500, 5000, 15_000, 60_000, 300_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private record Route(String study, String service, String lane) {}

    private record Waiting(String written, String trace, Instant arrived) {}

    private final Spans spans;
    private final MeterRegistry meters;
    private final Map<String, ConcurrentNavigableMap<Long, String>> callers = new ConcurrentHashMap<>();
    private final Map<Route, ConcurrentNavigableMap<Long, Waiting>> waiting = new ConcurrentHashMap<>();
    private final Map<String, Timer> timers = new ConcurrentHashMap<>();

    Journeys(Spans spans, MeterRegistry meters) {
        this.spans = spans;
        this.meters = meters;
    }

    public void writing(String study, long revision) {
        keep(callers.computeIfAbsent(study, any -> new ConcurrentSkipListMap<>()), revision, spans.ofCaller());
    }

    /** Returns what to run once the broker has the revision. */
    public Runnable leaves(String study, Instant written, CloudEvent lastPart) {
        long revision = lastPart.number("revision");
        Map<Long, String> known = callers.get(study);
        String caller = known == null ? null : known.remove(revision);
        Span span = spans.start(
                "write", SpanKind.PRODUCER, Objects.requireNonNullElse(caller, ""), written, study, revision);
        Spans.carry(span, lastPart.with(WRITTEN, written.toEpochMilli()));
        return span::end;
    }

    public void arrived(Service service, ConsumerRecords<String, byte[]> batch) {
        for (ConsumerRecord<String, byte[]> record : batch) {
            CloudEvent event = CloudEvent.of(record);
            if (isTimed(record, event)) {
                var change = new Waiting(event.text(WRITTEN), Spans.of(event), Instant.now());
                for (Lane lane : Lane.values()) {
                    keep(
                            waiting.computeIfAbsent(
                                    new Route(record.key(), service.id(), lane.id()),
                                    any -> new ConcurrentSkipListMap<>()),
                            event.number("revision"),
                            change);
                }
            }
        }
    }

    public void derived(String study, CloudEvent marker) {
        var route = new Route(study, marker.text("service"), marker.text("lane"));
        ConcurrentNavigableMap<Long, Waiting> changes = waiting.get(route);
        if (changes == null) {
            return;
        }
        ConcurrentNavigableMap<Long, Waiting> due = changes.headMap(marker.number("revision"), true);
        Span carried = null;
        for (Map.Entry<Long, Waiting> entry = due.pollFirstEntry(); entry != null; entry = due.pollFirstEntry()) {
            Waiting change = entry.getValue();
            Span span = spans.start(
                    "derive " + route.service() + " " + route.lane(),
                    SpanKind.CONSUMER,
                    change.trace(),
                    change.arrived(),
                    study,
                    entry.getKey());
            if (carried == null) {
                carried = span;
                Spans.carry(span, marker.with(WRITTEN, change.written()));
            } else {
                span.addLink(carried.getSpanContext());
            }
            span.end();
        }
    }

    /** Once the batch of results is committed. */
    public void visible(ConsumerRecords<String, byte[]> batch) {
        for (ConsumerRecord<String, byte[]> record : batch) {
            CloudEvent marker = CloudEvent.of(record);
            if (isTimed(record, marker)) {
                String name = marker.text("service") + " " + marker.text("lane");
                timers.computeIfAbsent(name, any -> timer(marker))
                        .record(Duration.ofMillis(Math.max(0, System.currentTimeMillis() - marker.number(WRITTEN))));
                spans.start(
                                "show " + name,
                                SpanKind.CONSUMER,
                                Spans.of(marker),
                                Instant.ofEpochMilli(record.timestamp()),
                                record.key().split("/", 2)[0],
                                marker.number("revision"))
                        .end();
            }
        }
    }

    private Timer timer(CloudEvent marker) {
        return Timer.builder("trialstream.change.to.table")
                .description("From the write of a change until a service's tables show it")
                .tags("service", marker.text("service"), "lane", marker.text("lane"))
                .serviceLevelObjectives(BUCKETS)
                .register(meters);
    }

    private static boolean isTimed(ConsumerRecord<String, byte[]> record, CloudEvent event) {
        String written = event.text(WRITTEN);
        return !written.isEmpty()
                && record.key() != null
                && TIME_AND_REVISION
                        .matcher(written + " " + event.text("revision"))
                        .matches();
    }

    /** Bounded, since another replica may take the next step, and a lane may have no outputs. */
    private static <T> void keep(ConcurrentNavigableMap<Long, T> byRevision, long revision, T value) {
        byRevision.put(revision, value);
        byRevision.headMap(revision - MOST_WAITING).clear();
    }
}
