package org.trialstream.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialstream.events.Cell;
import org.trialstream.plan.Plans;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** The veterans' lung cancer trial as SDTM, against the reference results for it. */
class ComparisonsTest {
    private static TrialResults veterans(String preset, String... settings) {
        Trial trial = Trial.of(
                preset,
                Stream.concat(Stream.of("arms: [A, B, C]", "control: A"), Stream.of(settings))
                        .toArray(String[]::new));
        int number = 0;
        for (Map<String, String> row : SharedFiles.csv("reference/veteran.csv")) {
            Courses.add(
                    trial,
                    "S" + number++,
                    row.get("arm").equals("1") ? "B" : "A",
                    (row.get("event").equals("1") ? "death" : "alive") + row.get("time"),
                    "CELL=" + row.get("celltype"),
                    "KARNO=" + row.get("karno"),
                    "AGE=" + row.get("age"));
        }
        // A third arm must not move the comparison of the other two.
        return Courses.add(trial, "X", "C", "death5", "CELL=adeno", "KARNO=50", "AGE=50")
                .run();
    }

    private static double reference(String name, String pointer) {
        for (JsonNode one : SharedFiles.json("reference/log-rank-cox.json")) {
            if (one.get("name").asText().equals(name)) {
                return one.get("expected").requiredAt(pointer).asDouble();
            }
        }
        throw new AssertionError(name);
    }

    private static void check(Double actual, String name, String pointer) {
        assertThat(actual).isCloseTo(reference(name, pointer), within(1e-6));
    }

    @Test
    void unstratifiedOneSidedTestWithTwoLevels() {
        TrialResults results = veterans("A9421018", "survival: {endpoints: {os: {censorAt: last-contact}}}");
        check(results.value("os", "log-rank", "B", "p"), "veteran", "/p_one_sided_group1_better");
        check(results.value("os", "log-rank", "B", "p-two-sided"), "veteran", "/p_two_sided");
        check(
                results.value("os", "", "hazard-ratio", "80", "B", "lower"),
                "veteran, arm, breslow (SAS default)",
                "/terms/0/lower80");
        check(
                results.value("os", "", "hazard-ratio", "95", "B", "upper"),
                "veteran, arm, breslow (SAS default)",
                "/terms/0/upper95");

        // A's only subject progresses first: B has no event against the 1/2 expected, with a variance of 1/4.
        String course = "PR57 PR99 nab71 gem150 oral150 PD";
        TrialResults pair = Courses.arms(Trial.of("A9421018", "control: A"), course + 155, course + 165)
                .run();
        for (String output : List.of("pfs", "dor", "dosd", "maintenance-ttp")) {
            assertThat(pair.value(output, "log-rank", "B", "p")).as(output).isCloseTo(0.158655, within(1e-6));
            assertThat(pair.cells(output))
                    .as(output)
                    .anyMatch(cell -> cell.row().equals("hazard-ratio"));
        }
    }

    @Test
    void stratifiedTwoSidedTestAndProportionalHazards() {
        TrialResults results = veterans("CA209743", "strata: [DM.CELL]");
        check(results.value("os", "log-rank", "B", "chisq"), "veteran by cell type strata", "/chi_square");
        check(results.value("os", "log-rank", "B", "p"), "veteran by cell type strata", "/p_two_sided");
        check(
                results.value("os", "", "hazard-ratio", "95", "B", "estimate"),
                "veteran, arm, cell type strata, breslow (SAS default)",
                "/terms/0/hr");
        check(
                results.value("os-proportional-hazards", "interaction", "B", "p"),
                "veteran, stratified PH test arm*log(t), breslow (SAS default)",
                "/terms/1/p");
        check(
                results.value("os-subgroups", "overall", "B", "upper"),
                "veteran, arm, breslow (SAS default)",
                "/terms/0/upper95");
        assertThat(results.footnotes("pfs")).anyMatch(note -> note.contains("descriptive"));
    }

    @Test
    void covariatesEnterTheModel() {
        TrialResults results = veterans(
                "A9421018",
                "strata: [DM.CELL]",
                "survival: {ties: efron, endpoints: {os: {censorAt: last-contact}}, covariates: [{variable: DM.KARNO}, {variable: DM.AGE}]}");
        check(
                results.value("os-covariates", "hazard-ratio", "B", "lower-80"),
                "veteran, multivariate, stratified, efron (R default)",
                "/terms/0/lower80");
        check(
                results.value("os-covariates", "AGE: per unit", "B", "p"),
                "veteran, multivariate, stratified, efron (R default)",
                "/terms/2/p");
        // The preset's own. With all deaths on one day, B has three times A's risk in each sex, but 27/8 times overall.
        Trial trial = Trial.of("A9421018", "control: A");
        for (String others : List.of("AGE=50; ETHNIC=X", "AGE=50; ETHNIC=Y", "AGE=60; ETHNIC=X", "AGE=60; ETHNIC=Y")) {
            tied(trial, "A", 6, 1, "death20", "SD20", "SEX=F", others);
            tied(trial, "A", 3, 1, "death20", "SD20", "SEX=M", others);
            tied(trial, "B", 2, 1, "death20", "SD20", "SEX=F", others);
            tied(trial, "B", 2, 2, "death20", "SD20", "SEX=M", others);
        }
        TrialResults preset = trial.run();
        for (String output : List.of("os-covariates", "pfs-covariates")) {
            Map.of("hazard-ratio", 3.0, "SEX: M against F", 2.0, "AGE: per unit", 1.0, "ETHNIC: Y against X", 1.0)
                    .forEach((row, ratio) -> assertThat(preset.value(output, row, "B", "estimate"))
                            .isCloseTo(ratio, within(1e-6)));
        }
    }

    @Test
    void aSubgroupUsesItsOwnSubjectsAndTheirBaselineValue() {
        Trial trial = Courses.arms(
                Trial.of("CA209743", "control: A"), "death10; alive30; death5; death6", "death20; alive40");
        for (String subject : List.of("A1", "A2", "B1")) {
            trial.add("MI", subject, "MITESTCD=PDL1; MISTRESN=0; MIDTC=@-30")
                    .add("MI", subject, "MITESTCD=PDL1; MISTRESN=1; MIDTC=@-9")
                    .add("MI", subject, "MITESTCD=PDL1; MISTRESC=NOT EVALUABLE; MIDTC=@-2")
                    .add("MI", subject, "MITESTCD=PDL1; MISTRESN=0; MIDTC=@3");
        }
        TrialResults results = trial.run();
        // The likelihood is 1/(2 + r) * r/(1 + r), which is greatest at the root of 2.
        assertThat(results.value("os-subgroups", "PD-L1 %: >=1", "B", "estimate"))
                .isCloseTo(Math.sqrt(2), within(1e-8));
        assertThat(results.value("os-subgroups", "PD-L1 %: missing", "B", "n-control"))
                .isEqualTo(2);
        assertThat(results.cell("os-subgroups", "", "PD-L1 %: missing", "", "B", "estimate")
                        .toString())
                .contains("does not converge");
        assertThat(results.value("os-subgroups", "PD-L1 %: <1", "B", "estimate"))
                .isNull();
        // Up to day 30, A's four times average 12.75 and B's two 25.
        assertThat(results.value("os-rmst", "", "difference", "max", "B", "estimate"))
                .isCloseTo(12.25 / 30.4375, within(1e-12));
        assertThat(results.value("os-rmst", "", "rmst", "12", "B", "estimate")).isNull();
    }

    @Test
    void aMissingStratumIsALevelOfItsOwnAndAnIssue() {
        Trial trial = Courses.arms(Trial.of("CA209743", "control: A", "strata: [DM.SEX]"), "death10", "death20");
        TrialResults results = Courses.add(trial, "F", "B", "death5", "SEX=F").run();
        assertThat(results.value("os", "log-rank", "B", "z")).isCloseTo(-1, within(1e-12));
        assertThat(results.checks("A1")).contains("stratum-missing");
    }

    @Test
    void aMissingStratumIsAnIssueWhereOnlyAPartHasAControl() {
        Trial trial = Trial.of("CA209743", "strata: [DM.SEX]", "parts: [{id: p, arms: [A, B], control: A}]");
        TrialResults results = Courses.arms(trial, "death10", "death20").run();

        // One informative event: B has 0 against the 1/2 expected, with a variance of 1/4.
        assertThat(results.value("os.p", "log-rank", "B", "z")).isCloseTo(-1, within(1e-12));
        assertThat(results.checks("A1")).contains("stratum-missing");
    }

    /** CA209743 7.5. The subject whose form says M was randomized as F, and so shares no stratum with arm A. */
    @Test
    void stratifiesAsRandomizedAndElseByTheForm() {
        Trial trial = Trial.of(Plans.read("plan", "study: T\nextends: CA209743\narms: [A, B]\ncontrol: A"));
        Courses.add(trial, "A1", "A", "death10", "HISTOL=Non-epithelioid", "IRTSEX=MALE", "SEX=M");
        Courses.add(trial, "B1", "B", "death20", "CELLTYPE=SARCOMATOID", "SEX=M");
        Courses.add(trial, "B2", "B", "death5", "HISTOL=Non-epithelioid", "IRTSEX=F", "SEX=M");
        TrialResults results = trial.run();

        // One informative event: B has 0 against the 1/2 expected, with a variance of 1/4.
        assertThat(results.value("os", "log-rank", "B", "z")).isCloseTo(-1, within(1e-12));
        assertThat(results.footnotes("os")).anyMatch(note -> note.contains("IRTSEX (where empty, SEX)"));
    }

    /** A9421018 5.3.1 and 6.3.1; CA209743 7.5 and 7.5.10, which print the looks' p-values as 0.03 and 0.041. */
    @Test
    void eachHazardRatioHasThePlansLevels() {
        Trial phaseTwo = Trial.of("A9421018", "control: A");
        String course = "PR57 PR99 nab71 gem150 oral150 ";
        tied(phaseTwo, "A", 5, 4, course + "PD155 death155", course + "PR155");
        tied(phaseTwo, "B", 5, 2, course + "PD155 death155", course + "PR155");
        TrialResults results = phaseTwo.run();
        for (String output : List.of("os", "pfs", "pfs-investigator", "dor", "dosd", "maintenance-ttp")) {
            assertThat(levels(results, output)).containsExactlyInAnyOrder("80", "95");
            assertRatio(results, output, "80", 4, 2, 1.281552, 1e-6);
            assertRatio(results, output, "95", 4, 2, 1.959964, 1e-6);
        }
        assertAdjusted("interim-1", 220, 183, 97, 2.1701);
        assertAdjusted("final", 240, 233, 95.9, 2.0435);
    }

    private static void assertAdjusted(String cut, int inA, int inB, double percent, double z) {
        Trial trial = Trial.of(
                "CA209743",
                "control: A",
                "cutoff: @70",
                "cut: " + cut,
                "survival: {monitoring: {looks: [{cut: interim-1, events: 403, observedEvents: 403}, {cut: final, events: 473}]}}");
        tied(trial, "A", 245, inA, "death50", "SD50");
        tied(trial, "B", 245, inB, "death50", "SD50");
        TrialResults results = trial.run();
        assertThat(levels(results, "os")).hasSize(2).startsWith("95");
        String adjusted = levels(results, "os").get(1);
        assertThat(Double.parseDouble(adjusted)).isCloseTo(percent, within(0.05));
        // The printed p-values leave z this uncertain.
        assertRatio(results, "os", adjusted, inA, inB, z, 0.007);
        for (String output : List.of("os", "pfs", "pfs-itt")) {
            assertRatio(results, output, "95", inA, inB, 1.959964, 1e-6);
        }
        assertThat(levels(results, "pfs")).containsExactly("95");
    }

    /** In arms of one size with all events on one day, Breslow's ratio is b/a, and its log has the variance 1/a + 1/b. */
    private static void assertRatio(
            TrialResults results, String output, String level, double a, double b, double z, double slack) {
        Map.of("lower", -z, "estimate", 0.0, "upper", z)
                .forEach((statistic, errors) -> assertThat(
                                Math.log(results.value(output, "", "hazard-ratio", level, "B", statistic) * a / b)
                                        / Math.sqrt(1 / a + 1 / b))
                        .as("%s %s %s", output, level, statistic)
                        .isCloseTo(errors, within(slack)));
    }

    private static List<String> levels(TrialResults results, String output) {
        return results.cells(output).stream()
                .filter(cell -> cell.row().equals("hazard-ratio"))
                .map(Cell::column)
                .distinct()
                .toList();
    }

    private static void tied(
            Trial trial, String arm, int size, int events, String event, String censored, String... demographics) {
        for (int i = 0; i < size; i++) {
            Courses.add(trial, "S" + trial.lastId(), arm, i < events ? event : censored, demographics);
        }
    }
}
