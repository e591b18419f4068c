package org.trialstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.trialstream.testkit.NeedsSharedFiles;

class LogRankAndCoxTest {
    @TestFactory
    @NeedsSharedFiles
    Stream<DynamicTest> matchesEveryReferenceCase() {
        return SurvivalCase.all("log-rank-cox.json")
                .map(one -> DynamicTest.dynamicTest(one.toString(), () -> {
                    if (one.kind().equals("log-rank")) {
                        checkLogRank(one);
                    } else {
                        checkCox(one);
                    }
                }));
    }

    @Test
    void noSubjectsGiveAReasonAndNoEstimate() {
        Cox.Fit fit = Cox.fit(List.of(), 1, Cox.Ties.BRESLOW);
        assertThat(fit.failure()).contains("There are no events.");
        assertThat(fit.terms().get(0).hazardRatio(0.95)).isEqualTo(Estimate.NONE);
        assertThat(LogRank.of(List.of(), 3).twoSidedP()).isNaN();
    }

    @Test
    void theRestrictedMeanIsTheAreaUnderTheCurve() {
        // Uncensored, it is the mean of 10, 20, 30 and 35, and its variance is theirs (divisor n) over n.
        var mean = RestrictedMean.of(KaplanMeierTest.curve(10, 20, 30, 40), 35);
        assertThat(mean.mean()).isCloseTo(23.75, within(1e-12));
        assertThat(mean.standardError()).isCloseTo(Math.sqrt(368.75 / 16), within(1e-12));
        assertThat(RestrictedMean.of(KaplanMeierTest.curve(10, -20, 30, -40), 40)
                        .mean())
                .isCloseTo(10 + 20 * 0.75 + 10 * 0.375, within(1e-12));
        assertThat(RestrictedMean.of(KaplanMeierTest.curve(10, -20), 21).mean()).isNaN();
    }

    private static void checkLogRank(SurvivalCase one) {
        List<String> groups =
                one.expected().has("groups") ? texts(one.expected().get("groups")) : List.of("0", "1");
        var test = LogRank.of(
                one.rows().stream()
                        .map(row -> new LogRank.Observation(
                                one.time(row),
                                groups.indexOf(row.get(one.input().get("group").asText())),
                                stratum(one, row)))
                        .toList(),
                groups.size());
        for (int i = 0; i < groups.size(); i++) {
            one.compare(one.expected().path("observed").path(i), "observed", test.observed(i));
            one.compare(one.expected().path("expected").path(i), "expected", test.expected(i));
        }
        one.check("chi_square", test.chiSquare());
        one.check("df", test.degreesOfFreedom());
        one.check("p_two_sided", test.twoSidedP());
        one.check("variance", test.variance());
        one.check("z", test.z());
        one.check("p_one_sided_group1_better", test.oneSidedP());
    }

    private static void checkCox(SurvivalCase one) {
        List<JsonNode> terms = one.expected().path("terms").valueStream().toList();
        List<String> names = one.input().has("reference")
                ? terms.stream().map(term -> term.get("term").asText()).toList()
                : texts(one.input().get("covariates"));
        List<Cox.Observation> observations = one.rows().stream()
                .map(row -> new Cox.Observation(
                        one.time(row),
                        stratum(one, row),
                        names.stream().map(name -> covariate(row, name)).toList()))
                .toList();
        var ties = Cox.Ties.valueOf(one.input().get("ties").asText().toUpperCase(Locale.ROOT));
        String ofTime = one.input().path("time_dependent").asText();
        Cox.Fit fit = ofTime.isEmpty()
                ? Cox.fit(observations, names.size(), ties)
                : Cox.fitWithTimeInteraction(
                        observations, names.size(), ties, ofTime.contains("log") ? Math::log : time -> time);
        assertThat(fit.failure().isEmpty())
                .isEqualTo(one.expected().path("finite_estimate").asBoolean(true));
        one.check("loglik_null", fit.nullLogLikelihood());
        one.check("loglik", fit.logLikelihood());
        one.check("score_chi_square", fit.scoreChiSquare());
        for (int i = 0; i < terms.size(); i++) {
            Cox.Term term = fit.terms().get(i);
            one.check(terms.get(i), "coef", term.coefficient());
            one.check(terms.get(i), "se", term.standardError());
            one.check(terms.get(i), "wald_chi_square", term.chiSquare());
            one.check(terms.get(i), "p", term.p());
            for (int level : List.of(80, 95)) {
                Estimate ratio = term.hazardRatio(level / 100.0);
                one.check(terms.get(i), "hr", ratio.value());
                one.check(terms.get(i), "lower" + level, ratio.lower());
                one.check(terms.get(i), "upper" + level, ratio.upper());
            }
        }
    }

    private static double covariate(Map<String, String> row, String name) {
        String[] level = name.split("=");
        return level.length == 1
                ? Double.parseDouble(row.get(name))
                : row.get(level[0]).equals(level[1]) ? 1 : 0;
    }

    private static String stratum(SurvivalCase one, Map<String, String> row) {
        return texts(one.input().get("strata")).stream().map(row::get).toList().toString();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
