package org.trialstream.tumorresponse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class LesionResponseTest {
    private static String derived(String scans) {
        return Cases.timePoints(Cases.lesions("A9421018", scans, "").run(), "adrs");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            just short of -30%              | T1=100; T1=70.01                       | SD
            exactly -30%                    | T1=100; T1=70                          | PR
            past -30%                       | T1=100; T1=69.99                       | PR
            -30% where doubles fall short   | T1=10.1 T2=20.2; T1=7.07 T2=14.14      | PR
            just short of +20%              | T1=100; T1=119.99                      | SD
            exactly +20%                    | T1=100; T1=120                         | PD
            past +20%                       | T1=100; T1=120.01                      | PD
            +20% where doubles fall short   | T1=28.5; T1=34.2                       | PD
            +20% but under 5 mm             | T1=11.4; T1=16.39                      | SD
            +20% and exactly 5 mm           | T1=11.4; T1=16.4                       | PD
            +20% and over 5 mm              | T1=11.4; T1=16.41                      | PD
            progression is from the nadir   | T1=100; T1=50; T1=59; T1=60            | PR PR PD
            stable after a partial response | T1=100; T1=68; T1=75                   | PR SD
            a node under 10 mm is normal    | T1=20 N1=20; T1=0 N1=10; T1=0 N1=9.9   | PR CR
            normal nodes never progress     | N1=20 N2=20; N1=4 N2=4; N1=9 N2=9      | CR CR
            back from a nadir of zero       | T1=30; T1=0; T1=4                      | CR PD
            back beside other disease       | T1=30 T2=30; T1=0 T2=20; T1=3 T2=20    | PR PR
            """)
    void targetLesionsFollowTheThresholdsExactly(String situation, String scans, String expected) {
        assertDerivedByBothPlans(scans, expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            too small to measure      | T1=30 T2=20; T1=TSTM T2=20                     | 25
            gone                      | T1=30 T2=20; T1=ABSENT T2=20                   | 20
            a normal node keeps its size | T1=30 N1=20; T1=30 N1=7                     | 37
            split                     | T1=30 T2=20; T1.1=12 T1.2=11 T2=20             | 43
            merged                    | T1=30 T2=20 T3=10; T1/T2=44 T3=10              | 54
            merged into one of them   | T1=30 T2=20; T1=44 T2=0                        | 44
            """)
    void specialMeasurementsEnterTheSum(String situation, String scans, String sum) {
        TrialResults results = Cases.lesions("A9421018", scans, "").run();
        assertThat(results.row("adtr", "AVISIT=SCAN 1"))
                .containsEntry("AVAL", sum)
                .containsEntry("ANL01FL", "Y");
        assertThat(results.issues()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a lesion not measured          | T1=30 T2=20; T1=10                               | NE
            the rest already show PD       | T1=30 T2=20; T1=60                               | PD
            an incomplete sum is no nadir  | T1=30 T2=20; T1=10; T1=25 T2=20                  | NE SD
            a part not measured            | T1=50; T1.1=20 T1.2=25; T1.1=20                  | SD NE
            another method                 | T1=50; T1=20~MRI; T1=45; T1=60~MRI               | NE SD PD
            the same method by another name | T1=50; T1=20~CT                                 | PR
            excised                        | T1=30 T2=20; T1=EXCISED T2=20; T1=0 T2=20; T1=9 T2=20 | NE NE PR
            no baseline for a lesion       | T1=50; T1=20 T2=5; T1=60 T2=5                    | NE PD
            baseline too old               | day=-50 T1=50; T1=20                             | NE
            """)
    void anIncompleteTargetAssessmentShowsProgressionOrNothing(String situation, String scans, String expected) {
        assertThat(derived(scans)).isEqualTo(expected);
    }

    @Test
    void aTargetIrradiatedOnStudyIsIndeterminate() {
        Trial trial = Cases.lesions("A9421018", "T1=50; T1=45; T1=20", "")
                .add("PR", "S1", "PRTRT=RADIOTHERAPY; PRLNKID=T1; PRSTDTC=@50");
        assertThat(Cases.timePoints(trial.run(), "adrs")).isEqualTo("SD NE");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            T1=0 X1=ABSENT                 | CR
            T1=0 X1=PRESENT                | PR
            T1=0 X1=INDETERMINATE          | PR
            T1=0                           | PR
            T1=30 X1=ABSENT                | PR
            T1=30 X1=PRESENT               | PR
            T1=30 X1=INDETERMINATE         | PR
            T1=30                          | PR
            T1=50 X1=ABSENT                | SD
            T1=50 X1=PRESENT               | SD
            T1=50 X1=INDETERMINATE         | SD
            T1=50                          | SD
            T1=NE X1=PRESENT               | NE
            X1=ABSENT                      | NE
            T1=60 X1=ABSENT                | PD
            T1=0 X1=INCREASED              | PD
            X1=UNEQUIVOCAL                 | PD
            T1=0 X1=ABSENT W1=PRESENT      | PD
            W1=4                           | PD
            """)
    void theOverallResponseFollowsTheTable(String scan, String expected) {
        assertDerivedByBothPlans("T1=50 X1=PRESENT; " + scan, expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            X1=ABSENT Y1=9.9                        | CR
            X1=ABSENT Y1=10                         | NON-CR/NON-PD
            X1=PRESENT Y1=ABSENT                    | NON-CR/NON-PD
            X1=PRESENT                              | NE
            X1=ABSENT~MRI Y1=ABSENT                 | NE
            X1=UNEQUIVOCAL                          | PD
            X1=ABSENT Y1=ABSENT W1=PRESENT          | PD
            X1=ABSENT Y1=ABSENT; X1=PRESENT Y1=ABSENT | CR PD
            """)
    void nonTargetDiseaseAloneFollowsItsTable(String scans, String expected) {
        assertDerivedByBothPlans("X1=PRESENT Y1=12; " + scans, expected);
    }

    @Test
    void aRaisedTumorMarkerBarsACompleteResponse() {
        Trial trial = Cases.lesions(
                        "A9421018",
                        "T1=50 X1=PRESENT; T1=0 X1=ABSENT; T1=0 X1=ABSENT",
                        "lesions: {tumorMarkers: [CA19_9AG]}")
                .add("LB", "S1", "LBTESTCD=CA19_9AG; LBSTRESN=38; LBSTNRHI=37; LBDTC=@43")
                .add("LB", "S1", "LBTESTCD=CA19_9AG; LBSTRESN=37; LBSTNRHI=37; LBDTC=@85");
        assertThat(Cases.timePoints(trial.run(), "adrs")).isEqualTo("PR CR");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            T1=50 W1=EQUIVOCAL                                           | SD
            T1=50 W1=EQUIVOCAL; T1=50 W1=EQUIVOCAL; T1=50 W1=UNEQUIVOCAL | PD PD PD
            T1=50 W1=EQUIVOCAL; T1=50 W1=ABSENT; T1=50 W1=UNEQUIVOCAL    | SD SD PD
            """)
    void anEquivocalLesionOnceConfirmedDatesProgressionBack(String scans, String expected) {
        assertThat(derived("T1=50; " + scans)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"43, 1, PD PD", "83, 2, SD PD"})
    void aNewLesionIsProgressionFromTheVisitThatIdentifiesIt(int day, int visit, String expected) {
        Trial trial = Cases.lesions("A9421018", "T1=50; T1=50; T1=50", "")
                .add("TU", "S1", "TULNKID=NEW1; TUSTRESC=NEW; VISITNUM=" + visit + "; TUDTC=@" + day)
                .add("TR", "S1", "TRLNKID=NEW1; TRTESTCD=TUMSTATE; TRSTRESC=PRESENT; VISITNUM=2; TRDTC=@85");

        assertThat(Cases.timePoints(trial.run(), "adrs")).isEqualTo(expected);
    }

    /** TU has the lesion on day 43. A9421018 Appendix 4: it must be unequivocal, and dates from its first sighting. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            TRSTRESC=EQUIVOCAL; VISITNUM=2; TRDTC=@85 |         | SD SD SD
            TRSTRESC=EQUIVOCAL; VISITNUM=2; TRDTC=@85 | ABSENT  | SD SD SD
            TRSTRESC=EQUIVOCAL; VISITNUM=2; TRDTC=@85 | PRESENT | PD PD PD
            TRSTAT=NOT DONE; VISITNUM=1; TRDTC=@43    | PRESENT | PD SD PD
            TRSTRESC=PRESENT; VISITNUM=1.1; TRDTC=@71 | PRESENT | PD PD SD PD
            """)
    void aSightingIsAsSureAsTheFirstResult(String first, String last, String expected) {
        String state = "TRLNKID=NEW1; TRTESTCD=TUMSTATE; ";
        Trial trial = Cases.lesions("A9421018", "T1=50; T1=50; T1=50; T1=50", "")
                .add("TU", "S1", "TULNKID=NEW1; TUSTRESC=NEW; VISITNUM=1; TUDTC=@43")
                .add("TR", "S1", state + first);
        if (last != null) {
            trial.add("TR", "S1", state + "VISITNUM=3; TRDTC=@127; TRSTRESC=" + last);
        }

        assertThat(Cases.timePoints(trial.run(), "adrs")).isEqualTo(expected);
    }

    @Test
    void aNewLesionThatTheReportedResponseIgnoresIsListed() {
        Trial trial = Cases.subject("B1641003", "43:SD")
                .add("TR", "S1", "TRLNKID=T1; TRTESTCD=LDIAM; TRSTRESN=4.5; TRSTRESU=cm; VISITNUM=1; TRDTC=@43")
                .add("TU", "S1", "TULNKID=NEW1; TUSTRESC=NEW; VISITNUM=1; TUDTC=@43")
                .add("RS", "S1", "RSTESTCD=NEWLPROG; RSEVAL=INVESTIGATOR; RSSTRESC=UNEQUIVOCAL; RSDTC=@43");
        TrialResults results = trial.run();
        assertThat(Cases.timePoints(results, "adrs")).isEqualTo("SD");
        assertThat(results.row("response-disagreements"))
                .containsEntry("DERIVED", "PD")
                .containsEntry("REPORTED", "SD")
                .containsEntry(
                        "BASIS",
                        "Target: SD (sum 45 mm, -5 mm (-10%) from the baseline of 50 mm, -5 mm (-10%) from the nadir of 50 mm). Non-target: none. New lesions: NEW1.");
        assertThat(results.checks("S1")).containsExactly("new-lesion-ignored");
    }

    @Test
    void thereIsNoPercentChangeFromANadirOfZero() {
        assertThat(Cases.lesions("B1641003", "T1=30; T1=0; T1=4", "").run().row("adtr", "AVISIT=SCAN 2"))
                .containsEntry("NADIR", "0")
                .containsEntry("PCHGNAD", "");
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            # TU                              | TR                          | mm   | measurable
            TULOC=LUNG                        | TRMETHOD=CT SCAN            | 9.9  | false
            TULOC=LUNG                        | TRMETHOD=CT SCAN            | 10   | true
            TULOC=LUNG                        | TRMETHOD=MRI; SLICETHK=7    | 13.9 | false
            TULOC=LUNG                        | TRMETHOD=MRI; SLICETHK=7    | 14   | true
            TULOC=LUNG                        | TRMETHOD=X-RAY              | 19.9 | false
            TULOC=LUNG                        | TRMETHOD=X-RAY              | 20   | true
            TULOC=SKIN                        | TRMETHOD=CALIPER            | 10   | true
            TULOC=AXILLARY LYMPH NODE         | TRMETHOD=CT SCAN            | 14.9 | false
            TULOC=AXILLARY LYMPH NODE         | TRMETHOD=CT SCAN            | 15   | true
            TULOC=BONE                        | TRMETHOD=CT SCAN            | 30   | false
            TULOC=BONE; SOFTTISS=Y            | TRMETHOD=CT SCAN            | 30   | true
            TULOC=LUNG; PREVIR=Y              | TRMETHOD=CT SCAN            | 30   | false
            TULOC=LUNG; PREVIR=Y; PREVIRP=Y   | TRMETHOD=CT SCAN            | 30   | true
            TULOC=LIVER; CYST=SIMPLE          | TRMETHOD=CT SCAN            | 30   | false
            """)
    void onlyALargeEnoughLesionIsMeasurable(String lesion, String scan, String size, boolean measurable) {
        TrialResults results = Trial.of("A9421018")
                .treated("S1", "A")
                .add("TU", "S1", "TULNKID=T1; TUSTRESC=TARGET; " + lesion)
                .add("TR", "S1", "TRLNKID=T1; TRTESTCD=DIAMETER; TRDTC=@-3; TRSTRESN=" + size + ";" + scan)
                .run();
        assertThat(results.value("bor", "ORR", "A", "N")).isEqualTo(measurable ? 1 : 0);
        assertThat(results.checks("S1").contains("target-not-measurable")).isNotEqualTo(measurable);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | baseline                                           | sum | too many
            B0601002 | T1=20 T2=20 T3=20 N1=15 N2=15                      | 90  | false
            B0601002 | T1=20 T2=20 T3=20 T4=20 N1=15 N2=15                | 110 | true
            B0601002 | N1=15 N2=15 N3=15                                  | 45  | true
            B0601002 | P1=10 P2=10 P3=10                                  | 30  | true
            CA209743 | P1=10 P2=10 P3=10 P4=10 P5=10 P6=10 T1=20 T2=20 N1=15 N2=15 | 130 | false
            CA209743 | P1=10 P2=10 P3=10 P4=10 P5=10 P6=10 P7=10          | 70  | true
            CA209743 | P1=10 T1=20 T2=20 T3=20 N1=15 N2=15                | 100 | true
            """)
    void targetsAreLimitedInNumber(String preset, String baseline, String sum, boolean tooMany) {
        TrialResults results = Cases.lesions(preset, baseline, "").run();
        assertThat(results.row("adtr")).containsEntry("AVAL", sum);
        assertThat(results.checks("S1").contains("too-many-targets")).isEqualTo(tooMany);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # baseline: six thicknesses of 15 mm and a 30 mm nodule, 120 mm in all
            just short of -30%       | P1=10 P2=10 P3=10 P4=10 P5=10 P6=10 T1=24.1              | SD
            exactly -30%             | P1=10 P2=10 P3=10 P4=10 P5=10 P6=10 T1=24                | PR
            one site doubles         | P1=30 P2=15 P3=15 P4=15 P5=15 P6=15 T1=30                | SD
            exactly +20%             | P1=19 P2=19 P3=19 P4=19 P5=19 P6=19 T1=30                | PD
            one site not measured    | P1=5 P2=5 P3=5 P4=5 P5=5 T1=5                            | NE
            all gone                 | P1=0 P2=0 P3=0 P4=0 P5=0 P6=0 T1=0                       | CR
            a new lesion             | P1=5 P2=5 P3=5 P4=5 P5=5 P6=5 T1=5 W1=PRESENT            | PD
            """)
    void modifiedRecistSumsThePleuralThicknesses(String situation, String scan, String expected) {
        TrialResults results = Cases.lesions("CA209743", "P1=15 P2=15 P3=15 P4=15 P5=15 P6=15 T1=30; " + scan, "")
                .run();
        assertThat(Cases.timePoints(results, "adrs")).isEqualTo(expected);
        assertThat(results.issues()).isEmpty();
    }

    /** The lesions show progression, and then a complete response. */
    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "CA209743"})
    void theReportedResponseStandsWhateverTheLesionsShow(String preset) {
        Trial trial = Cases.scans(Trial.of(preset).treated("S1", "A"), "S1", "T1=50; T1=90; T1=0");
        assertThat(Cases.timePoints(Cases.responses(trial, "S1", "43:SD 85:PR").run(), "adrs"))
                .isEqualTo("SD PR");
    }

    /** B0601002 5.8. */
    @ParameterizedTest
    @CsvSource({"T1=9.9, false", "T1=10, true", "N1=14.9, false", "N1=15, true"})
    void aLesionIsMeasurableFromTenMillimetersAndANodeFromFifteen(String baseline, boolean measurable) {
        assertThat(Cases.lesions("B0601002", baseline, "").run().checks("S1").contains("target-not-measurable"))
                .isNotEqualTo(measurable);
    }

    /** The two plans that print RECIST 1.1. */
    private static void assertDerivedByBothPlans(String scans, String expected) {
        assertThat(derived(scans)).isEqualTo(expected);
        assertThat(Cases.timePoints(Cases.lesions("B0601002", scans, "").run(), "adrs"))
                .isEqualTo(expected);
    }
}
