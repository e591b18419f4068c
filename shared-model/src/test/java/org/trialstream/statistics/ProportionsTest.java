package org.trialstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.NeedsSharedFiles;
import org.trialstream.testkit.SharedFiles;

class ProportionsTest {
    @TestFactory
    @NeedsSharedFiles
    Stream<DynamicTest> matchesEveryReferenceCase() {
        return SharedFiles.json("reference/proportions.json")
                .valueStream()
                .map(json -> dynamicTest(json.get("name").asText(), () -> {
                    var reference = new Reference(json.get("input"), json.get("expected"), json.get("tolerance"));
                    switch (json.get("kind").asText()) {
                        case "one-proportion" -> reference.oneProportion();
                        case "blyth-still-casella" -> reference.blythStill();
                        case "chan-zhang" -> reference.chanZhang();
                        case "cmh" -> reference.mantelHaenszel();
                        case "fisher" -> reference.fisher();
                        case "logistic" -> reference.logistic();
                        default -> throw new AssertionError("Unknown kind " + json.get("kind"));
                    }
                }));
    }

    @ParameterizedTest
    @CsvSource({"3,0.5", "7,0.9", "17,0.95", "33,0.8", "64,0.99", "92,0.95", "151,0.95"})
    void blythStillCoversEveryRateAndIsShorterThanClopperPearson(int size, double confidence) {
        List<Estimate> intervals = IntStream.rangeClosed(0, size)
                .mapToObj(x -> new Proportion(x, size).blythStill(confidence))
                .toList();
        for (Estimate interval : intervals) {
            for (double rate : new double[] {interval.lower() - 1e-9, interval.upper() + 1e-9}) {
                if (rate > 0 && rate < 1) {
                    var counts = new BinomialDistribution(null, size, rate);
                    assertThat(IntStream.rangeClosed(0, size)
                                    .filter(x -> intervals.get(x).lower() <= rate
                                            && rate <= intervals.get(x).upper())
                                    .mapToDouble(counts::probability)
                                    .sum())
                            .isGreaterThan(confidence - 1e-7);
                }
            }
        }
        assertThat(length(intervals.stream()))
                .isLessThan(length(IntStream.rangeClosed(0, size)
                        .mapToObj(x -> new Proportion(x, size).clopperPearson(confidence))));
    }

    @Test
    void chanZhangAtThreeHundredAnArmIsCloseToTheNormalLimits() {
        Estimate exact = ChanZhang.difference(new Proportion(120, 300), new Proportion(129, 300), 0.95);
        double margin = 1.96 * Math.sqrt(0.4 * 0.6 / 300 + 0.43 * 0.57 / 300);
        assertThat(exact.lower()).isCloseTo(-0.03 - margin, within(0.003));
        assertThat(exact.upper()).isCloseTo(-0.03 + margin, within(0.003));
    }

    private static double length(Stream<Estimate> intervals) {
        return intervals
                .mapToDouble(interval -> interval.upper() - interval.lower())
                .sum();
    }

    private static Proportion arm(JsonNode counts, String suffix) {
        return new Proportion(
                counts.get("x" + suffix).asInt(), counts.get("n" + suffix).asInt());
    }

    private record Reference(JsonNode input, JsonNode expected, JsonNode tolerance) {
        double confidence() {
            return input.get("confidence").asDouble();
        }

        void check(double got, JsonNode want) {
            if (want.isNull()) {
                assertThat(got).isNaN();
            } else {
                double allowed = tolerance.has("printed_decimals")
                        ? Math.pow(10, -tolerance.get("printed_decimals").asInt()) / 2
                        : tolerance.get("abs").asDouble() + tolerance.get("rel").asDouble() * Math.abs(want.asDouble());
                assertThat(got).isCloseTo(want.asDouble(), within(allowed));
            }
        }

        void check(Estimate got, JsonNode lower, JsonNode upper) {
            check(got.lower(), lower);
            check(got.upper(), upper);
        }

        /** Every key that the case has must be among those computed. */
        void checkAll(Map<String, Object> got) {
            expected.properties().forEach(want -> {
                if (got.get(want.getKey()) instanceof Estimate limits) {
                    check(limits, want.getValue().get(0), want.getValue().get(1));
                } else {
                    check((Double) got.get(want.getKey()), want.getValue());
                }
            });
        }

        void oneProportion() {
            checkAll(Map.of(
                    "clopper_pearson",
                    arm(input, "").clopperPearson(confidence()),
                    "wilson",
                    arm(input, "").wilson(confidence())));
        }

        void blythStill() {
            int size = input.get("n").asInt();
            List<Estimate> got = IntStream.rangeClosed(0, size)
                    .mapToObj(x -> new Proportion(x, size).blythStill(confidence()))
                    .toList();
            for (JsonNode want : expected.get("intervals")) {
                Estimate interval = got.get(want.get("x").asInt());
                assertThat(interval.lower())
                        .isBetween(
                                want.get("lower_min").asDouble() - 1e-6,
                                want.get("lower_max").asDouble() + 1e-6);
                assertThat(interval.upper())
                        .isBetween(
                                want.get("upper_min").asDouble() - 1e-6,
                                want.get("upper_max").asDouble() + 1e-6);
                check(interval, want.get("lower"), want.get("upper"));
            }
            check(length(got.stream()), expected.get("total_length"));
        }

        void chanZhang() {
            Estimate got = ChanZhang.difference(arm(input, "1"), arm(input, "2"), confidence());
            checkAll(Map.of("difference", got.value(), "lower", got.lower(), "upper", got.upper()));
        }

        void mantelHaenszel() {
            var test = new MantelHaenszel(input.get("strata")
                    .valueStream()
                    .map(counts -> new MantelHaenszel.Stratum(arm(counts, "1"), arm(counts, "2")))
                    .toList());
            Estimate ratio = test.oddsRatio(confidence());
            Estimate difference = test.difference(confidence());
            checkAll(Map.of(
                    "chi_square",
                    test.chiSquare(),
                    "p",
                    test.p(),
                    "odds_ratio",
                    ratio.value(),
                    "odds_ratio_ci",
                    ratio,
                    "difference",
                    difference.value(),
                    "difference_ci_sato",
                    difference,
                    "difference_se_sato",
                    test.satoError(),
                    "difference_se_binomial",
                    test.binomialError(false),
                    "difference_se_binomial_n_minus_1",
                    test.binomialError(true)));
        }

        void fisher() {
            FisherExact test = FisherExact.of(arm(input, "1"), arm(input, "2"));
            checkAll(Map.of(
                    "p_two_sided", test.twoSided(), "p_arm1_greater", test.greater(), "p_arm1_less", test.less()));
        }

        void logistic() {
            List<Double> events = column(input.get("response"));
            List<List<Double>> covariates =
                    input.get("covariates").valueStream().map(this::column).toList();
            Function<List<List<Double>>, Optional<LogisticRegression>> fitOn =
                    columns -> LogisticRegression.fit(IntStream.range(0, events.size())
                            .mapToObj(i -> new LogisticRegression.Observation(
                                    events.get(i) == 1,
                                    columns.stream()
                                            .map(column -> column.get(i))
                                            .toList()))
                            .toList());
            Optional<LogisticRegression> fit = fitOn.apply(covariates);
            assertThat(fit.isPresent())
                    .isEqualTo(expected.path("finite_estimate").asBoolean(true));
            for (int i = 0; i < expected.path("terms").size(); i++) {
                JsonNode want = expected.get("terms").get(i);
                LogisticRegression.Term term = fit.orElseThrow().terms().get(i);
                check(term.coefficient(), want.get("coef"));
                check(term.standardError(), want.get("se"));
                check(term.p(), want.get("p"));
                check(term.oddsRatio(0.95).value(), want.get("odds_ratio"));
                check(term.oddsRatio(0.95), want.get("lower95"), want.get("upper95"));
                check(term.oddsRatio(0.8), want.get("lower80"), want.get("upper80"));
            }
            fit.ifPresent(found -> {
                check(found.deviance(), expected.get("minus2_loglik"));
                check(fitOn.apply(List.of()).orElseThrow().deviance(), expected.get("minus2_loglik_null"));
            });
        }

        List<Double> column(JsonNode name) {
            return input.has("csv")
                    ? SharedFiles.csv("reference/" + input.get("csv").asText()).stream()
                            .map(row -> Double.valueOf(row.get(name.asText())))
                            .toList()
                    : input.get("data")
                            .get(name.asText())
                            .valueStream()
                            .map(JsonNode::asDouble)
                            .toList();
        }
    }
}
