package org.trialstream.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.survival.endpoints.Reason;
import org.trialstream.testkit.TrialResults;

/** Each plan's censoring table, row by row. The outcome is the reason and the time in days. */
class CensoringTablesTest {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | nobaseline SD64 PD106          | NO_ADEQUATE_BASELINE | 1
            B1641003 | oldbaseline SD64               | NO_ADEQUATE_BASELINE | 1
            B1641003 | nobaseline death106            | DEATH                | 106
            B1641003 | nobaseline PD64 death100       | DEATH                | 100
            B1641003 | nobaseline death107            | NO_ADEQUATE_BASELINE | 1
            B1641003 | nobaseline therapy50 death60   | NO_ADEQUATE_BASELINE | 1
            B1641003 | death106                       | DEATH                | 106
            B1641003 | death107                       | MISSED_ASSESSMENTS   | 1
            B1641003 | NE64 PD106                     | PROGRESSION          | 106
            B1641003 | NE64 PD107                     | MISSED_ASSESSMENTS   | 1
            B1641003 | SD64 PD155                     | PROGRESSION          | 155
            B1641003 | SD64 NE106 NE148 PD156         | MISSED_ASSESSMENTS   | 64
            B1641003 | SD64 death156                  | MISSED_ASSESSMENTS   | 64
            B1641003 | SD64 SD232 PD274               | PROGRESSION          | 274
            B1641003 | SD64 PD90 death90              | PROGRESSION          | 90
            B1641003 | SD106 SD64 NE148               | ONGOING              | 106
            B1641003 | SD64 clinical80                | ONGOING              | 64
            B1641003 | SD64 therapy70 PR106 PD148     | NEW_THERAPY          | 64
            B1641003 | SD43 therapy50 PR85 PR127      | NEW_THERAPY          | 43
            B1641003 | SD64 SD106 therapy106          | NEW_THERAPY          | 64
            B1641003 | SD64 PD106 therapy106          | PROGRESSION          | 106
            B1641003 | SD64 therapy200 death300       | NEW_THERAPY          | 64
            B1641003 | SD64 withdrew70 lost80         | WITHDREW_CONSENT     | 64
            B1641003 | SD64 declined70                | ONGOING              | 64
            B1641003 | lost80                         | LOST_TO_FOLLOW_UP    | 1
            B1641003 | NE64 left80                    | LEFT_UNASSESSED      | 1
            B1641003 | dose22                         | ONGOING              | 1
            B1641004 | nobaseline death113            | DEATH                | 113
            B1641004 | nobaseline death114            | NO_ADEQUATE_BASELINE | 1
            B1641004 | death113                       | DEATH                | 113
            B1641004 | death114                       | MISSED_ASSESSMENTS   | 1
            B1641004 | SD57 PD176                     | PROGRESSION          | 176
            B1641004 | SD57 PD177                     | MISSED_ASSESSMENTS   | 57
            B1641004 | SD428 PD617                    | PROGRESSION          | 617
            B1641004 | SD428 PD618                    | MISSED_ASSESSMENTS   | 428
            B1641004 | SD57 clinical60 therapy70 PD90 | NEW_THERAPY          | 57
            B1641004 | SD57 withdrew60                | WITHDREW_CONSENT     | 57
            B1641004 | left60                         | LEFT_UNASSESSED      | 1
            """)
    void pfsOfThePhaseOnePlansWithTwoMissedScans(String preset, String course, Reason reason, int days) {
        check(Courses.one(preset, course), "PFS", reason, days);
    }

    /** Randomized on day 1 and first dosed on day 5. */
    @ParameterizedTest
    @CsvSource({"B1641003, 97", "B1641004, 97", "B0601002, 97", "A9421018, 101", "CA209743, 101"})
    void pfsRunsFromEachPlansOriginToProgressionOrDeath(String preset, int days) {
        Map.of("PD101 PD130 death140", Reason.PROGRESSION, "death101", Reason.DEATH)
                .forEach((ending, reason) -> {
                    TrialResults results = Courses.one(preset, "untreated dose5 dose90 SD57 " + ending);
                    check(results, "PFS", reason, days);
                    assertThat(results.value("pfs", "median", "A", "estimate"))
                            .isCloseTo(days / 30.4375, within(1e-12));
                });
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            nobaseline irSD57                   | NO_ADEQUATE_BASELINE | 1
            nobaseline death113                 | DEATH                | 113
            irSD57 irPD113 irPD141              | PROGRESSION          | 113
            irSD57 irPD113 irPD140              | ONGOING              | 57
            irSD57 irPD113 irSD169              | ONGOING              | 169
            irSD57 irPD113 death197             | PROGRESSION          | 113
            irSD57 irPD113 death198             | DEATH                | 198
            irSD57 irPD113 clinical197          | PROGRESSION          | 113
            irSD57 irPD200 irPD230              | MISSED_ASSESSMENTS   | 57
            irSD57 irPD113 therapy120 irPD141   | NEW_THERAPY          | 57
            irSD57 irPD113 irPD141 therapy150   | PROGRESSION          | 113
            """)
    void immuneRelatedPfsWaitsForConfirmation(String course, Reason reason, int days) {
        check(Courses.one("B1641004", course), "IRPFS", reason, days);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            nobaseline death20           | NO_ADEQUATE_BASELINE | 1   | NO_ADEQUATE_BASELINE | 1
            SD43 PD127                   | PROGRESSION          | 127 | PROGRESSION          | 127
            SD43 PD128                   | MISSED_ASSESSMENTS   | 43  | MISSED_ASSESSMENTS   | 43
            death85                      | DEATH                | 85  | DIED                 | 1
            death86                      | MISSED_ASSESSMENTS   | 1   | DIED                 | 1
            SD43 death127                | DEATH                | 127 | DIED                 | 43
            SD43 clinical60              | CLINICAL_PROGRESSION | 43  | CLINICAL_PROGRESSION | 43
            SD43 clinical60 therapy70    | CLINICAL_PROGRESSION | 43  | CLINICAL_PROGRESSION | 43
            SD43 clinical60 death100     | CLINICAL_PROGRESSION | 43  | CLINICAL_PROGRESSION | 43
            SD43 therapy50 clinical60    | NEW_THERAPY          | 43  | NEW_THERAPY          | 43
            SD43 clinical60 PD62         | PROGRESSION          | 62  | PROGRESSION          | 62
            SD43 withdrew50 death200     | MISSED_ASSESSMENTS   | 43  | DIED                 | 43
            SD43 withdrew50              | WITHDREW_CONSENT     | 43  | WITHDREW_CONSENT     | 43
            SD43 lost50                  | LOST_TO_FOLLOW_UP    | 43  | LOST_TO_FOLLOW_UP    | 43
            left30                       | LEFT_UNASSESSED      | 1   | LEFT_UNASSESSED      | 1
            SD43 SD85                    | ONGOING              | 85  | ONGOING              | 85
            """)
    void pfsAndTtpWithClinicalProgressionAsAnEvent(String course, Reason pfs, int pfsDays, Reason ttp, int ttpDays) {
        TrialResults results = Courses.one("B0601002", course);
        check(results, "PFS", pfs, pfsDays);
        check(results, "TTP", ttp, ttpDays);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            dose29                              | NO_ASSESSMENT      | 1
            death56                             | DEATH              | 56
            dose50 death57                      | NO_ASSESSMENT      | 1
            dose100 SD57 SD113                  | ONGOING            | 113
            dose85 SD57 PD113                   | PROGRESSION        | 113
            dose84 SD57 PD113                   | AFTER_TREATMENT    | 57
            dose60 clinical62 SD57 SD88 SD113   | AFTER_TREATMENT    | 88
            dose60 stopped62 SD57               | AFTER_TREATMENT    | 57
            dose60 SD57 death88                 | DEATH              | 88
            dose60 SD57 death89                 | AFTER_TREATMENT    | 57
            dose170 SD57 PD176                  | PROGRESSION        | 176
            dose170 SD57 PD177                  | MISSED_ASSESSMENTS | 57
            dose100 SD57 therapy105 PD113       | PROGRESSION        | 113
            """)
    void pfsThatCountsOnlyEventsOnTreatment(String course, Reason reason, int days) {
        check(Courses.one("A9421018", course), "PFS", reason, days);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # Maintenance starts on day 71, and its last doses are on day 150.
            NE57 SD113                    | NO_ASSESSMENT_AT_ORIGIN | 1
            PD57 SD113                    | NO_ASSESSMENT_AT_ORIGIN | 1
            SD57                          | NO_ASSESSMENT           | 1
            SD57 death155                 | NO_ASSESSMENT           | 1
            SD57 SD113                    | ONGOING                 | 43
            SD57 SD113 PD169              | PROGRESSION             | 99
            SD57 SD113 clinical151        | AFTER_TREATMENT         | 43
            SD57 SD113 stopped151 PD179   | AFTER_TREATMENT         | 43
            SD57 SD113 therapy160 PD169   | NEW_THERAPY             | 43
            SD57 SD113 therapy190 SD185   | AFTER_TREATMENT         | 43
            SD57 SD113 gem230 PD233       | MISSED_ASSESSMENTS      | 43
            SD57 SD113 death160           | DIED                    | 43
            """)
    void timeToProgressionOnMaintenance(String course, Reason reason, int days) {
        check(Courses.one("A9421018", "nab71 gem150 oral150 " + course), "MTTP", reason, days);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            nobaseline death20          | NO_ADEQUATE_BASELINE | 1   | NO_ADEQUATE_BASELINE | 1
            dose15                      | NOT_ASSESSED         | 1   | NOT_ASSESSED         | 1
            death400                    | DEATH                | 400 | DEATH                | 400
            therapy30 death400          | NOT_ASSESSED_BEFORE_THERAPY | 1 | DEATH           | 400
            therapy30 PD43              | NOT_ASSESSED_BEFORE_THERAPY | 1 | PROGRESSION     | 43
            therapy30 death30           | DEATH                | 30  | DEATH                | 30
            therapy43 SD43              | NEW_THERAPY          | 43  | ON_TREATMENT         | 43
            SD43 SD85 therapy85 PD127   | NEW_THERAPY          | 85  | PROGRESSION          | 127
            SD43 PD85 therapy85         | PROGRESSION          | 85  | PROGRESSION          | 85
            SD43 death85 therapy85      | DEATH                | 85  | DEATH                | 85
            SD43 PD400                  | PROGRESSION          | 400 | PROGRESSION          | 400
            SD43 NE85                   | ON_TREATMENT         | 43  | ON_TREATMENT         | 43
            SD43 clinical50             | IN_FOLLOW_UP         | 43  | IN_FOLLOW_UP         | 43
            SD43 stopped44 therapy50 SD85 | NEW_THERAPY        | 43  | IN_FOLLOW_UP         | 85
            SD43 lost50                 | LOST_TO_FOLLOW_UP    | 43  | LOST_TO_FOLLOW_UP    | 43
            SD43 withdrew50             | WITHDREW_CONSENT     | 43  | WITHDREW_CONSENT     | 43
            untreated SD43              | NEVER_TREATED        | 43  | NEVER_TREATED        | 43
            """)
    void pfsWithAndWithoutRegardToSubsequentTherapy(
            String course, Reason primary, int primaryDays, Reason itt, int ittDays) {
        TrialResults results = Courses.one("CA209743", course);
        check(results, "PFS", primary, primaryDays);
        check(results, "PFSIT", itt, ittDays);
    }

    @ParameterizedTest(name = "{0} {1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | DOR    | PR64 PR106 PD148                  | PROGRESSION        | 85
            B1641003 | DOR    | PR64 PR106 PD198                  | MISSED_ASSESSMENTS | 43
            B1641003 | DOR    | PR64 PD106                        |                    |
            B1641004 | DOR    | SD57 CR113 CR169 death200         | DEATH              | 88
            B1641004 | IRDOR  | irPR57 irPR113 irPD169 irPD200    | PROGRESSION        | 113
            B0601002 | DOR    | PR43 PD85                         | PROGRESSION        | 43
            A9421018 | DOR    | PR57 PR113 dose120 PD169          | AFTER_TREATMENT    | 57
            A9421018 | DOR    | unrandomized PR57 PR113 dose160 PD169 | PROGRESSION    | 113
            A9421018 | DOR    | oldbaseline PR57 PR113 dose160 PD169 | PROGRESSION     | 113
            A9421018 | DOSD   | unrandomized SD57 dose100 PD113   | PROGRESSION        | 57
            CA209743 | DOR    | PR43 PR85 therapy90 PD127         | NEW_THERAPY        | 43
            CA209743 | DOR    | PR43 PR85 death400                | DEATH              | 358
            B0601002 | DOSD   | SD38 PD85                         | PROGRESSION        | 85
            B0601002 | DOSD   | SD37 PD85                         |                    |
            B0601002 | DOSD   | SD43 PR85                         |                    |
            B0601002 | DOSD   | SD43 death60                      | DIED               | 43
            B0601002 | IRDOSD | irSD43 irPD85 irPD127             | PROGRESSION        | 85
            B0601002 | IRTTP  | irSD43 irPD85                     | ONGOING            | 43
            B0601002 | IRPFS  | irSD43 irPD85 clinical90          | CLINICAL_PROGRESSION | 85
            B0601002 | IRDOR  | irPR43 irPR85 irPD127 irPD160     | PROGRESSION        | 85
            A9421018 | DOSD   | SD57 PR113 dose160 death170       | DEATH              | 114
            A9421018 | DOSD   | PD57                              |                    |
            A9421018 | MTTP   | nab71 gem71 oral84 SD57           |                    |
            A9421018 | PFS    | oldbaseline SD57                  |                    |
            A9421018 | PFS    | untreated SD57                    |                    |
            A9421018 | PFSINV | dose60 sitePD57 centralSD57       | PROGRESSION        | 57
            """)
    void durationsBelongToTheirOwnSubjects(String preset, String code, String course, Reason reason, Integer days) {
        TrialResults results = Courses.one(preset, course);
        if (reason == null) {
            assertThat(results.dataset("adtte", "PARAMCD=" + code)).isEmpty();
        } else {
            check(results, code, reason, days);
        }
    }

    @ParameterizedTest(name = "{0} {1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            B0601002 | OS   | PD43 therapy50 death300      | DEATH             | 300
            B0601002 | OS   | SD43 alive200 lost260        | LOST_TO_FOLLOW_UP | 200
            B0601002 | OS   | SD43 death                   | DIED              | 43
            A9421018 | OS   | PD57 sitePD113 alive200      | ONGOING           | 113
            A9421018 | OSLC | PD57 sitePD113 alive200      | ONGOING           | 200
            A9421018 | OS   | untreated nobaseline death90 | DEATH             | 90
            B0601002 | OS   | untreated dose5 death100     | DEATH             | 96
            A9421018 | OS   | untreated dose5 death100     | DEATH             | 100
            CA209743 | OS   | untreated dose5 death100     | DEATH             | 100
            B1641003 | OS   | PD64 death300                | DEATH             | 300
            B1641004 | OS   | SD57                         | ONGOING           | 57
            CA209743 | OS   | untreated nobaseline         | ONGOING           | 1
            CA209743 | OS   | SD43 withdrew70              | WITHDREW_CONSENT  | 70
            CA209743 | TTD  | dose43 stopped60             | DISCONTINUATION   | 43
            CA209743 | TTD  | dose43 death50               | DISCONTINUATION   | 43
            CA209743 | TTD  | dose43 SD85                  | ONGOING           | 43
            """)
    void overallSurvivalAndTimeOnTreatment(String preset, String code, String course, Reason reason, int days) {
        check(Courses.one(preset, course), code, reason, days);
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, ONGOING",
        "B1641004, ONGOING",
        "B0601002, ONGOING",
        "A9421018, ONGOING",
        "CA209743, ON_TREATMENT"
    })
    void withoutAnEventTheLastAdequateAssessmentCensors(String preset, Reason reason) {
        check(Courses.one(preset, "dose120 SD57 SD99 NE113 alive130"), "PFS", reason, 99);
    }

    static void check(TrialResults results, String code, Reason reason, int days) {
        assertThat(results.row("adtte", "PARAMCD=" + code))
                .containsEntry("EVNTDESC", reason.label())
                .containsEntry("AVAL", String.valueOf(days))
                .containsEntry(
                        "CNSR", reason.name().matches("(CLINICAL_)?PROGRESSION|DEATH|DISCONTINUATION") ? "0" : "1");
    }
}
