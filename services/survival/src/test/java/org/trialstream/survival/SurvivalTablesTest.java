package org.trialstream.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Cell;
import org.trialstream.events.CellValue;
import org.trialstream.plan.Plans;
import org.trialstream.sdtm.Numbers;
import org.trialstream.survival.endpoints.Reason;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class SurvivalTablesTest {
    private static final double MONTH = 30.4375;
    // Events on days 60, 120 and 190, and a subject censored on day 400: the curve is 0.75, 0.5, 0.25.
    private static final String FOUR = "dose59 PD60; SD57 dose119 PD120; SD57 SD113 dose189 PD190; SD57 dose399 SD400";

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void pfsHasItsSummaryCurveAndListing(String preset) {
        TrialResults results = Courses.arms(Trial.of(preset), FOUR, "").run();
        assertThat(landmarks(results, "pfs"))
                .isEqualTo(
                        switch (preset) {
                            case "B0601002" -> "6 12 24";
                            case "A9421018" -> "12";
                            case "CA209743" -> "6 12 18 24";
                            default -> "3 6 9 12 15";
                        });
        assertThat(results.value("pfs", "events", "A", "n")).isEqualTo(3);
        assertThat(results.value("pfs", "median", "A", "estimate")).isCloseTo(155 / MONTH, within(1e-12));
        assertThat(results.value("pfs", "median", "A", "lower")).isCloseTo(60 / MONTH, within(1e-12));
        assertThat(results.value("pfs", "median", "A", "upper")).isNull();
        assertThat(results.value("pfs", "", "rate", "12", "A", "estimate")).isCloseTo(0.25, within(1e-12));
        assertThat(results.value("pfs", "", "rate", "12", "A", "lower"))
                .isCloseTo(logLogLower(1.959963985), within(1e-9));
        assertThat(results.value("pfs", "", "at-risk", "12", "A", "n")).isEqualTo(1);
        assertThat(results.value("pfs-km", "120", "A", "y")).isCloseTo(0.5, within(1e-12));
        assertThat(results.value("pfs-km", "120", "A", "at-risk")).isEqualTo(3);
        assertThat(results.value("pfs-km", "400", "A", "censored")).isEqualTo(1);
        assertThat(results.value("pfs-censoring", "progression", "A", "pct")).isEqualTo(75);
        assertThat(results.value("pfs-censoring", "death", "A", "n")).isZero();
        assertThat(results.value("pfs-censoring", preset.startsWith("CA") ? "on-treatment" : "ongoing", "A", "n"))
                .isEqualTo(1);
        assertThat(results.row("pfs-listing", "USUBJID=A2"))
                .containsEntry("ADT", "2024-04-29")
                .containsEntry("MONTHS", Numbers.text(120 / MONTH))
                .containsEntry("STATUS", "Event")
                .containsEntry("EVNTDESC", "Progressive disease");
        assertThat(results.row("pfs-listing", "USUBJID=A4"))
                .containsEntry("STATUS", "Censored")
                .containsEntry("EVNTDESC", (preset.startsWith("CA") ? Reason.ON_TREATMENT : Reason.ONGOING).label());
        if (preset.equals("A9421018")) {
            assertThat(results.value("pfs", "", "rate", "12", "A", "lower-80"))
                    .isCloseTo(logLogLower(1.2815515655), within(1e-9));
            TrialResults apart = Courses.one(preset, "dose90 sitePD57 centralSD57 centralPD99");
            assertThat(apart.value("pfs", "median", "A", "estimate")).isCloseTo(99 / MONTH, within(1e-12));
            assertThat(apart.value("pfs-investigator", "median", "A", "estimate"))
                    .isCloseTo(57 / MONTH, within(1e-12));
        } else if (preset.equals("CA209743")) {
            TrialResults apart = Courses.one(preset, "SD43 therapy50 PD85");
            assertThat(apart.value("pfs", "events", "A", "n")).isZero();
            assertThat(apart.value("pfs-itt", "median", "A", "estimate")).isCloseTo(85 / MONTH, within(1e-12));
            assertThat(apart.value("pfs-itt-km", "85", "A", "y")).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | pfs | 3 6 9 12 15
            B1641003 | dor | 3 6 12
            B1641004 | pfs-irrecist | 3 6 9 12 15
            B0601002 | pfs | 6 12 24
            B0601002 | os  | 6 12 24
            A9421018 | pfs-investigator | 12
            A9421018 | os  | 12
            CA209743 | os  | 6 12 18 24
            CA209743 | pfs-itt | 6 12 18 24
            """)
    void ratesAreAtThePlansMonths(String preset, String output, String months) {
        assertThat(landmarks(Trial.of(preset).run(), output)).isEqualTo(months);
    }

    @Test
    void furtherLevelsAndWeeksAreGiven() {
        assertThat(Courses.arms(Trial.of("A9421018"), FOUR, "").run().value("pfs", "", "rate", "12", "A", "lower-80"))
                .isCloseTo(logLogLower(1.2815515655), within(1e-9));
        TrialResults results = Courses.arms(Trial.of("B0601002"), FOUR, "").run();
        assertThat(results.value("pfs", "", "rate-week", "12", "A", "estimate")).isCloseTo(0.75, within(1e-12));
        assertThat(results.value("pfs", "", "rate-week", "24", "A", "estimate")).isCloseTo(0.5, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void durationOfResponseIsOfRespondersAlone(String preset) {
        TrialResults results = Courses.arms(
                        Trial.of(preset),
                        "PR57 PR100 dose140 PD150; PR57 PR100 dose170 death180; SD57",
                        "PR57 PR100 dose100")
                .run();
        if (preset.startsWith("B164")) {
            assertThat(landmarks(results, "dor")).isEqualTo("3 6 12");
        }
        assertThat(results.value("dor", "events", "A", "pct")).isEqualTo(100);
        assertThat(results.value("dor", "median", "A", "estimate")).isCloseTo((94 + 124) / 2.0 / MONTH, within(1e-12));
        assertThat(results.value("dor-km", "94", "A", "y")).isEqualTo(0.5);
        assertThat(results.row("dor-listing", "USUBJID=A1"))
                .containsEntry("BOR", "PR")
                .containsEntry("TTR", Numbers.text(57 / MONTH))
                .containsEntry("STATUS", "Event");
        assertThat(results.value("dor", "median", "A", "lower")).isCloseTo(94 / MONTH, within(1e-12));
        assertThat(results.row("dor-listing", "USUBJID=B1"))
                .containsEntry("MONTHS", Numbers.text(44 / MONTH))
                .containsEntry("STATUS", "Censored")
                .containsEntry("EVNTDESC", Reason.ONGOING.label());
        if (preset.startsWith("B")) {
            assertDescribed(results, "dor-descriptive", 2, 109, 94, 124);
            assertThat(results.value("dor-descriptive", "months", "A", "sd"))
                    .isCloseTo(30 / Math.sqrt(2) / MONTH, within(1e-12));
        } else if (preset.startsWith("A")) {
            assertThat(results.value("dor", "", "rate-week", "16", "A", "estimate"))
                    .isEqualTo(0.5);
            assertThat(results.value("dor", "", "rate-week", "16", "A", "lower"))
                    .isCloseTo(logLogLower(0.5, 0.5, 1.959963985), within(1e-9));
            assertThat(results.value("dor", "", "rate-week", "16", "A", "lower-80"))
                    .isCloseTo(logLogLower(0.5, 0.5, 1.2815515655), within(1e-9));
        }
    }

    @Test
    void censoredRespondersHaveAStatusAndEveryoneALastAssessment() {
        TrialResults results = Courses.arms(
                        Trial.of("CA209743", "cutoff: @176"),
                        "PR43 PR85 PR127; PR43 PR85 PR126 NE170; PR43 PR85 lost90; PR43 PR85 withdrew90; PR43 PR85 therapy90; untreated PR43 PR85",
                        "")
                .run();
        for (String status : List.of(
                "current", "not-current", "lost-to-follow-up", "withdrew-consent", "new-therapy", "never-treated")) {
            assertThat(results.value("dor-censoring", status, "A", "n"))
                    .as(status)
                    .isEqualTo(1);
        }
        assertThat(results.row("pfs-last-assessment", "USUBJID=A2"))
                .containsEntry("AVALC", "PR")
                .containsEntry("TOCUTOFF", "51")
                .containsEntry("TOALIVE", "45");
    }

    @Test
    void stableDiseaseAndTimeToProgressionAreSummarised() {
        TrialResults results = Courses.arms(Trial.of("B0601002"), "SD43 PD80; SD43 PD100; PD40; SD43 death50", "")
                .run();
        assertDescribed(results, "dosd-descriptive", 3, (80 + 100 + 43) / 3.0, 43, 100);
        assertThat(results.dataset("dosd-listing"))
                .extracting(row -> row.get("USUBJID") + " " + row.get("STATUS"))
                .containsExactly("A1 Event", "A2 Event", "A4 Censored");
        assertThat(results.value("ttp", "median", "A", "estimate")).isCloseTo(80 / MONTH, within(1e-12));
        assertThat(results.value("ttp-censoring", "died", "A", "pct")).isEqualTo(25);

        results = Courses.arms(
                        Trial.of("A9421018"),
                        "SD57 nab71 gem150 oral150 PD169; SD57 nab71 gem150 oral150 SD169; PD57",
                        "")
                .run();
        assertThat(results.value("dosd", "", "rate-week", "16", "A", "estimate"))
                .isEqualTo(1);
        assertThat(results.value("dosd", "q1", "A", "estimate")).isCloseTo(113 / MONTH, within(1e-12));
        assertThat(results.value("maintenance-ttp", "censored", "A", "pct")).isEqualTo(50);
        assertThat(results.value("maintenance-ttp-km", "99", "A", "y")).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641004", "B0601002"})
    void outputsAreRepeatedUnderImmuneCriteria(String preset) {
        TrialResults results = Courses.one(preset, "PD43 irPR43 irPR85 irPD127 irPD160");
        assertThat(results.value("pfs", "median", "A", "estimate")).isCloseTo(43 / MONTH, within(1e-12));
        assertThat(results.value("pfs-irrecist", "median", "A", "estimate")).isCloseTo(127 / MONTH, within(1e-12));
        assertThat(results.value("dor-irrecist-km", "85", "A", "y")).isZero();
        assertThat(results.row("dor-irrecist-listing")).containsEntry("BOR", "irPR");
        if (preset.equals("B0601002")) {
            assertThat(results.value("ttp-irrecist", "median", "A", "estimate")).isCloseTo(127 / MONTH, within(1e-12));
            assertThat(Courses.one(preset, "PD43 irSD43 irPD85 irPD127")
                            .value("dosd-irrecist", "median", "A", "estimate"))
                    .isCloseTo(85 / MONTH, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B0601002", "A9421018", "CA209743"})
    void overallSurvivalHasItsSummaryCurveAndListing(String preset) {
        TrialResults results = Courses.arms(Trial.of(preset), "death100; SD200; death300; SD400", "")
                .run();
        assertThat(landmarks(results, "os"))
                .isEqualTo(
                        switch (preset) {
                            case "B0601002" -> "6 12 24";
                            case "A9421018" -> "12";
                            default -> "6 12 18 24";
                        });
        assertThat(results.value("os", "median", "A", "estimate")).isCloseTo(300 / MONTH, within(1e-12));
        assertThat(results.value("os", "", "rate", "12", "A", "estimate")).isCloseTo(0.375, within(1e-12));
        // Greenwood's sum is 1/12 + 1/2.
        assertThat(results.value("os", "", "rate", "12", "A", "lower"))
                .isCloseTo(logLogLower(0.375, 7 / 12.0, 1.959963985), within(1e-9));
        if (preset.equals("A9421018")) {
            assertThat(results.value("os", "", "rate", "12", "A", "lower-80"))
                    .isCloseTo(logLogLower(0.375, 7 / 12.0, 1.2815515655), within(1e-9));
        }
        assertThat(results.value("os-km", "300", "A", "y")).isCloseTo(0.375, within(1e-12));
        assertThat(results.value("os-km", "300", "A", "x")).isCloseTo(300 / MONTH, within(1e-12));
        assertThat(results.row("os-listing", "USUBJID=A1"))
                .containsEntry("DTHDT", "2024-04-09")
                .containsEntry("STATUS", "Event");
    }

    @Test
    void followUpReversesTheCensoring() {
        TrialResults results = Courses.arms(Trial.of("B0601002"), "death100; alive200; death300; alive400", "")
                .run();
        assertThat(results.value("os-follow-up", "q1", "A", "estimate")).isCloseTo(200 / MONTH, within(1e-12));
        assertThat(results.value("os-follow-up", "median", "A", "estimate")).isCloseTo(400 / MONTH, within(1e-12));
        assertThat(results.value("os-follow-up", "observation-time", "A", "mean"))
                .isCloseTo(250 / MONTH, within(1e-12));
        assertThat(results.value("os-follow-up", "censoring-time", "A", "mean")).isCloseTo(300 / MONTH, within(1e-12));
        Map.of("B1641003", List.of("64", "106"), "B1641004", List.of("57", "113"))
                .forEach((preset, planned) -> {
                    TrialResults scans = Courses.arms(Trial.of(preset), "SD60 SD110; PD60; SD60 PD120", "")
                            .run();
                    assertThat(scans.value("pfs-follow-up-km", "110", "A", "y")).isEqualTo(0.5);
                    assertThat(scans.dataset("pfs-scan-timing", "USUBJID=A1"))
                            .extracting(row -> row.get("X") + " " + row.get("Y"))
                            .containsExactly(planned.get(0) + " 60", planned.get(1) + " 110");
                });
    }

    @Test
    void timeOnTreatmentEndsAtTheLastDose() {
        TrialResults results = Courses.arms(
                        Trial.of("CA209743"), "dose20 stopped30; dose40 stopped50; dose60; untreated", "")
                .run();
        assertThat(results.value("ttd", "subjects", "A", "n")).isEqualTo(3);
        assertThat(results.value("ttd", "median", "A", "estimate")).isCloseTo(40 / MONTH, within(1e-12));
        assertThat(results.value("ttd-km", "20", "A", "y")).isCloseTo(2 / 3.0, within(1e-12));
        // The log-log limits of 2/3 are 0.05 and 0.95, and those of 1/3 are 0.01 and 0.77: both hold one half.
        assertThat(results.value("ttd", "median", "A", "lower")).isCloseTo(20 / MONTH, within(1e-12));
        assertThat(results.value("ttd", "median", "A", "upper")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void thinDataGiveReasonsAndEveryTable(String preset) {
        TrialResults results = Courses.arms(
                        Trial.of(preset, "control: B", "cutoff: @500", "cut: interim-1"), "PD10; PD20; PD25", "")
                .run();
        assertThat(results.value("pfs", "median", "A", "estimate")).isCloseTo(20 / MONTH, within(1e-12));
        assertThat(results.value("pfs", "censored-range", "A", "min")).isNull();
        assertThat(results.cell("pfs", "", "hazard-ratio", "95", "A", "estimate"))
                .isEqualTo(new CellValue.NotEstimable("One of the two arms has no subjects."));
        assertThat(Trial.of(preset, "control: B", "cutoff: @500", "cut: final")
                        .run()
                        .outputs())
                .containsExactlyInAnyOrderElementsOf(results.outputs());
    }

    @Test
    void aPlanWithNoPresetHasTheContractsThreeEndpoints() {
        TrialResults results = Courses.add(Trial.of(Plans.read("plan", "study: X")), "S", "A", "PR43 PR85 death100")
                .run();
        assertThat(results.dataset("adtte"))
                .extracting(row -> row.get("PARAMCD") + " " + row.get("AVAL"))
                .containsExactly("OS 100", "PFS 100", "DOR 58");
        assertThat(results.value("os-km", "100", "Total", "y")).isZero();
    }

    /** For a rate of 1/4 after three single events among four: Greenwood's sum is 1/12 + 1/6 + 1/2. */
    private static double logLogLower(double z) {
        return logLogLower(0.25, 0.75, z);
    }

    private static double logLogLower(double rate, double greenwood, double z) {
        return Math.pow(rate, Math.exp(-z * Math.sqrt(greenwood) / Math.log(rate)));
    }

    /** The times are given in days. */
    private static void assertDescribed(TrialResults results, String output, int n, double mean, int min, int max) {
        assertThat(results.value(output, "months", "A", "n")).isEqualTo(n);
        assertThat(results.value(output, "months", "A", "mean")).isCloseTo(mean / MONTH, within(1e-12));
        assertThat(results.value(output, "months", "A", "min")).isCloseTo(min / MONTH, within(1e-12));
        assertThat(results.value(output, "months", "A", "max")).isCloseTo(max / MONTH, within(1e-12));
    }

    private static String landmarks(TrialResults results, String output) {
        return results.cells(output).stream()
                .filter(cell -> cell.row().equals("rate"))
                .map(Cell::column)
                .distinct()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DSSCAT=END OF TREATMENT; DSTRT=IPILIMUMAB       |                  | 1
            DSTRT=IPILIMUMAB                                |                  | 1
            DSSCAT=IPILIMUMAB; DSDECOD=WITHDRAWAL BY SUBJECT |                 | 1
            DSSCAT=IPILIMUMAB                               | DSSCAT=NIVOLUMAB | 0
            DSSCAT=NIVOLUMAB + IPILIMUMAB                   |                  | 0
            DSSCAT=END OF TREATMENT                         |                  | 0
            """)
    void treatmentGoesOnWhileOneDrugDoes(String page, String another, String censored) {
        Trial trial = Trial.of("CA209743")
                .treated("S", "A")
                .add("EX", "S", "EXTRT=IPILIMUMAB; EXDOSE=1; EXSTDTC=@1; EXENDTC=@1")
                .add("EX", "S", "EXTRT=NIVOLUMAB; EXDOSE=3; EXSTDTC=@57; EXENDTC=@57")
                .add("DS", "S", "DSCAT=DISPOSITION EVENT; DSSTDTC=@60; " + page);
        if (another != null) {
            trial.add("DS", "S", "DSCAT=DISPOSITION EVENT; DSSTDTC=@60; " + another);
        }

        assertThat(trial.run().row("adtte", "PARAMCD=TTD"))
                .containsEntry("AVAL", "57")
                .containsEntry("CNSR", censored);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "CA209743"})
    void eachKindOfEventAndEachReasonForCensoringIsCounted(String preset) {
        var courses = new EnumMap<Reason, String>(Map.of(
                Reason.PROGRESSION, "PD43",
                Reason.DEATH, "death43",
                Reason.NO_ADEQUATE_BASELINE, "nobaseline",
                Reason.NEW_THERAPY, "SD43 therapy50",
                Reason.WITHDREW_CONSENT, "SD43 withdrew50",
                Reason.LOST_TO_FOLLOW_UP, "SD43 lost50"));
        courses.putAll(
                preset.equals("CA209743")
                        ? Map.of(
                                Reason.ON_TREATMENT,
                                "SD43",
                                Reason.IN_FOLLOW_UP,
                                "SD43 stopped50",
                                Reason.NEVER_TREATED,
                                "untreated SD43",
                                Reason.NOT_ASSESSED,
                                "dose15")
                        : Map.of(
                                Reason.MISSED_ASSESSMENTS,
                                "SD43 PD300",
                                Reason.LEFT_UNASSESSED,
                                "left30",
                                Reason.ONGOING,
                                "SD43"));
        TrialResults results = Courses.arms(Trial.of(preset), String.join(";", courses.values()), "")
                .run();
        for (Reason reason : courses.keySet()) {
            assertThat(results.value("pfs-censoring", reason.id(), "A", "n"))
                    .as(reason.id())
                    .isEqualTo(1);
            assertThat(results.value("pfs-censoring", reason.id(), "A", "pct"))
                    .isCloseTo(100.0 / courses.size(), within(1e-12));
        }
    }
}
