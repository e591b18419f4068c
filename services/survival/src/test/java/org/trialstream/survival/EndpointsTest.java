package org.trialstream.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.sdtm.InputException;
import org.trialstream.survival.endpoints.Reason;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class EndpointsTest {
    @Test
    void aDeathAfterTheCutOffIsCensored() {
        TrialResults results = Courses.one("CA209743", "alive160 death172", "cutoff: @167");
        CensoringTablesTest.check(results, "OS", Reason.ONGOING, 160);
    }

    @Test
    void aDeathCountsOnlyOnceTheRandomizationHasArrived() {
        Trial trial = Courses.add(Trial.of("CA209743"), "S", "A", "unrandomized death90");
        assertThat(trial.run().dataset("adtte", "PARAMCD=OS")).isEmpty();
        assertThat(trial.run().value("os", "subjects", "Total", "n")).isZero();

        TrialResults undated = trial.add("DS", "S", "DSDECOD=RANDOMIZED").run();
        assertThat(undated.heading("os").groups()).allMatch(group -> group.subjects() == 0);
        assertThat(undated.checks("S")).contains("origin-missing");

        CensoringTablesTest.check(
                trial.replace(trial.lastId(), "DS", "S", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                        .run(),
                "OS",
                Reason.DEATH,
                90);
    }

    @Test
    void anEventBeforeTheOriginIsPlacedOnItAndReported() {
        TrialResults results =
                Trial.of("CA209743").treated("S", "A", "DTHDTC=@-5").run();
        CensoringTablesTest.check(results, "OS", Reason.DEATH, 1);
        assertThat(results.checks("S")).contains("event-before-origin");
    }

    @Test
    void eachRowNamesItsRecords() {
        Map<String, String> row = Courses.one("B1641003", "SD64 therapy70").row("adtte", "PARAMCD=PFS");
        assertThat(row)
                .containsEntry("SRCDOM", "RS")
                .containsEntry("SRCSEQ", "1")
                .containsEntry("SRCREC", "RS 1; CM 1; EX 1")
                .containsEntry("STARTDT", "2024-01-01")
                .containsEntry("ADT", "2024-03-04");
    }

    @Test
    void aSensitivityAnalysisTakesOnlyThePlan() {
        TrialResults results = Courses.one(
                "B1641003",
                "SD64 therapy70 PD106",
                "survival: {endpoints: {pfs-any: {like: pfs, censoring: [{rule: missed-assessments, gapOverWeeks: 6}]}, dor: ~}}");
        CensoringTablesTest.check(results, "PFS", Reason.NEW_THERAPY, 64);
        CensoringTablesTest.check(results, "PFSANY", Reason.PROGRESSION, 106);
        assertThat(results.outputs()).contains("pfs-any-km").doesNotContain("dor", "dor-km");
    }

    @Test
    void aScanOverSeveralDaysCensorsAtItsLastWhereThePlanSaysSo() {
        Trial trial = Courses.add(Trial.of("A9421018"), "S", "A", "dose50")
                .add("RS", "S", "RSTESTCD=OVRLRESP; RSSTRESC=SD; RSEVAL=INDEPENDENT ASSESSOR; VISITNUM=2; RSDTC=@57");
        for (int day : List.of(57, 59)) {
            trial.add(
                    "TR",
                    "S",
                    "TRTESTCD=LDIAM; TRLNKID=T" + day
                            + "; TRSTRESN=30; TREVAL=INDEPENDENT ASSESSOR; VISITNUM=2; TRDTC=@" + day);
        }
        CensoringTablesTest.check(trial.run(), "PFS", Reason.ONGOING, 59);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void aStudyThatSendsNoLesionsIsTimedByItsReportedResponses(String preset) {
        TrialResults results = Courses.one(preset, "nolesions PR57 PR99 dose130 PD141");
        CensoringTablesTest.check(results, "PFS", Reason.PROGRESSION, 141);
        CensoringTablesTest.check(results, "DOR", Reason.PROGRESSION, 85);
        assertThat(results.footnotes("pfs")).anyMatch(note -> note.contains("baselines could not be checked"));
        assertThat(results.footnotes("os")).noneMatch(note -> note.contains("baselines could not be checked"));
    }

    @Test
    void anUndatedPageDoesNotEndTreatmentOnTheDayThatAnotherDrugEnded() {
        TrialResults results = Courses.add(Trial.of("A9421018"), "S", "A", "gem15 SD57 PD113")
                .add("EX", "S", "EXTRT=PF-04136309; EXDOSE=750; EXDOSFRQ=BID; EXSTDTC=@16")
                .add("DS", "S", "DSSCAT=END OF TREATMENT; DSTRT=GEMCITABINE; DSSTDTC=@20")
                .add("DS", "S", "DSSCAT=END OF TREATMENT; DSTRT=PF-04136309")
                .run();

        CensoringTablesTest.check(results, "PFS", Reason.PROGRESSION, 113);
    }

    @Test
    void anInadequateBaselineCensorsEvenAnEarlyDeathWhereThePlanMakesNoException() {
        TrialResults results =
                Courses.one("A9421018", "nobaseline death20", "survival: {endpoints: {pfs: {set: full}}}");
        CensoringTablesTest.check(results, "PFS", Reason.NO_ADEQUATE_BASELINE, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {endpoints: {x: {}}}                                           | survival.endpoints.x: say which 'kind'
            {endpoints: {x: {like: pgs}}}                                  | 'pgs' is not one of the endpoints
            {endpoints: {x: {like: y}, y: {like: x}}}                      | like itself
            {endpoints: {pfs: {censoring: [{rule: new-terapy}]}}}          | new-therapy
            {endpoints: {pfs: {censoring: [{rule: died, days: 3}]}}}       | belongs to the rule after-treatment
            {endpoints: {pfs: {censoring: [{rule: after-treatment}]}}}     | needs 'days'
            {endpoints: {pfs: {from: maintenance}}}                        | which drug stops
            {endpoints: {os: ~}}                                           | 'os' is not one of the endpoints
            {confidence: [0.95]}                                           | in percent
            {scans: {periods: [{everyWeeks: 0}]}}                          | everyWeeks
            {monitoring: {looks: [{cut: a, events: 9}, {cut: b, events: 9}]}} | must rise
            {monitoring: {futilityHazardRatio: 0.7}}                       | one-sided
            {design: {test: {hazards: [0.1], changeAtMonths: [3]}}}        | between each two hazards
            """)
    void aFaultySettingIsRefusedWithItsCause(String survival, String cause) {
        assertThatThrownBy(() -> Trial.of("CA209743", "survival: " + survival))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
