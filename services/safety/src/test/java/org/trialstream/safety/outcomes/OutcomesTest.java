package org.trialstream.safety.outcomes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trialstream.safety.Checks.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialstream.events.Cell;
import org.trialstream.plan.Plans;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.outcomes.Questionnaire;
import org.trialstream.statistics.Ancova;
import org.trialstream.statistics.Cronbach;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class OutcomesTest {
    private static final Questionnaire C30 =
            Plans.preset("A9421018").outcomes().questionnaires().get("qlq-c30");

    private static List<JsonNode> cases(String kind) {
        var found = new ArrayList<JsonNode>();
        SharedFiles.json("reference/descriptive.json").forEach(found::add);
        found.removeIf(one -> !one.get("kind").asText().equals(kind));
        assertThat(found).isNotEmpty();
        return found;
    }

    /** Each field that the case gives, to its printed decimals where it has them. */
    private static void check(JsonNode one, JsonNode expected, Map<String, Number> found) {
        found.forEach((name, value) -> {
            JsonNode printed = one.at("/tolerance/printed_decimals/" + name);
            if (expected.has(name)) {
                assertThat(Double.isNaN(value.doubleValue()) ? -999 : value.doubleValue())
                        .as("%s: %s", one.get("name"), name)
                        .isCloseTo(
                                expected.get(name).asDouble(-999),
                                within(printed.isMissingNode() ? 1e-8 : 0.51 * Math.pow(10, -printed.asInt())));
            }
        });
    }

    private static void check(JsonNode one, JsonNode expected, Ancova.Contrast found) {
        check(
                one,
                expected,
                Map.of(
                        "estimate",
                        found.estimate().value(),
                        "se",
                        found.standardError(),
                        "lower95",
                        found.estimate().lower(),
                        "upper95",
                        found.estimate().upper(),
                        "p",
                        found.p()));
    }

    @Test
    void scoresAsTheReferenceDoes() {
        JsonNode map = cases("qlq-c30-map").get(0).at("/expected/scales");
        assertThat(C30.scales()).hasSize(map.size());
        for (JsonNode expected : map) {
            Questionnaire.Scale scale = C30.scales().get(expected.get("scale").asText());
            assertThat(scale.items().stream().mapToDouble(item -> item).toArray())
                    .isEqualTo(numbers(expected.get("items")));
            assertThat(Scalars.spelling(scale.kind()) + scale.range())
                    .isEqualTo(expected.get("type").asText() + expected.get("range"));
            assertThat(IntStream.rangeClosed(0, 5)
                            .filter(count -> !Double.isNaN(new Answers(scale.items().stream()
                                            .limit(count)
                                            .collect(Collectors.toMap(item -> item, item -> 1)))
                                    .raw(C30, scale)))
                            .min())
                    .hasValue(expected.get("minimum_answered").asInt());
        }
        for (JsonNode one : cases("qlq-c30")) {
            double[] items = numbers(one.at("/input/items"));
            var answers = new Answers(IntStream.range(0, 30)
                    .filter(i -> !Double.isNaN(items[i]))
                    .boxed()
                    .collect(Collectors.toMap(i -> i + 1, i -> (int) items[i])));
            C30.scales().forEach((id, scale) -> {
                check(one, one.at("/expected/raw"), Map.of(id, answers.raw(C30, scale)));
                check(one, one.at("/expected/score"), Map.of(id, answers.score(C30, scale)));
            });
            check(one, one.get("expected"), Map.of("summary_score", answers.summary(C30)));
        }
    }

    @Test
    void alphaMatchesTheReference() {
        for (JsonNode one : cases("cronbach")) {
            var rows = new ArrayList<double[]>();
            one.at("/input/rows").forEach(row -> rows.add(numbers(row)));
            var alpha = Cronbach.of(rows);
            check(
                    one,
                    one.get("expected"),
                    Map.of("n", alpha.rows(), "alpha_raw", alpha.raw(), "alpha_standardized", alpha.standardized()));
        }
    }

    @Test
    void ancovaMatchesTheReference() {
        for (JsonNode one : cases("ancova")) {
            JsonNode data = one.at("/input/data");
            var factors = new ArrayList<String>();
            one.at("/input/factors").forEach(factor -> factors.add(factor.asText()));
            Ancova fit = Ancova.fit(IntStream.range(0, data.get("y").size())
                            .mapToObj(i -> new Ancova.Row(
                                    factors.stream()
                                            .map(factor ->
                                                    data.get(factor).get(i).asText())
                                            .toList(),
                                    numbers(data.get("baseline"))[i],
                                    numbers(data.get("y"))[i]))
                            .toList())
                    .orElseThrow();
            check(
                    one,
                    one.get("expected"),
                    Map.of(
                            "n",
                            fit.rows(),
                            "df_error",
                            fit.errorDegrees(),
                            "mse",
                            fit.meanSquaredError(),
                            "baseline_slope",
                            fit.slope()));
            one.at("/expected/ls_means")
                    .forEach(mean -> check(one, mean, fit.mean(mean.get("group").asText())));
            one.at("/expected/differences")
                    .forEach(pair -> check(
                            one,
                            pair,
                            fit.difference(
                                    pair.get("contrast").asText().substring(0, 1),
                                    pair.get("contrast").asText().substring(4))));
            one.at("/expected/type3").forEach(term -> {
                int factor = factors.indexOf(term.get("term").asText());
                Ancova.Effect effect = factor < 0 ? fit.baselineEffect() : fit.effect(factor);
                check(
                        one,
                        term,
                        Map.of("df", effect.degrees(), "ss", effect.sumOfSquares(), "f", effect.f(), "p", effect.p()));
            });
        }
    }

    /** Each subject gives items 6 and 7 (role functioning) and 8 (dyspnea) at baseline, then at Cycle 2. */
    private static Trial trial() {
        Trial trial = Trial.of("A9421018", "control: A");
        List<String> subjects = List.of("A 111 111", "A 221 222", "A 331 343", "B 111 222", "B 221 333", "B 331 434");
        for (int i = 0; i < subjects.size(); i++) {
            String text = subjects.get(i);
            trial.treated("S" + i, text.substring(0, 1));
            for (int item = 0; item < 3; item++) {
                String answer = "QSCAT=EORTC QLQ-C30; QSTESTCD=EOR010" + (6 + item) + "; QSSTRESN=";
                trial.add("QS", "S" + i, answer + text.charAt(2 + item) + "; VISIT=Screening; QSDTC=@-2")
                        .add("QS", "S" + i, answer + text.charAt(6 + item) + "; VISIT=C2; QSDTC=@29");
            }
        }
        return trial;
    }

    @Test
    void summarisesByVisitAndTreatment() {
        TrialResults results = trial().run(new OutcomeOutputs());
        var close = within(1e-9);
        assertThat(results.value("qlq-c30-items", "C2", "7", "3", "B", "pct")).isCloseTo(200 / 3.0, close);
        assertThat(results.value("qlq-c30-items", "C2", "1", "missing", "B", "n"))
                .isEqualTo(3);
        assertThat(results.value("qlq-c30-scores", "Baseline", "RF", "raw", "A", "mean"))
                .isEqualTo(2);
        assertThat(results.value("qlq-c30-scores", "C2", "RF", "score", "B", "median"))
                .isCloseTo(100 / 3.0, close);
        // In A the items have variances 1 and 7/3, and their sum 19/3.
        assertThat(results.value("qlq-c30-alpha", "C2", "RF", "", "A", "alpha")).isCloseTo(18 / 19.0, close);
        assertThat(results.value("qlq-c30-alpha", "C2", "DY", "", "A", "alpha")).isNull();
        // Raw scores 1 2 3.5 2 3 3.5 against 1 2 3 2 3 4: Sxy = 5, Sxx = 5, Syy = 5.5. Functioning is reversed.
        assertThat(results.value("qlq-c30-correlations", "C2", "DY", "RF", "Total", "r"))
                .isCloseTo(-5 / Math.sqrt(27.5), close);
        // Three subjects answer 1, 2 and 3 throughout, but the last gives 4 for item 50.
        Trial trial = Trial.of("A9421018");
        for (int answer : List.of(1, 2, 3)) {
            trial.treated("S" + answer, "A");
            IntStream.rangeClosed(31, 50)
                    .forEach(item -> neuropathy(trial, "S" + answer, item, item == 50 && answer == 3 ? 4 : answer));
        }
        TrialResults module = trial.run(new OutcomeOutputs());
        assertThat(module.value("qlq-cipn20-items", "C2", "20", "4", "A", "pct"))
                .isCloseTo(100 / 3.0, close);
        assertThat(module.value("qlq-cipn20-scores", "C2", "AUTONOMIC", "raw", "A", "max"))
                .isCloseTo(10 / 3.0, close);
        // The autonomic items have variances 1, 1 and 7/3, and their sums 3, 6 and 10 have 37/3.
        assertThat(module.value("qlq-cipn20-alpha", "C2", "AUTONOMIC", "", "A", "alpha"))
                .isCloseTo(36 / 37.0, close);
        assertThat(module.value("qlq-cipn20-correlations", "C2", "AUTONOMIC", "SENSORY", "Total", "r"))
                .isCloseTo(7 / Math.sqrt(2 * 74 / 3.0), close);
    }

    @Test
    void comparesWithTheControl() {
        TrialResults results = trial().run(new OutcomeOutputs());
        assertThat(results.value("qlq-c30-logistic", "C2", "6", "odds-ratio", "B", "estimate"))
                .isCloseTo(4, within(1e-9));
        assertThat(results.value("qlq-c30-logistic", "C2", "6", "odds-ratio", "B", "upper"))
                .isCloseTo(4 * Math.exp(1.959964 * Math.sqrt(3)), within(1e-3));
        assertThat(results.value("qlq-c30-logistic", "Baseline", "8", "odds-ratio", "B", "estimate"))
                .isNull();
        assertThat(results.cells("qlq-c30-logistic"))
                .extracting(Cell::row)
                .contains("28")
                .doesNotContain("29", "30");
        // The baselines are balanced, so the difference is that of the means: 2/3 of a raw point.
        assertThat(results.value("qlq-c30-ancova", "C2", "RF", "difference", "B", "estimate"))
                .isCloseTo(-200 / 9.0, within(1e-9));
        assertThat(results.value("qlq-c30-ancova", "C2", "DY", "difference", "B", "estimate"))
                .isNull();
        assertComparisonsOfTheNeuropathyModule();
    }

    /** The module numbers its items from 31. */
    @Test
    void scoresTheThreeScalesOfTheNeuropathyModule() {
        Trial trial = Trial.of("A9421018").treated("S", "A");
        Map.of(
                        2,
                        List.of(31, 32, 33, 34, 35, 36, 39, 40, 48),
                        3,
                        List.of(37, 38, 41, 42, 43, 44, 45, 49),
                        4,
                        List.of(46, 47, 50))
                .forEach((answer, items) -> items.forEach(item -> neuropathy(trial, "S", item, answer)));
        TrialResults results = trial.run(new OutcomeOutputs());

        Map.of("SENSORY", 100 / 3.0, "MOTOR", 200 / 3.0, "AUTONOMIC", 100.0)
                .forEach((scale, score) -> assertThat(
                                results.value("qlq-cipn20-scores", "C2", scale, "score", "A", "mean"))
                        .isCloseTo(score, within(1e-9)));
    }

    private static void neuropathy(Trial trial, String subject, int item, int answer) {
        trial.add(
                "QS", subject, "QSCAT=QLQ-CIPN20; VISIT=C2; QSDTC=@29; QSTESTCD=CIPN" + item + "; QSSTRESN=" + answer);
    }

    @Test
    void readsTheNeuropathyModuleAndReportsOddAnswers() {
        Trial trial = Trial.of("A9421018").treated("S", "A");
        Stream.of("46=2", "17=3", "50=5", "37=4", "37=3", "38=1.5", "77=1")
                .forEach(answer -> trial.add(
                        "QS",
                        "S",
                        "QSCAT=QLQ-CIPN20; VISIT=C2; QSDTC=@29; QSTESTCD=CIPN" + answer.replace("=", "; QSSTRESN=")));
        TrialResults results = trial.run(new OutcomeOutputs());
        assertThat(results.row("qlq-cipn20-listing", "PARAMCD=AUTONOMIC"))
                .containsEntry("RAW", "2.5")
                .containsEntry("AVAL", "50")
                .containsEntry("BASE", "");
        assertThat(results.value("qlq-cipn20-scores", "C2", "AUTONOMIC", "score", "A", "mean"))
                .isEqualTo(50);
        assertThat(results.value("qlq-cipn20-scores", "C2", "MOTOR", "score", "A", "mean"))
                .isNull();
        assertThat(results.value("qlq-cipn20-items", "C2", "7", "missing", "A", "n"))
                .isEqualTo(1);
        assertThat(results.checks("S"))
                .containsExactlyInAnyOrder("answer-out-of-range", "answer-repeated", "questionnaire-item-unknown");
    }

    /** A answers the autonomic items 1, 2, 3 at both visits. B begins likewise, then answers 2, 3, 4. */
    private static void assertComparisonsOfTheNeuropathyModule() {
        Trial trial = Trial.of("A9421018", "control: A");
        for (String arm : List.of("A", "B")) {
            for (int before = 1; before <= 3; before++) {
                trial.treated(arm + before, arm);
                for (int item : List.of(46, 47, 50)) {
                    trial.add(
                            "QS",
                            arm + before,
                            "QSCAT=QLQ-CIPN20; VISIT=Screening; QSDTC=@-2; QSTESTCD=CIPN" + item + "; QSSTRESN="
                                    + before);
                    // One answer of B3 stays at 3, so that the model has a residual.
                    boolean rises = arm.equals("B") && (before < 3 || item != 50);
                    neuropathy(trial, arm + before, item, rises ? before + 1 : before);
                }
            }
        }
        TrialResults results = trial.run(new OutcomeOutputs());

        // 'Quite a bit' or more: two of three against one of three.
        assertThat(results.value("qlq-cipn20-logistic", "C2", "16", "odds-ratio", "B", "estimate"))
                .isCloseTo(4, within(1e-9));
        assertThat(results.value("qlq-cipn20-logistic", "C2", "16", "odds-ratio", "B", "lower"))
                .isCloseTo(4 * Math.exp(-1.959964 * Math.sqrt(3)), within(1e-5));
        // With balanced baselines, the difference of the means: 8/9 of a raw point, on a range of 3.
        assertThat(results.value("qlq-cipn20-ancova", "C2", "AUTONOMIC", "difference", "B", "estimate"))
                .isCloseTo(800 / 27.0, within(1e-9));
    }
}
