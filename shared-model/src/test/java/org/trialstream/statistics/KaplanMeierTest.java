package org.trialstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.trialstream.testkit.NeedsSharedFiles;

class KaplanMeierTest {
    @TestFactory
    @NeedsSharedFiles
    Stream<DynamicTest> matchesEveryReferenceCase() {
        return SurvivalCase.all("kaplan-meier.json")
                .map(one -> DynamicTest.dynamicTest(one.toString(), () -> check(one)));
    }

    @Test
    void aCurveFlatAtOneHalfHasAMedianOnlyIfAnEventEndsTheFlat() {
        assertThat(curve(10, 20, 30, -40).median(0.95).value()).isEqualTo(25);
        assertThat(curve(10, 20, -30, -40).median(0.95).value()).isNaN();
    }

    @Test
    void aLandmarkBeyondFollowUpIsKnownOnlyIfTheCurveReachedZero() {
        assertThat(curve(10, 20, 30, -40).rate(50, 0.95).value()).isNaN();
        assertThat(curve(10, 20, 30, -40).rate(40, 0.95).value()).isCloseTo(0.25, within(1e-15));
        assertThat(curve(10, 20, 30, 40).rate(50, 0.95).value()).isZero();
    }

    @Test
    void linearLimitsAreGreenwoodsPlainInterval() {
        // Without censoring the variance is binomial: 0.5 * 0.5 / 4.
        Estimate rate = curve(10, 20, 30, 40).with(KaplanMeier.Transform.LINEAR).rate(25, 0.8);
        assertThat(rate.lower()).isCloseTo(0.5 - 1.2815515655 * 0.25, within(1e-9));
    }

    /** A negative time is censored. */
    static KaplanMeier curve(double... times) {
        return KaplanMeier.of(Arrays.stream(times)
                .mapToObj(time -> new SurvivalTime(Math.abs(time), time > 0))
                .toList());
    }

    private static void check(SurvivalCase one) {
        boolean reverse = one.kind().equals("reverse-km");
        var curve = KaplanMeier.of(one.rows().stream()
                .map(one::time)
                .map(time -> reverse ? time.reversed() : time)
                .toList());
        double confidence = one.input().get("confidence").asDouble();
        one.check("n", curve.subjects());
        one.check("events", curve.events());
        for (JsonNode quartile : one.expected().get("quartiles")) {
            check(one, quartile, "estimate", curve.quantile(quartile.get("p").asDouble(), confidence));
        }
        for (String points : List.of("landmarks", "curve")) {
            for (JsonNode point : one.expected().path(points)) {
                double time = point.get("time").asDouble();
                check(one, point, "survival", curve.rate(time, confidence));
                one.check(
                        point,
                        "se",
                        curve.stepAt(time).map(KaplanMeier.Step::standardError).orElse(Double.NaN));
                one.check(point, "at_risk", curve.atRisk(time));
            }
        }
    }

    private static void check(SurvivalCase one, JsonNode wanted, String key, Estimate actual) {
        one.check(wanted, key, actual.value());
        one.check(wanted, "lower", actual.lower());
        one.check(wanted, "upper", actual.upper());
    }
}
