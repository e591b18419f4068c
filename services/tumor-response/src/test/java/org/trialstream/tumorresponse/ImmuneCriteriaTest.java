package org.trialstream.tumorresponse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.clinical.response.Progression;
import org.trialstream.clinical.response.Reading;
import org.trialstream.plan.response.Criteria;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.testkit.TrialResults;

class ImmuneCriteriaTest {
    private static final Reading IRRECIST = new Reading(Evaluator.INVESTIGATOR, Criteria.IRRECIST);

    @ParameterizedTest(name = "scenario {0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            1  | 43:cancer-death                       | NE
            2  | 43:irCR 85:irCR 127:irPD              | irCR
            3  | 43:irCR 85:NE 127:irCR 169:irPD       | irCR
            4  | 43:irPR 85:irCR 127:irCR 169:irPD     | irCR
            5  | 43:irPR 85:irCR 127:irPD              | irPR
            6  | 43:irPR 85:irPR 127:irPD              | irPR
            7  | 43:irPR 85:irSD 127:irPR 169:irPD     | irPR
            7  | 43:irPR 85:NE 127:irPR 169:irPD       | irPR
            8  | 43:irPR 85:irPD 127:irPR              | irSD
            9  | 43:irPR 85:irPR 127:irCR 169:irPD     | irPR
            10 | 43:irCR 85:irPR                       | irPR
            11 | 43:irCR 85:irPD                       | irSD
            12 | 43:irPR 85:irPD                       | irSD
            13 | 43:irSD 85:irCR 127:irPD              | irSD
            13 | 43:NE 85:irCR 127:irPD                | irSD
            14 | 43:irSD 85:irPR 127:irPD              | irSD
            14 | 43:NE 85:irPR 127:irPD                | irSD
            15 | 43:irSD 85:irPD                       | irSD
            16 | 43:irPD 85:irPD                       | irPD
            17 | 43:irPD 85:cancer-death               | irPD
            18 | 43:irPD                               | NE
            19 |                                       | NE
            19 | 43:irNE                               | NE
            20 | 43:NE 85:irPD                         | NE
            21 | 43:irNE 85:irNE                       | NE
            22 | 43:NE 85:NE 127:irPD                  | NE
            """)
    void everyPrintedScenarioGivesItsBestResponse(int scenario, String course, String expected) {
        assertThat(Cases.best(Cases.subject("B0601002", course).run(), "adrs-irrecist"))
                .containsEntry("AVALC", expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            57:irPR 113:irPD 169:irPR              | irPR
            57:irCR 113:irPR                       | irPR
            57:irPD 113:irPR 169:irPR              | irPR
            57:irPD 113:irPD 169:irPR 225:irPR     | irPD
            169:irPD 225:irPD                      | irPD
            57:irPD 100:death                      | irPD
            57:irPD 100:clinical                   | irPD
            42:irSD                                | NE
            43:irSD                                | irSD
            57:irPR 113:irPR 113:therapy           | irSD
            57:irPD 80:therapy 113:irPD            | NE
            """)
    void anUnconfirmedProgressionIsNoneUnderB1641004(String course, String expected) {
        assertThat(Cases.best(Cases.subject("B1641004", course).run(), "adrs-irrecist"))
                .containsEntry("AVALC", expected);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | course                                | progression | confirmed
            B1641004 | 57:irPD 84:irPD                       |             |
            B1641004 | 57:irPD 85:irPD                       | 57          | 85
            B1641004 | 57:irPD 70:irPD 86:irPD               | 57          | 86
            B1641004 | 57:irPD 85:irSD 113:irPD 169:irPD     | 113         | 169
            B1641004 | 57:irPD 85:NE 113:irPD                |             |
            B1641004 | 57:irPD 141:death                     | 57          | 141
            B1641004 | 57:irPD 142:cancer-death              |             |
            B1641004 | 50:clinical 57:irPD                   | 57          | 57
            B1641004 | 57:irPD 141:clinical                  | 57          | 141
            B1641004 | 57:irPD 142:clinical                  |             |
            B0601002 | 43:irPD 71:irPD                       | 43          | 71
            B0601002 | 43:irPD 200:cancer-death              | 43          | 200
            B0601002 | 43:irPD 60:death                      |             |
            B0601002 | 43:irPD 60:clinical                   |             |
            B0601002 | 43:irPD 85:irSD 100:cancer-death      |             |
            """)
    void progressionNeedsConfirmation(String preset, String course, Integer day, Integer confirmed) {
        Optional<Progression> progression =
                Cases.subject(preset, course).derive("S1", IRRECIST).progression();
        assertThat(progression.map(found -> found.date().toString()).orElse("")).isEqualTo(Cases.date(day));
        assertThat(progression.map(found -> found.confirmedOn().toString()).orElse(""))
                .isEqualTo(Cases.date(confirmed));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            T1=0 X1=ABSENT                              | irCR
            T1=0 X1=ABSENT W1=PRESENT                   | irPR
            T1=0 X1=PRESENT                             | irPR
            T1=0 X1=UNEQUIVOCAL W1=PRESENT              | irPR
            T1=70 X1=ABSENT                             | irPR
            T1=70 X1=UNEQUIVOCAL W1=9                   | irPR
            T1=70.1 X1=PRESENT                          | irSD
            T1=119.9 X1=UNEQUIVOCAL W1=PRESENT          | irSD
            T1=120 X1=ABSENT                            | irPD
            T1=100 X1=PRESENT W1=20                     | irPD
            T1=10 X1=PRESENT; T1=14.9 X1=PRESENT; T1=15 X1=PRESENT | irPR irPR irPD
            T1=50 X1=PRESENT W1=10; T1=50 X1=PRESENT    | irPR NE
            T1=0 X1=ABSENT W1=12; T1=0 X1=ABSENT W1=0   | irPR irCR
            X1=PRESENT                                  | NE
            """)
    void irRecistFollowsTheBurden(String scans, String expected) {
        assertThat(Cases.timePoints(
                        Cases.lesions("B0601002", "T1=100 X1=PRESENT; " + scans, "")
                                .run(),
                        "adrs-irrecist"))
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            W1=9.9 V1=14.9                              | 100
            W1=10 V1=15                                 | 125
            L1=11 L2=30 L3=20                           | 150
            W1=10 W2=11 W3=12 W4=13 W5=14 W6=15         | 165
            """)
    void theLargestNewMeasurableLesionsJoinTheBurden(String lesions, String burden) {
        TrialResults results =
                Cases.lesions("B0601002", "T1=100; T1=100 " + lesions, "").run();
        assertThat(results.row("adtr-irrecist", "AVISIT=SCAN 1")).containsEntry("AVAL", burden);
        assertThat(results.row("adtr", "AVISIT=SCAN 1")).containsEntry("AVAL", "100");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # from 100 mm                    | scans                                                 | responses           | best | progression
            targets grow 5 mm more           | T1=125; T1=130                                        | iUPD iCPD           | iCPD | 43
            targets grow less than 5 mm more | T1=125; T1=129.9                                      | iUPD iUPD           | iUPD | 43
            awaiting the next scan           | T1=125                                                | iUPD                | iUPD |
            too soon to confirm              | T1=125; day=70 T1=135; day=71 T1=135                  | iUPD iUPD iCPD      | iCPD | 43
            an unevaluable scan between      | T1=125; T1=NE; T1=131                                 | iUPD NE iCPD        | iCPD | 43
            pseudoprogression                | T1=130; T1=60; T1=55                                  | iUPD iPR iPR        | iPR  |
            shrinkage resets the bar         | T1=130; T1=90; T1=125; T1=131                         | iUPD iSD iUPD iCPD  | iSD  | 127
            another category progresses      | T1=125; T1=125 W1=PRESENT                             | iUPD iCPD           | iCPD | 43
            a new lesion grows 5 mm          | T1=100 W1=12; T1=100 W1=17                            | iUPD iCPD           | iCPD | 43
            a new lesion stays as it is      | T1=100 W1=12; T1=100 W1=16.9                          | iUPD iUPD           | iUPD | 43
            a further new lesion             | T1=100 W1=12; T1=100 W1=12 W2=PRESENT                 | iUPD iCPD           | iCPD | 43
            response beside a new lesion     | T1=100 W1=12; T1=50 W1=12; T1=0 W1=10; T1=0 W1=0      | iUPD iPR iPR iCR    | iPR  |
            a new lesion goes                | T1=100 W1=12; T1=100 W1=ABSENT                        | iUPD iSD            | iSD  |
            non-targets grow further         | T1=100 X1=UNEQUIVOCAL; T1=100 X1=INCREASED            | iUPD iCPD           | iCPD | 43
            non-targets stay as they are     | T1=100 X1=UNEQUIVOCAL; T1=60 X1=UNEQUIVOCAL           | iUPD iUPD           | iUPD | 43
            """)
    void iRecistConfirmsProgressionOrResetsIt(
            String situation, String scans, String responses, String best, Integer progression) {
        String baseline = scans.contains("X1") ? "T1=100 X1=PRESENT; " : "T1=100; ";
        TrialResults results = Cases.lesions("B1641003", baseline + scans, "criteria: [recist, irecist]")
                .run();
        assertThat(Cases.timePoints(results, "adrs-irecist")).isEqualTo(responses);
        assertThat(Cases.best(results, "adrs-irecist")).containsEntry("AVALC", best);
        assertThat(results.row("adrs-irecist", "PARAMCD=PD")).containsEntry("ADT", Cases.date(progression));
        assertThat(Cases.best(results, "adrs")).containsEntry("AVALC", "PD");
    }
}
