package org.trialstream.safety.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.total;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Cell;
import org.trialstream.testkit.Pilot;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class EcgTablesTest {
    /** Results written "HR=60 QT=400,410": one record for each value, with nothing but their order to tell tracings apart. */
    static Trial ecg(Trial trial, String subject, int day, String results, String... more) {
        for (String test : results.split(" ")) {
            for (String value : test.split("=")[1].split(",")) {
                trial.add(
                        "EG",
                        subject,
                        "EGTESTCD=" + test.split("=")[0] + "; EGSTRESC=" + value.replace('_', ' ') + "; EGDTC=@" + day
                                + "; VISIT=" + (day < 0 ? "Screening" : "Day " + day) + "; " + String.join("; ", more));
            }
        }
        return trial;
    }

    static Trial fromTo(String preset, String baseline, String later) {
        return ecg(ecg(Trial.of(preset).treated("S", "A"), "S", 1, baseline), "S", 8, later);
    }

    private static List<String> met(TrialResults results, String section) {
        return results.cells("eg-categories").stream()
                .filter(cell -> cell.section().equals(section)
                        && cell.group().equals("A")
                        && cell.statistic().equals("n")
                        && cell.value().text().equals("1"))
                .map(Cell::row)
                .toList();
    }

    private static double value(TrialResults results, String test, String... conditions) {
        return Double.parseDouble(results.row(
                        "adeg",
                        Stream.concat(Stream.of("PARAMCD=" + test, "ANL01FL=Y"), Stream.of(conditions))
                                .toArray(String[]::new))
                .get("AVAL"));
    }

    @Test
    void correctsEachTracingBeforeAveraging() {
        TrialResults results = fromTo("B1641003", "HR=60,120 QT=400,300 RR=900,900", "RR=640 QT=400")
                .run(new EcgOutputs());
        assertThat(value(results, "QTCB", "ABLFL=Y")).isCloseTo((400 + 300 * Math.sqrt(2)) / 2, within(1e-6));
        assertThat(value(results, "QTCF", "ABLFL=Y")).isCloseTo((400 + 300 * Math.cbrt(2)) / 2, within(1e-6));
        assertThat(value(results, "QTCB", "ADY=8")).isEqualTo(500);
        assertThat(results.value("eg-by-visit", "QT", "DAY 8", "change", "A", "mean"))
                .isEqualTo(50);
        assertThat(results.value("eg-by-visit", "HR", "Baseline", "value", "A", "mean"))
                .isEqualTo(90);
        assertThat(column(results, "eg-listing", "AVAL", "PARAMCD=QT")).containsExactly("400", "300", "350", "400");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018"})
    void summarisesEachParameterAtScheduledVisitsAndListsEveryResult(String preset) {
        Trial trial = fromTo(preset, "HR=60 RR=1000 PR=160 QRS=90 QT=400", "HR=120 RR=500 PR=150 QRS=95 QT=300");
        TrialResults results =
                ecg(trial, "S", 32, "PR=210", "VISIT=Unscheduled").run(new EcgOutputs());

        Map.of(
                        "HR",
                        60.0,
                        "RR",
                        -500.0,
                        "PR",
                        -10.0,
                        "QRS",
                        5.0,
                        "QT",
                        -100.0,
                        "QTCF",
                        300 * Math.cbrt(2) - 400,
                        "QTCB",
                        300 * Math.sqrt(2) - 400)
                .forEach(
                        (test, change) -> assertThat(results.value("eg-by-visit", test, "DAY 8", "change", "A", "mean"))
                                .as(test)
                                .isCloseTo(change, within(1e-5)));
        assertThat(results.value("eg-by-visit", "PR", "DAY 8", "value", "A", "mean"))
                .isEqualTo(150);
        assertThat(results.cells("eg-by-visit")).extracting(Cell::row).containsOnly("Baseline", "DAY 8");
        assertThat(column(results, "eg-listing", "PARAMCD", "ADY=8"))
                .containsExactlyInAnyOrder("HR", "RR", "PR", "QRS", "QT", "QTCF", "QTCB");
        assertThat(results.row("eg-listing", "ADY=32"))
                .containsEntry("AVAL", "210")
                .containsEntry("OUTTRTFL", preset.startsWith("B164") ? "Y" : "");
    }

    @ParameterizedTest
    @CsvSource({"B1641003, 410", "B1641004, 410", "B0601002, 440", "A9421018, 440"})
    void theBaselineIsTheMeanOfScheduledPreDoseTracings(String preset, String expected) {
        Trial trial = ecg(
                ecg(Trial.of(preset).treated("S", "A").treated("SCREENED", "A"), "S", -9, "HR=60,60 QT=400,420"),
                "S",
                1,
                "QT=430,450");
        TrialResults results = ecg(
                        ecg(trial, "S", -1, "HR=60 QT=500", "VISIT=Unscheduled"), "SCREENED", -9, "HR=60 QT=390")
                .run(new EcgOutputs());
        assertThat(column(results, "adeg", "AVAL", "PARAMCD=QT", "ABLFL=Y"))
                .isEqualTo(preset.equals("A9421018") ? List.of(expected) : List.of(expected, "390"));
    }

    /** At 60 beats a minute QT and both corrections are equal. The highest value is that of an unscheduled ECG. */
    @ParameterizedTest(name = "{0}: from {1} to {2}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 B1641004 | 420 | 450 |
            B1641003 B1641004 | 390 | 421 | >BASE + 30
            B1641003 B1641004 | 420 | 451 | >450; >BASE + 30
            B1641003 B1641004 | 420 | 480 | >450; >BASE + 30
            B1641003 B1641004 | 420 | 481 | >450; >480; >BASE + 30; >BASE + 60
            B1641003 B1641004 | 500 | 500 | >450; >480
            B1641003 B1641004 | 500 | 501 | >450; >480; >500
            B0601002          | 420 | 449 |
            B0601002          | 420 | 450 | maximum >=450 and <480; maximum >=BASE + 30 and <BASE + 60
            B0601002          | 420 | 479 | maximum >=450 and <480; maximum >=BASE + 30 and <BASE + 60
            B0601002          | 420 | 480 | maximum >=480; maximum >=BASE + 60
            B0601002          | 490 | 499 | maximum >=480
            B0601002          | 490 | 500 | maximum >=480; >=500
            A9421018          | 421 | 450 | maximum <=450; maximum <BASE + 30
            A9421018          | 421 | 451 | maximum >450 and <=480; maximum >=BASE + 30 and <BASE + 60
            A9421018          | 421 | 480 | maximum >450 and <=480; maximum >=BASE + 30 and <BASE + 60
            A9421018          | 421 | 481 | maximum >480 and <=500; maximum >=BASE + 60
            A9421018          | 480 | 500 | maximum >480 and <=500; maximum <BASE + 30
            A9421018          | 480 | 501 | maximum >500; maximum <BASE + 30
            """)
    void eachPlanTreatsTheLimitsThemselvesItsOwnWay(String presets, int baseline, int value, String rows) {
        List<String> expected = rows == null ? List.of() : List.of(rows.split("; "));
        for (String preset : presets.split(" ")) {
            Trial trial = ecg(
                    fromTo(preset, "HR=60 QT=" + baseline, "HR=60 QT=400"),
                    "S",
                    9,
                    "HR=60 QT=" + value,
                    "VISIT=Unscheduled");
            TrialResults results = ecg(trial.treated("baseline only", "A"), "baseline only", 1, "HR=60 QT=510")
                    .run(new EcgOutputs());

            assertThat(met(results, "QTCF")).as(preset).isEqualTo(expected);
            assertThat(met(results, "QTCB")).as(preset).isEqualTo(expected);
            assertThat(met(results, "QT"))
                    .as(preset)
                    .isEqualTo(
                            switch (preset) {
                                case "B1641003" -> expected;
                                case "B0601002" -> value >= 500 ? List.of(">=500") : List.of();
                                default -> List.of();
                            });
            assertThat(expected)
                    .allSatisfy(row -> assertThat(results.value("eg-categories", "QTCF", row, "", "A", "pct"))
                            .as("of the evaluable")
                            .isEqualTo(100));
        }
    }

    /** Each result is named by its test and study day. */
    @ParameterizedTest
    @CsvSource({
        "B1641003, INTP8 QT8 QTCF8 QTCB8 QT15 QTCF15 QTCB15 PR15",
        "B1641004, INTP8 QTCF8 QTCB8 QTCF15 QTCB15 PR15",
        "B0601002, QT15 QTCF15 QTCB15",
        "A9421018, QTCF8 QTCB8 QTCF15 QTCB15 PR15"
    })
    void listsWhatEachPlanCallsNotable(String preset, String listed) {
        Trial trial = fromTo(preset, "HR=60 QT=440 PR=160 INTP=Normal", "HR=60 QT=460 PR=160 INTP=Abnormal");
        ecg(ecg(trial, "S", 15, "HR=60 QT=500 PR=300"), "S", 22, "HR=60 QT=450 PR=160 INTP=Normal");

        assertThat(trial.run(new EcgOutputs()).dataset("eg-notable-listing"))
                .extracting(row -> row.get("PARAMCD") + row.get("ADY"))
                .containsExactlyInAnyOrder(listed.split(" "));
    }

    @ParameterizedTest(name = "{0}: {1} from {2} to {3}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 B1641004 | HR  | 70  | 50  | <=50 and <=BASE - 20
            B1641003 B1641004 | HR  | 69  | 50  |
            B1641003 B1641004 | HR  | 71  | 51  |
            B1641003 B1641004 | HR  | 100 | 120 | >=120 and >=BASE + 20
            B1641003 B1641004 | HR  | 101 | 120 |
            B1641003 B1641004 | HR  | 99  | 119 |
            B1641003 B1641004 | PR  | 200 | 220 | >=220 and >=BASE + 20
            B1641003 B1641004 | PR  | 201 | 220 |
            B1641003 B1641004 | PR  | 199 | 219 |
            B1641003 B1641004 | QRS | 130 | 120 | >=120
            B1641003 B1641004 | QRS | 130 | 119 |
            A9421018          | PR  | 250 | 300 | >=300
            A9421018          | PR  | 204 | 255 | >=1.25 x BASE, baseline >200
            A9421018          | PR  | 204 | 254 |
            A9421018          | PR  | 200 | 300 | >=300; >=1.5 x BASE, baseline <=200
            A9421018          | PR  | 200 | 299 |
            A9421018          | QRS | 170 | 200 | >=200
            A9421018          | QRS | 170 | 199 |
            A9421018          | QRS | 104 | 130 | >=1.25 x BASE, baseline >100
            A9421018          | QRS | 104 | 129 |
            A9421018          | QRS | 100 | 150 | >=1.5 x BASE, baseline <=100
            A9421018          | QRS | 100 | 149 |
            """)
    void findsNotableRatesAndIntervals(String presets, String test, int baseline, int value, String rows) {
        for (String preset : presets.split(" ")) {
            TrialResults results = fromTo(preset, "QT=400 " + test + "=" + baseline, test + "=" + value)
                    .run(new EcgOutputs());

            assertThat(met(results, test)).as(preset).isEqualTo(rows == null ? List.of() : List.of(rows.split("; ")));
            assertThat(results.cells("eg-categories"))
                    .as("is evaluable")
                    .filteredOn(cell -> cell.section().equals(test)
                            && cell.group().equals("A")
                            && cell.statistic().equals("N"))
                    .extracting(cell -> cell.value().text())
                    .containsOnly("1");
        }
    }

    @Test
    void whatCannotBeUsedBecomesADataIssue() {
        Trial trial = ecg(fromTo("B1641003", "QT=400", "HR=60 QT=0.41"), "S", 9, "HR=60 QT=520", "EGDTC=2024-02");
        TrialResults results = trial.run(new EcgOutputs());
        assertThat(results.checks("S"))
                .containsExactly("assessment-undated", "ecg-not-corrected", "ecg-result-not-usable");
        assertThat(met(results, "QTCF")).isEmpty();
    }

    @Test
    void aChangeCountsOnlySubjectsWithABaseline() {
        TrialResults results = ecg(
                        fromTo("B1641003", "HR=60 QT=400", "HR=60 QT=460").treated("2", "A"), "2", 8, "HR=60 QT=400")
                .run(new EcgOutputs());
        assertThat(results.value("eg-categories", "QTCF", ">450", "", "A", "pct"))
                .isEqualTo(50);
        assertThat(Stream.of("pct", "N", "missing")
                        .map(statistic -> results.value("eg-categories", "QTCF", ">BASE + 30", "", "A", statistic)))
                .containsExactly(100.0, 1.0, 1.0);
        assertThat(total(results, "qtc-shift", "QTCF", "At most 450", "Above 450 to 480"))
                .isEqualTo(1);
        assertThat(total(
                        fromTo("A9421018", "HR=60 QT=450", "HR=60 QT=481").run(new EcgOutputs()),
                        "qtc-shift",
                        "QTCF",
                        "Grade 1",
                        "Grade 2"))
                .isEqualTo(1);
    }

    @Test
    void aHighTracingInALowerTriplicateIsOnlyListedButASafetyRepeatCounts() {
        Trial trial = fromTo("A9421018", "HR=60 QT=440", "HR=60,60,60 QT=505,440,435");
        TrialResults results = trial.run(new EcgOutputs());
        assertThat(met(results, "QTCF")).contains("maximum >450 and <=480");
        assertThat(column(results, "eg-tracings-listing", "AVAL", "PARAMCD=QTCF"))
                .containsExactly("505");
        TrialResults repeated = ecg(trial, "S", 8, "HR=60 QT=510").run(new EcgOutputs());
        assertThat(met(repeated, "QTCF")).contains("maximum >500");
        assertThat(repeated.value("eg-by-visit", "QTCF", "DAY 8", "value", "A", "mean"))
                .isEqualTo(460);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Normal,Unevaluable,Normal                               | Unevaluable
            Unevaluable,Abnormal_not_clinically_significant,Normal  | Abnormal and not clinically significant
            No_abnormalities,Not_abnormal,Normal                    | Normal
            No_clinically_significant_abnormality,Normal,Normal     | Abnormal and not clinically significant
            Not_normal,Normal,Normal                                | Abnormal with significance not given
            Abnormal_NCS,Abnormal_CS,Normal                         | Abnormal and clinically significant
            """)
    void aTriplicateTakesItsMostSeriousReading(String readings, String worst) {
        TrialResults results = ecg(
                        ecg(fromTo("B0601002", "INTP=Normal", "INTP=" + readings), "S", 15, "INTP=Normal"),
                        "S",
                        16,
                        "INTP=Abnormal_CS",
                        "VISIT=Unscheduled")
                .run(new EcgOutputs());
        assertThat(total(results, "eg-reading", "INTP", "DAY 8", worst)).isEqualTo(1);
        assertThat(total(results, "eg-reading-shift", "INTP", "Normal", "Normal"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"B0601002, Normal, Abnormal and not clinically significant", "A9421018, Not abnormal, Abnormal"})
    void shiftsTheReadingToTheLastScheduledOrTheWorst(String preset, String from, String to) {
        Trial trial = ecg(fromTo(preset, "INTP=Normal", "INTP=Abnormal_CS"), "S", 15, "INTP=Abnormal_NCS");
        TrialResults results = ecg(trial, "S", 16, "INTP=Normal", "VISIT=Unscheduled")
                .treated("untested", "A")
                .run(new EcgOutputs());

        assertThat(total(results, "eg-reading-shift", "INTP", from, to)).isEqualTo(1);
        assertThat(total(results, "eg-reading-shift", "INTP", from, from)).isZero();
        assertThat(total(results, "eg-reading-shift", "INTP", "missing", "missing"))
                .isEqualTo(preset.equals("A9421018") ? 1 : 0);
    }

    @Test
    void countsAbnormalReadingsAndMorphology() {
        Function<String, TrialResults> under = preset -> fromTo(
                        preset, "INTP=Normal RHY=Bradycardia", "INTP=Abnormal RHY=Bradycardia,Flutter,Sinus_rhythm")
                .treated("untested", "A")
                .run(new EcgOutputs());
        assertThat(Stream.of("RHY: BRADYCARDIA", "RHY: FLUTTER", "INTERPRETATION")
                        .map(row -> total(under.apply("B1641003"), "eg-abnormal", "", row, "")))
                .containsExactly(1, 1, 1);
        assertThat(column(under.apply("B1641004"), "eg-notable-listing", "AVALC", "ADY=8"))
                .containsExactly("ABNORMAL", "Bradycardia", "Flutter");
        TrialResults results = under.apply("A9421018");
        assertThat(results.cells("eg-abnormal").stream().map(Cell::row).distinct())
                .containsExactly("any", "RHY", "RHY: FLUTTER");
        assertThat(total(results, "eg-reading-shift", "INTP", "Not abnormal", "Abnormal"))
                .isEqualTo(1);
        assertThat(total(results, "eg-reading-shift", "INTP", "missing", "missing"))
                .isEqualTo(1);
        TrialResults byVisit = fromTo(
                        "B0601002", "INTP=Normal,Unevaluable,Normal", "INTP=Abnormal_NCS,Abnormal_CS,Unevaluable")
                .run(new EcgOutputs());
        assertThat(total(byVisit, "eg-reading", "INTP", "Baseline", "Unevaluable"))
                .isEqualTo(1);
        assertThat(total(byVisit, "eg-reading", "INTP", "DAY 8", "Abnormal and clinically significant"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"B1641003, QT with RR, 1", "B1641004, QT with HR, -0.9897433186"})
    void correlatesSingleBaselineTracings(String preset, String row, double r) {
        // The heart rates are 60, 75 and 100: their correlation with these QT values is -4000 / sqrt(20000 * 2450 / 3).
        TrialResults results =
                fromTo(preset, "HR=60,75,100 QT=500,400,300", "HR=100 QT=500").run(new EcgOutputs());
        assertThat(results.value("qt-correlation", row, "A", "estimate")).isCloseTo(r, within(1e-9));
        assertThat(results.value("qt-correlation", "QTCF with HR", "A", "tracings"))
                .isEqualTo(3);
        assertThat(results.value("qtcp-model", "slope", "Total", "estimate")).isNull();
        // QTcF is 500, 430.887 and 355.689; QTcB is 500, 447.214 and 387.298.
        assertThat(results.value("qt-correlation", "QTCF with HR", "A", "estimate"))
                .isCloseTo(-0.992927, within(1e-6));
        assertThat(results.value("qt-correlation", "QTCB with HR", "A", "estimate"))
                .isCloseTo(-0.994298, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "A9421018"})
    void fitsAndAppliesTheStudysOwnCorrection(String preset) {
        Trial trial = Trial.of(preset);
        // A9421018 6.4 takes its baseline on the day of the first dose.
        int day = preset.equals("A9421018") ? 1 : -1;
        List<Map<String, String>> tracings = SharedFiles.csv("reference/qt-rr.csv");
        tracings.stream().map(row -> row.get("subject")).distinct().forEach(subject -> trial.treated(subject, "A"));
        tracings.forEach(row -> ecg(
                ecg(trial, row.get("subject"), day, "RR=" + row.get("rr_s"), "EGSTRESU=sec"),
                row.get("subject"),
                day,
                "QT=" + row.get("qt_ms")));
        TrialResults results = ecg(trial, "1", 8, "HR=120 QT=400").run(new EcgOutputs());
        double exponent = 0.373417605266822;
        assertThat(results.value("qtcp-model", "slope", "Total", "estimate")).isCloseTo(exponent, within(1e-5));
        assertThat(results.value("qtcp-model", "slope-variance", "Total", "estimate"))
                .isNull();
        assertThat(results.value("qtcp-by-visit", "QTCP", "DAY 8", "value", "A", "mean"))
                .isCloseTo(400 * Math.pow(2, exponent), within(1e-2));
        String row = preset.equals("A9421018") ? "maximum >500" : ">500";
        assertThat(total(results, "qtcp-categories", "QTCP", row, "")).isEqualTo(1);
    }

    @Test
    void relatesTheChangeInQtcToConcentration() {
        Trial trial = Trial.of("A9421018");
        List<Map<String, String>> pairs = SharedFiles.csv("reference/conc-qtc.csv");
        pairs.stream()
                .map(row -> row.get("subject"))
                .distinct()
                .forEach(subject -> ecg(trial.treated(subject, "A"), subject, 1, "HR=60 QT=400"));
        for (int i = 0; i < pairs.size(); i++) {
            Map<String, String> row = pairs.get(i);
            ecg(
                            trial,
                            row.get("subject"),
                            i + 2,
                            "HR=60 QT=" + new BigDecimal(row.get("dqtcf")).add(BigDecimal.valueOf(400)),
                            "EGTPT=2h post")
                    .add(
                            "PC",
                            row.get("subject"),
                            "PCTESTCD=DRUG; PCSTRESU=ng/mL; PCTPT=2H POST; PCSTRESN=" + row.get("conc") + "; PCDTC=@"
                                    + (i + 2));
        }
        TrialResults results = trial.run(new EcgOutputs());
        assertThat(results.dataset("qtc-concentration")).hasSameSizeAs(pairs);
        assertThat(results.row("qtc-concentration", "USUBJID=1", "X=0.72")).containsEntry("Y", "-3.6");
        assertThat(results.value("qtc-concentration-model", "QTCF and DRUG (ng/mL)", "slope", "", "Total", "estimate"))
                .isCloseTo(1.19733768089014, within(1e-4));
    }

    @Test
    void matchesThePilotsReferenceRowByRow() {
        Map<List<String>, List<Map<String, String>>> ours = Trial.of(Pilot.plan())
                .load(SharedFiles.path("data/cdisc-pilot/sdtm"), "DM", "EX", "EG")
                .run(new EcgOutputs())
                .dataset("adeg", "ANL01FL=Y")
                .stream()
                .filter(row -> row.get("PARAMCD").startsWith("QTC"))
                .collect(Collectors.groupingBy(row -> List.of(
                        row.get("USUBJID"),
                        row.get("PARAMCD") + "R",
                        row.get("ADT"),
                        row.get("AVISIT").matches("BASELINE|WEEK.*") ? row.get("AVISIT") : "")));
        List<Map<String, String>> expected = SharedFiles.csv("data/cdisc-pilot/expected/adeg_qtc.csv");
        assertThat(ours).hasSameSizeAs(expected);
        for (Map<String, String> theirs : expected) {
            // The reference leaves some visits unnamed, and so averages two of them that fall on one day. Both have
            // three tracings.
            List<Map<String, String>> rows = ours.get(List.of(
                    theirs.get("USUBJID"),
                    theirs.get("PARAMCD"),
                    theirs.get("ADT"),
                    theirs.get("AVISIT").toUpperCase(Locale.ROOT)));
            assertThat(rows.get(0).get("ABLFL")).as("%s", theirs).isEqualTo(theirs.get("ABLFL"));
            for (String column : List.of("AVAL", "BASE", "CHG")) {
                double mean = rows.stream()
                        .map(row -> row.get(column))
                        .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                        .average()
                        .orElseThrow();
                assertThat(mean)
                        .as("%s of %s", column, theirs)
                        .isCloseTo(
                                theirs.get(column).isEmpty() ? Double.NaN : Double.parseDouble(theirs.get(column)),
                                within(1e-4));
            }
        }
    }

    /** A9421018 5.4.3. */
    @Test
    void concentrationsAgainstQtcFollowThePharmacokineticRules() {
        Trial trial = ecg(Trial.of("A9421018").treated("S", "A"), "S", 1, "HR=60 QT=400");
        List<String> samples =
                List.of("PCSTRESN=0.5; PCLLOQ=1", "PCSTRESC=BELOW LIMIT", "PCSTRESN=900; PCEXCLFL=Y", "PCSTRESN=7");
        for (int i = 0; i < samples.size(); i++) {
            ecg(trial, "S", i + 2, "HR=60 QT=410", "EGTPT=2H")
                    .add(
                            "PC",
                            "S",
                            "PCTESTCD=DRUG; PCSTRESU=ng/mL; PCTPT=2H; PCDTC=@" + (i + 2) + "; " + samples.get(i));
        }

        assertThat(column(trial.run(new EcgOutputs()), "qtc-concentration", "X"))
                .containsExactly("0", "0", "7");
    }
}
