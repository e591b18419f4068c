package org.trialstream.survival.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.statistics.sequential.PowerSimulation;

class SurvivalDesignTest {
    private static List<String> report(Plan plan) {
        return DesignReport.calculated(SurvivalDesign.of(plan).orElseThrow()).stream()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    @Test
    void printsThePhaseTwoBoundariesEventsAndPower() {
        assertThat(report(Plans.preset("A9421018")))
                .contains(
                        "Efficacy z -1.836 -1.339",
                        "Efficacy nominal p 0.0332 0.0903",
                        "Alpha spent at this look 0.0332 0.0668",
                        "Efficacy hazard ratio 0.533 0.701",
                        "Futility z -0.429 -1.339",
                        "Futility hazard ratio 0.863 0.701",
                        "With one look 51 (50.5)",
                        "With these looks 57 (56.4)",
                        "Power 63.8%",
                        // Of each arm, hazard / (hazard + drop-out) are seen to have the event: 0.9030 and 0.8365.
                        "Fewest, with endless follow-up 66 (65.5)",
                        "Planned 92, enrolled in 13.1 months");
    }

    @Test
    void solvesForTheSubjectsOfAStudyOfGivenLength() {
        Plan plan =
                Plans.read("plan", "study: X\nextends: A9421018\nsurvival: {design: {subjects: ~, studyMonths: 20}}");
        int subjects = SurvivalDesign.of(plan).orElseThrow().subjects().orElseThrow();
        assertThat(expectedEvents(subjects - 1, 20)).isLessThan(57);
        assertThat(expectedEvents(subjects, 20)).isGreaterThanOrEqualTo(57);
    }

    @Test
    void simulatesThePhaseThreePowerErrorAndTimes() {
        assertThat(report(Plans.preset("CA209743"))).contains("Efficacy nominal p 0.0303 0.0414");
        SurvivalDesign.Simulated result = SurvivalDesign.of(Plans.preset("CA209743"))
                .orElseThrow()
                .simulate(2000, 1, done -> {})
                .orElseThrow();
        PowerSimulation effect = result.withEffect();
        assertThat(effect.power()).isCloseTo(0.90, within(3 * effect.standardError(0.90)));
        assertThat(result.withoutEffect().power() + result.withoutEffect().harm())
                .isCloseTo(0.05, within(3 * effect.standardError(0.05)));
        assertThat(effect.medianTimes().get(0)).isCloseTo(38, within(0.7));
        assertThat(effect.medianTimes().get(1)).isCloseTo(56, within(0.7));
    }

    @Test
    void theSeedFixesTheSimulation() {
        SurvivalDesign design = SurvivalDesign.of(Plans.preset("A9421018")).orElseThrow();
        assertThat(design.simulate(50, 3, done -> {}))
                .isEqualTo(design.simulate(50, 3, done -> {}))
                .isNotEqualTo(design.simulate(50, 4, done -> {}));
    }

    private static double expectedEvents(int subjects, double month) {
        double accrual = subjects / 7.0;
        return DoubleStream.of(5.5, 10)
                .map(median -> {
                    double hazard = Math.log(2) / median;
                    double either = hazard - Math.log(0.85) / 12;
                    return subjects
                            / 2.0
                            * hazard
                            / either
                            * (1
                                    - (Math.exp(-either * (month - accrual)) - Math.exp(-either * month))
                                            / (either * accrual));
                })
                .sum();
    }
}
