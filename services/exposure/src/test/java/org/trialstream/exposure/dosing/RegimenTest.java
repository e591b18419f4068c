package org.trialstream.exposure.dosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.exposure.dosing.Pages.assertMean;
import static org.trialstream.exposure.dosing.Pages.assertOne;
import static org.trialstream.exposure.dosing.Pages.dose;
import static org.trialstream.exposure.dosing.Pages.total;
import static org.trialstream.exposure.dosing.Pages.weighing;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Regimens other than the presets' own. Whatever the formula, dosing exactly as planned is an intensity of 100%. */
class RegimenTest {
    private static final String DRUG_A = "drugs: [{name: DRUG A, dose: 2, unit: mg/kg, everyDays: 21}]";

    private static void unnamedVisits(Trial trial, String drug, int... days) {
        for (int day : days) {
            trial.add("EX", "S1", "EXTRT=%s; EXDOSE=160; EXDOSU=mg; EXSTDTC=@%d; EXENDTC=@%<d".formatted(drug, day));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void twoDosesInEachNamedCycle(String preset) {
        Trial trial = weighing(80, preset, "A", "drugs: [{name: X, dose: 2, unit: mg/kg, everyDays: 14}]");
        dose(trial, "X", 1, 1, 1, 160);
        dose(trial, "X", 1, 15, 15, 160);
        dose(trial, "X", 2, 1, 29, 160);
        dose(trial, "X", 2, 15, 43, 160);
        TrialResults results = trial.run();
        assertMean(results, "exposure", "X", "rdi", 100);
        assertThat(total(results, "dose-delays", "X", "any", "n")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void intervalsThatDoNotKeepStep(String preset) {
        Trial trial = weighing(
                80,
                preset,
                "A",
                "drugs: [{name: X, dose: 2, unit: mg/kg, everyDays: 14}, {name: Z, dose: 2, unit: mg/kg, everyDays: 21}]");
        unnamedVisits(trial, "X", 1, 15, 29);
        unnamedVisits(trial, "Z", 1, 22);
        TrialResults results = trial.run();
        assertMean(results, "exposure", "X", "rdi", 100);
        assertMean(results, "exposure", "Z", "rdi", 100);
    }

    @Test
    void daysThatAreNumberedOnThroughTheCycles() {
        Trial trial = weighing(80, "A9421018", "A", DRUG_A);
        dose(trial, "DRUG A", 1, 1, 1, 160);
        dose(trial, "DRUG A", 2, 22, 22, 160);
        assertMean(trial.run(), "exposure", "DRUG A", "rdi", 100);
    }

    @Test
    void eachDoseOfARepeatingRecordHasItsOwnWeight() {
        // B1641003 6.5.3.1: the last weight on or before the day of dosing.
        Trial trial = weighing(80, "B1641003", "A", DRUG_A)
                .add("VS", "S1", "VSTESTCD=WEIGHT; VSSTRESN=64; VSSTRESU=kg; VSDTC=@22")
                .add("EX", "S1", "EXTRT=DRUG A; EXDOSE=160; EXDOSU=mg; EXDOSFRQ=Q3W; EXSTDTC=@1; EXENDTC=@22");
        assertMean(trial.run(), "exposure", "DRUG A", "cumulative-dose", 2 + 2.5);
    }

    @Test
    void aDrugThatIsDueInMidCycle() {
        Trial trial = weighing(
                80,
                "B1641003",
                "A",
                "drugs: [{name: X, dose: 2, unit: mg/kg, everyDays: 21}, {name: Z, dose: 2, unit: mg/kg, cycleDays: 21, days: [8]}]");
        unnamedVisits(trial, "X", 1, 22);
        unnamedVisits(trial, "Z", 8, 29);
        assertMean(trial.run(), "exposure", "Z", "rdi", 100);
    }

    @ParameterizedTest
    @CsvSource({"0.1 mg/kg + 20 mg, 8, 0.1", "30 mg + 20 mg, 30, 30"})
    void theCombinationArmsOfB0601002HaveTheirDoses(String arm, double milligrams, double cumulative) {
        // 2.1: the first level of Part B1, and Part B2. Neither has a column here.
        Trial trial = Trial.of("B0601002")
                .enrolled("S1", arm)
                .add("VS", "S1", "VSTESTCD=WEIGHT; VSSTRESN=80; VSSTRESU=kg; VSDTC=@-3");
        dose(trial, "PF-04518600", 1, 1, 1, milligrams);
        dose(trial, "UTOMILUMAB", 1, 1, 1, 15);
        TrialResults results = trial.run();
        assertMean(results, "exposure", "PF-04518600", "cumulative-dose", cumulative);
        assertMean(results, "exposure", "PF-04518600", "rdi", 100);
        assertMean(results, "exposure", "UTOMILUMAB", "rdi", 75);
        assertOne(results, "dose-reductions", "UTOMILUMAB", "any");
    }

    @Test
    void theDoseGivenStandsInOnlyWhereNoneIsPrescribed() {
        Trial trial = weighing(80, "A9421018", "A", DRUG_A);
        dose(trial, "DRUG A", 1, 1, 1, 160);
        dose(trial, "DRUG A", 2, 1, 29, 80);
        TrialResults results = trial.run();
        assertMean(results, "exposure", "DRUG A", "rdi", 100 * (2 + 1) / (2 * 2.0));
        assertMean(results, "exposure-by-cycle", "DRUG A: Cycle 2", "rdi", 50);
        assertThat(results.checks("S1")).contains("prescribed-dose-unknown");
        dose(trial, "DRUG A", 3, 1, 50, 160, "EXPDOSE=2");
        assertThat(total(trial.run(), "exposure", "DRUG A", "rdi", "mean")).isNull();

        Trial strict = weighing(80, "A9421018", "A", DRUG_A, "exposure: {withoutPrescription: missing}");
        dose(strict, "DRUG A", 1, 1, 1, 160);
        assertThat(total(strict.run(), "exposure", "DRUG A", "rdi", "mean")).isNull();
    }

    @Test
    void theGroupsOfIntensityAccountForEveryone() {
        Trial trial = Trial.of("CA209743", "arms: [Chemotherapy, A]").enrolled("S1", "A");
        dose(trial, "NIVOLUMAB", 1, 1, 1, 240);
        assertOne(trial.run(), "exposure", "NIVOLUMAB", "rdi missing");
    }
}
