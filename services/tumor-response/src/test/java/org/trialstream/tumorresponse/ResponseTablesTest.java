package org.trialstream.tumorresponse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.events.Lane;
import org.trialstream.events.Service;
import org.trialstream.plan.Plans;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class ResponseTablesTest {
    private static final String RESPONDS = "43:PR 85:PR";

    private static Trial add(Trial trial, String arm, int count, String course, String... variables) {
        for (int i = 0; i < count; i++) {
            String subject = "S%05d".formatted(trial.lastId());
            Cases.responses(Cases.measurable(trial, subject, arm, variables), subject, course);
        }
        return trial;
    }

    private static String futility(Trial trial) {
        return trial.run()
                .cell("response-futility", "", "decision", "", "A", "decision")
                .text();
    }

    private static void assertRate(
            TrialResults results, String output, String row, int n, int of, double lower, double upper) {
        assertThat(results.value(output, row, "A", "n")).isEqualTo(n);
        assertThat(results.value(output, row, "A", "N")).isEqualTo(of);
        assertThat(results.value(output, row, "A", "pct")).isCloseTo(100.0 * n / of, within(1e-9));
        assertThat(results.value(output, row, "A", "lower")).isCloseTo(lower, within(1e-4));
        assertThat(results.value(output, row, "A", "upper")).isCloseTo(upper, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void everyoneInTheSetIsInTheDenominator(String preset) {
        Trial trial = add(add(Trial.of(preset), "A", 1, "43:CR 85:CR"), "A", 4, RESPONDS);
        TrialResults results = add(add(add(trial, "A", 2, "43:PD"), "A", 2, ""), "A", 1, "43:NE")
                .run();

        assertThat(Stream.of("CR", "PR", "SD", "NON-CR/NON-PD", "PD", "NE")
                        .map(row -> results.value("bor", row, "A", "pct")))
                .containsExactly(10.0, 40.0, 0.0, 0.0, 20.0, 30.0);
        if (!preset.equals("A9421018")) {
            assertRate(results, "bor", "ORR", 5, 10, 18.7086, 81.2914);
        }
        if (preset.equals("CA209743")) {
            assertThat(results.value("bor-investigator", "PR", "A", "n")).isEqualTo(4);
            assertRate(results, "bor-investigator", "ORR", 5, 10, 18.7086, 81.2914);
        }
        assertThat(results.value("bor-ne-reasons", "no-assessment", "A", "n")).isEqualTo(2);
        assertThat(results.value("bor-ne-reasons", "all-ne", "A", "n")).isEqualTo(1);
        assertThat(results.value("bor", "ORR", "B", "lower")).isNull();
    }

    @Test
    void blythStillRatesAreOverThoseWithMeasurableDisease() {
        Trial trial = add(add(add(Trial.of("A9421018"), "A", 1, "43:CR 85:CR"), "A", 4, RESPONDS), "A", 7, "43:PD");
        TrialResults results = Cases.responses(
                        Cases.scans(trial.treated("X", "A"), "X", "X1=PRESENT"), "X", "43:CR 85:CR")
                .run();
        assertRate(results, "bor", "ORR", 5, 12, 18.10247, 70.6039);
        assertRate(results, "bor", "CR", 1, 12, 0.42653, 36.6662);
        assertRate(results, "bor", "PR", 4, 12, 12.28506, 63.3338);
    }

    @ParameterizedTest
    @CsvSource({
        "B0601002,43:SD,1",
        "CA209743,43:SD,1",
        "CA209743,43:PR 85:PR,1",
        "CA209743,43:CR 85:CR,1",
        "CA209743,43:NON-CR/NON-PD,0",
        "CA209743,43:PD,0",
        "A9421018,57:SD 112:SD,0",
        "A9421018,57:SD 113:SD,1",
        "A9421018,57:SD 113:PD,0",
        "A9421018,29:PR 57:PR 85:PD,1"
    })
    void diseaseControlIsAResponseOrLastingStableDisease(String preset, String course, int controlled) {
        TrialResults results = Cases.subject(preset, course).run();

        assertThat(results.value("bor", "DCR", "A", "pct")).isEqualTo(100 * controlled);
        if (preset.equals("CA209743")) {
            // Clopper and Pearson's limits for a single subject.
            Stream.of("bor", "bor-investigator")
                    .forEach(table -> assertRate(
                            results, table, "DCR", controlled, 1, 2.5 * controlled, 97.5 + 2.5 * controlled));
        }
    }

    @ParameterizedTest
    @CsvSource({"full,3", "measurable,2", "modified-itt,1"})
    void thePlanChoosesTheDenominator(String denominator, int subjects) {
        Trial trial = Cases.subject("A9421018", "", "response: {tables: {denominator: " + denominator + "}}")
                .treated("S3", "A");
        assertThat(Cases.scans(trial.treated("S2", "A"), "S2", "day=-35 T1=50")
                        .run()
                        .value("bor", "ORR", "A", "N"))
                .isEqualTo(subjects);
    }

    @Test
    void theOtherDefinitionIsGivenToo() {
        assertThat(Cases.subject("B1641003", "43:PR").run().value("bor-unconfirmed", "PR", "A", "n"))
                .isEqualTo(1);
        assertThat(Cases.subject("B0601002", "43:PR").run().value("bor-confirmed", "SD", "A", "n"))
                .isEqualTo(1);
    }

    @Test
    void armsAreComparedInTheSlowLane() {
        Trial trial = add(add(Trial.of("A9421018", "control: B"), "A", 7, RESPONDS), "A", 3, "43:PD");
        TrialResults results =
                add(add(trial, "B", 2, RESPONDS), "B", 8, "43:PD").run();
        BiFunction<String, String, Double> at95 =
                (row, statistic) -> results.value("response-comparison", "ORR", row, "95", "A", statistic);

        assertThat(at95.apply("difference", "estimate")).isCloseTo(50, within(1e-9));
        assertThat(at95.apply("difference", "lower")).isCloseTo(1.7908, within(0.01));
        assertThat(at95.apply("difference", "upper")).isCloseTo(82.6857, within(0.01));
        assertThat(results.value("response-comparison", "CR", "difference", "80", "A", "upper"))
                .isCloseTo(20.5672, within(0.01));
        double error = Math.sqrt(1 / 7.0 + 1 / 3.0 + 1 / 2.0 + 1 / 8.0);
        assertThat(at95.apply("odds-ratio", "estimate")).isCloseTo(28 / 3.0, within(1e-8));
        assertThat(at95.apply("odds-ratio", "lower")).isCloseTo(28 / 3.0 * Math.exp(-1.959964 * error), within(1e-5));
        assertThat(results.value("response-comparison", "CR", "odds-ratio", "95", "A", "estimate"))
                .isNull();
        assertThat(Catalog.of(trial.plan(), Service.TUMOR_RESPONSE, Lane.SLOW, Catalog.registered())
                        .ids(false))
                .containsExactly("response-comparison", "response-comparison-investigator");
    }

    @Test
    void aStratumHoldingOneArmHasNoWeight() {
        Trial trial = Trial.of(
                "CA209743", "control: B", "strata: [DM.SEX]", "response: {tables: {comparisons: [cmh, fisher]}}");
        add(
                add(add(add(trial, "A", 3, RESPONDS, "SEX=F"), "A", 1, "", "SEX=F"), "B", 1, RESPONDS, "SEX=F"),
                "B",
                3,
                "",
                "SEX=F");
        TrialResults results =
                add(add(trial, "A", 1, RESPONDS, "SEX=M"), "A", 1, "", "SEX=M").run();
        assertThat(results.value("response-comparison", "ORR", "cmh-difference", "95", "A", "estimate"))
                .isEqualTo(50);
        assertThat(results.value("response-comparison", "ORR", "cmh-odds-ratio", "95", "A", "estimate"))
                .isCloseTo(9, within(1e-9));
        // One responder more than the 2 expected, with a variance of 4 * 4 * 4 * 4 / (8 * 8 * 7).
        assertThat(results.value("response-comparison", "ORR", "cmh", "", "A", "chisq"))
                .isCloseTo(1.75, within(1e-12));
        // All tables but the likeliest, which has 100 of the 210.
        assertThat(results.value("response-comparison", "ORR", "fisher", "", "A", "p"))
                .isCloseTo(110 / 210.0, within(1e-12));
    }

    @Test
    void centralReviewIsSetAgainstTheInvestigator() {
        Trial trial = Trial.of("CA209743");
        String[][] reads = {{RESPONDS, "43:CR 85:CR"}, {"43:SD", RESPONDS}, {"43:PD", "43:NE"}, {"", RESPONDS}};
        for (int i = 0; i < reads.length; i++) {
            Cases.measurable(trial, "S" + i, "A");
            Cases.responses(
                    Cases.responses(trial, "S" + i, Cases.CENTRAL, reads[i][0]), "S" + i, "INVESTIGATOR", reads[i][1]);
        }
        TrialResults results = trial.run();
        assertThat(results.value("bor", "ORR", "A", "n")).isEqualTo(1);
        assertThat(results.value("bor-investigator", "ORR", "A", "n")).isEqualTo(3);
        assertThat(results.cells("bor-crosstab").stream()
                        .filter(cell -> cell.group().equals("A")
                                && cell.statistic().equals("n")
                                && cell.value().text().equals("1"))
                        .map(cell -> cell.row() + " " + cell.column()))
                .containsExactly("PR CR", "SD PR", "PD NE", "NE PR");
        assertThat(results.value("bor-concordance", "concordance", "A", "pct")).isCloseTo(200 / 3.0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "CA209743"})
    void timeToResponseRunsToTheFirstResponseThatIsConfirmed(String preset) {
        TrialResults results = add(
                        add(add(Trial.of(preset), "A", 1, "43:PR 85:CR 127:CR"), "A", 1, "43:SD 85:PR 127:PR"),
                        "A",
                        1,
                        "43:PR")
                .run();
        assertThat(results.value("ttr", "months", "A", "n")).isEqualTo(2);
        assertThat(results.value("ttr", "months", "A", "min")).isEqualTo(43 / 30.4375);
        assertThat(results.value("ttr", "months", "A", "mean")).isCloseTo(64 / 30.4375, within(1e-12));
        Trial dosedLater = Trial.of(preset)
                .enrolled("S", "A")
                .add("DS", "S", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .add("EX", "S", "EXTRT=DRUG; EXDOSE=1; EXSTDTC=@5; EXENDTC=@5");
        Cases.responses(Cases.scans(dosedLater, "S", "T1=50"), "S", "50:PR 92:PR");
        assertThat(dosedLater.run().value("ttr", "months", "A", "min"))
                .isEqualTo((preset.equals("CA209743") ? 50 : 46) / 30.4375);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641004", "B0601002"})
    void theTablesAreRepeatedUnderIrRecist(String preset) {
        TrialResults results = add(
                        add(add(Trial.of(preset), "A", 5, "57:irPD 113:irPR 169:irPR"), "A", 4, "57:irSD"),
                        "A",
                        1,
                        "57:irPD")
                .run();
        assertRate(results, "bor-irrecist", "ORR", 5, 10, 18.7086, 81.2914);
        assertThat(results.value("bor-irrecist", "DCR", "A", "n")).isEqualTo(9);
        assertThat(results.value("bor-ne-reasons-irrecist", "pd-unconfirmed", "A", "n"))
                .isEqualTo(1);
        assertThat(results.value("ttr-irrecist", "months", "A", "median")).isEqualTo(113 / 30.4375);
    }

    @ParameterizedTest(name = "{0} and then {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # first subjects without a response | the next | decision
            8  | 43:SD         | Enroll to 10
            9  | 43:SD 107:SD  | May pause
            9  | 43:SD 108:SD  | May stop
            9  | 43:PD         | May stop
            9  | 43:PR         | Continue to 20
            10 | 43:PR         | May stop
            """)
    void anExpansionArmMayStopWithoutAResponseInItsFirstTen(int before, String next, String decision) {
        Trial trial = add(add(Trial.of("B0601002"), "A", 1, RESPONDS, "PART=B1"), "A", before, "43:PD", "PART=B2");
        assertThat(futility(add(trial, "A", 1, next, "PART=B2"))).isEqualTo(decision);
    }

    @Test
    void burdenIsSummarisedAndPlottedUpToProgressionAndNewTherapy() {
        Trial trial = Cases.lesions("B1641003", "T1=50 T2=50; T1=40 T2=40; T1=5; T1=50 T2=50; T1=10 T2=10", "");
        Cases.responses(Cases.scans(trial.treated("S2", "A"), "S2", "T1=40; T1=36; T1=30; T1=10"), "S2", "85:therapy");
        Cases.scans(trial.treated("S3", "B"), "S3", "T1=40; T1=60");
        TrialResults results =
                Cases.scans(trial.treated("S4", "B"), "S4", "T1=40").run();

        assertThat(results.value("tumor-change", "SCAN 1", "percent-change", "", "A", "mean"))
                .isEqualTo(-15);
        assertThat(results.value("tumor-change", "SCAN 2", "percent-change", "", "A", "n"))
                .isEqualTo(1);
        assertThat(results.dataset("waterfall").stream().map(bar -> bar.get("Y") + " " + bar.get("MARK")))
                .containsExactly("-20 SD", "-25 SD", "50 PD");
        assertThat(results.dataset("spider", "USUBJID=S1").stream().map(point -> point.get("X") + " " + point.get("Y")))
                .containsExactly("0 0", "6 -20", "18 0", "24 -80");
        assertThat(results.dataset("spider", "USUBJID=S4")).isEmpty();
    }

    @Test
    void theListingsAndTheSwimmerPlotGiveEachSubjectsDates() {
        Trial trial = Cases.subject("CA209743", "43:PR 85:CR 127:CR 169:NE 211:PD 253:SD 300:death")
                .add("EX", "S1", "EXTRT=DRUG; EXDOSE=1; EXSTDTC=@200; EXENDTC=@200");
        TrialResults results = add(trial, "A", 1, "43:SD").run();

        Map<String, String> row = results.row("bor-listing", "USUBJID=S1");
        assertThat(row).containsEntry("BOR", "CR");
        Map.of(
                        "RSPDT",
                        43,
                        "PRDT",
                        43,
                        "CRDT",
                        85,
                        "LSTRSPDT",
                        127,
                        "LSTNPDDT",
                        127,
                        "PDDT",
                        211,
                        "LSTASDT",
                        253,
                        "DTHDT",
                        300)
                .forEach((column, day) -> assertThat(row).containsEntry(column, Cases.date(day)));
        assertThat(Double.valueOf(row.get("TRTDURM"))).isEqualTo(200 / 30.4375);
        assertThat(Double.valueOf(row.get("SURVM"))).isEqualTo(300 / 30.4375);
        assertThat(results.dataset("response-listing", "USUBJID=S1").stream()
                        .map(scan -> scan.get("ADY") + scan.get("RESPONSE") + scan.get("COUNTED")))
                .containsExactly("43PRY", "85CRY", "127CRY", "169NEY", "211PDY", "253SD");
        assertThat(results.dataset("swimmer").stream()
                        .map(mark -> Math.round(Double.parseDouble(mark.get("X")) * 30.4375) + " " + mark.get("MARK")))
                .containsExactly("43 PR", "85 CR", "127 CR", "200 Latest dose", "211 PD", "253 SD", "300 Death");
        assertThat(results.dataset("swimmer"))
                .extracting(mark -> Double.valueOf(mark.get("Y")))
                .containsOnly(200 / 30.4375);
        // A9421018 draws those without a response too.
        assertThat(Cases.subject("A9421018", "57:SD").run().dataset("swimmer"))
                .extracting(mark -> Math.round(Double.parseDouble(mark.get("X")) * 30.4375) + " " + mark.get("MARK"))
                .containsExactly("1 Latest dose", "57 SD");
    }

    @Test
    void theLatestDoseMayBeTheEndOfAPeriodThatBeganBeforeAnOpenRecord() {
        TrialResults results = Cases.subject("A9421018", "57:SD")
                .add("EX", "S1", "EXTRT=PF-04136309; EXDOSE=750; EXDOSFRQ=BID; EXSTDTC=@1; EXENDTC=@60")
                .add("EX", "S1", "EXTRT=GEMCITABINE; EXDOSE=1000; EXSTDTC=@15")
                .run();

        assertThat(Double.valueOf(results.row("swimmer", "MARK=Latest dose").get("Y")))
                .isEqualTo(60 / 30.4375);
    }

    @ParameterizedTest
    @CsvSource({"43:SD, 43:PD, May pause", "43:SD 108:SD, 43:PD, May stop", "43:SD, 43:SD 108:SD, May stop"})
    void theTenthSubjectsEarlyEndDoesNotDecideForThoseWhoMayYetRespond(String ninth, String tenth, String decision) {
        Trial trial = add(add(Trial.of("B0601002"), "A", 8, "43:PD", "PART=B2"), "A", 1, ninth, "PART=B2");

        assertThat(futility(add(trial, "A", 1, tenth, "PART=B2"))).isEqualTo(decision);
    }

    @Test
    void aStudyWithNoDataHasEmptyTablesUnderAnyPlan() {
        Stream.concat(Plans.PRESETS.stream().map(Plans::preset), Stream.of(Plans.read("plain", "study: PLAIN")))
                .forEach(plan -> assertThat(Trial.of(plan).run().value("bor", "ORR", "Total", "N"))
                        .isZero());
    }

    @Test
    void theLastOfTheFirstTenIsNotAwaitedAfterLeavingTheStudy() {
        Trial trial = add(Trial.of("B0601002"), "A", 9, "43:PD", "PART=B2")
                .treated("Z", "A", "PART=B2")
                .add("DS", "Z", "DSCAT=DISPOSITION EVENT; EPOCH=FOLLOW-UP; DSDECOD=LOST TO FOLLOW-UP; DSSTDTC=@20");

        assertThat(futility(trial)).isEqualTo("May stop");
    }

    /** The tenth subject starts on 1 January 2024, and has no scan yet. */
    @ParameterizedTest
    @CsvSource({"@-20, May pause", "2023-12, May pause", "@1, May stop", "2024-01, May stop", "'', May stop"})
    void aStudyEndFromBeforeTheStartDoesNotDecideFutility(String date, String decision) {
        Trial trial = add(Trial.of("B0601002"), "A", 9, "43:PD", "PART=B2")
                .treated("Z", "A", "PART=B2")
                .add("DS", "Z", "DSSCAT=END OF STUDY; DSSTDTC=" + date);

        assertThat(futility(trial)).isEqualTo(decision);
    }

    /** B0601002 2.1 and 3: both arms of Part B2 have the same doses. */
    @Test
    void aResponseInOneTumorTypeDoesNotKeepTheOtherOpen() {
        Trial trial = Trial.of(Plans.preset("B0601002"));
        add(trial, "30 mg + 20 mg", 1, RESPONDS, "PART=B2", "TUMTYPE=Melanoma");
        TrialResults results = add(trial, "30 mg + 20 mg", 10, "43:PD", "PART=B2", "TUMTYPE=NSCLC")
                .run();

        assertThat(Stream.of("MELANOMA", "NSCLC")
                        .map(cohort -> results.cell(
                                        "response-futility", cohort, "decision", "", "30 mg + 20 mg", "decision")
                                .text()))
                .containsExactly("Continue to 20", "May stop");
    }

    /** S4's only assessment is NE, and S5's only target is under 10 mm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | S1 -20, S2 -25, S5 -50
            B1641004 | S1 -20, S2 -25, S4 -75, S5 -50
            B0601002 | S1 -20, S2 -25, S4 -75
            A9421018 | S1 -20, S2 -25, S4 -75
            CA209743 | S1 -20, S2 -25, S4 -75, S5 -50
            """)
    void eachPlanPlotsItsOwnSubjectsAsItsPrimaryReaderMeasuredThem(String preset, String bars) {
        Trial trial = Trial.of(preset);
        boolean central = preset.matches("A9421018|CA209743");
        String[][] subjects = {
            {"S1", "T1=50 N1=50; T1=40 N1=40; T1=45 N1=45; T1=10 N1=10", "43:SD 85:PD"},
            {"S2", "T1=40; T1=36; T1=30; T1=10", "43:SD 85:SD 127:PR 85:therapy"},
            {"S3", "T1=40", ""},
            {"S4", "T1=40; T1=10", "43:NE"},
            {"S5", "T1=8; T1=4", "43:SD"}
        };
        for (String[] subject : subjects) {
            Cases.scans(trial.treated(subject[0], "A"), subject[0], central ? Cases.CENTRAL : "", subject[1]);
            Cases.responses(trial, subject[0], subject[2]);
            if (central) {
                Cases.scans(trial, subject[0], "T1=50; T1=55");
            }
        }
        TrialResults results = trial.run();
        assertThat(results.dataset("waterfall"))
                .extracting(bar -> bar.get("USUBJID") + " " + bar.get("Y"))
                .containsExactly(bars.split(", "));
        assertThat(results.dataset("spider", "USUBJID=S1"))
                .extracting(point -> point.get("X") + " " + point.get("Y"))
                .containsExactly("0 0", "6 -20", "12 -10", "18 -80");
        assertThat(results.dataset("spider").stream()
                        .map(point -> point.get("USUBJID"))
                        .distinct())
                .containsExactly(bars.replaceAll(" -\\d+", "").split(", "));
        assertThat(results.value("tumor-change", "SCAN 2", "percent-change", "", "A", "mean"))
                .isEqualTo(-17.5);
        assertThat(results.row("adtr", "USUBJID=S1", "ANL02FL=Y")).containsEntry("PCHG", "-20");
    }
}
