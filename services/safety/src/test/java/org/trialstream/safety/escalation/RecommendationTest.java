package org.trialstream.safety.escalation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trialstream.safety.Checks.firstEscalation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.analysis.engine.Engine;
import org.trialstream.events.Lane;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.sdtm.InputException;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class RecommendationTest {
    private static final String ADVICE = "dose-recommendation";

    /** Subjects as "level:days", with ":day" of a DLT. Each comma starts a cohort, 100 days after the one before. */
    private static Trial trial(Plan plan, String cohorts) {
        Trial trial = Trial.of(plan);
        Escalation escalation = firstEscalation(plan);
        int start = 0;
        int number = 0;
        for (String cohort : cohorts.split(",", -1)) {
            for (String one : Stream.of(cohort.split(" ", -1))
                    .filter(text -> !text.isEmpty())
                    .toList()) {
                int[] parts =
                        Stream.of(one.split(":")).mapToInt(Integer::parseInt).toArray();
                String id = "S" + ++number;
                trial.enrolled(id, escalation.name(parts[0])).add("VS", id, "VSDTC=@" + (start + parts[1]));
                for (int day = 1; day <= parts[1]; day += 7) {
                    dose(trial, id, start + day, start + Math.min(day + 6, parts[1]));
                }
                if (parts.length > 2) {
                    trial.add("AE", id, "AEDECOD=Colitis; AETOXGR=3; AEDLT=Y; AESTDTC=@" + (start + parts[2]));
                }
            }
            start += 100;
        }
        return trial;
    }

    private static void dose(Trial trial, String id, int from, int to) {
        List<String> names = trial.plan().drugs().isEmpty()
                ? List.of("DRUG")
                : trial.plan().drugs().stream().map(Drug::name).toList();
        names.forEach(
                drug -> trial.add("EX", id, "EXTRT=" + drug + "; EXDOSE=1; EXSTDTC=@" + from + "; EXENDTC=@" + to));
    }

    private static Plan plan(String name) {
        return Plans.PRESETS.contains(name)
                ? Plans.preset(name)
                : Plans.read(
                        "plan",
                        "study: T\ndoseFinding: {escalations: {main: {levels: [A, B, C], design: " + name + "}}}");
    }

    private static TrialResults run(Trial trial) {
        return trial.run(new EscalationOutputs());
    }

    private static String line(TrialResults results, String row) {
        return results.cell(ADVICE, "", row, "", "Total", "text").text();
    }

    private static void check(String design, String cohorts, String next, String rule, String mtd) {
        TrialResults results = run(trial(plan(design), cohorts));
        assertThat(List.of(line(results, "next-dose"), line(results, "rule")))
                .as(line(results, "reason"))
                .containsExactly(next, rule);
        if (mtd != null) {
            assertThat(line(results, "mtd")).isEqualTo(mtd);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
      nobody yet            | B1641003 | ''                              | Cohort 1  | starting-dose | None
      two at the level      | B1641003 | 1:42 1:42                       | Cohort 1  | too-few-to-escalate |
      third a day short     | B1641003 | 1:42 1:42 1:20                  | Cohort 1  | too-few-to-escalate |
      third at three weeks  | B1641003 | 1:42 1:42 1:21                  | Cohort 2  | no-skipping   | Cohort 1
      one in three is 33.3% | B1641003 | 1:42 1:42 1:42 1:42 1:42 1:42, 2:42 2:42 2:42:9 | Cohort 2 | too-toxic-to-escalate |
      two at the level      | B1641004 | 1:56 1:56                       | Level 1   | too-few-to-escalate |
            third a day short     | B1641004 | 1:56 1:56 1:20                  | Level 1   | too-few-to-escalate |
            third at three weeks  | B1641004 | 1:56 1:56 1:21                  | Level 2   | no-skipping   | Level 1
            one in three is 33.3% | B1641004 | 1:56 1:56 1:56 1:56 1:56 1:56 1:56 1:56 1:56, 2:56 2:56 2:56:9 | Level 2 | too-toxic-to-escalate |
            first subject's DLT   | B1641003 | 1:9:5                           | Cohort -1 | lowest-level  | None
      all toxic             | B1641004 | 1:9:4 1:30:20, 0:9:9 0:40:30    | None      | all-too-toxic | None
      lowest above, P 0.64  | B1641003 | 1:42 1:9:4 1:9:4, 0:42 0:42 0:9:4 | Cohort -1 | lowest-level | None
      lowest above, P 0.97  | B1641003 | 1:42 1:9:4 1:9:4, 0:9:4 0:9:4 0:9:4 | None | all-too-toxic | None
      three of eight there  | B1641003 | 1:42 1:9:4 1:9:4, 0:42 0:42 0:42 0:42 0:42 0:9:4 0:9:4 0:9:4 | Cohort -1 | lowest-level | None
      three of nine there   | B1641003 | 1:42 1:9:4 1:9:4, 0:42 0:42 0:42 0:42 0:42 0:42 0:9:4 0:9:4 0:9:4 | None | all-too-toxic | None
      one of nine there     | B1641003 | 1:42 1:9:4 1:9:4, 0:42 0:42 0:42 0:42 0:42 0:42 0:42 0:42 0:9:4 | None | enough-at-mtd | Cohort -1
      six at the top        | B1641004 | 1:56 1:56 1:56, 2:56 2:56 2:56, 3:56 3:56 3:56 3:56 3:56 3:56 | None | enough-at-mtd | Level 3
      six, but a DLT        | B1641004 | 1:56 1:56 1:56, 2:56 2:56 2:56, 3:56 3:56 3:56 3:56 3:56 3:56:9 | Level 3 | model | Level 3
      eight at the top      | B1641003 | 5:42 5:42 5:42 5:42 5:42 5:42 5:42 5:42      | Cohort 5 | model | Cohort 5
      nine, one evaluable not | B1641003 | 5:42 5:42 5:42 5:42 5:42 5:42 5:42 5:42 5:41 | Cohort 5 | model | Cohort 5
      nine at the top       | B1641003 | 5:42 5:42 5:42 5:42 5:42 5:42 5:42 5:42 5:42 | None | enough-at-mtd | Cohort 5
      """)
    void titeCrmKeepsToItsRestrictions(
            String situation, String design, String cohorts, String next, String rule, String mtd) {
        check(design, cohorts, next, rule, mtd);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
      nobody yet             | A9421018 | ''                  | 750 mg BID | starting-dose | None
      E, but under six       | A9421018 | 1:28 1:28 1:28      | 750 mg BID | too-few-to-escalate | None in the target interval; the highest level below it is 750 mg BID
      one of six             | A9421018 | 1:28 1:28 1:28, 1:28 1:28 1:28:3 | 1000 mg BID | table |
      window still open      | A9421018 | 1:28 1:28 1:27      | None       | window-open |
      D whatever is pending  | A9421018 | 1:9:3 1:9:4 1:9     | 500 mg BID | table | None
      back up from 500 mg    | A9421018 | 1:28 1:9:3 1:9:4, 0:28 0:28 0:28 | 750 mg BID | table |
      U closes               | A9421018 | 1:9:3 1:9:4, 0:28 0:28 0:28 0:28 0:28 0:28 | 500 mg BID | level-closed |
      U stays closed         | A9421018 | 1:9:3 1:9:4, 1:28 1:28 1:28 | 500 mg BID | level-closed | None
      U at the lowest        | A9421018 | 0:9:3 0:9:4         | None       | all-too-toxic | None
      three of twelve        | A9421018 | 1:28 1:28 1:28 1:28 1:28 1:28 1:28 1:28 1:28 1:9:3 1:9:3 1:9:3 | None | enough-at-mtd | 750 mg BID
      two of six is over 33% | A9421018 | 1:28 1:28 1:28 1:28 1:9:3 1:9:3, 2:28 2:28 2:28 2:9:3 | 1000 mg BID | table | 1000 mg BID
      printed E, computed S  | B0601002 | 0:28 0:28 0:28 0:28 0:28 0:28:3 | 0.1 mg/kg | table |
      the n/a cell           | B0601002 | 1:28 1:28:3         | 0.1 mg/kg  | table |
      a cohort of one        | B0601002 | 1:28                | 0.1 mg/kg  | cohort-incomplete |
      eliminated dose        | boin     | 0:28 0:28 0:28, 1:9:3 1:9:3 1:9:3, 0:28 0:28 0:28 | A | level-closed | A
      one of three           | boin     | 1:28 1:28 1:9:3     | A          | table |
      none of three          | three-plus-three | 0:28 0:28 0:28 | B | table |
      one of three           | three-plus-three | 0:28 0:28 0:9:3 | A | table |
      two above              | three-plus-three | 0:28 0:28 0:28, 1:9:3 1:9:3 1:28 | A | level-closed | A
      six below              | three-plus-three | 0:28 0:28 0:28, 1:9:3 1:9:3 1:28, 0:28 0:28 0:9:3 | None | enough-at-mtd | A
      """)
    void intervalDesignsFollowTheirTables(
            String situation, String design, String cohorts, String next, String rule, String mtd) {
        check(design, cohorts, next, rule, mtd);
    }

    @Test
    void stopsAtTheMaximumSize() {
        check("B1641003", "1:1 ".repeat(44), "Cohort 1", "too-few-to-escalate", null);
        check("B1641003", "1:1 ".repeat(45), "None", "maximum-size", null);
        check("B1641004", "1:1 ".repeat(30), "None", "maximum-size", null);
        check("A9421018", "0:28 ".repeat(17) + "," + "1:28 ".repeat(3), "None", "maximum-size", null);
    }

    @Test
    void aStreamedDltChangesTheAdviceAndItsRetractionRestoresIt() {
        Trial trial = trial(plan("B1641003"), "1:42 1:42 1:42");
        var engine = new Engine(Catalog.of(trial.plan(), Service.SAFETY, Lane.QUICK, Catalog.registered()));
        TrialResults before = new TrialResults(engine.refresh(trial.records()).changed());
        assertThat(line(before, "advice")).isEqualTo("The design advises the committee to escalate to Cohort 2.");
        trial.add("AE", "S2", "AEDECOD=Colitis; AETOXGR=3; AEDLT=Y; AESTDTC=@10");
        assertThat(line(new TrialResults(engine.refresh(trial.records()).changed()), "advice"))
                .doesNotContain("to escalate");
        trial.remove(trial.lastId(), "AE", "S2");
        assertThat(new TrialResults(engine.refresh(trial.records()).changed()).cells(ADVICE))
                .isEqualTo(before.cells(ADVICE));
    }

    @Test
    void weightsRunToEachSubjectsOwnLastContact() {
        Trial trial = trial(plan("B1641003"), "1:14 1:7 1:30:5").add("VS", "S2", "VSDTC=2042-01-07");
        TrialResults results = run(trial);
        // One DLT in Cycle 1 gives that cycle 2/3 of the risk, of which 14/21 is observed.
        assertThat(Double.parseDouble(results.row("dose-subjects", "USUBJID=S1").get("WEIGHT")))
                .isCloseTo(4 / 9.0, within(1e-12));
        assertThat(results.row("dose-subjects", "USUBJID=S3"))
                .containsEntry("WEIGHT", "1")
                .containsEntry("DLTDY", "5");
        Stream.of(ADVICE, "dose-levels", "dose-subjects", "dose-toxicity")
                .forEach(id -> assertThat(results.footnotes(id)).anyMatch(note -> note.contains("Assumption")));
        assertThat(run(trial(plan("B1641004").withCutoff(Trial.day(14)), "1:8")
                                .add("VS", "S1", "VSDTC=@14")
                                .add("VS", "S1", "VSDTC=@50"))
                        .row("dose-subjects"))
                .containsEntry("WEIGHT", "0.25");
    }

    /** With no DLT, both cycles carry half of the risk. */
    @ParameterizedTest
    @CsvSource({"B1641003, 21, 0.5", "B1641003, 42, 1", "B1641003, 50, 1", "B1641004, 42, 0.75", "B1641004, 56, 1"})
    void aSubjectWhoLeftWeighsTheShareOfTheWindowObserved(String preset, int days, String weight) {
        TrialResults results = run(trial(plan(preset), "1:" + days)
                .add("DS", "S1", "DSSCAT=END OF STUDY; DSDECOD=LOST TO FOLLOW-UP; DSSTDTC=@90"));

        assertThat(results.row("dose-subjects")).containsEntry("WEIGHT", weight);
        assertThat(results.value(
                        "dose-levels", "", preset.endsWith("3") ? "Cohort 1" : "Level 1", "counted", "Total", "N"))
                .isEqualTo(1);
    }

    @Test
    void drawsThePriorWithItsBounds() {
        Map.of("B1641003", "Cohort 4", "B1641004", "Level 2").forEach((preset, level) -> {
            TrialResults results = run(Trial.of(plan(preset)));
            double target = preset.endsWith("3") ? 0.25 : 0.3;
            assertThat(results.heading("dose-toxicity").figure().yLines()).containsExactly(target);
            Map.of("y", 0.0, "lower", 1.644854, "upper", -1.644854)
                    .forEach((statistic, beta) -> assertThat(
                                    results.value("dose-toxicity", "", level, "prior", "Total", statistic))
                            .isCloseTo(Math.pow(target, Math.exp(beta)), within(1e-5)));
        });
    }

    @Test
    void showsThePosteriorTheTableAndThePartThatMustWait() {
        TrialResults results = run(trial(plan("B0601002"), "2:28 2:28 2:28 2:28 2:28:3"));
        assertThat(results.value("dose-levels", "", "0.3 mg/kg", "rate", "Total", "estimate"))
                .isCloseTo(2 / 7.0, within(1e-12));
        assertThat(results.cell("dose-decisions", "", "1", "6", "Total", "computed")
                        .text())
                .isEqualTo("S");
        assertThat(results.cell(ADVICE + "-b1", "", "rule", "", "Total", "text").text())
                .isEqualTo("not-open");
        assertThat(run(trial(plan("B0601002"), "2:28 ".repeat(6)))
                        .cell(ADVICE + "-b1", "", "next-dose", "", "Total", "text")
                        .text())
                .isEqualTo("0.1 mg/kg + 20 mg");
    }

    @Test
    void aDltBeforeCycleTwoSteersTheDoseThoughItIsNotPerProtocol() {
        TrialResults results = run(trial(plan("B0601002"), "1:5:3 1:5:3"));
        assertThat(line(results, "next-dose")).isEqualTo("0.01 mg/kg");
        assertThat(line(results, "caution"))
                .contains("2 subject(s) with a DLT or late toxicity are outside the set for the MTD");
    }

    @Test
    void lateToxicityCountsForTheMtdOnly() {
        Trial trial = trial(plan("A9421018"), "1:60 1:60 1:60 1:60")
                .add("AE", "S1", "AEDECOD=Colitis; AETOXGR=3; AESTDTC=@40");
        TrialResults results = run(trial);
        assertThat(results.value("dose-levels", "", "750 mg BID", "counted", "Total", "n"))
                .isZero();
        assertThat(line(results, "mtd")).isEqualTo("750 mg BID");
        assertThat(line(run(trial.add("AE", "S2", "AEDECOD=Colitis; AETOXGR=3; AESTDTC=@50")), "mtd"))
                .isEqualTo("None");
    }

    @Test
    void aLevelThatLateDltsMakeUnacceptableIsNotTheMtd() {
        Trial trial = trial(plan("B0601002"), "0:98 0:98 0:98");
        assertThat(line(run(trial), "mtd")).isEqualTo("0.01 mg/kg");
        Stream.of("S1", "S2", "S3").forEach(id -> trial.add("AE", id, "AEDLT=Y; AESTDTC=@60"));
        assertThat(line(run(trial), "mtd")).isEqualTo("None");
        assertThat(line(run(trial), "caution")).contains("3 subject(s) had a late toxicity");
    }

    @Test
    void aMissingFlagIsACautionAndNoDlt() {
        TrialResults results = run(
                trial(plan("B1641003"), "1:42 1:42 1:42").add("AE", "S1", "AEDECOD=Colitis; AETOXGR=3; AESTDTC=@9"));
        assertThat(line(results, "next-dose")).isEqualTo("Cohort 2");
        assertThat(line(results, "caution")).startsWith("1 subject(s) meet a DLT criterion");
    }

    @ParameterizedTest
    @CsvSource({"Blood potassium decreased", "INR increased", "Blood glucose increased"})
    void anUntreatedLaboratoryValueIsNotTakenForAClinicalToxicity(String term) {
        String event = "AEDECOD=" + term + "; AETOXGR=3; AESTDTC=@9";
        assertThat(run(trial(plan("B1641003"), "1:42").add("AE", "S1", event)).cells(ADVICE))
                .isEqualTo(run(trial(plan("B1641003"), "1:42").add("AE", "S1", "AEDECOD=Rash; AETOXGR=1; AESTDTC=@9"))
                        .cells(ADVICE));
        assertThat(line(run(trial(plan("B1641003"), "1:42").add("AE", "S1", event + "; AECONTRT=Y")), "caution"))
                .startsWith("1 subject(s) meet a DLT criterion");
    }

    @Test
    void unknownLevelsAreShown() {
        TrialResults stray = run(trial(plan("B1641003"), "1:42")
                .treated("X", "Cohort 9")
                .add("AE", "Y", "AEDLT=Y; AESTDTC=@3")
                .treated("E", "Cohort 5", "COHORT=Expansion"));
        assertThat(stray.checks("X")).contains("dose-level-unknown");
        assertThat(line(stray, "caution")).contains("unknown dose levels", "1 of 2 with a DLT");
        assertThat(line(stray, "next-dose")).isEqualTo("Cohort 1");
        TrialResults replaced = run(Trial.of("B1641003").treated("X", "A").treated("Y", "B"));
        assertThat(line(replaced, "advice")).startsWith("No advice").contains("2 subject(s)");
        assertThat(replaced.issues()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      crm: {skeleton: [0.1, 0.2, 0.2, 0.3]} | crm.skeleton
      crm: {skeleton: [0.1, 0.2]}           | crm.skeleton
      target: 1                             | target
      target: 0                             | target
      interval: [0.4, 0.5]                  | interval
      start: Level 9                        | start
      table: {from: 2, rows: [E E, S]}      | table.rows
      """)
    void refusesABadDesignByItsKey(String setting, String key) {
        assertThatThrownBy(() -> Trial.of("B1641004", "doseFinding: {escalations: {main: {" + setting + "}}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("doseFinding.escalations.main." + key + ":");
    }

    @Test
    void boinHasThePublishedBoundaries() {
        var decisions = new Decisions(firstEscalation(plan("boin")));
        assertThat(new double[] {decisions.escalationBoundary(), decisions.deEscalationBoundary()})
                .containsExactly(new double[] {0.197, 0.298}, within(5e-4));
    }

    @Test
    void simulationAgreesWithWhatCanBeWorkedOut() {
        Escalation classic = firstEscalation(plan("three-plus-three"));
        // With every higher level toxic, A is chosen when it shows at most 1 DLT in 6: 0.8^6 + 6 * 0.2 * 0.8^5.
        assertThat(OperatingCharacteristics.simulate(classic, 28, List.of(0.2, 1.0, 1.0), 5000, 1, () -> {})
                        .selected()
                        .get(0))
                .isCloseTo(0.65536, within(0.025));
        assertThat(OperatingCharacteristics.simulate(classic, 28, List.of(0.0, 0.0, 0.0), 5, 1, () -> {})
                        .subjects())
                .containsExactly(3.0, 3.0, 6.0);
        for (String preset : List.of("B1641003", "B1641004")) {
            EscalationReport report = EscalationReport.of(plan(preset)).get(0);
            int levels = report.plan().levels().size();
            assertThat(OperatingCharacteristics.simulate(
                                    report.plan(),
                                    report.windowDays(),
                                    Collections.nCopies(levels, 0.0),
                                    20,
                                    1,
                                    () -> {})
                            .selected())
                    .endsWith(1.0);
            assertThat(OperatingCharacteristics.simulate(
                                    report.plan(),
                                    report.windowDays(),
                                    Collections.nCopies(levels, 1.0),
                                    20,
                                    1,
                                    () -> {})
                            .noneSelected())
                    .isOne();
            assertThat(report.simulated(10, 7, () -> {}))
                    .anyMatch(line -> line.startsWith("3+3"))
                    .isEqualTo(report.simulated(10, 7, () -> {}))
                    .isNotEqualTo(report.simulated(10, 8, () -> {}));
        }
    }

    @Test
    void goingBackUpToALevelWithARateAboveTheTargetComesWithACaution() {
        // Table 1 says D for two of three, and E for none of three.
        TrialResults results = run(trial(plan("A9421018"), "1:28 1:9:3 1:9:4, 0:28 0:28 0:28"));

        assertThat(line(results, "next-dose")).isEqualTo("750 mg BID");
        assertThat(line(results, "caution")).contains("750 mg BID has 2 of 3 with a DLT, which is above the target.");
    }
}
