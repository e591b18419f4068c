package org.trialstream.exposure.biomarkers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class BiomarkersTest {
    private static final String TISSUE = "CD3 in TUMOR (%)";

    private static Trial trial(String preset) {
        Trial trial = Trial.of(preset, "drugs: [{name: DRUG, dose: 100, unit: mg, everyDays: 21}]");
        int[][] values = {{10, 20, 3}, {20, 30, 2}, {40, 40, 1}};
        for (int[] row : values) {
            String subject = "S" + row[0];
            trial.treated(subject, "A")
                    .add("MI", subject, "MITESTCD=CD3; MISPEC=TUMOR; MISTRESU=%; MIDTC=@-5; MISTRESN=" + row[0])
                    .add(
                            "MI",
                            subject,
                            "MITESTCD=CD3; MISPEC=TUMOR; MISTRESU=%; MIDTC=@30; VISIT=CYCLE 2; MISTRESN=" + row[1])
                    .add("CP", subject, "CPTESTCD=CD3; CPSPEC=BLOOD; CPDTC=@-5; CPSTRESN=" + row[2])
                    .add("CP", subject, "CPTESTCD=CD3; CPSPEC=BLOOD; CPDTC=@8; VISIT=DAY 8; CPSTRESN=5")
                    .add("MI", subject, "MITESTCD=SPARC; MIDTC=@-5; MISTRESC=" + (row[2] > 1 ? "HIGH" : "LOW"))
                    .add("PC", subject, "PCTEST=DRUG; PCTPT=1 H; PCDTC=@1; PCSTRESU=ug/mL; PCSTRESN=" + row[2]);
        }
        return trial.treated("UNPAIRED", "A")
                .add("MI", "UNPAIRED", "MITESTCD=CCL; MIDTC=@-5; MISTRESN=1")
                .enrolled("UNTREATED", "A")
                .add("MI", "UNTREATED", "MITESTCD=CCL; MISTRESN=1");
    }

    /** Besides those with a pair of values and a concentration. */
    @ParameterizedTest
    @CsvSource({"B1641003, NO-PK", "B0601002, ONLY-PK", "A9421018, NO-PK ONLY-PK UNPAIRED UNTREATED"})
    void eachPlanHasItsOwnSet(String preset, String others) {
        TrialResults results = trial(preset)
                .treated("NO-PK", "A")
                .add("MI", "NO-PK", "MITESTCD=CCL; MIDTC=@-5; MISTRESN=1")
                .add("MI", "NO-PK", "MITESTCD=CCL; MIDTC=@30; MISTRESN=2")
                .treated("ONLY-PK", "A")
                .add("MI", "ONLY-PK", "MITESTCD=CCL; MIDTC=@30; MISTRESN=2")
                .add("PC", "ONLY-PK", "PCTEST=DRUG; PCTPT=1 H; PCDTC=@1; PCSTRESU=ug/mL; PCSTRESN=1")
                .treated("NONE", "A")
                .add("PC", "NONE", "PCTEST=DRUG; PCTPT=1 H; PCDTC=@1; PCSTRESU=ug/mL; PCSTRESN=1")
                .run();

        String[] members = ("S10 S20 S40 " + others).split(" ");
        assertThat(results.dataset("exposure-sets-listing", "BIOMFL=Y"))
                .extracting(row -> row.get("USUBJID"))
                .containsExactlyInAnyOrder(members);
        assertThat(results.value("exposure-sets", "biomarker", "A", "n")).isEqualTo(members.length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B0601002", "A9421018"})
    void valuesChangesAndCorrelations(String preset) {
        TrialResults results = trial(preset).run();
        assertThat(results.value("biomarkers", TISSUE, "baseline", "value", "A", "median"))
                .isEqualTo(20);
        assertThat(results.value("biomarkers", TISSUE, "CYCLE 2", "percent-change", "A", "mean"))
                .isEqualTo(50);
        assertThat(results.value("biomarkers", "CD3 in BLOOD", "DAY 8", "change", "A", "mean"))
                .isEqualTo(3);
        assertThat(results.value("biomarkers", "SPARC", "baseline", "HIGH", "A", "n"))
                .isEqualTo(2);
        assertThat(results.value("biomarker-percent-change", TISSUE, "CYCLE 2", "", "A", "upper"))
                .isCloseTo(50 + 50 / Math.sqrt(3), within(1e-9));
        assertThat(results.row("biomarker-listing", "USUBJID=S10", "VISIT=CYCLE 2"))
                .containsEntry("CHG", "10")
                .containsEntry("PCHG", "100");
        assertThat(results.value(
                        "biomarker-correlations", TISSUE, "DRUG Cmax, Cycle 1 Day 1", "percent-change", "Total", "r"))
                .isCloseTo(1, within(1e-9));
        assertThat(results.value("biomarker-correlations", TISSUE, "CD3 in BLOOD, baseline", "baseline", "Total", "r"))
                .isCloseTo(-30 / Math.sqrt(2 * 1400 / 3.0), within(1e-9));
        assertThat(results.value(
                        "biomarker-correlations", TISSUE, "CD3 in BLOOD, baseline", "baseline", "Total", "rho"))
                .isCloseTo(-1, within(1e-9));
        // Baselines 10, 20 and 40 against responses 1, 0 and 0: Sxy = -40/3, Sxx = 1400/3, Syy = 2/3.
        Trial responding = trial(preset);
        String response = "RSTESTCD=OVRLRESP; RSSTRESC=PR; RSEVAL="
                + (preset.equals("A9421018") ? "INDEPENDENT ASSESSOR" : "INVESTIGATOR");
        Stream.of(43, 85).forEach(day -> responding.add("RS", "S10", response + "; RSDTC=@" + day));
        assertThat(responding
                        .run()
                        .value("biomarker-correlations", TISSUE, "Objective response", "baseline", "Total", "r"))
                .isCloseTo(-40 / Math.sqrt(2800), within(1e-9));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            quantifiable beats later | 5 -9 1, INDETERMINATE -2 2           | >=1
            then indeterminate       | INDETERMINATE -9 1, NOT_EVALUABLE -2 2 | indeterminate
            then not evaluable       | NOT_EVALUABLE -9 1, LOST -2 2        | not-evaluable
            the latest, up to dosing | 5 -9 3, 0 1 1, 60 2 2                | <1
            a bound is quantifiable  | <1 -9 1, INDETERMINATE -2 2          | <1
            a bound from below       | >=50% -9 1                           | >=50
            with its unit            | 45% -9 1                             | <50
            the greatest specimen    | 60 -2 10, 0 -2 9                     | >=50
            """)
    void baselinePdL1(String situation, String samples, String row) {
        Trial trial = Trial.of("CA209743").treated("S", "A");
        Stream.of(samples.split(", "))
                .map(sample -> sample.split(" "))
                .forEach(sample -> trial.add(
                        "MI",
                        "S",
                        "MITESTCD=PDL1; MISTRESC=%s; MIDTC=@%s; MIREFID=%s"
                                .formatted(sample[0].replace('_', ' '), sample[1], sample[2])));
        assertThat(trial.run().value("pd-l1", row, "A", "n")).isEqualTo(1);
    }

    @Test
    void pdL1IsClassedOnlyWhereItsResultAndDateDecide() {
        TrialResults results = Trial.of("CA209743")
                .treated("S1", "A")
                .add("MI", "S1", "MITESTCD=PDL1; MISTRESC=<5; MIDTC=@-9")
                .treated("S2", "A")
                .add("MI", "S2", "MITESTCD=PDL1; MISTRESN=60")
                .run();

        assertThat(Stream.of("<1", ">=1", "<50", "not-reported").map(row -> results.value("pd-l1", row, "A", "n")))
                .containsExactly(0.0, 0.0, 1.0, 1.0);
        assertThat(results.checks("S2")).contains("pd-l1-undated");
    }

    /** A9421018 5.4.1. Dosing begins on 15 January: as the 1st of the month, the result would be the baseline. */
    @ParameterizedTest
    @CsvSource({"2024-01-01, 99", "2024-01, 10", "2024, 10"})
    void aPartialDateOfAResultIsNotCompleted(String date, double baseline) {
        TrialResults results = Trial.of("A9421018")
                .enrolled("S", "A")
                .add("EX", "S", "EXTRT=GEMCITABINE; EXDOSE=100; EXDOSU=mg; EXSTDTC=@15; EXENDTC=@15")
                .add("CP", "S", "CPTESTCD=CCL2; CPSTRESN=10; CPDTC=@-5")
                .add("CP", "S", "CPTESTCD=CCL2; CPSTRESN=99; VISIT=CYCLE 1; CPDTC=" + date)
                .run();

        assertThat(results.value("biomarkers", "CCL2", "baseline", "value", "A", "mean"))
                .isEqualTo(baseline);
        assertThat(results.cells("biomarkers")).noneMatch(cell -> cell.row().equals("CYCLE 1"));
    }
}
