package org.trialstream.exposure.pharmacokinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Cell;
import org.trialstream.events.CellValue;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class PkOutputsTest {
    private static final String DRUGS = "drugs: [{name: X, dose: 2, unit: mg/kg, everyDays: 2}]";
    private static final String DOSE = "EXTRT=X; EXDOSE=2; EXDOSU=mg/kg; EXSTDTC=@1T08:00";
    private static final double LN2 = Math.log(2);

    /** An infusion of 100 mg over an hour, whose level halves every 12 hours after it. */
    private static void profile(Trial trial, String subject, int cycle, String before, double peak) {
        int day = 2 * cycle - 1;
        if (cycle == 1) {
            trial.enrolled(subject, "A", "AGE=60", "SEX=F")
                    .add("VS", subject, "VSTESTCD=WEIGHT; VSSTRESN=50; VSSTRESU=kg; VSDTC=@-1");
        }
        trial.add(
                "EX",
                subject,
                "EXTRT=X; EXDOSE=100; EXDOSU=mg; VISIT=CYCLE %d DAY 1; EXSTDTC=@%dT08:00; EXENDTC=@%<dT09:00"
                        .formatted(cycle, day));
        sample(trial, subject, "PRE-DOSE", day + "T08:00", before);
        sample(trial, subject, "1 H", day + "T09:00", peak);
        sample(trial, subject, "12 H", day + "T21:00", peak / 2);
        sample(trial, subject, "25 H", (day + 1) + "T09:00", peak / 4);
        sample(trial, subject, "37 H", (day + 1) + "T21:00", peak / 8);
    }

    private static void sample(Trial trial, String subject, String point, String time, Object result) {
        trial.add(
                "PC",
                subject,
                "PCTEST=X; PCSPEC=SERUM; PCLLOQ=0.1; PCSTRESU=ug/mL; PCTPT=%s; PCDTC=@%s; PCSTRESC=%s"
                        .formatted(point, time, result));
    }

    private static Trial three(String preset, String... settings) {
        Trial trial = Trial.of(preset, DRUGS, String.join("\n", settings));
        List.of(8, 16, 32).forEach(peak -> profile(trial, "S" + peak, 1, "BLQ", peak));
        return trial;
    }

    private static void assertParameter(TrialResults results, String dose, String code, double expected) {
        assertThat(Double.parseDouble(
                        results.row("adpp", "AVISIT=" + dose, "PARAMCD=" + code).get("AVAL")))
                .as(code)
                .isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018"})
    void singleDoseAndSteadyStateFromActualTimes(String preset) {
        Trial trial =
                Trial.of(preset, DRUGS, "exposure: {pharmacokinetics: {unit: ug/mL, nextPreDoseEndsInterval: false}}");
        profile(trial, "S", 1, "BLQ", 16);
        profile(trial, "S", 2, "1", 32);
        TrialResults results = trial.run();
        double rate = LN2 / 12;
        double left = Math.exp(-47 * rate);
        double single = 8 + 16 * (1 - left) / rate;
        double steady = 16.5 + 32 * (1 - left) / rate;
        String first = "Cycle 1 Day 1";
        String second = "Cycle 2 Day 1";
        assertParameter(results, first, "CMAX", 16);
        assertParameter(results, first, "TMAX", 1);
        assertParameter(results, first, "LAMZHL", 12);
        assertParameter(results, first, "AUCTAU", single);
        assertParameter(results, first, "AUCLSTD", (8 + 14 / rate) / 2);
        assertParameter(results, second, "CTROUGHD", 0.5);
        assertParameter(results, first, "AUCLST", 8 + 14 / rate);
        assertParameter(results, first, "AUCIFP", 8 + 16 / rate);
        assertParameter(results, first, "CMAXD", 8);
        assertParameter(results, second, "CTROUGH", 1);
        assertParameter(results, second, "CMIN", 1);
        assertParameter(results, second, "CAVG", steady / 48);
        assertParameter(results, second, "ARAUC", steady / single);
        assertParameter(results, second, "CL", 100 / steady);
        assertParameter(results, second, "VZ", 100 / steady / rate);
        assertParameter(results, second, "AUCTAUD", steady / 2);
        double moment = 16 + 32 / rate * (1 + 1 / rate) - 32 * left / rate * (48 + 1 / rate);
        assertParameter(results, second, "VSS", 100 / steady * ((moment + 48 * 32 * left / rate) / steady - 0.5));
        assertThat(results.row("pk-parameter-listing", "AVISIT=" + first, "PARAMCD=CMAXD"))
                .containsEntry("RESULT", "8")
                .containsEntry("UNIT", "ug/mL per mg/kg");
    }

    /** B0601002 7.2.5.1: to 1 mg/kg. At 50 kg, 250 mg are 5 mg/kg. */
    @Test
    void aFlatDoseIsNormalizedByWeightToo() {
        TrialResults results = Trial.of("B0601002", "arms: [250 mg]")
                .enrolled("S", "250 mg")
                .add("VS", "S", "VSTESTCD=WEIGHT; VSSTRESN=50; VSSTRESU=kg; VSDTC=@-1")
                .add("EX", "S", "EXTRT=PF-04518600; EXDOSE=250; EXDOSU=mg; EXSTDTC=@1T08:00")
                .add("PC", "S", "PCTEST=PF-04518600; PCSTRESU=ug/mL; PCTPT=1 H; PCDTC=@1T09:00; PCSTRESN=40")
                .run(new PkOutputs());

        assertParameter(results, "Cycle 1 Day 1", "CMAXD", 8);
    }

    @Test
    void theNextMorningsTroughClosesATwelveHourInterval() {
        Trial trial = Trial.of("A9421018", "exposure: {pharmacokinetics: {trapezoids: linear}}")
                .enrolled("S", "A")
                .add("EX", "S", "EXTRT=PF-04136309; EXDOSE=500; EXDOSU=mg; EXDOSFRQ=BID; EXSTDTC=@1; EXENDTC=@28");
        Map.of(
                        "PRE-DOSE; PCDTC=@15T07:50",
                        100,
                        "2 H; PCDTC=@15T10:00",
                        900,
                        "4 H; PCDTC=@15T12:00",
                        500,
                        "8 H; PCDTC=@15T16:00",
                        300)
                .forEach((point, level) -> trial.add(
                        "PC",
                        "S",
                        "PCTEST=PF-04136309; PCSTRESU=ng/mL; PCRFTDTC=@15T08:00; PCSTRESN=" + level + "; PCTPT="
                                + point));
        trial.add("PC", "S", "PCTEST=PF-04136309; PCSTRESU=ug/mL; PCSTRESN=0.1; PCTPT=PRE-DOSE; PCDTC=@16T07:45");
        TrialResults results = trial.run();
        assertParameter(results, "Cycle 1 Day 15", "AUCTAU", 1000 + 1400 + 1600 + 800);
        assertParameter(results, "Cycle 1 Day 15", "CL", 500 / 4.8);
        assertThat(trial.add("DV", "S", "DVCAT=PK").run().value("exposure-sets", "pk-concentration", "A", "n"))
                .isZero();
    }

    /** The peak is due an hour after the dose. With no clock time, a plan that allows only actual times has no Tmax. */
    @ParameterizedTest
    @CsvSource({
        "B1641003, 1T09:15, 1.25",
        "B1641003, 1, 1",
        "B1641004, 1T09:15, 1.25",
        "B1641004, 1, 1",
        "B0601002, 1T09:15, 1.25",
        "B0601002, 1,",
        "A9421018, 1T09:15, 1.25",
        "A9421018, 1,"
    })
    void parametersTakeActualTimesAndSummariesNominalOnes(String preset, String drawn, Double peakHours) {
        Trial trial = Trial.of(preset, DRUGS, "exposure: {pharmacokinetics: {unit: ug/mL, cycles: [1]}}")
                .enrolled("S", "A")
                .add("EX", "S", DOSE);
        sample(trial, "S", "PRE-DOSE", "1T07:00", "BLQ");
        sample(trial, "S", "1 H", drawn, 8);
        sample(trial, "S", "2 H", "1T10:00", 4);
        sample(trial, "S", "4 H", "1T12:00", 2);
        TrialResults results = trial.run();

        if (peakHours == null) {
            assertThat(results.row("pk-parameter-listing", "AVISIT=Cycle 1 Day 1", "PARAMCD=TMAX"))
                    .containsEntry("RESULT", "NC");
        } else {
            assertParameter(results, "Cycle 1 Day 1", "TMAX", peakHours);
        }
        assertParameter(results, "Cycle 1 Day 1", "CMAX", 8);
        assertThat(results.value("pk-concentrations", "X: Cycle 1 Day 1", "1 h", "", "A", "mean"))
                .isEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018"})
    void summariesOfConcentrationsAndParameters(String preset) {
        TrialResults results = three(preset, "exposure: {pharmacokinetics: {unit: ug/mL, cycles: [1]}}")
                .run();
        BiFunction<String, String, Double> level =
                (row, statistic) -> results.value("pk-concentrations", "X: Cycle 1 Day 1", row, "", "A", statistic);
        assertThat(level.apply("pre-dose", "mean")).isZero();
        assertThat(level.apply("pre-dose", "geometric-mean")).isNull();
        assertThat(level.apply("1 h", "above-lloq")).isEqualTo(3);
        assertThat(level.apply("1 h", "geometric-mean")).isCloseTo(16, within(1e-9));
        assertThat(level.apply("1 h", "geometric-upper"))
                .isCloseTo(16 * Math.exp(4.302653 * LN2 / Math.sqrt(3)), within(1e-3));
        assertThat(results.value("pk-parameters", "X: Cycle 1 Day 1", "CMAX", "", "A", "geometric-cv"))
                .isCloseTo(100 * Math.sqrt(Math.exp(LN2 * LN2) - 1), within(1e-9));
        assertThat(results.cells("pk-parameters"))
                .filteredOn(cell -> cell.row().equals("TMAX"))
                .extracting(Cell::statistic)
                .containsOnly("n", "median", "min", "max");
        assertThat(results.row("pk-concentration-listing", "USUBJID=S8", "ATPT=pre-dose"))
                .containsEntry("RESULT", "<0.1")
                .containsEntry("DOSEDTC", "2024-01-01T08:00");
        assertThat(results.row("pk-time-deviations", "USUBJID=S8"))
                .containsEntry("ATPT", "12 h")
                .containsEntry("DEVH", "1");
        // 8, 16 and 32 have a variance of 448 / 3.
        double sd = Math.sqrt(448 / 3.0);
        Map.of(
                        "n",
                        3.0,
                        "mean",
                        56 / 3.0,
                        "sd",
                        sd,
                        "cv",
                        300 * sd / 56,
                        "median",
                        16.0,
                        "min",
                        8.0,
                        "max",
                        32.0,
                        "geometric-mean",
                        16.0)
                .forEach((statistic, expected) -> {
                    assertThat(level.apply("1 h", statistic)).as(statistic).isCloseTo(expected, within(1e-9));
                    assertThat(results.value("pk-parameters", "X: Cycle 1 Day 1", "CMAX", "", "A", statistic))
                            .as(statistic)
                            .isCloseTo(expected, within(1e-9));
                });
        assertThat(results.cells("pk-parameters"))
                .filteredOn(cell -> cell.row().equals("LAMZHL"))
                .extracting(Cell::statistic)
                .containsOnly("n", "mean", "sd", "cv", "median", "min", "max");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018"})
    void figures(String preset) {
        Trial trial = three(preset, "exposure: {pharmacokinetics: {unit: ug/mL}}");
        // B1641004 6.2.3 plots Cycle 5 alone, and B1641003 6.2.3 a Cmax that is not normalized.
        if (preset.equals("B1641004")) {
            List.of(8, 16, 32).forEach(peak -> profile(trial, "S" + peak, 5, "BLQ", peak));
        }
        String section = "X: Cycle " + (preset.equals("B1641004") ? 5 : 1) + " Day 1";
        boolean plain = preset.equals("B1641003");
        TrialResults results = trial.run();

        assertThat(results.cells("pk-median")).extracting(Cell::section).containsOnly(section);
        assertThat(results.value("pk-median", section, "12 h", "", "A", "x")).isEqualTo(12);
        assertThat(results.value("pk-median-log", section, "12 h", "", "A", "y"))
                .isEqualTo(8);
        assertThat(results.value("pk-mean", section, "12 h", "", "A", "y")).isCloseTo(28 / 3.0, within(1e-9));
        assertThat(results.dataset("pk-individual", "USUBJID=S8"))
                .extracting(row -> row.get("X"))
                .containsExactly("0", "1", "13", "25", "37");
        assertThat(results.dataset("pk-subject-log", "USUBJID=S8"))
                .extracting(row -> row.get("Y"))
                .containsExactly("8", "4", "2", "1");
        assertThat(results.value(
                        "pk-dose-proportionality",
                        section + (plain ? ", CMAX" : ", CMAXD"),
                        "mean",
                        "geometric-mean",
                        "A",
                        "y"))
                .isCloseTo(plain ? 16 : 8, within(1e-9));
        assertThat(results.value(
                        "pk-dose-proportionality",
                        section + (plain ? ", CMAX" : ", CMAXD"),
                        "1",
                        "individual",
                        "A",
                        "x"))
                .isEqualTo(2);
        assertThat(results.value("pk-mean-log", section, "1 h", "", "A", "y")).isCloseTo(56 / 3.0, within(1e-9));
        assertThat(Stream.of("pk-median", "pk-mean", "pk-individual", "pk-subject"))
                .allSatisfy(figure -> {
                    assertThat(results.heading(figure).figure().y().logarithmic())
                            .isFalse();
                    assertThat(results.heading(figure + "-log").figure().y().logarithmic())
                            .isTrue();
                });
        if (plain) {
            assertTroughAgainstDose();
        }
    }

    @Test
    void missingAndBiasedValuesStayOutOfStatistics() {
        Trial trial = three("B1641003");
        sample(trial, "S8", "30 H", "2T14:00", "ND");
        sample(trial, "S16", "30 H", "2T14:00", "99; PCEXCLFL=Y");
        sample(trial, "S32", "30 H", "2T14:00", "6; PCBIASFL=Y; PCBIASRS=Leak");
        TrialResults results = trial.run();
        assertThat(results.cell("pk-concentrations", "X: Cycle 1 Day 1", "30 h", "", "A", "median"))
                .isEqualTo(new CellValue.NotEstimable("Over 50% of the values are missing."));
        assertThat(results.value("pk-parameters", "X: Cycle 1 Day 1", "CMAX", "", "A", "max"))
                .isEqualTo(16);
        assertThat(results.footnotes("pk-parameters"))
                .anyMatch(note -> note.matches("Left out of .+Day 1 as biased, 1 subject\\(s\\): Leak\\."));
    }

    @Test
    void aThinProfileIsNotCalculated() {
        Trial trial = Trial.of("B1641003", DRUGS);
        for (String subject : List.of("S1", "S2", "S3")) {
            trial.enrolled(subject, "A").add("EX", subject, DOSE);
            sample(trial, subject, "PRE-DOSE", "1T07:00", "BLQ");
        }
        sample(trial, "S1", "1 H", "1T09:00", 5);
        sample(trial, "S2", "1 H", "1T09:00", "BLQ");
        TrialResults results = trial.run();
        assertThat(results.row("adpp", "USUBJID=S1", "PARAMCD=AUCLST"))
                .containsEntry("AVAL", "")
                .containsEntry("AVALC", "NC");
        assertThat(results.row("adpp", "USUBJID=S1", "PARAMCD=CMAX")).containsEntry("AVAL", "5");
        assertThat(results.checks("S1")).contains("pk-too-few-samples");
        assertThat(results.value("pk-parameters", "X: Cycle 1 Day 1", "AUCLST", "", "A", "not-calculated"))
                .isEqualTo(2);
        assertThat(results.value("exposure-sets", "pk-concentration", "A", "n")).isEqualTo(1);
        assertThat(results.value("exposure-sets", "pk-parameter", "A", "n")).isEqualTo(2);
    }

    @ParameterizedTest(name = "{0}: {1} calculated, {2} not")
    @CsvSource({
        "B1641003, 2, 2, true",
        "B1641003, 2, 3, false",
        "B1641004, 2, 2, true",
        "B1641004, 2, 3, false",
        "A9421018, 2, 2, true",
        "A9421018, 2, 3, false",
        "B0601002, 3, 4, true",
        "B0601002, 2, 1, false"
    })
    void aSummaryNeedsEnoughCalculatedValues(String preset, int full, int thin, boolean shown) {
        Trial trial = Trial.of(preset, DRUGS, "exposure: {pharmacokinetics: {cycles: [1]}}");
        IntStream.range(0, full).forEach(i -> profile(trial, "full" + i, 1, "BLQ", 16));
        for (int i = 0; i < thin; i++) {
            trial.enrolled("thin" + i, "A").add("EX", "thin" + i, DOSE);
            sample(trial, "thin" + i, "1 H", "1T09:00", 5);
        }
        TrialResults results = trial.run();

        assertThat(results.row("adpp", "USUBJID=thin0", "PARAMCD=LAMZHL")).containsEntry("AVALC", "NC");
        assertThat(Stream.of("n", "not-calculated")
                        .map(count -> results.value("pk-parameters", "X: Cycle 1 Day 1", "LAMZHL", "", "A", count)))
                .containsExactly((double) full, (double) thin);
        Double mean = results.value("pk-parameters", "X: Cycle 1 Day 1", "LAMZHL", "", "A", "mean");
        if (shown) {
            assertThat(mean).isCloseTo(12, within(1e-9));
        } else {
            assertThat(mean).isNull();
        }
    }

    @Test
    void theModellingDataset() {
        TrialResults results = three("A9421018", "exposure: {pharmacokinetics: {unit: ug/mL}}")
                .add("CP", "S8", "CPTESTCD=CCR2; CPSTRESN=7; CPDTC=@-1T08:00")
                .add("AE", "S8", "AETOXGR=3; AESTDTC=@2")
                .run();
        List<Map<String, String>> rows = results.dataset("nonmem", "USUBJID=S8");
        assertThat(rows)
                .extracting(row -> String.join(
                        " ",
                        row.get("TIME"),
                        row.get("DVID"),
                        row.get("EVID"),
                        row.get("AMT"),
                        row.get("RATE"),
                        row.get("DV"),
                        row.get("MDV")))
                .containsExactly(
                        "0 102 0 0 0 7 0",
                        "24 1 0 0 0 0 1",
                        "24 1 1 100 100 0 1",
                        "25 1 0 0 0 8 0",
                        "37 1 0 0 0 4 0",
                        "49 1 0 0 0 2 0",
                        "61 1 0 0 0 1 0");
        assertThat(rows.get(4))
                .containsAllEntriesOf(Map.of(
                        "TAD", "13", "WT", "50", "AGE", "60", "SEX", "1", "BM1", "-99", "BM2", "7", "AEGR", "3", "RESP",
                        "0"));
        assertThat(results.dataset("nonmem").stream().map(row -> row.get("ID")).distinct())
                .hasSize(3);
    }

    @Test
    void theModellingDatasetReadsCovariatesWhereThePlanKeepsThem() {
        TrialResults results = three(
                        "A9421018",
                        "exposure: {pharmacokinetics: {unit: ug/mL}}\n"
                                + "safety: {labs: {testCodes: {GPT: ALT}}, adverseEvents: {grade: AECTC}}")
                .add("RS", "S8", "RSTESTCD=ECOG101; RSSTRESC=1; RSDTC=@-2")
                .add("LB", "S8", "LBTESTCD=GPT; LBSTRESN=60; LBSTNRHI=40; LBDTC=@-2")
                .add("AE", "S8", "AECTC=4; AESTDTC=@2")
                .run();

        assertThat(results.dataset("nonmem", "USUBJID=S8").get(0))
                .containsAllEntriesOf(Map.of("ECOG", "1", "ALT", "1.5", "AEGR", "4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LBSPEC=24H URINE", "LBCAT=URINALYSIS"})
    void theModellingDatasetTakesNoCovariateFromUrine(String urine) {
        TrialResults results = three("A9421018")
                .add("LB", "S8", "LBTESTCD=BILI; LBSTRESN=10; LBSTNRHI=20; LBDTC=@-2")
                .add("LB", "S8", "LBTESTCD=BILI; LBSTRESN=9; LBSTNRHI=3; LBDTC=@-1; " + urine)
                .run();

        assertThat(results.dataset("nonmem", "USUBJID=S8").get(0)).containsEntry("BILI", "0.5");
    }

    @Test
    void theModellingDatasetHasTheAgeOfTheDemographicsAndTimesABiomarkerFromTheLastDose() {
        TrialResults results = Trial.of("A9421018", "drugs: [{name: DRUG, dose: 100, unit: mg, everyDays: 21}]")
                .enrolled("born", "A", "BRTHDTC=1960-06-15; RFICDTC=2023-12-20")
                .add("EX", "born", "EXTRT=DRUG; EXDOSE=100; EXDOSU=mg; EXSTDTC=@1T08:00; EXENDTC=@1T09:00")
                .add("PC", "born", "PCTEST=DRUG; PCSTRESN=8; PCSTRESU=ng/mL; PCSPEC=PLASMA; PCDTC=@1T10:00")
                .add("CP", "born", "CPTESTCD=CCR2; CPSTRESN=7; CPDTC=@2T10:00")
                .run();

        assertThat(results.row("nonmem", "DVID=102")).containsAllEntriesOf(Map.of("AGE", "63", "TAD", "26"));
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, after",
        "B1641004, after before low-after low-before",
        "B0601002, after before",
        "A9421018, after low-after"
    })
    void eachPlanHasItsOwnConcentrationSet(String preset, String members) {
        Trial trial = Trial.of(preset, DRUGS);
        for (String subject : List.of("after", "before", "low-after", "low-before", "unsampled")) {
            trial.enrolled(subject, "A").add("EX", subject, DOSE);
        }
        sample(trial, "after", "1 H", "1T09:00", 5);
        sample(trial, "before", "PRE-DOSE", "1T07:00", 5);
        sample(trial, "low-after", "1 H", "1T09:00", "BLQ");
        sample(trial, "low-before", "PRE-DOSE", "1T07:00", "BLQ");

        assertThat(trial.run().dataset("exposure-sets-listing", "PKCFL=Y"))
                .extracting(row -> row.get("USUBJID"))
                .containsExactlyInAnyOrder(members.split(" "));
    }

    /** B1641003 6.2.3. Troughs of 1, 2 and 4 have a geometric mean of 2. */
    private static void assertTroughAgainstDose() {
        Trial trial =
                three("B1641003", "exposure: {pharmacokinetics: {unit: ug/mL, steadyStateFromCycle: 2, cycles: [2]}}");
        List.of(8, 16, 32).forEach(peak -> profile(trial, "S" + peak, 2, String.valueOf(peak / 8), peak));
        TrialResults results = trial.run();
        String figure = "pk-dose-proportionality";
        String section = "X: Cycle 2 Day 1, CTROUGH";

        assertThat(Stream.of("1", "2", "3").map(row -> results.value(figure, section, row, "individual", "A", "y")))
                .containsExactlyInAnyOrder(1.0, 2.0, 4.0);
        assertThat(Stream.of("x", "y").map(axis -> results.value(figure, section, "mean", "geometric-mean", "A", axis)))
                .allSatisfy(value -> assertThat(value).isCloseTo(2, within(1e-9)));
        assertThat(results.heading(figure).figure().x().logarithmic()).isTrue();
        assertThat(results.heading(figure).figure().y().logarithmic()).isTrue();
    }
}
