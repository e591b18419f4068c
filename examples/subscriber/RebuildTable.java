import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Rebuilds one live table from trial.results alone, and prints its cells. Arguments: broker, study, output. */
public final class RebuildTable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String study;
    private final String output;
    private final Map<String, JsonNode> shown = new TreeMap<>();
    private final List<ConsumerRecord<String, String>> waiting = new ArrayList<>();
    private final Map<String, ConsumerRecord<String, String>> markers = new HashMap<>();

    private RebuildTable(String study, String output) {
        this.study = study;
        this.output = output;
    }

    public static void main(String[] arguments) throws IOException {
        var table = new RebuildTable(arguments[1], arguments[2]);
        try (var kafka = new KafkaConsumer<>(
                Map.of("bootstrap.servers", arguments[0]), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = kafka.partitionsFor("trial.results").stream()
                    .map(part -> new TopicPartition(part.topic(), part.partition()))
                    .toList();
            kafka.assign(partitions);
            kafka.seekToBeginning(partitions);
            // A dashboard would go on polling, and draw at each marker.
            Map<TopicPartition, Long> ends = kafka.endOffsets(partitions);
            while (partitions.stream().anyMatch(part -> kafka.position(part) < ends.get(part))) {
                for (ConsumerRecord<String, String> record : kafka.poll(Duration.ofSeconds(1))) {
                    table.take(record);
                }
            }
        }
        table.shown.values().forEach(section -> section.path("cells").forEach(System.out::println));
    }

    private void take(ConsumerRecord<String, String> record) throws IOException {
        if (record.key().startsWith(study + "/live/" + output + "/")) {
            waiting.add(record);
        } else if (record.key().startsWith(study + "/live/_revision/") && isNewer(record, markers.get(lane(record)))) {
            ConsumerRecord<String, String> held = markers.put(lane(record), record);
            for (ConsumerRecord<String, String> section : waiting) {
                boolean due = lane(section).equals(lane(record))
                        && isNewer(section, held)
                        && number(section, "generation") == number(record, "generation");
                if (due && section.value() == null) {
                    shown.remove(section.key());
                } else if (due) {
                    shown.put(section.key(), JSON.readTree(section.value()));
                }
            }
            waiting.removeIf(section -> lane(section).equals(lane(record)));
        }
    }

    private static boolean isNewer(ConsumerRecord<?, ?> record, ConsumerRecord<?, ?> held) {
        if (held == null) {
            return true;
        }
        String order = number(record, "generation") == number(held, "generation") ? "revision" : "generation";
        return number(record, order) > number(held, order);
    }

    private static String lane(ConsumerRecord<?, ?> record) {
        return header(record, "service") + " " + header(record, "lane");
    }

    private static long number(ConsumerRecord<?, ?> record, String name) {
        return Long.parseLong(header(record, name));
    }

    private static String header(ConsumerRecord<?, ?> record, String name) {
        return new String(record.headers().lastHeader("ce_" + name).value(), StandardCharsets.UTF_8);
    }
}
