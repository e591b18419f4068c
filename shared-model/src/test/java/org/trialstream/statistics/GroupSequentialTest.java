package org.trialstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.trialstream.statistics.sequential.EfficacyBoundaries;
import org.trialstream.statistics.sequential.EventForecast;
import org.trialstream.statistics.sequential.FutilityBoundaries;
import org.trialstream.statistics.sequential.PiecewiseExponential;
import org.trialstream.statistics.sequential.Schoenfeld;
import org.trialstream.statistics.sequential.TrialModel;
import org.trialstream.testkit.NeedsSharedFiles;

class GroupSequentialTest {
    private static final Schoenfeld EQUAL_ARMS = new Schoenfeld(1);

    @TestFactory
    @NeedsSharedFiles
    Stream<DynamicTest> matchesEveryReferenceCase() {
        return SurvivalCase.all("group-sequential.json")
                .map(one -> DynamicTest.dynamicTest(one.toString(), () -> {
                    JsonNode input = one.input();
                    var schoenfeld =
                            new Schoenfeld(input.path("allocation_ratio").asDouble(1));
                    double alpha =
                            input.get("alpha").asDouble() / input.get("sided").asInt();
                    double ratio = input.path("hazard_ratio").asDouble();
                    switch (one.kind()) {
                        case "efficacy-boundaries" -> checkEfficacy(one, schoenfeld);
                        case "futility-boundaries" -> checkFutility(one, alpha, ratio);
                        case "schoenfeld-events" ->
                            one.check(
                                    "events",
                                    schoenfeld.events(
                                            ratio,
                                            Schoenfeld.singleLookDrift(
                                                    alpha, input.get("power").asDouble())));
                        case "schoenfeld-power" ->
                            one.check(
                                    "power",
                                    schoenfeld.power(ratio, input.get("events").asInt(), alpha));
                        default -> checkPrintedFigures(one);
                    }
                }));
    }

    @Test
    void anInterimLookPastThePlannedEventsLeavesNoAlpha() {
        var boundaries = EfficacyBoundaries.of(List.of(60, 70), 57, 0.025, 1);
        assertThat(boundaries.looks().get(0).z()).isCloseTo(1.959964, within(1e-6));
        assertThat(boundaries.last().z()).isInfinite();
        assertThat(boundaries.power(0)).isCloseTo(0.025, within(1e-9));
    }

    @Test
    void expectedEventsFollowTheClosedFormForExponentialSurvival() {
        var survival = new PiecewiseExponential(List.of(0.1, 0.1), List.of(5.0));
        var model = new TrialModel(survival, survival, 1, 10, 0.02);
        double events = 100 * 0.1 / 0.12 * (1 - (Math.exp(-0.12 * 8) - Math.exp(-0.12 * 18)) / (0.12 * 10));
        assertThat(model.expectedEvents(100, 18)).isCloseTo(events, within(1e-4));
        assertThat(model.expectedEvents(model.subjectsFor(60, 18), 18)).isCloseTo(60, within(1e-6));
        assertThat(model.fewestSubjects(60)).isCloseTo(72, within(1e-9));
        assertThat(model.timeTo(60, 71)).isNaN();
    }

    @Test
    void theForecastIsTheWaitForHalfOfThoseAtRisk() {
        // With the hazard all but known, 200 of 400 take one median, and the delta method gives the spread.
        var forecast = new EventForecast(100_000, 0, 1e7, Collections.nCopies(400, 0.0), 400, 100, 0);
        Estimate wait = forecast.timeTo(100_200, 0.95);
        assertThat(wait.value()).isCloseTo(100 * Math.log(2), within(1.0));
        assertThat(wait.upper() - wait.lower()).isCloseTo(2 * 1.96 * 100 / Math.sqrt(400), within(2.0));
        assertThat(forecast.timeTo(100_401, 0.95).value()).isInfinite();
    }

    private static EfficacyBoundaries efficacy(SurvivalCase one) {
        List<Integer> events =
                one.input().get("events").valueStream().map(JsonNode::asInt).toList();
        return EfficacyBoundaries.of(
                events,
                one.input().path("planned_final_events").asInt(events.get(events.size() - 1)),
                one.input().get("alpha").asDouble(),
                one.input().get("sided").asInt());
    }

    private static void checkEfficacy(SurvivalCase one, Schoenfeld schoenfeld) {
        List<EfficacyBoundaries.Look> looks = efficacy(one).looks();
        for (int i = 0; i < looks.size(); i++) {
            EfficacyBoundaries.Look look = looks.get(i);
            for (var value : Map.of(
                            "cumulative_alpha",
                            look.cumulativeAlpha(),
                            "z",
                            look.z(),
                            "nominal_p",
                            look.nominalP(),
                            "hr",
                            schoenfeld.hazardRatio(look.z(), look.events()),
                            "adjusted_confidence",
                            look.confidence())
                    .entrySet()) {
                one.compare(one.expected().path(value.getKey()).path(i), value.getKey(), value.getValue());
            }
        }
    }

    private static void checkFutility(SurvivalCase one, double alpha, double ratio) {
        checkEfficacy(one, EQUAL_ARMS);
        EfficacyBoundaries efficacy = efficacy(one);
        FutilityBoundaries futility = one.input().has("beta")
                ? FutilityBoundaries.forPower(
                        efficacy, 1 - one.input().get("beta").asDouble())
                : FutilityBoundaries.forDrift(
                                efficacy,
                                EQUAL_ARMS.drift(ratio, efficacy.last().events()))
                        .orElseThrow();
        double z = futility.z().get(0);
        one.check("futility_z", z);
        one.check("futility_p", StandardNormal.above(z));
        one.check(
                "futility_hr", EQUAL_ARMS.hazardRatio(z, efficacy.looks().get(0).events()));
        one.compare(
                one.expected().path("cumulative_beta").path(0),
                "cumulative_beta",
                futility.cumulativeBeta().get(0));
        one.check("beta", futility.beta());
        one.check("drift", futility.drift());
        one.check(
                "inflation_factor",
                Math.pow(futility.drift() / Schoenfeld.singleLookDrift(alpha, 1 - futility.beta()), 2));
        one.check("events_required", EQUAL_ARMS.events(ratio, futility.drift()));
    }

    /** The figures in the order in which the reference lists them. */
    private static void checkPrintedFigures(SurvivalCase one) {
        EfficacyBoundaries efficacy = efficacy(one);
        EfficacyBoundaries.Look interim = efficacy.looks().get(0);
        EfficacyBoundaries.Look last = efficacy.last();
        List<Double> figures = List.of(
                interim.nominalP(), last.nominalP(), (double) interim.events() / last.events(), Math.log(2) / 16);
        if (efficacy.sides() == 1) {
            var byPower = FutilityBoundaries.forPower(efficacy, 0.8);
            var byEvents = FutilityBoundaries.forDrift(efficacy, EQUAL_ARMS.drift(0.55, 57))
                    .orElseThrow();
            figures = List.of(
                    -interim.z(),
                    interim.nominalP(),
                    EQUAL_ARMS.hazardRatio(interim.z(), 34),
                    -last.z(),
                    EQUAL_ARMS.hazardRatio(last.z(), 57),
                    last.nominalP(),
                    -byPower.z().get(0),
                    EQUAL_ARMS.hazardRatio(byPower.z().get(0), 34),
                    -byEvents.z().get(0),
                    EQUAL_ARMS.hazardRatio(byEvents.z().get(0), 34),
                    Math.ceil(EQUAL_ARMS.events(0.55, byPower.drift())),
                    EQUAL_ARMS.power(0.63, 50, 0.1));
        }
        JsonNode wanted = one.expected().get("figures");
        assertThat(figures).hasSize(wanted.size());
        for (int i = 0; i < figures.size(); i++) {
            one.check(wanted.get(i), "computed", figures.get(i));
        }
    }
}
