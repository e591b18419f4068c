package org.trialstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.SharedFiles;

/** The reference cases for summaries, rounding, correlation and mixed models. */
class DescriptiveReferenceTest {
    private static List<JsonNode> cases(String... kinds) {
        List<JsonNode> found = SharedFiles.json("reference/descriptive.json")
                .valueStream()
                .filter(one -> List.of(kinds).contains(one.get("kind").asText()))
                .toList();
        assertThat(found).isNotEmpty();
        return found;
    }

    private static double[] numbers(JsonNode values) {
        return values.valueStream()
                .mapToDouble(value -> value.isNull() ? Double.NaN : value.asDouble())
                .toArray();
    }

    private static void check(JsonNode reference, Map<String, Double> got) {
        reference.get("expected").properties().forEach(wanted -> {
            var value = assertThat(got.get(wanted.getKey())).as("%s of %s", wanted.getKey(), reference.get("name"));
            double expected = wanted.getValue().asDouble();
            if (wanted.getValue().isNull()) {
                value.matches(number -> !Double.isFinite(number));
            } else {
                value.isCloseTo(
                        expected,
                        within(reference.at("/tolerance/abs").asDouble()
                                + reference.at("/tolerance/rel").asDouble() * Math.abs(expected)));
            }
        });
    }

    @Test
    void summaries() {
        for (JsonNode reference : cases("summary")) {
            var sample = Descriptive.of(DoubleStream.of(numbers(reference.at("/input/x")))
                    .filter(Double::isFinite)
                    .toArray());
            check(
                    reference,
                    Map.of(
                            "n",
                            (double) sample.count(),
                            "mean",
                            sample.mean(),
                            "sd",
                            sample.sd(),
                            "cv_percent",
                            sample.cv(),
                            "min",
                            sample.min(),
                            "q1",
                            sample.percentile(25),
                            "median",
                            sample.median(),
                            "q3",
                            sample.percentile(75),
                            "max",
                            sample.max()));
        }
        for (JsonNode reference : cases("percentile")) {
            var sample = Descriptive.of(numbers(reference.at("/input/x")));
            assertThat(DoubleStream.of(numbers(reference.at("/input/p")))
                            .map(p -> sample.percentile((int) Math.round(100 * p)))
                            .toArray())
                    .containsExactly(numbers(reference.at("/expected/values")));
        }
    }

    @Test
    void rounding() {
        for (JsonNode reference : cases("rounding", "percent-rounding")) {
            JsonNode values = reference.at("/input/values");
            for (int i = 0; i < values.size(); i++) {
                JsonNode given = values.get(i);
                double value = given.has("x")
                        ? given.get("x").asDouble()
                        : 100 * (given.get("count").asDouble() / given.get("n").asDouble());
                assertThat(Rounding.text(value, given.get("decimals").asInt()))
                        .as("%s", given)
                        .isEqualTo(reference.at("/expected/text").get(i).asText());
            }
        }
    }

    @Test
    void tiesGoAwayFromZeroAndZeroHasNoSign() {
        assertThat(Stream.of(100 / 16.0, 100 * (51 / 80.0), -1.25, -0.04).map(value -> Rounding.text(value, 1)))
                .containsExactly("6.3", "63.8", "-1.3", "0.0");
    }

    @Test
    void correlations() {
        for (JsonNode reference : cases("pearson")) {
            var found = Correlation.of(numbers(reference.at("/input/x")), numbers(reference.at("/input/y")));
            check(reference, Map.of("n", (double) found.pairs(), "r", found.r(), "p", found.p()));
        }
    }

    @Test
    void mixedModels() {
        for (JsonNode reference : cases("mixed-model")) {
            JsonNode input = reference.get("input");
            double[] subjects = variable(input, "subject");
            double[] x = variable(input, "x");
            double[] y = variable(input, "y");
            MixedModel fit = MixedModel.fit(
                            IntStream.range(0, x.length)
                                    .mapToObj(i -> new MixedModel.Point("S" + subjects[i], x[i], y[i]))
                                    .toList(),
                            input.get("random").asText().contains("slope"))
                    .orElseThrow();
            check(
                    reference,
                    Map.of(
                            "intercept",
                            fit.intercept(),
                            "slope",
                            fit.slope(),
                            "se_intercept",
                            fit.interceptError(),
                            "se_slope",
                            fit.slopeError(),
                            "var_intercept",
                            fit.interceptVariance(),
                            "var_slope",
                            fit.slopeVariance(),
                            "cov_intercept_slope",
                            fit.covariance(),
                            "var_residual",
                            fit.residualVariance(),
                            "minus2_reml_loglik",
                            fit.minusTwoLogLikelihood()));
        }
    }

    @Test
    void aMixedModelNeedsSubjectsAndSpread() {
        Function<IntFunction<MixedModel.Point>, Optional<MixedModel>> fit =
                point -> MixedModel.fit(IntStream.range(0, 12).mapToObj(point).toList(), false);
        assertThat(fit.apply(i -> new MixedModel.Point("one", i, i * i))).isEmpty();
        assertThat(fit.apply(i -> new MixedModel.Point("S" + i % 3, 1, i))).isEmpty();
        assertThat(fit.apply(i -> new MixedModel.Point("S" + i % 3, i, 7))).isEmpty();
        assertThat(MixedModel.fit(List.of(), true)).isEmpty();
    }

    private static double[] variable(JsonNode input, String role) {
        String name = input.get(role).asText();
        if (input.has("data")) {
            return numbers(input.get("data").get(name));
        }
        return SharedFiles.csv("reference/" + input.get("csv").asText()).stream()
                .mapToDouble(row -> name.startsWith("ln(")
                        ? Math.log(Double.parseDouble(row.get(name.substring(3, name.length() - 1))))
                        : Double.parseDouble(row.get(name)))
                .toArray();
    }
}
