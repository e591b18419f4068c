package org.trialstream.exposure.pharmacokinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.pharmacokinetics.Curve.Point;
import org.trialstream.plan.exposure.PkSettings.LastConcentration;
import org.trialstream.plan.exposure.PkSettings.TerminalPoints;
import org.trialstream.plan.exposure.PkSettings.Trapezoids;
import org.trialstream.testkit.SharedFiles;

class NcaTest {
    @Test
    void matchesEveryReferenceCase() {
        JsonNode cases = SharedFiles.json("reference/nca.json");
        assertThat(cases).hasSize(38);
        for (JsonNode one : cases) {
            JsonNode input = one.get("input");
            var dosed = new Nca.Dosed(
                    Nca.Route.valueOf(
                            input.path("route").asText("extravascular").toUpperCase(Locale.ROOT)),
                    Quantity.of(input.path("dose").asDouble()),
                    Quantity.of(input.path("infusion_duration").asDouble()),
                    input.path("steady_state").asBoolean(),
                    Quantity.of(input.path("tau").asDouble(Double.NaN)));
            var nca = new Nca(points(input), dosed, Trapezoids.LINEAR_UP_LOG_DOWN, TerminalPoints.BEST_FIT);
            one.get("expected").properties().forEach(expected -> {
                var assertion = assertThat(value(nca, expected.getKey()).number())
                        .as("%s: %s", one.get("name"), expected.getKey());
                double want = expected.getValue().asDouble();
                if (expected.getValue().isNull()) {
                    assertion.isNaN();
                } else {
                    assertion.isCloseTo(
                            want,
                            within(one.at("/tolerance/abs").asDouble()
                                    + one.at("/tolerance/rel").asDouble() * Math.abs(want)));
                }
            });
        }
    }

    @Test
    void theAreaEndsAtTheLastMeasurableSample() {
        Nca nca = linear(0, 8, 4, 2, 0);
        assertThat(nca.last(Point::hours).number()).isEqualTo(4);
        assertThat(nca.toLast().auc().number()).isEqualTo(16);
    }

    @Test
    void withNoTerminalPhaseThePeakAndAreaRemain() {
        assertThat(linear(0, 8, 4, 2, 0).halfLife().reason()).contains("Fewer than 3");
        Nca rising = linear(0, 8, 2, 3, 4);
        assertThat(rising.halfLife().reason()).contains("do not fall");
        assertThat(rising.toInfinity(LastConcentration.OBSERVED).auc().reason()).contains("do not fall");
        assertThat(rising.cmax().number()).isEqualTo(8);
        assertThat(rising.toLast().auc().number()).isEqualTo(4 + 5 + 5 + 14);
    }

    private static Nca linear(double... levels) {
        int[] hours = {0, 1, 2, 4, 8};
        return new Nca(
                IntStream.range(0, 5)
                        .mapToObj(i -> new Point(hours[i], levels[i]))
                        .toList(),
                new Nca.Dosed(Nca.Route.EXTRAVASCULAR, Quantity.of(1), Quantity.of(0), false, Quantity.of(8)),
                Trapezoids.LINEAR,
                TerminalPoints.BEST_FIT);
    }

    private static List<Point> points(JsonNode input) {
        if (input.has("csv")) {
            return SharedFiles.csv("reference/" + input.get("csv").asText()).stream()
                    .filter(row ->
                            row.get("subject").equals(input.at("/where/subject").asText()))
                    .map(row -> new Point(Double.parseDouble(row.get("time")), Double.parseDouble(row.get("conc"))))
                    .toList();
        }
        return IntStream.range(0, input.get("time").size())
                .mapToObj(i -> new Point(
                        input.get("time").get(i).asDouble(),
                        input.get("conc").get(i).asDouble()))
                .toList();
    }

    private static Quantity value(Nca nca, String name) {
        LastConcentration from = name.endsWith("_obs") ? LastConcentration.OBSERVED : LastConcentration.PREDICTED;
        return switch (name.replaceAll("_(obs|pred|ss)$", "")) {
            case "cmax" -> nca.cmax();
            case "tmax" -> nca.tmax();
            case "c0" -> Quantity.of(nca.c0());
            case "cmin" -> nca.cmin();
            case "cav" -> nca.average();
            case "tlast" -> nca.last(Point::hours);
            case "clast" -> nca.last(Point::concentration);
            case "lambda_z" -> nca.terminal(TerminalPhase::rate);
            case "lambda_z_points" -> nca.terminal(TerminalPhase::points);
            case "lambda_z_first_time" -> nca.terminal(TerminalPhase::firstTime);
            case "r2" -> nca.terminal(TerminalPhase::r2);
            case "r2_adjusted" -> nca.terminal(TerminalPhase::adjustedR2);
            case "half_life" -> nca.halfLife();
            case "auc_last" -> nca.toLast().auc();
            case "aumc_last" -> nca.toLast().aumc();
            case "auc_tau" -> nca.toTau().auc();
            case "aumc_tau" -> nca.toTau().aumc();
            case "auc_inf" -> nca.toInfinity(from).auc();
            case "aumc_inf" -> nca.toInfinity(from).aumc();
            case "auc_percent_extrapolated" -> nca.percentExtrapolated(from);
            case "mrt" -> nca.residenceTime(from);
            case "cl" -> nca.clearance(from);
            case "vz" -> nca.terminalVolume(from);
            case "vss" -> nca.steadyStateVolume(from);
            default -> throw new AssertionError(name);
        };
    }
}
