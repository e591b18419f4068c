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

    /** B1641003 and B1641004 5.3.1. */
    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void everyListingFlagsItsImputedDates(String preset) {
        Trial trial = Courses.add(Trial.of(preset), "S", "A", "PR110", "DTHDTC=2025")
                .add("RS", "S", "RSTESTCD=OVRLRESP; RSSTRESC=PR; RSDTC=2024-03")
                .add("RS", "S", "RSTESTCD=OVRLRESP; RSSTRESC=PD; RSDTC=2024-06");
        Courses.add(trial, "CENSORED", "A", "").add("RS", "CENSORED", "RSTESTCD=OVRLRESP; RSSTRESC=SD; RSDTC=2024-03");
        TrialResults results = Courses.add(trial, "WHOLE", "A", "PD60 death90").run();
        assertThat(results.dataset("adtte", "USUBJID=S"))
                .filteredOn(row -> row.get("PARAMCD").matches("OS|PFS|DOR"))
                .extracting(row -> row.get("STARTDT") + row.get("STARTDTF") + " " + row.get("ADT") + row.get("ADTF"))
                .containsExactlyInAnyOrder(
                        "2024-01-01 2025-01-01M", "2024-01-01 2024-06-01D", "2024-03-01D 2024-06-01D");
        assertThat(results.row("dor-listing"))
                .containsEntry(
                        "IMPUTED", "Date of Progression (D); Date of Death (M); Start (D); Event or Censoring (D)");
        assertThat(results.row("pfs-listing", "USUBJID=CENSORED")).containsEntry("IMPUTED", "Event or Censoring (D)");
        assertThat(results.row("pfs-listing", "USUBJID=WHOLE")).containsEntry("IMPUTED", "");
    }

    @ParameterizedTest
    @CsvSource({"B1641003, B", "B1641004, B", "B0601002, B", "A9421018, B", "CA209743, A"})
    void aMisallocatedSubjectIsAnalysedInTheArmThatThePlanSays(String preset, String arm) {
        TrialResults results =
                Courses.add(Trial.of(preset), "S", "A", "death20", "ACTARM=B").run();
        assertThat(results.value("os", "events", arm, "n")).isEqualTo(1);
        assertThat(results.value("pfs", "events", arm, "n")).isEqualTo(1);
    }

    /** B1641003 3.2.2. */
    @Test
    void anEndpointMayBelongToTheExpansionCohortsAlone() {
        Trial trial = Trial.of("B1641003", "parts: [{id: expansion, where: {PART: EXPANSION}, owns: [pfs, dor]}]");
        Courses.add(trial, "1", "A", "PR64 PR106 PD148", "PART=ESCALATION");
        TrialResults results =
                Courses.add(trial, "2", "A", "PR64 PR106", "PART=EXPANSION").run();
        for (String output : List.of("pfs", "dor")) {
            assertThat(results.value(output, "subjects", "A", "n")).isEqualTo(1);
            assertThat(results.value(output, "events", "A", "n")).isZero();
            assertThat(results.row(output + "-listing")).containsEntry("USUBJID", "2");
        }
        assertThat(results.value("os", "subjects", "A", "n")).isEqualTo(2);
        assertThat(results.value("os.expansion", "subjects", "A", "n")).isEqualTo(1);
    }
}
