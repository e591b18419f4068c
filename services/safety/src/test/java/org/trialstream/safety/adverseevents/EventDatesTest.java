package org.trialstream.safety.adverseevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.ae;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.dose;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class EventDatesTest {
    private static Trial dosedOn(String preset, String day) {
        return Trial.of(preset)
                .enrolled("S", "A")
                .add("EX", "S", "EXTRT=X; EXDOSE=1; EXSTDTC=" + day + "; EXENDTC=" + day);
    }

    private static Map<String, String> only(Trial trial) {
        return trial.run(new AdverseEventOutputs()).row("adae");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | situation                     | first dose       | start            | end        | onset      | flag | emergent
            B1641003 | printed: no day               | 2024-03-20       | 2015-01          |            | 2015-01-01 | D    |
            B1641003 | printed: no month             | 2024-03-20       | 2014             |            | 2014-01-01 | M    |
            B1641003 | month of the first dose       | 2024-03-20       | 2024-03          |            | 2024-03-20 | D    | Y
            B1641003 | never past its own end        | 2024-03-20       | 2024-03          | 2024-03-10 | 2024-03-01 | D    |
            B1641003 | ends on the day of first dose | 2024-03-20       | 2024-03          | 2024-03-20 | 2024-03-20 | D    | Y
            B1641004 | year of the first dose        | 2024-03-20       | 2024             |            | 2024-01-01 | M    |
            B1641004 | that year, dosed in January   | 2024-01-20       | 2024             |            | 2024-01-20 | M    | Y
            A9421018 | year of the first dose        | 2024-03-20       | 2024             |            | 2024-03-20 | M    | Y
            A9421018 | a later month                 | 2024-03-20       | 2024-05          |            | 2024-05-01 | D    | Y
            CA209743 | never past its own end        | 2024-03-20       | 2024-03          | 2024-03-10 | 2024-03-01 | D    |
            CA209743 | same day, no times            | 2024-03-20       | 2024-03-20T08:00 |            | 2024-03-20 |      | Y
            CA209743 | same minute                   | 2024-03-20T09:00 | 2024-03-20T09:00 |            | 2024-03-20 |      | Y
            CA209743 | a minute before               | 2024-03-20T09:00 | 2024-03-20T08:59 |            | 2024-03-20 |      |
            B1641003 | last day of the window        | 2024-03-01       | 2024-03-31       |            | 2024-03-31 |      | Y
            B1641003 | the day after it              | 2024-03-01       | 2024-04-01       |            | 2024-04-01 |      |
            B0601002 | no end to the window          | 2024-03-01       | 2025-04-01       |            | 2025-04-01 |      | Y
            B1641003 | no start, ended before dosing | 2024-05-10       |                  | 2024-05-02 | 2024-05-02 | Y    |
            B1641003 | no start, ongoing             | 2024-05-10       |                  |            | 2024-05-10 | Y    | Y
            B0601002 | no start, ongoing             | 2024-05-10       |                  |            | 2024-05-10 | Y    | Y
            """)
    void placesTheOnset(
            String preset,
            String situation,
            String firstDose,
            String start,
            String end,
            String onset,
            String flag,
            String emergent) {
        assertThat(only(dosedOn(preset, firstDose)
                        .add("AE", "S", ae("Nausea", "AESTDTC=" + text(start) + "; AEENDTC=" + text(end)))))
                .containsEntry("ASTDT", onset)
                .containsEntry("ASTDTF", text(flag))
                .containsEntry("TRTEMFL", text(emergent));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # situation                        | reported | previous visit | stop | onset
            reported before dosing             | -3       | -9             |      | -3
            previous visit on treatment        | 22       | 8              |      | 8
            previous visit before dosing       | 8        | -9             | 5    | 1
            stopped before the previous visit  | 22       | 8              | 5    | 5
            stopped before it was reported     | -3       | -9             | -5   | -5
            """)
    void findsAMissingOnsetFromTheVisits(String situation, int reported, int previous, Integer stop, int onset) {
        Trial trial = dosedOn("B1641003", "@1")
                .add("SV", "S", "VISITNUM=1; SVSTDTC=@" + previous)
                .add("SV", "S", "VISITNUM=2; SVSTDTC=@" + reported)
                .add(
                        "AE",
                        "S",
                        ae("Nausea", "AESTDTC=; AEDTC=@" + reported + (stop == null ? "" : "; AEENDTC=@" + stop)));
        assertThat(only(trial)).containsEntry("ASTDT", Trial.day(onset).toString());
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | end     | last seen  | stop       | flag
            B1641003 | 2024-02 | 2024-01-01 | 2024-02-29 | D
            B1641003 | 2023-02 | 2024-01-01 | 2023-02-28 | D
            B1641004 | 2023    | 2024-01-01 | 2023-12-31 | M
            CA209743 | 2023-02 | 2024-01-01 | 2023-02-28 | D
            CA209743 | 2023-02 | 2023-02-11 | 2023-02-11 | D
            CA209743 | 2023    | 2024-01-01 |            |
            CA209743 |         | 2024-01-01 |            |
            A9421018 | 2023-02 | 2024-01-01 | 2023-02-01 | D
            A9421018 | 2023-01 | 2024-01-01 | 2023-01-15 | D
            """)
    void imputesAPartialStop(String preset, String end, String lastSeen, String stop, String flag) {
        Trial trial = dosedOn(preset, "2023-01-10")
                .add("VS", "S", "VSDTC=" + lastSeen)
                .add("AE", "S", ae("Nausea", "AESTDTC=2023-01-15; AEENDTC=" + text(end)));
        assertThat(only(trial)).containsEntry("AENDT", text(stop)).containsEntry("AENDTF", text(flag));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # situation                   | event                                              | death | page              | stop
            ongoing at death              | AEDTC=@9                                           | @70   | ADVERSE EVENT     | 70
            ongoing at withdrawal         | AEDTC=@9                                           |       | ADVERSE EVENT     | 50
            reported after withdrawal     | AEDTC=@60                                          |       | ADVERSE EVENT     | 60
            ongoing at the summary visit  | AEDTC=@9                                           |       | COMPLETED         | 55
            still on study                | AEDTC=@9                                           |       |                   | 22
            resolved, reported later      | AEDTC=@9; AEOUT=RECOVERED/RESOLVED                 | @70   |                   | 9
            resolved, no visit            | AEOUT=RECOVERED/RESOLVED                           |       |                   | 2
            never before the first dose   | AESTDTC=@-9; AEDTC=@-3; AEOUT=RECOVERED/RESOLVED   |       |                   | 1
            """)
    void imputesAMissingStop(String situation, String event, String death, String page, int stop) {
        Trial trial = Trial.of("B1641003")
                .treated("S", "A", "DTHDTC=" + text(death))
                .add("EX", "S", dose("DRUG", 22))
                .add("DS", "S", "DSCAT=DISPOSITION EVENT; EPOCH=SCREENING; DSDECOD=COMPLETED; DSSTDTC=@-2")
                .add("AE", "S", ae("Nausea", event));
        if (page != null) {
            trial.add("DS", "S", "DSCAT=DISPOSITION EVENT; DSSTDTC=@50; DSDTC=@55; DSDECOD=" + page);
        }
        assertThat(only(trial))
                .containsEntry("AENDT", Trial.day(stop).toString())
                .containsEntry("AENDTF", "Y");
    }

    @Test
    void anEventThatStopsAfterTheCutOffIsOngoing() {
        Trial trial = Trial.of("B1641003", "cutoff: 2024-06-15").treated("S", "A");
        for (String end : List.of("2024-06-15", "2024-06-16", "2024-06")) {
            trial.add("AE", "S", ae("Nausea", "AEOUT=RECOVERED/RESOLVED; AEENDTC=" + end));
        }
        assertThat(column(trial.run(), "adae", "AEOUT"))
                .containsExactly("RECOVERED/RESOLVED", "NOT RECOVERED/NOT RESOLVED", "NOT RECOVERED/NOT RESOLVED");
    }

    @ParameterizedTest
    @CsvSource({"B1641003, '', ''", "B1641004, '', ''", "B0601002, '', ''", "A9421018, '', ''", "CA209743, Y, Y"})
    void anEpisodeEmergesOnlyAboveTheGradeHeldAtFirstDose(String preset, String milder, String same) {
        Trial trial = Trial.of(preset)
                .treated("S", "A")
                .add("AE", "S", ae("Nausea", "AETOXGR=2; AESTDTC=@-5; AEENDTC=@3"))
                .add("AE", "S", ae("Nausea", "AETOXGR=1; AESTDTC=@4; AEENDTC=@8"))
                .add("AE", "S", ae("NAUSEA", "AETOXGR=2; AESTDTC=@8; AEENDTC=@10"))
                .add("AE", "S", ae("Nausea", "AETOXGR=3; AESTDTC=@11; AEENDTC=@12"))
                .add("AE", "S", ae("Nausea", "AETOXGR=1; AESTDTC=@14"))
                .add("AE", "S", ae("Rash", "AETOXGR=2; AESTDTC=@-9; AEENDTC=@-3"))
                .add("AE", "S", ae("Rash", "AETOXGR=1; AESTDTC=@2"));
        assertThat(column(trial.run(), "adae", "TRTEMFL")).containsExactly("", milder, same, "Y", "Y", "", "Y");
    }

    @ParameterizedTest
    @CsvSource({"-1, RECOVERED/RESOLVED, Y", "-1, NOT RECOVERED/NOT RESOLVED, ''", "1, RECOVERED/RESOLVED, ''"})
    void anEventThatResolvedBeforeTheFirstDoseHoldsNoGrade(int end, String outcome, String emergent) {
        Trial trial = Trial.of("B1641003")
                .treated("S", "A")
                .add("AE", "S", ae("Nausea", "AESTDTC=@-5; AEENDTC=@" + end + "; AEOUT=" + outcome))
                .add("AE", "S", ae("Nausea", "AESTDTC=@1"));
        assertThat(column(trial.run(), "adae", "TRTEMFL")).containsExactly("", emergent);
    }

    @Test
    void theWindowStaysOpenOnTreatmentAndClosesBeforeANewDrug() {
        TrialResults results = Trial.of("B1641003")
                .enrolled("OPEN", "A")
                .add("EX", "OPEN", "EXTRT=X; EXDOSE=1; EXSTDTC=2024-01-01")
                .add("AE", "OPEN", ae("Nausea", "AESTDTC=2024-04-01"))
                .treated("NEW", "A")
                .add("CM", "NEW", "CMCAT=ANTI-CANCER THERAPY; CMSTDTC=@10")
                .add("AE", "NEW", ae("Nausea", "AESTDTC=@9"))
                .add("AE", "NEW", ae("Rash", "AESTDTC=@10"))
                .enrolled("NEVER", "A")
                .add("AE", "NEVER", ae("Nausea", "AESTDTC="))
                .add("AE", "NEVER", ae("Rash", "AESTDTC=; AEENDTC=2024-05-02"))
                .enrolled("UNDATED", "A")
                .add("EX", "UNDATED", "EXTRT=X; EXDOSE=1")
                .add("AE", "UNDATED", ae("Nausea", ""))
                .run();
        assertThat(column(results, "adae", "TRTEMFL", "USUBJID=OPEN")).containsExactly("Y");
        assertThat(column(results, "adae", "TRTEMFL", "USUBJID=NEW")).containsExactly("Y", "");
        assertThat(column(results, "ae-listing", "OUTTRTFL", "USUBJID=NEW")).containsExactly("", "Y");
        assertThat(column(results, "adae", "TRTEMFL", "USUBJID=NEVER")).containsExactly("", "");
        assertThat(column(results, "adae", "TRTEMFL", "USUBJID=UNDATED")).containsExactly("Y");
    }

    @Test
    void oddDatesBecomeDataIssues() {
        TrialResults results = dosedOn("B1641003", "2024-03-20")
                .add("AE", "S", ae("A", "AESTDTC=2024"))
                .add("AE", "S", ae("B", "AESTDTC=2024-02-30"))
                .add("AE", "S", ae("C", "AESTDTC=2024-03-25; AEENDTC=2024-03-21"))
                .run();
        assertThat(results.checks("S"))
                .containsExactly("ae-ends-before-start", "ae-onset-missing", "ae-onset-year-only");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Y", "Yes"})
    void whatNoTableShowsBecomesADataIssue(String serious) {
        TrialResults results = Trial.of("B1641003")
                .add("AE", "EARLY", ae("Pain", ""))
                .treated("S", "A")
                .add("AE", "S", ae("Pain", "AESTDTC=@-3"))
                .add("AE", "S", ae("Pain", "AESER=" + serious))
                .run();
        assertThat(results.checks("EARLY")).containsExactly("ae-without-subject");
        assertThat(results.checks("S")).containsExactly("ae-graver-at-same-grade");
    }

    private static String text(String value) {
        return value == null ? "" : value;
    }
}
