package org.trialstream.tumorresponse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.clinical.response.BestResponse;
import org.trialstream.clinical.response.NotEvaluable;
import org.trialstream.clinical.response.Progression;
import org.trialstream.clinical.response.Reading;
import org.trialstream.sdtm.InputException;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class BestResponseTest {
    private static BestResponse best(Trial trial) {
        return trial.derive("S1", Reading.primary(trial.plan()).best());
    }

    private static void assertBest(Trial trial, String expected) {
        BestResponse best = best(trial);
        assertThat(best.reason().map(NotEvaluable::name).orElse(best.response().id()))
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | study day:response            | best | first response
            B1641003 | 43:CR 70:CR                   | SD   |
            B1641003 | 43:CR 71:CR                   | CR   | 43
            B1641003 | 43:CR 72:CR                   | CR   | 43
            B1641003 | 43:PR 70:PR                   | SD   |
            B1641003 | 43:PR 71:PR                   | PR   | 43
            B1641003 | 43:PR 60:PR 72:PR             | PR   | 43
            B1641003 | 43:PR 85:CR                   | PR   | 43
            B1641003 | 43:SD 85:PR 127:SD 169:PR     | PR   | 85
            B1641003 | 43:CR 85:NE 127:NE 169:CR     | CR   | 43
            B1641003 | 43:PR 85:PD 127:PR 169:PR     | SD   |
            B1641003 | 43:CR 85:PR 127:CR            | PR   | 85
            B1641004 | 57:PR 113:PR                  | PR   | 57
            A9421018 | 57:PR 113:CR 169:CR           | CR   | 57
            A9421018 | 57:PR                         | SD   |
            CA209743 | 43:PR 85:PR                   | PR   | 43
            CA209743 | 43:CR 85:PD                   | SD   |
            B0601002 | 15:PR 43:PD                   | PR   | 15
            B0601002 | 43:PR 85:CR                   | CR   | 43
            B0601002 | 43:PD 85:CR                   | PD   |
            """)
    void aResponseIsConfirmedWhereThePlanSaysSo(String preset, String course, String best, Integer first) {
        TrialResults results = Cases.subject(preset, course).run();
        assertThat(Cases.best(results, "adrs")).containsEntry("AVALC", best);
        assertThat(results.row("adrs", "PARAMCD=RSP")).containsEntry("ADT", Cases.date(first));
        assertThat(results.value("bor", "ORR", "A", "n")).isEqualTo(first == null ? 0 : 1);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | 42:SD                  | SD_TOO_EARLY
            B1641003 | 43:SD                  | SD
            B1641003 | 44:SD                  | SD
            B1641004 | 42:PR                  | SD_TOO_EARLY
            B1641004 | 43:PR                  | SD
            B0601002 | 37:SD                  | SD_TOO_EARLY
            B0601002 | 38:SD                  | SD
            B0601002 | 39:SD                  | SD
            CA209743 | 35:SD                  | SD_TOO_EARLY
            CA209743 | 36:SD                  | SD
            A9421018 | 8:SD                   | SD
            B1641003 | 84:PD                  | PD
            B1641003 | 85:PD                  | PD
            B1641003 | 86:PD                  | PD_TOO_LATE
            B1641004 | 85:PD                  | PD
            B1641004 | 86:PD                  | PD_TOO_LATE
            B0601002 | 300:PD                 | PD
            CA209743 | 300:PD                 | PD
            B1641003 | 30:SD 85:PD            | PD
            B1641003 | 30:SD 86:PD            | SD_TOO_EARLY
            B1641003 |                        | NO_ASSESSMENT
            B1641003 | 100:death              | NO_ASSESSMENT_DEATH
            B1641003 | 43:NE 85:NE 90:death   | ALL_NE
            B1641003 | 20:therapy 43:SD       | NEW_THERAPY
            B1641003 | 43:NON-CR/NON-PD       | CONTRADICTS_BASELINE
            B0601002 | 42:death               | EARLY_DEATH
            B0601002 | 43:death               | NO_ASSESSMENT
            B1641003 | 30:clinical            | NO_ASSESSMENT
            B1641004 | 30:clinical 57:SD      | SD
            CA209743 | 30:clinical 43:SD      | SD
            A9421018 | 30:clinical 57:SD      | SD
            """)
    void stableDiseaseAndProgressionHaveTimeLimitsAndEveryNeHasAReason(String preset, String course, String expected) {
        assertBest(Cases.subject(preset, course), expected);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | 43:SD 50:therapy 85:PR 127:PR | SD
            B1641003 | 43:PR 85:PR 85:therapy        | SD
            B1641003 | 43:PR 85:PR 86:therapy        | PR
            B1641004 | 43:PR 85:PR 85:therapy        | PR
            B1641004 | 43:PR 85:PR 84:therapy        | SD
            B0601002 | 43:SD 85:PR 85:therapy        | SD
            CA209743 | 43:PR 85:PR 85:therapy        | PR
            CA209743 | 43:PR 85:PR 84:therapy        | SD
            A9421018 | 43:SD 50:therapy 85:PR 127:PR | PR
            """)
    void newTherapyEndsTheAssessmentsThatCount(String preset, String course, String expected) {
        assertBest(Cases.subject(preset, course), expected);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | 43:NON-CR/NON-PD | NON-CR/NON-PD
            B1641004 | 43:CR            | NON-CR/NON-PD
            B1641003 | 43:CR 85:CR      | CR
            B1641003 | 43:PD            | PD
            B1641003 | 42:NON-CR/NON-PD | INADEQUATE_BASELINE
            A9421018 | 20:NON-CR/NON-PD | NON-CR/NON-PD
            """)
    void withoutMeasurableDiseaseThereIsNoStableDisease(String preset, String course, String expected) {
        assertBest(
                Cases.responses(Cases.scans(Trial.of(preset).treated("S1", "A"), "S1", "X1=PRESENT"), "S1", course),
                expected);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | baseline                  | adequate | best
            B1641003 | day=1 T1=50               | true     | PR
            B1641003 | day=-28 T1=50             | true     | PR
            B1641003 | day=-29 T1=50             | false    | NE
            B1641003 | day=2 T1=50               | false    | NE
            B1641003 | day=-29 T1=50 day=-9 T2=20 | false   | NE
            B1641003 | day=-60 T1=40; day=-2 T1=50 | true   | PR
            B1641003 | T1=50 T2=NE               | false    | NE
            B1641003 | T1=50 X1=INDETERMINATE    | false    | NE
            B1641003 | T1=50~X-RAY               | false    | NE
            B1641003 |                           | false    | NE
            B1641004 | day=-42 T1=50~X-RAY       | true     | PR
            B1641004 | day=-43 T1=50             | false    | NE
            A9421018 | day=-42 T1=50             | true     | PR
            A9421018 | day=-43 T1=50             | false    | NE
            B0601002 | day=-90 T1=50             | true     | PR
            B0601002 | T1=50 T2=NE               | false    | PR
            CA209743 | day=-90 T1=50 T2=NE       | true     | PR
            CA209743 |                           | false    | PR
            """)
    void theBaselineMustBeAdequate(String preset, String baseline, boolean adequate, String best) {
        Trial trial = Cases.responses(Trial.of(preset).treated("S1", "A"), "S1", "43:PR 85:PR");
        if (baseline != null) {
            Cases.scans(trial, "S1", baseline);
        } else {
            Cases.scans(trial, "S1", "day=43 T1=30");
        }
        assertThat(trial.derive("S1", Reading.primary(trial.plan())).baseline().adequate())
                .isEqualTo(adequate);
        assertThat(best(trial).response().id()).isEqualTo(best);
        assertThat(trial.run().checks("S1").contains("baseline-inadequate")).isNotEqualTo(adequate);
    }

    @Test
    void confirmationCountsTheUnevaluableScansBetween() {
        String limit = "response: {recist: {confirmation: {maxNotEvaluableBetween: 1}}}";
        assertBest(Cases.subject("B1641003", "43:CR 85:NE 127:NE 169:CR", limit), "SD");
        assertBest(Cases.subject("B1641003", "43:CR 85:NE 127:CR", limit), "CR");
    }

    @Test
    void diseaseBackAfterACompleteResponseIsAFindingAndConfirmsNothing() {
        Trial kept = Cases.subject("B1641003", "43:CR 85:PR");
        assertBest(kept, "SD");
        assertThat(kept.run().issues())
                .singleElement()
                .satisfies(issue -> assertThat(issue)
                        .containsEntry("CHECK", "disease-after-cr")
                        .containsValue("RS 2"));

        Trial progressed = Cases.subject(
                "B1641003", "43:CR 85:PR 127:PR", "response: {assessments: {diseaseAfterCrIsProgression: true}}");
        assertBest(progressed, "SD");
        assertThat(progressed
                        .derive("S1", Reading.primary(progressed.plan()))
                        .progression()
                        .map(Progression::date))
                .contains(Trial.day(85));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            response: {evaluators: []}                           | response.evaluators
            response: {criteria: [recist, recist]}               | given twice
            response: {criteria: [recst]}                        | Did you mean 'recist'
            response: {recist: {stableDays: -1}}                 | response.recist.stableDays
            response: {tables: {level: 0.95}}                    | a percentage
            """)
    void aBadSettingIsRefusedWithItsPlace(String setting, String message) {
        assertThatThrownBy(() -> Trial.of("B1641003", setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** B0601002 5.8 counts until the end of study, and A9421018 6.3.1 until drop-out. The others name no such end. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            B0601002 | 43:SD 84:left 85:PR        | SD            | true
            B0601002 | 43:SD 85:left 85:PR        | PR            | false
            B0601002 | 30:left 43:PR              | NO_ASSESSMENT | true
            B0601002 | -9:left 43:PR              | PR            | false
            A9421018 | 43:SD 60:left 85:PR 127:PR | SD            | true
            A9421018 | 43:PR 60:left 85:PR        | SD            | true
            A9421018 | 43:PR 85:PR 85:left        | PR            | false
            B1641003 | 43:PR 60:left 85:PR        | PR            | false
            """)
    void theEndOfStudyEndsTheAssessmentsThatCount(String preset, String course, String expected, boolean reported) {
        Trial trial = Cases.subject(preset, course);

        assertBest(trial, expected);
        assertThat(trial.run().checks("S1").contains("scan-after-end-of-study")).isEqualTo(reported);
    }

    @ParameterizedTest
    @CsvSource({
        "DSSCAT=END OF STUDY; DSSTDTC=2024-02, SD",
        "DSSCAT=END OF STUDY; DSSTDTC=2024-03, PR",
        "DSSCAT=END OF STUDY, PR",
        "DSSCAT=END OF TREATMENT; DSSTDTC=@50, PR"
    })
    void onlyAStudyThatSurelyEndedBeforeAScanLeavesItOut(String page, String expected) {
        assertBest(Cases.subject("B0601002", "43:SD 85:PR").add("DS", "S1", page), expected);
    }

    /** 5.2.6 of B1641003 and B1641004 takes surgery that is resected or partially resected. */
    @ParameterizedTest
    @CsvSource({
        "B1641003, PRTRT=Lobectomy; PROUT=Partially resected, true, false",
        "B1641003, PRTRT=Lobectomy; PROUT=Unresected, false, false",
        "B1641003, PRTRT=Lobectomy; PROUT=Aborted, false, true",
        "B1641004, PRSCAT=SURGERY; PROUT=Aborted, false, true",
        "B1641003, PRSCAT=SURGERY, true, true",
        "B1641004, PRSCAT=SURGERY, true, true",
        "B1641004, PRTRT=Radiosurgery; PROUT=Completed, true, false",
        "CA209743, PRSCAT=SURGERY; PROUT=Aborted, true, false"
    })
    void surgeryCountsByItsOutcome(String preset, String procedure, boolean counts, boolean reported) {
        Trial trial = Cases.subject(preset, "43:SD 85:PR 127:PR")
                .add("PR", "S1", "PRCAT=ANTI-CANCER THERAPY; PRSTDTC=@50; " + procedure);

        assertBest(trial, counts ? "SD" : "PR");
        assertThat(trial.run().checks("S1").contains("surgery-outcome-unclear")).isEqualTo(reported);
    }
}
