package org.trialstream.safety.escalation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trialstream.safety.Checks.firstEscalation;
import static org.trialstream.safety.Checks.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.trialstream.plan.Plans;
import org.trialstream.plan.binding.Binder;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.statistics.Isotonic;
import org.trialstream.statistics.PowerModel;
import org.trialstream.statistics.Rounding;
import org.trialstream.testkit.NeedsSharedFiles;
import org.trialstream.testkit.SharedFiles;

/** Every case of the independent reference for dose finding. */
@NeedsSharedFiles
class DoseFindingReferenceTest {
    private static Stream<DynamicTest> cases(String kind, BiConsumer<JsonNode, JsonNode> check) {
        var found = new ArrayList<JsonNode>();
        SharedFiles.json("reference/dose-finding.json").forEach(found::add);
        assertThat(found)
                .extracting(one -> one.get("kind").asText())
                .contains(kind)
                .isSubsetOf("mtpi-printed", "mtpi-table", "isotonic-mtd", "tite-crm", "plan-check");
        return found.stream()
                .filter(one -> one.get("kind").asText().equals(kind))
                .map(one -> DynamicTest.dynamicTest(
                        one.get("name").asText(), () -> check.accept(one, one.get("expected"))));
    }

    private static Escalation escalation(String settings, int levels) {
        return firstEscalation(Plans.read(
                "plan",
                "study: T\ndoseFinding: {escalations: {main: {levels: "
                        + IntStream.range(0, levels).boxed().toList() + ", " + settings + "}}}"));
    }

    private static Tally tally(JsonNode cell) {
        return new Tally(cell.get("n").asInt(), cell.get("dlt").asInt());
    }

    private static Participant subject(int level, int days, boolean dlt) {
        return new Participant(
                level, 0, days, days, dlt ? Optional.of(days) : Optional.empty(), false, false, true, true);
    }

    private static Optional<Integer> level(JsonNode number) {
        return number.isNull() ? Optional.empty() : Optional.of(number.asInt() - 1);
    }

    @TestFactory
    Stream<DynamicTest> presetsHoldThePrintedTables() {
        return cases(
                "mtpi-printed",
                (one, expected) -> Plans.preset(one.at("/input/plan").asText())
                        .doseFinding()
                        .orElseThrow()
                        .escalations()
                        .values()
                        .forEach(plan -> {
                            var decisions = new Decisions(plan);
                            assertThat(decisions.cells())
                                    .hasSize(expected.get("cells").size());
                            expected.get("cells")
                                    .forEach(cell -> assertThat(decisions
                                                    .governing(tally(cell))
                                                    .letter())
                                            .as("%s", cell)
                                            .isEqualTo(cell.get("decision").asText()));
                        }));
    }

    @TestFactory
    Stream<DynamicTest> computesTheTablesAndTheirDifferences() {
        return cases("mtpi-table", (one, expected) -> {
            JsonNode input = one.get("input");
            Escalation plan = escalation(
                    "design: mtpi, target: %s, interval: %s, prior: %s, exclusion: %s"
                            .formatted(
                                    input.get("target"),
                                    input.get("interval"),
                                    input.get("prior_beta"),
                                    input.get("exclusion_threshold")),
                    2);
            var decisions = new Decisions(plan);
            for (JsonNode cell : expected.get("cells")) {
                Decisions.UnitMasses mass = decisions.unitMasses(tally(cell));
                assertThat(decisions.computed(tally(cell)).letter())
                        .as("%s", cell)
                        .isEqualTo(cell.get("decision").asText());
                assertThat(new double[] {mass.under(), mass.within(), mass.over(), decisions.aboveTarget(tally(cell))})
                        .containsExactly(
                                Stream.of("upm_under", "upm_target", "upm_over", "prob_above_target")
                                        .mapToDouble(name -> cell.get(name).asDouble())
                                        .toArray(),
                                within(1e-9));
            }
            if (expected.has("disagreements_with_plan")) {
                var differing = new ArrayList<Tally>();
                expected.get("disagreements_with_plan").forEach(cell -> differing.add(tally(cell)));
                Escalation preset = Binder.with(
                        firstEscalation(Plans.preset(one.get("name").asText().substring(0, 8))), "prior", plan.prior());
                assertThat(new Decisions(preset).differences()).containsExactlyInAnyOrderElementsOf(differing);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> selectsByIsotonicRegression() {
        return cases("isotonic-mtd", (one, expected) -> {
            JsonNode sizes = one.at("/input/n");
            JsonNode dlts = one.at("/input/dlt");
            List<Participant> all = IntStream.range(0, sizes.size())
                    .boxed()
                    .flatMap(level -> IntStream.range(0, sizes.get(level).asInt())
                            .mapToObj(
                                    i -> subject(level, 28, i < dlts.get(level).asInt())))
                    .toList();
            Conduct conduct =
                    Conduct.of(escalation("design: boin, target: " + one.at("/input/target"), sizes.size()), 28);
            assertThat(conduct.advise(all).mtd().level()).isEqualTo(level(expected.get("mtd_level")));
            int[] tried = IntStream.range(0, sizes.size())
                    .filter(i -> sizes.get(i).asInt() > 0)
                    .toArray();
            assertThat(Isotonic.fit(
                            IntStream.of(tried)
                                    .mapToDouble(i -> dlts.get(i).asDouble()
                                            / sizes.get(i).asDouble())
                                    .toArray(),
                            IntStream.of(tried)
                                    .mapToDouble(i -> sizes.get(i).asDouble())
                                    .toArray()))
                    .containsExactly(
                            IntStream.of(tried)
                                    .mapToDouble(i -> expected.get("isotonic_observed_rates_n_weighted")
                                            .get(i)
                                            .asDouble())
                                    .toArray(),
                            within(1e-9));
            for (int i = 0; i < sizes.size(); i++) {
                LevelEstimate found = conduct.estimates(all).get(i);
                assertThat(found.closed())
                        .isEqualTo(expected.get("excluded").get(i).asBoolean());
                assertThat(Double.isNaN(found.isotonic()) ? -1 : found.isotonic())
                        .isCloseTo(expected.get("isotonic").get(i).asDouble(-1), within(1e-9));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> fitsTheTiteCrm() {
        return cases("tite-crm", (one, expected) -> {
            JsonNode input = one.get("input");
            String weights =
                    input.get("weights").asText().replace("-adaptive", "").replace("cyclical", "cyclical-assumed");
            Escalation preset =
                    firstEscalation(Plans.preset(one.get("name").asText().substring(0, 8)));
            Escalation plan = escalation(
                    "design: tite-crm, target: %s, crm: {skeleton: %s, weights: %s}"
                            .formatted(input.get("target"), input.get("skeleton"), weights),
                    preset.levels().size());
            assertThat(List.of(
                            preset.target(),
                            preset.crm().skeleton(),
                            preset.crm().priorSd()))
                    .isEqualTo(List.of(
                            plan.target(),
                            plan.crm().skeleton(),
                            input.get("prior_sd").asDouble()));
            int window = input.get("window_days").asInt();
            List<Participant> all = IntStream.range(0, input.get("level").size())
                    .mapToObj(i -> subject(
                            input.get("level").get(i).asInt() - 1,
                            input.get("days").get(i).asInt(),
                            input.get("dlt").get(i).asInt() == 1))
                    .toList();
            var close = within(one.at("/tolerance/abs").asDouble());
            assertThat(all.stream()
                            .mapToDouble(FollowUpWeights.of(plan, window, all)::of)
                            .toArray())
                    .containsExactly(numbers(expected.get("weights")), close);
            // The second grid is as coarse as the simulation's.
            for (double step : new double[] {TiteCrm.FINE, 0.14}) {
                PowerModel.Posterior posterior = new TiteCrm(plan, window, step).fit(all);
                double[] rates = IntStream.range(0, plan.levels().size())
                        .mapToDouble(posterior::rate)
                        .toArray();
                assertThat(posterior.mean()).isCloseTo(expected.get("beta_mean").asDouble(), close);
                assertThat(posterior.variance())
                        .isCloseTo(expected.get("beta_variance").asDouble(), close);
                assertThat(rates).containsExactly(numbers(expected.get("dlt_rate_plug_in")), close);
                assertThat(IntStream.range(0, rates.length)
                                .mapToDouble(posterior::meanRate)
                                .toArray())
                        .containsExactly(numbers(expected.get("dlt_rate_posterior_mean")), close);
                assertThat(new Restrictions(plan).select(rates).level())
                        .isEqualTo(level(expected.get("level_closest")));
                assertThat(new Restrictions(preset).select(rates).level())
                        .isEqualTo(level(expected.get("level_highest_not_above_target")));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> recomputesThePlansFigures() {
        return cases(
                "plan-check",
                (one, expected) -> expected.get("figures").forEach(figure -> {
                    String name = figure.get("figure").asText();
                    assertThat(EscalationReport.of(Plans.preset(name.startsWith("n=30") ? "B1641004" : "B1641003"))
                                    .get(0)
                                    .calculated())
                            .as(name)
                            .anyMatch(line -> line.contains(Rounding.text(
                                    figure.get("computed").asDouble(), name.startsWith("prior") ? 3 : 4)));
                }));
    }
}
