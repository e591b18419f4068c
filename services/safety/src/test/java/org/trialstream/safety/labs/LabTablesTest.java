package org.trialstream.safety.labs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.dose;
import static org.trialstream.safety.Checks.sections;
import static org.trialstream.safety.Checks.total;
import static org.trialstream.safety.labs.GradingTest.lab;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Cell;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class LabTablesTest {
    /** Results written "day test value", of tests whose normal range is 10 to 100. */
    static Trial with(Trial trial, String subject, String results) {
        trial.treated(subject, "A");
        for (String result : results.split(",")) {
            String[] part = result.strip().split(" ");
            trial.add(
                    "LB",
                    subject,
                    lab(
                            Integer.parseInt(part[0]),
                            part[1] + " " + part[2] + " "
                                    + Map.of("BILI", "umol/L", "TSH", "mIU/L", "T3FR", "pmol/L", "T4FR", "pmol/L")
                                            .getOrDefault(part[1], "U/L")
                                    + " 10 100"));
        }
        return trial;
    }

    static List<String> met(TrialResults results, String table) {
        return results.cells(table).stream()
                .filter(cell -> cell.group().equals("Total")
                        && cell.statistic().equals("n")
                        && cell.value().text().equals("1"))
                .map(cell -> (cell.section() + " " + cell.row()).strip())
                .toList();
    }

    @ParameterizedTest
    @FieldSource("org.trialstream.plan.Plans#PRESETS")
    void givesTheWorstGradeAndItsShift(String preset) {
        Trial trial = Trial.of(preset)
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "A")
                .treated("untested", "A");
        TrialResults results = trial.add("LB", "1", lab(-1, "K 3.2 mmol/L 3.5 5"))
                .add("LB", "1", lab(8, "K 2.9 mmol/L 3.5 5") + "VISIT=Unscheduled")
                .add("LB", "1", lab(9, "K 5.6 mmol/L 3.5 5"))
                .add("LB", "2", lab(8, "K 4 mmol/L 3.5 5"))
                .add("LB", "2", lab(-3, "K 2 mmol/L 3.5 5") + "LBSTAT=NOT DONE")
                .add("LB", "3", lab(8, "K 4 mmol/L - -"))
                .run(new LabOutputs());
        assertThat(Stream.of("evaluable", "0", "1", "3", "3-4", "any", "ungraded")
                        .map(row -> total(results, "lab-worst-grade", "K low", row, "")))
                .containsExactly(2, 1, 0, 1, 1, 1, 1);
        assertThat(results.value("lab-worst-grade", "K high", "2", "", "A", "pct"))
                .isEqualTo(50);
        assertThat(results.value("lab-grade-shift", "K low", "1", "3", "A", "pct"))
                .isEqualTo(50);
        assertThat(total(results, "lab-grade-shift", "K high", "0", "2")).isEqualTo(1);
        assertThat(total(results, "lab-grade-shift", "K low", "missing", "0")).isEqualTo(1);
        assertThat(total(results, "lab-grade-shift", "K low", "total", "missing"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"B0601002, 15", "A9421018, 29"})
    void givesTheWorstGradeByCycle(String preset, int secondCycle) {
        TrialResults results = with(Trial.of(preset), "S", "8 ALT 200, " + secondCycle + " ALT 600")
                .add("EX", "S", dose("DRUG", secondCycle))
                .run(new LabOutputs());
        assertThat(total(results, "lab-worst-grade-cycle-1", "ALT high", "1", ""))
                .isEqualTo(1);
        assertThat(total(results, "lab-worst-grade-later-cycles", "ALT high", "3", ""))
                .isEqualTo(1);
        assertThat(Stream.of("1", "3").map(grade -> total(results, "lab-worst-grade", "ALT high", grade, "")))
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002"})
    void summarisesScheduledVisitsOnTreatmentInOneUnit(String preset) {
        TrialResults results = Trial.of(preset)
                .treated("1", "A")
                .treated("2", "A")
                .add("LB", "1", lab(-1, "ALB 40 g/L 35 50"))
                .add("LB", "1", lab(15, "ALB 2.8 g/dL 3.5 5"))
                .add("LB", "1", lab(8, "ALB 39 g/L 35 50"))
                .add("LB", "1", lab(9, "ALB 10 g/L 35 50") + "VISIT=Unscheduled 2.1")
                .add("LB", "1", lab(32, "ALB 60 g/L 35 50"))
                .add("LB", "2", lab(15, "ALB 32 g/L 35 50"))
                .add("LB", "2", lab(3, "ALB 36 g/L 35 50") + "VISIT=End of Treatment")
                .add("LB", "2", lab(8, "ALB 7 stone 3 9"))
                .run(new LabOutputs());
        assertThat(results.cells("lab-by-visit").stream()
                        .filter(cell -> cell.section().equals("ALB"))
                        .map(Cell::row)
                        .distinct())
                .isEqualTo(
                        preset.equals("B0601002")
                                ? List.of("Baseline", "DAY 8", "DAY 15", "DAY 32", "END OF TREATMENT")
                                : List.of("Baseline", "DAY 8", "DAY 15", "END OF TREATMENT"));
        assertThat(results.value("lab-by-visit", "ALB", "DAY 15", "value", "A", "mean"))
                .isEqualTo(30);
        assertThat(Stream.of("n", "missing", "mean", "sd")
                        .map(statistic -> results.value("lab-by-visit", "ALB", "DAY 15", "change", "A", statistic)))
                .containsExactly(1.0, 1.0, -12.0, null);
        assertThat(results.value("lab-by-visit", "ALB (stone)", "DAY 8", "value", "A", "mean"))
                .isEqualTo(7);
        assertThat(results.row("adlb", "USUBJID=1", "LBSEQ=2"))
                .containsEntry("BASE", "4")
                .containsEntry("CHG", "-1.2");
        if (preset.startsWith("B164")) {
            assertThat(column(results, "lab-listing", "OUTTRTFL", "USUBJID=1")).containsExactly("Y", "", "", "", "Y");
        }
        assertThat(results.checks("2")).containsExactly("lab-ungraded", "lab-unit-unknown");
    }

    @Test
    void repeatsInUsUnitsAndOrdersByCategory() {
        TrialResults results = Trial.of("CA209743")
                .treated("S", "A")
                .add("LB", "S", lab(8, "K 4 mmol/L 3.5 5"))
                .add("LB", "S", lab(8, "CREAT 176.8 µmol/L - 88.4"))
                .add("LB", "S", lab(8, "ALT 9 U/L - 40"))
                .add("LB", "S", lab(8, "HGB 9.5 g/dL 12 16"))
                .run(new LabOutputs());
        assertThat(sections(results, "lab-worst-grade"))
                .containsExactly("HGB low", "HGB high", "ALT high", "CREAT high", "K low", "K high");
        assertThat(column(results, "chemistry-listing", "PARAMCD")).containsExactly("ALT", "CREAT");
        assertThat(results.row("hematology-listing"))
                .containsEntry("AVAL", "95")
                .containsEntry("AVALU", "g/L")
                .containsEntry("ANRIND", "LOW")
                .containsEntry("ATOXGRL", "2");
        assertThat(results.row("electrolytes-listing-us")).containsEntry("AVALU", "mEq/L");
        assertThat(Double.valueOf(
                        results.row("chemistry-listing-us", "PARAMCD=CREAT").get("AVAL")))
                .isCloseTo(2, within(1e-4));
        assertThat(total(results, "lab-worst-grade-us", "CREAT high", "2", "")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"B1641003, lab-listing", "B1641004, lab-grade-listing", "CA209743, chemistry-listing"})
    void listsResultsByTestAndDateWithRangesFlagsAndGrades(String preset, String listing) {
        TrialResults results =
                with(Trial.of(preset), "S", "15 ALT 301, 8 AST 9, 8 ALT 100").run(new LabOutputs());

        assertThat(results.dataset(listing))
                .extracting(row -> String.join(
                        " ",
                        Stream.of("PARAMCD", "ADY", "AVAL", "ANRLO", "ANRHI", "ANRIND", "ATOXGRH")
                                .map(row::get)
                                .toList()))
                .containsExactly("ALT 8 100 10 100 NORMAL 0", "ALT 15 301 10 100 HIGH 2", "AST 8 9 10 100 LOW 0");
    }

    @Test
    void aBaselineOfGlucoseOrLipaseNeedsAGrade() {
        TrialResults results = Trial.of("CA209743")
                .treated("S", "A")
                .add("LB", "S", lab(-5, "LIPASE 200 U/L - 100"))
                .add("LB", "S", lab(-1, "LIPASE 50 U/L - -"))
                .add("LB", "S", lab(-5, "GLUC 7 mmol/L 4 6") + "LBFAST=Y")
                .add("LB", "S", lab(-1, "GLUC 5 mmol/L 4 6"))
                .add("LB", "S", lab(8, "GLUC 9 mmol/L 4 6") + "LBFAST=Y")
                .add("QS", "S", "QSTESTCD=ECOG; QSSTRESN=1; QSDTC=@-1T08:00")
                .add("QS", "S", "QSTESTCD=ECOG; QSSTRESN=0; QSDTC=@-1T09:00")
                .add("QS", "S", "QSTESTCD=ECOG; QSSTRESN=2; QSDTC=@-5")
                .add("LB", "S", lab(-1, "ALT 11 U/L - 40"))
                .add("LB", "S", lab(-1, "ALT 12 U/L - 40"))
                .run();
        assertThat(column(results, "adlb", "AVAL", "ABLFL=Y")).containsExactly("11", "200", "5");
        assertThat(total(results, "lab-grade-shift", "GLUC high", "1", "2")).isEqualTo(1);
        assertThat(column(results, "ecog-listing", "AVAL")).containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource({"B1641003, ALT LDH", "B1641004, ALT LDH", "B0601002, LDH", "A9421018, LDH"})
    void classesResultsAgainstTheirRange(String preset, String tests) {
        Trial trial = with(Trial.of(preset), "1", "-1 LDH 100, 8 LDH 101, 15 LDH 9");
        with(trial, "2", "-1 LDH 101, 8 LDH 200");
        TrialResults results =
                with(trial, "3", "-1 LDH 10, 8 LDH -, 15 LDH 50, 15 ALT 5").run(new LabOutputs());

        assertThat(sections(results, "lab-range")).containsExactly(tests.split(" "));
        assertThat(Stream.of("low", "normal", "high", "not-done")
                        .map(level -> total(results, "lab-range", "LDH", "DAY 8", level)))
                .containsExactly(0, 0, 2, 1);
        assertThat(total(results, "lab-range", "LDH", "Baseline", "normal")).isEqualTo(2);
        assertThat(results.value("lab-range", "LDH", "DAY 8", "high", "A", "pct"))
                .isCloseTo(200 / 3.0, within(1e-9));
        assertThat(results.value("lab-range", "LDH", "DAY 15", "low", "A", "pct"))
                .isEqualTo(50);
    }

    /** 5.2.3 of B1641003 and B1641004: of those still in the study at the visit, with the missing as a category. */
    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void percentagesAtAVisitAreOfThoseStillInTheStudy(String preset) {
        Trial trial = with(Trial.of(preset), "high", "-1 LDH 50, 15 LDH 200, 22 LDH 50");
        with(trial, "skipped", "-1 LDH 50, 22 LDH 50");
        with(trial, "not-yet", "-1 LDH 50, 8 LDH 50");
        with(trial, "left", "-1 LDH 50").add("DS", "left", "DSSCAT=END OF STUDY; DSSTDTC=@14");
        TrialResults results = trial.treated("untested", "A")
                .add("DS", "untested", "DSSCAT=END OF STUDY; DSSTDTC=@15")
                .treated("died", "A", "DTHDTC=@10")
                .add("DS", "died", "DSSCAT=END OF TREATMENT; DSSTDTC=@10")
                .add("DS", "skipped", "DSSCAT=END OF TREATMENT; DSSTDTC=@20")
                .add("LB", "high", lab(25, "LDH 200 U/L 10 100") + "VISIT=End of Treatment")
                .add("LB", "high", lab(40, "LDH 200 U/L 10 100"))
                .add("EX", "high", "EXTRT=DRUG; EXDOSE=100; EXDOSU=mg; EXSTDTC=@22; EXENDTC=@22")
                .add("VS", "skipped", "VSDTC=@60")
                .run(new LabOutputs());

        // On day 15 these are high, skipped and untested. On day 40, skipped is past the on-treatment period.
        assertThat(results.value("lab-range", "LDH", "DAY 15", "high", "A", "pct"))
                .isCloseTo(100 / 3.0, within(1e-9));
        assertThat(Stream.of(
                                "Baseline",
                                "DAY 8",
                                "DAY 15",
                                "DAY 22",
                                "DAY 40",
                                "END OF TREATMENT",
                                "Any time in the period")
                        .map(visit -> total(results, "lab-range", "LDH", visit, "no-record")))
                .containsExactly(2, 5, 2, 0, 0, 1, 3);
        assertThat(results.value("lab-range", "LDH", "Baseline", "normal", "A", "pct"))
                .isCloseTo(400 / 6.0, within(1e-9));
    }

    /** Cycle 2 begins with the last dose, on day 22. The untested subject is last seen on day 60. */
    @ParameterizedTest
    @CsvSource({
        "on-treatment, 21 22 52",
        "cycle-1, 21",
        "later-cycles, 22 52",
        "late, 53 60",
        "any-time, 21 22 52 53 60"
    })
    void aStayRunsFromTheFirstDayOfThePeriodToItsLast(String period, String days) {
        Trial trial = Trial.of(
                "B1641003",
                "safety: {labs: {tables: {own: {title: T, kind: range, denominator: in-study, period: " + period
                        + "}}}}");
        with(trial, "tested", "21 LDH 50, 22 LDH 50, 52 LDH 50, 53 LDH 50, 60 LDH 50, 61 LDH 50");
        trial.treated("untested", "A").add("VS", "untested", "VSDTC=@60");
        Stream.of("tested", "untested").forEach(id -> trial.add("EX", id, dose("DRUG", 22)));

        assertThat(trial.run(new LabOutputs()).cells("own"))
                .filteredOn(cell -> cell.row().startsWith("DAY ")
                        && cell.column().equals("no-record")
                        && cell.group().equals("A")
                        && cell.statistic().equals("n")
                        && cell.value().text().equals("1"))
                .extracting(cell -> cell.row().substring(4))
                .containsExactly(days.split(" "));
    }

    /** 6.6.5.1. Of four subjects who began normal, two go high and one goes low on treatment. */
    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void everyUngradedTestShiftsFromANormalBaseline(String preset) {
        Map<String, String> units = Map.of(
                "MONO", "10^9/L", "EOS", "10^9/L", "BASO", "10^9/L", "CL", "mmol/L", "UREA", "mmol/L", "URATE",
                "umol/L", "PROT", "g/L", "CRP", "mg/L", "LDH", "U/L");
        Trial trial = Trial.of(preset);
        Map.of(
                        "both", Map.of(-1, 100, 8, 101, 15, 9),
                        "high", Map.of(-1, 10, 31, 101),
                        "late", Map.of(-1, 50, 8, 100, 32, 9),
                        "steady", Map.of(-1, 50, 8, 10),
                        "raised", Map.of(-1, 101, 8, 200))
                .forEach((subject, values) -> {
                    trial.treated(subject, "A");
                    units.forEach((test, unit) -> values.forEach((day, value) ->
                            trial.add("LB", subject, lab(day, test + " " + value + " " + unit + " 10 100"))));
                });
        TrialResults results = trial.run(new LabOutputs());

        assertThat(units.keySet())
                .allSatisfy(test -> assertThat(Stream.of("normal-to-high", "normal-to-low")
                                .map(row -> results.value("lab-range-shift", test, row, "", "A", "pct")))
                        .containsExactly(50.0, 25.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void listsEveryResultOfATestThatWasEverAbnormal(String preset) {
        TrialResults results = with(Trial.of(preset), "S", "-1 ALT 50, 8 ALT 101, 8 AST 50, 8 TSH 500")
                .add("LB", "S", lab(-1, "HGB 110 g/L 120 160"))
                .add("LB", "S", lab(8, "HGB 130 g/L 120 160"))
                .add("LB", "S", lab(8, "INR 2 - 0.8 1.2"))
                .add("LB", "S", lab(8, "PH 9 - 5 8") + "LBCAT=URINALYSIS")
                .run(new LabOutputs());

        assertThat(column(results, "lab-abnormal-listing", "AVAL"))
                .containsExactlyInAnyOrder("110", "130", "2", "50", "101", "9");
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, TSH HBSAG HBCAB HCAB HIV12AB TROPONT BNPPRONT CKMB",
        "B1641004, TSH HBSAG HBCAB HCAB HIV12AB TROPONT BNPPRONT CKMB",
        "B0601002, URINE-HCG HBSAG HBCAB HCAB HIV12AB TROPONT BNPPRONT CKMB"
    })
    void listsTheOtherTests(String preset, String listed) {
        Trial trial = with(Trial.of(preset), "S", "8 ALT 101, 8 TSH 500, 8 TROPONT 5, 8 BNPPRONT 5, 8 CKMB 5")
                .add("LB", "S", "LBTESTCD=HCG; LBSPEC=URINE; LBORRES=NEGATIVE; LBDTC=@-1");
        Stream.of("HBSAG", "HBCAB", "HCAB", "HIV12AB")
                .forEach(test -> trial.add("LB", "S", "LBORRES=NEGATIVE; LBDTC=@-1; LBTESTCD=" + test));
        TrialResults results = trial.run(new LabOutputs());

        assertThat(column(results, "lab-other-listing", "PARAMCD")).containsExactlyInAnyOrder(listed.split(" "));
        if (preset.startsWith("B164")) {
            assertThat(column(results, "pregnancy-listing", "AVALC")).containsExactly("NEGATIVE");
            assertThat(column(results, "urinalysis-listing", "PARAMCD")).containsExactly("URINE-HCG");
            assertThat(column(results, "lab-grade-listing", "PARAMCD")).containsExactly("ALT");
        }
    }

    @Test
    void liverCategoriesAreCumulativeAndKeepEachPlansSign() {
        assertThat(met(with(Trial.of("B1641003"), "S", "8 AST 1000, 8 ALT 299").run(new LabOutputs()), "liver"))
                .containsExactlyInAnyOrder(
                        "AST >=3 x ULN",
                        "AST >=5 x ULN",
                        "AST >=10 x ULN",
                        "ALT or AST >=3 x ULN",
                        "ALT or AST >=5 x ULN",
                        "ALT or AST >=10 x ULN");
        assertThat(met(with(Trial.of("CA209743"), "S", "8 AST 500, 8 BILI 200").run(new LabOutputs()), "liver"))
                .containsExactly("ALT or AST >3 x ULN");
        TrialResults byVisit = with(Trial.of("B0601002"), "S", "8 ALT 300, 15 ALT 301, 15 ALP 201")
                .run(new LabOutputs());
        assertThat(Stream.of("DAY 8", "DAY 15")
                        .map(visit -> total(byVisit, "liver-by-visit", "ALT", visit, ">3 x ULN")))
                .containsExactly(0, 1);
        assertThat(met(byVisit, "liver")).containsExactly("ALP >2 x ULN", "ALT >3 x ULN");
    }

    /** One subject stands on each limit, one just below it and one just above. */
    @ParameterizedTest
    @CsvSource({
        "B1641003, ALT, ALT, >=",
        "B1641003, AST, ALT or AST, >=",
        "B1641004, AST, AST, >=",
        "B1641004, ALT, ALT or AST, >=",
        "B0601002, ALT, ALT, >",
        "B0601002, AST, AST, >",
        "CA209743, ALT, ALT or AST, >"
    })
    void countsEachMultipleOfTheUpperLimit(String preset, String test, String section, String sign) {
        Trial trial = Trial.of(preset);
        for (int step : List.of(-1, 0, 1)) {
            Stream.of(300, 500, 1000, 2000)
                    .map(limit -> limit + step)
                    .forEach(value -> with(trial, "S" + value, "8 " + test + " " + value));
            with(trial, "B" + step, "8 BILI " + (200 + step));
        }
        TrialResults results = trial.run(new LabOutputs());

        int meeting = sign.equals(">=") ? 2 : 1;
        assertThat(Stream.of(3, 5, 10, 20).map(times -> total(results, "liver", section, sign + times + " x ULN", "")))
                .containsExactly(9 + meeting, 6 + meeting, 3 + meeting, meeting);
        assertThat(total(results, "liver", "BILI", sign + "2 x ULN", "")).isEqualTo(meeting);
    }

    @ParameterizedTest
    @CsvSource({"B1641003, 0", "B1641004, 0", "CA209743, 1"})
    void listsAllLiverTestsOfThoseWithAnElevation(String preset, int beyondLimit) {
        Trial trial =
                with(Trial.of(preset), "enzyme", "-1 AST 50, 8 AST " + (300 + beyondLimit) + ", 8 ALP 50, 8 LDH 900");
        with(trial, "bilirubin", "8 ALT 50, 8 BILI " + (200 + beyondLimit));
        with(trial, "neither", "8 ALP 900, 8 ALT " + (299 + beyondLimit) + ", 8 BILI " + (199 + beyondLimit));

        assertThat(trial.run(new LabOutputs()).dataset("liver-listing"))
                .extracting(row -> row.get("USUBJID") + " " + row.get("PARAMCD") + row.get("ADY"))
                .containsExactlyInAnyOrder(
                        "bilirubin ALT8", "bilirubin BILI8", "enzyme AST-1", "enzyme AST8", "enzyme ALP8");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            8 ALT 300, 8 BILI 200, 8 ALP 200   | normal-baseline
            8 ALT 300, 8 BILI 200, 8 ALP 201   |
            -1 ALT 120, 8 ALT 299, 8 BILI 200  |
            -1 AST 200, 8 AST 399, 8 BILI 200  |
            -1 AST 200, 8 AST 400, 8 BILI 200  | raised-baseline
            -1 ALT 500, 8 ALT 800, 8 BILI 200  | raised-baseline
            -1 BILI 150, 8 ALT 300, 8 BILI 249 |
            -1 BILI 150, 8 ALT 300, 8 BILI 250 | raised-baseline
            -1 BILI 250, 8 ALT 300, 8 BILI 300 | raised-baseline
            """)
    void hysLawAllowsForARaisedBaseline(String labs, String row) {
        assertThat(met(with(Trial.of("B0601002"), "S", labs).run(new LabOutputs()), "hys-law"))
                .isEqualTo(row == null ? List.of() : List.of("any", row));
    }

    @Test
    void drawsLiverTests() {
        TrialResults results = with(
                        with(
                                Trial.of("B0601002"),
                                "1",
                                "-1 ALT 900, 8 ALT 100, 15 ALT 350, 8 AST 150, 8 BILI 250, 15 BILI 50"),
                        "2",
                        "-1 ALT 100, 8 ALT 300")
                .run(new LabOutputs());
        assertThat(results.value("liver-means", "ALT", "DAY 8", "", "A", "upper"))
                .isCloseTo(300, within(1e-9));
        assertThat(results.value("liver-changes", "ALT", "DAY 8", "", "A", "y")).isEqualTo(-300);
        assertThat(column(results, "liver-lines", "X", "USUBJID=2")).containsExactly("-1", "8");
    }

    @Test
    void followsHepatitisApartForMonotherapyAndCombination() {
        TrialResults results = with(
                        with(Trial.of("B0601002"), "mono", "-1 HBVDNA 100, 8 HBVDNA 40"), "both", "8 HBVDNA 70")
                .add("EX", "both", dose("OTHER", 1))
                .run(new LabOutputs());
        assertThat(results.value("hepatitis-by-visit-monotherapy", "HBVDNA (U/L)", "DAY 8", "change", "A", "mean"))
                .isEqualTo(-60);
        assertThat(results.value("hepatitis-means-combination", "HBVDNA (U/L)", "DAY 8", "", "A", "y"))
                .isEqualTo(70);
        assertThat(column(results, "hepatitis-lines-monotherapy", "Y")).containsExactly("100", "40");
        // Of two values, the mean less and plus its standard error are the values themselves.
        TrialResults two = with(with(Trial.of("B0601002"), "1", "8 HCVRNA 40"), "2", "8 HCVRNA 60")
                .run(new LabOutputs());
        Map.of("lower", 40, "y", 50, "upper", 60)
                .forEach((statistic, value) -> assertThat(
                                two.value("hepatitis-means-monotherapy", "HCVRNA (U/L)", "DAY 8", "", "A", statistic))
                        .isCloseTo(value, within(1e-9)));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            -1 TSH 100, 8 TSH 101, 22 T4FR 9, 8 T3FR 50 | high | any new hormones-abnormal
            -1 TSH 101, 8 TSH 101, 23 T4FR 9, 8 T3FR 10 | high | any hormones-normal
            8 TSH 101, 7 T4FR 9                         | high | any hormones-missing
            -1 TSH 10, 8 TSH 9, 9 T3FR 101              | low  | any new hormones-abnormal
            -1 TSH 9, 8 TSH 9, 9 T3FR 100               | low  | any hormones-normal
            8 TSH 100, 32 TSH 9, 9 T3FR 101             | low  |
            """)
    void followsAnAbnormalTshForTwoWeeks(String labs, String direction, String rows) {
        TrialResults results = with(Trial.of("CA209743"), "S", labs).run(new LabOutputs());
        assertThat(met(results, "thyroid"))
                .isEqualTo(
                        rows == null
                                ? List.of()
                                : Stream.of(rows.split(" "))
                                        .map(row -> "TSH " + direction + " " + row)
                                        .toList());
        assertThat(results.dataset("thyroid-listing")).hasSize(rows == null ? 0 : labs.split(",").length);
    }
}
