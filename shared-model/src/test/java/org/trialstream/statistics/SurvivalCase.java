package org.trialstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.testkit.SharedFiles;

/** One case of the survival reference files. */
record SurvivalCase(JsonNode json) {
    static Stream<SurvivalCase> all(String file) {
        return SharedFiles.json("reference/" + file).valueStream().map(SurvivalCase::new);
    }

    String kind() {
        return json.get("kind").asText();
    }

    JsonNode input() {
        return json.get("input");
    }

    JsonNode expected() {
        return json.get("expected");
    }

    List<Map<String, String>> rows() {
        if (input().has("csv")) {
            return SharedFiles.csv("reference/" + input().get("csv").asText()).stream()
                    .filter(row -> input().path("where").properties().stream()
                            .allMatch(where -> row.get(where.getKey())
                                    .equals(where.getValue().asText())))
                    .toList();
        }
        JsonNode data = input().has("data") ? input().get("data") : input();
        return IntStream.range(0, data.get("time").size())
                .mapToObj(i -> data.properties().stream()
                        .filter(column -> column.getValue().has(i))
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                column -> column.getValue().get(i).asText())))
                .toList();
    }

    SurvivalTime time(Map<String, String> row) {
        String column = input().get("time").isTextual() ? input().get("time").asText() : "time";
        return new SurvivalTime(
                Double.parseDouble(row.get(column)), row.get("event").equals("1"));
    }

    void check(String key, double actual) {
        check(expected(), key, actual);
    }

    void check(JsonNode parent, String key, double actual) {
        compare(parent.path(key), parent.has("estimate") ? "quartiles" : key, actual);
    }

    /** An absent value is not asserted, and null is not estimable. */
    void compare(JsonNode wanted, String key, double actual) {
        JsonNode tolerance = json.get("tolerance");
        JsonNode decimals = tolerance.path("printed_decimals");
        if (wanted.isNull()) {
            assertThat(actual).as("%s of %s", key, this).isNaN();
        } else if (!wanted.isMissingNode()) {
            double allowed = decimals.isMissingNode()
                    ? tolerance.path("abs").asDouble() + tolerance.path("rel").asDouble() * Math.abs(wanted.asDouble())
                    : 0.5
                            * Math.pow(
                                    10,
                                    -(decimals.isObject() ? decimals.path(key).asInt(9) : decimals.asInt()));
            assertThat(actual).as("%s of %s", key, this).isCloseTo(wanted.asDouble(), within(allowed));
        }
    }

    @Override
    public String toString() {
        return json.get("name").asText();
    }
}
