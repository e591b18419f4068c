package org.trialstream.safety.dlt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.dose;
import static org.trialstream.safety.Checks.firstEscalation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.clinical.dlt.DltEvaluable;
import org.trialstream.clinical.dlt.DltWindow;
import org.trialstream.clinical.dlt.WindowDoses;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class DltTest {
    private static final List<String> SCREENING = List.of("B1641003", "B1641004", "A9421018");

    private static Trial trial(String preset, String... settings) {
        return Trial.of(
                preset,
                "drugs: [{name: DRUG, everyDays: 14}, {name: OTHER, everyDays: 14}]\n" + String.join("\n", settings));
    }

    /** Both drugs on each of the days, and a last contact. */
    private static Trial subject(Trial trial, String id, int contact, int... days) {
        trial.enrolled(id, "A", "DOSELVL=" + level(trial)).add("VS", id, "VSDTC=@" + contact);
        for (int day : days) {
            Stream.of("DRUG", "OTHER").forEach(drug -> trial.add("EX", id, dose(drug, day)));
        }
        return trial;
    }

    private static String level(Trial trial) {
        return firstEscalation(trial.plan()).name(1);
    }

    private static String verdict(Trial trial) {
        return trial.derive("S", Toxicity.SCREENED).stream()
                .map(Toxicity::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.NOT_MET)
                .name();
    }

    @ParameterizedTest(name = "{0} grade {1} for {2} days {3}")
    @CsvSource(delimiter = '|', textBlock = """
      # term                | grade | days | more | B1641003 B1641004 A9421018
      Neutropenia           | 4 | 5 |           | MET NOT_MET NOT_MET
      Neutropenia           | 4 | 6 |           | MET NOT_MET MET
      Neutropenia           | 4 | 7 |           | MET NOT_MET MET
      Neutropenia           | 4 | 8 |           | MET MET MET
      Neutropenia           | 3 | 9 |           | NOT_MET NOT_MET NOT_MET
      Febrile neutropenia   | 3 | 1 |           | MET MET MET
      Neutropenic infection | 3 | 1 |           | MET MET MET
      Thrombocytopenia      | 3 | 9 |           | NOT_MET NOT_MET NOT_MET
      Thrombocytopenia      | 4 | 1 |           | MET MET MET
      Anemia                | 3 | 9 |           | NOT_MET NOT_MET NOT_MET
      Colitis               | 2 | 9 |           | NOT_MET NOT_MET NOT_MET
      Colitis               | 3 | 1 |           | MET MET MET
      Colitis               | 3 | 1 | AEREL=N   | NOT_MET NOT_MET NOT_MET
      Nausea                | 3 | 6 |           | POSSIBLE POSSIBLE POSSIBLE
      Diarrhoea             | 3 | 7 |           | POSSIBLE POSSIBLE MET
      Vomiting              | 4 | 1 |           | POSSIBLE POSSIBLE MET
      Infusion related reaction | 3 | 1 |       | MET NOT_MET MET
      QT prolonged          | 3 | 1 |           | MET MET POSSIBLE
      ALT increased         | 3 | 7 |           | NOT_MET NOT_MET NOT_MET
      ALT increased         | 3 | 8 |           | NOT_MET NOT_MET MET
      AST increased         | 4 | 1 |           | MET MET MET
      Hyponatraemia         | 3 | 1 |           | POSSIBLE POSSIBLE MET
      Hyponatraemia         | 3 | 1 | AESHOSP=Y | MET MET MET
      """)
    void screensEventsByEachPlansCriteria(String term, int grade, int days, String more, String verdicts) {
        assertThat(SCREENING.stream()
                        .map(preset -> verdict(subject(trial(preset), "S", 30, 1, 15, 29)
                                .add(
                                        "AE",
                                        "S",
                                        "AEDECOD=%s; AETOXGR=%d; AESTDTC=@11; AEENDTC=@%d; %s"
                                                .formatted(term, grade, 10 + days, more == null ? "" : more)))))
                .containsExactly(verdicts.split(" "));
    }

    @Test
    void screensLaboratoryResultsWithWhatAccompaniesThem() {
        String neutrophils = "LBTESTCD=NEUT; LBSTRESU=10^9/L; LBSTNRLO=2; LBSTNRHI=8; LBSTRESN=";
        assertThat(SCREENING.stream()
                        .map(preset -> verdict(subject(trial(preset), "S", 30, 1, 15, 29)
                                .add("LB", "S", neutrophils + "0.4; LBDTC=@8")
                                .add("LB", "S", neutrophils + "3; LBDTC=@15"))))
                .containsExactly("MET", "NOT_MET", "POSSIBLE");
        assertThat(SCREENING.stream()
                        .map(preset -> verdict(subject(trial(preset), "S", 30, 1, 15, 29)
                                .add("LB", "S", neutrophils + "0.8; LBDTC=@8")
                                .add("VS", "S", "VSTESTCD=TEMP; VSSTRESN=38.4; VSSTRESU=C; VSDTC=@8"))))
                .containsOnly("MET");
        assertThat(SCREENING.stream()
                        .map(preset -> verdict(subject(trial(preset), "S", 30, 1, 15, 29)
                                .add("AE", "S", "AEDECOD=Thrombocytopenia; AETOXGR=3; AESTDTC=@8")
                                .add("AE", "S", "AEDECOD=Epistaxis; AETOXGR=1; AESTDTC=@9"))))
                .containsExactly("MET", "MET", "NOT_MET");
    }

    @Test
    void screensMissedAndDelayedDoses() {
        String held = "AEDECOD=Rash; AETOXGR=2; AEACN=DRUG INTERRUPTED; AESTDTC=@20";
        assertThat(verdict(subject(trial("B1641003"), "S", 41, 1))).isEqualTo("NOT_MET");
        assertThat(verdict(subject(trial("B1641003"), "S", 43, 1, 43))).isEqualTo("POSSIBLE");
        assertThat(verdict(subject(trial("B1641003"), "S", 43, 1, 43).add("AE", "S", held)))
                .isEqualTo("MET");
        assertThat(verdict(subject(trial("B1641003"), "S", 43, 1, 42).add("AE", "S", held)))
                .isEqualTo("NOT_MET");
        assertThat(verdict(subject(trial("A9421018"), "S", 50, 1, 43).add("AE", "S", held)))
                .isEqualTo("NOT_MET");
        assertThat(verdict(subject(trial("A9421018"), "S", 50, 1, 44).add("AE", "S", held)))
                .isEqualTo("MET");
    }

    @ParameterizedTest
    @CsvSource({"B1641003, 42", "B1641004, 56", "B0601002, 28", "A9421018, 28"})
    void theFlagDecidesWithinTheWindow(String preset, int last) {
        Trial trial = trial(preset);
        Stream.of("IN", "OUT", "UNFLAGGED", "UNDATED").forEach(id -> subject(trial, id, 70, 1, 15, 29));
        TrialResults results = trial.add("AE", "IN", "AEDECOD=Rash; AETOXGR=1; AESTDTC=@" + last)
                .add("SUPPAE", "IN", "RDOMAIN=AE; IDVAR=AESEQ; IDVARVAL=1; QNAM=AEDLT; QVAL=Y")
                .add("AE", "OUT", "AEDECOD=Rash; AETOXGR=3; AEDLT=Y; AESTDTC=@" + (last + 1))
                .add("AE", "UNFLAGGED", "AEDECOD=Rash; AETOXGR=3; AEDLT=N; AESTDTC=@5")
                .add("AE", "UNDATED", "AEDECOD=Colitis; AETOXGR=3; AEDLT=y")
                .run(new DltOutputs());
        assertThat(results.value("dlt", "any", "A", "pct")).isEqualTo(50);
        assertThat(results.value("dlt", "RASH", "A", "n")).isEqualTo(1);
        assertThat(results.value("dlt-by-level", "", level(trial), "any", "Total", "n"))
                .isEqualTo(2);
        assertThat(results.checks("UNDATED")).contains("dlt-date-unclear");
        assertThat(results.dataset("dlt-listing", "LEVEL=" + level(trial)))
                .extracting(row -> row.get("USUBJID") + " " + row.get("REMARK"))
                .containsExactly(
                        "IN In the window",
                        "OUT " + (last == 28 ? "Late: toward the MTD" : "After the window: not counted"),
                        "UNDATED In the window");
        if (SCREENING.contains(preset)) {
            assertThat(results.row("dlt-disagreements", "USUBJID=IN"))
                    .containsEntry("REMARK", "Flagged, but meets no criterion");
            assertThat(results.row("dlt-disagreements", "USUBJID=UNFLAGGED"))
                    .containsEntry("REMARK", "Meets a criterion, but is not flagged");
        }
    }

    /** The evaluable set lacks INELIGIBLE, and in B1641003 SHORT too. The per-protocol set lacks DEVIANT. */
    @ParameterizedTest
    @CsvSource({"B1641003, 2, 3", "B1641004, 2, 4", "B0601002, 2, 5", "A9421018, 1, 4"})
    void eachPlanCountsDltsInItsOwnSet(String preset, double withDlt, double subjects) {
        Trial trial = trial(preset);
        Stream.of("FULL", "DLT", "DEVIANT", "INELIGIBLE").forEach(id -> subject(trial, id, 70, 1, 15, 29));
        Stream.of("DLT", "DEVIANT").forEach(id -> trial.add("AE", id, "AEDECOD=Rash; AEDLT=Y; AESTDTC=@5"));
        TrialResults results = subject(trial, "SHORT", 10, 1)
                .add("DV", "DEVIANT", "DVEXCLPP=Y; DVSTDTC=@3")
                .add("IE", "INELIGIBLE", "IETESTCD=INCL01")
                .run(new DltOutputs());

        assertThat(Stream.of("n", "N", "pct")
                        .map(statistic -> results.value("dlt-by-level", "", level(trial), "any", "Total", statistic)))
                .containsExactly(withDlt, subjects, 100 * withDlt / subjects);
    }

    @Test
    void lateToxicityHasItsOwnLimits() {
        for (int day : new int[] {98, 99}) {
            assertThat(subject(trial("B0601002"), "S", 120, 1)
                            .add("AE", "S", "AEDLT=Y; AESTDTC=@" + day)
                            .run(new DltOutputs())
                            .value("dlt", "late", "Total", "n"))
                    .isEqualTo(99 - day);
        }
        TrialResults results = subject(
                        trial("A9421018", "doseFinding: {dlt: {byMalignancy: DM.ARM}}"), "S", 120, 1, 15, 29)
                .add("AE", "S", "AEDECOD=Colitis; AETOXGR=3; AESTDTC=@100")
                .treated("P", "Placebo")
                .run(new DltOutputs());
        assertThat(results.row("dlt-late"))
                .containsEntry("REMARK", "Late: toward the MTD")
                .containsEntry("ASTDY", "100");
        assertThat(results.value("dlt", "late", "Total", "pct")).isEqualTo(100);
        assertThat(results.value("dlt-by-malignancy", "", "A", "late", "Total", "n"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, DLT FULL HALF",
        "B1641004, DLT FULL HALF ONEDRUG SHORT",
        "B0601002, FULL INELIGIBLE SHORT",
        "A9421018, DLT FULL INELIGIBLE SHORT"
    })
    void eachPlanHasItsEvaluableSet(String preset, String members) {
        Trial trial = trial(preset);
        subject(trial, "FULL", 42, 1, 15);
        subject(trial, "SHORT", 41, 1, 15);
        subject(trial, "HALF", 42, 1);
        subject(trial, "DLT", 5, 1).add("AE", "DLT", "AEDLT=Y; AESTDTC=@5");
        subject(trial, "INELIGIBLE", 42, 1, 15).add("IE", "INELIGIBLE", "IETESTCD=INCL01");
        trial.treated("ONEDRUG", "A").add("VS", "ONEDRUG", "VSDTC=@60").enrolled("UNTREATED", "A");
        assertThat(trial.records().keySet().stream()
                        .filter(id ->
                                trial.derive(id, DltEvaluable.SET.membership()).isPresent()))
                .containsExactly(members.split(" "));
    }

    @Test
    void eightyFivePercentOfADailyDrugIsTwentyFourDays() {
        for (int days : new int[] {23, 24}) {
            Trial trial = Trial.of("A9421018", "drugs: [{name: PILL, everyDays: 1}]")
                    .enrolled("S", "A")
                    .add("EX", "S", "EXTRT=PILL; EXDOSE=1; EXSTDTC=@1; EXENDTC=@" + days);
            assertThat(trial.derive("S", DltEvaluable.EXCLUSION).isEmpty()).isEqualTo(days == 24);
        }
    }

    /** 85% of 56 doses is 47.6, and of 28 days 23.8. */
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            EXENDTC=@28; EXMISS=8  |                        | true
            EXENDTC=@28; EXMISS=9  |                        | false
            EXENDTC=@56; EXMISS=16 |                        | true
                                   | DSTRT=PILL; DSSTDTC=@23 | false
                                   | DSTRT=PILL; DSSTDTC=@24 | true
                                   | DSTRT=DRIP; DSSTDTC=@23 | true
            """)
    void missedDosesAndADrugsOwnEndCountAgainstTheEightyFivePercent(String period, String page, boolean evaluable) {
        Trial trial = Trial.of(
                        "A9421018", "drugs: [{name: PILL, everyDays: 1, timesADay: 2}, {name: DRIP, everyDays: 14}]")
                .enrolled("S", "A")
                .add("EX", "S", "EXTRT=PILL; EXDOSE=1; EXDOSFRQ=BID; EXSTDTC=@1; " + (period == null ? "" : period))
                .add("EX", "S", "EXTRT=DRIP; EXDOSE=1; EXDOSFRQ=Q2W; EXSTDTC=@1; EXENDTC=@15")
                .add("VS", "S", "VSDTC=@60");
        if (page != null) {
            trial.add("DS", "S", "DSSCAT=END OF TREATMENT; " + page);
        }

        assertThat(trial.derive("S", DltEvaluable.EXCLUSION).isEmpty()).isEqualTo(evaluable);
    }

    /** A9421018 asks for 85% of the planned doses, which an unknown number of missed ones cannot show. */
    @ParameterizedTest
    @CsvSource({
        "A9421018, some, 28, N, false",
        "A9421018, -2, 15, N, false",
        "A9421018, 0, 15, N, true",
        "A9421018, some, 29, N, true",
        "A9421018, some, 15, Y, true",
        "B1641004, some, 15, N, true"
    })
    void anUnknownNumberOfMissedDosesLeavesOnlyADltToMakeASubjectEvaluable(
            String preset, String missed, int start, String dlt, boolean evaluable) {
        String daily = "EXTRT=PILL; EXDOSE=1; EXDOSFRQ=QD; EXSTDTC=@%d; EXENDTC=@%d; EXMISS=%s";
        Trial trial = Trial.of(preset, "drugs: [{name: PILL, everyDays: 1}]")
                .enrolled("S", "A")
                .add("EX", "S", daily.formatted(1, start - 1, ""))
                .add("EX", "S", daily.formatted(start, 60, missed))
                .add("AE", "S", "AEDECOD=Rash; AESTDTC=@5; AEDLT=" + dlt);

        assertThat(trial.derive("S", DltEvaluable.EXCLUSION).orElse(""))
                .isEqualTo(evaluable ? "" : "No DLT, and the number of doses missed in the window is not known");
    }

    @ParameterizedTest
    @CsvSource({"some, 1, true", "-2, 28, true", "2, 1, false", "0, 1, false", "some, 29, false"})
    void aCountOfMissedDosesThatTheWindowCannotUseIsADataIssue(String missed, int start, boolean reported) {
        TrialResults results = subject(trial("A9421018"), "S", 60, 1)
                .add(
                        "EX",
                        "S",
                        "EXTRT=DRUG; EXDOSE=1; EXDOSFRQ=QD; EXSTDTC=@%d; EXENDTC=@40; EXMISS=%s"
                                .formatted(start, missed))
                .run(new DltOutputs());

        assertThat(results.checks("S").contains("missed-doses-unusable")).isEqualTo(reported);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DSSCAT=END OF TREATMENT; DSTRT=", "DSCAT=DISPOSITION EVENT; DSSCAT="})
    void treatmentEndsWithTheLastDrugAndNotTheFirst(String page) {
        Trial trial = subject(trial("B1641003"), "S", 30, 1).add("DS", "S", page + "OTHER; DSSTDTC=@10");
        assertThat(trial.derive("S", DltWindow.OF).lastTreatmentDay()).isEmpty();

        trial.add("DS", "S", page + "DRUG; DSSTDTC=@25");
        assertThat(trial.derive("S", DltWindow.OF).lastTreatmentDay()).contains(25);

        trial.add("DS", "S", "DSSCAT=END OF TREATMENT; DSSTDTC=@24");
        assertThat(trial.derive("S", DltWindow.OF).lastTreatmentDay()).contains(24);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            DSSCAT=STUDY TREATMENT; DSSTDTC=@10                   | 10
            DSCAT=DISPOSITION EVENT; EPOCH=TREATMENT; DSSTDTC=@10 | 10
            DSSCAT=STUDY PARTICIPATION; DSSTDTC=@10               | 10
            DSSCAT=END OF STUDY; DSSTDTC=@-40                     | 30
            """)
    void thePagesThatEndTreatmentElsewhereEndItInTheWindow(String page, int days) {
        Trial trial = subject(trial("B1641003"), "S", 30, 1).add("DS", "S", page);

        assertThat(trial.derive("S", DltWindow.OF).daysOnTreatment()).isEqualTo(days);
    }

    @Test
    void anUndatedPageDoesNotEndItsDrugOnTheDayOfAnother() {
        Trial trial = subject(trial("B1641003"), "S", 30, 1)
                .add("DS", "S", "DSSCAT=END OF TREATMENT; DSTRT=OTHER; DSSTDTC=@10")
                .add("DS", "S", "DSSCAT=END OF TREATMENT; DSTRT=DRUG");

        assertThat(trial.derive("S", DltWindow.OF).lastTreatmentDay()).isEmpty();
    }

    /** B1641003 3.1: two infusions of both drugs. */
    @Test
    void aDrugStoppedAfterOneInfusionMeetsTheCriterionAtOnce() {
        Trial trial = subject(trial("B1641003"), "S", 12, 1)
                .add("AE", "S", "AEDECOD=Rash; AETOXGR=2; AEACN=DRUG WITHDRAWN; AESTDTC=@8");
        assertThat(verdict(trial)).isEqualTo("NOT_MET");

        trial.add("DS", "S", "DSSCAT=END OF TREATMENT; DSTRT=OTHER; DSSTDTC=@10");
        assertThat(trial.derive("S", Toxicity.SCREENED))
                .filteredOn(one -> one.origin() == Toxicity.Origin.DOSING)
                .extracting(one -> one.verdict() + " on day " + one.day())
                .containsExactly("MET on day 10");
    }

    /** The records are parted by a slash. A day of PILL is two doses, and COURSE is due on days 1 to 5. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            PILL   | EXDOSFRQ=Q12H; EXENDTC=@28                                  | 28
            PILL   | EXDOSFRQ=Q24H; EXENDTC=@28                                  | 14
            PILL   | EXDOSFRQ=DAILY; EXENDTC=@28                                 | 14
            PILL   | EXDOSFRQ=ONCE / EXDOSFRQ=ONCE                               | 1
            PILL   | EXDOSFRQ=BID / EXDOSE=0; EXSTDTC=@11                        | 10
            PILL   | EXDOSFRQ=BID / EXDOSFRQ=QD; EXSTDTC=@11                     | 19
            PILL   | EXDOSFRQ=BID / EXDOSE=0; EXSTDTC=@11 / EXSTDTC=@21          | 18
            COURSE | EXDOSFRQ=QD; EXENDTC=@5                                     | 5
            COURSE | EXDOSFRQ=QD                                                 | 1
            """)
    void aRecordGivesTheDosesOfItsOwnFrequencyAndPeriod(String drug, String records, double days) {
        Trial trial = Trial.of(
                        "A9421018",
                        "drugs: [{name: PILL, everyDays: 1, timesADay: 2},"
                                + " {name: COURSE, cycleDays: 28, days: [1, 2, 3, 4, 5]}]")
                .enrolled("S", "A")
                .add("VS", "S", "VSDTC=@60");
        Stream.of(records.split("/"))
                .forEach(record -> trial.add("EX", "S", "EXTRT=" + drug + "; EXDOSE=1; EXSTDTC=@1; " + record));

        assertThat(trial.derive("S", WindowDoses.OF))
                .filteredOn(doses -> doses.drug().equals(drug))
                .extracting(WindowDoses::given)
                .containsExactly(days);
    }
}
