package org.trialstream.exposure.dosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class ExposureOutputsTest {
    private static Trial trial() {
        return Trial.of("B1641003", "arms: [Cohort 2, Cohort 3]").enrolled("S1", "Cohort 2");
    }

    private static void dose(Trial trial, String drug, int cycle, int day, double mg) {
        trial.add(
                "EX",
                "S1",
                "EXTRT=%s; EXDOSE=%s; EXDOSU=mg; VISIT=CYCLE %d DAY 1; EXSTDTC=@%d; EXENDTC=@%<d"
                        .formatted(drug, mg, cycle, day));
    }

    private static void weigh(Trial trial, int day, int kilograms) {
        trial.add("VS", "S1", "VSTESTCD=WEIGHT; VSSTRESN=%d; VSSTRESU=kg; VSDTC=@%d".formatted(kilograms, day));
    }

    private static Double value(TrialResults results, String drug, String row, String statistic) {
        return results.value("exposure", drug, row, "", "Cohort 2", statistic);
    }

    @Test
    void followsThePlansFormulas() {
        Trial trial = trial();
        weigh(trial, -3, 80);
        weigh(trial, 29, 75);
        weigh(trial, 31, 50);
        dose(trial, "PF-05082566", 1, 1, 72);
        dose(trial, "MK-3475", 1, 1, 160);
        dose(trial, "PF-05082566", 2, 29, 45);
        dose(trial, "MK-3475", 2, 30, 150);
        dose(trial, "PF-05082566", 3, 50, 0);
        TrialResults results = trial.run();

        assertThat(value(results, "PF-05082566", "duration-weeks", "mean")).isEqualTo((29 - 1 + 21) / 7.0);
        assertThat(value(results, "PF-05082566", "cumulative-dose", "mean"))
                .isCloseTo(72 / 80.0 + 45 / 75.0, within(1e-12));
        assertThat(value(results, "PF-05082566", "rdi", "mean")).isCloseTo(100 * 1.5 / (7 / 3.0) / 0.9, within(1e-9));
        // Its own last dose ends the duration, but the cycle, begun a day earlier, ends the intended duration.
        assertThat(value(results, "MK-3475", "duration-weeks", "mean")).isEqualTo((30 - 1 + 21) / 7.0);
        assertThat(value(results, "MK-3475", "rdi", "mean")).isCloseTo(100 * 4 / (7 / 3.0) / 2, within(1e-9));
        assertThat(results.value("exposure", "MK-3475", "rdi", "", "Cohort 3", "n"))
                .isZero();
    }

    @Test
    void aDoseThatCannotBeConvertedLeavesTheSumMissing() {
        Trial trial = trial();
        dose(trial, "MK-3475", 1, 1, 160);
        weigh(trial, 22, 80);
        dose(trial, "MK-3475", 2, 22, 160);
        dose(trial, "OTHER", 2, 22, 1);
        TrialResults results = trial.run();

        assertThat(value(results, "MK-3475", "duration-weeks", "mean")).isEqualTo(6);
        assertThat(value(results, "MK-3475", "cumulative-dose", "mean")).isNull();
        assertThat(value(results, "MK-3475", "rdi", "missing")).isEqualTo(1);
        assertThat(results.checks("S1")).containsExactlyInAnyOrder("dose-without-weight", "drug-not-in-plan");
    }

    @Test
    void dailyDosingCountsEveryAdministration() {
        TrialResults results = Trial.of("B1641003", "drugs: [{name: Pill, dose: 1000, unit: mg, everyDays: 1}]")
                .enrolled("S1", "A")
                .add("EX", "S1", "EXTRT=PILL; EXDOSE=500; EXDOSU=mg; EXDOSFRQ=BID; EXSTDTC=@1; EXENDTC=@7")
                .add("EX", "S1", "EXTRT=PILL; EXDOSE=500; EXDOSU=mg; EXDOSFRQ=QD; EXSTDTC=@8; EXENDTC=@14")
                .run();
        assertThat(results.value("exposure", "Pill", "cumulative-dose", "", "A", "max"))
                .isEqualTo(10_500);
        assertThat(results.value("exposure", "Pill", "duration-weeks", "", "A", "max"))
                .isEqualTo(2);
        assertThat(results.value("exposure", "Pill", "rdi", "", "A", "max")).isEqualTo(75);
    }
}
