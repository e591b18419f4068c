package org.trialstream.exposure.dosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.exposure.dosing.Pages.assertMean;
import static org.trialstream.exposure.dosing.Pages.assertOne;
import static org.trialstream.exposure.dosing.Pages.dose;
import static org.trialstream.exposure.dosing.Pages.total;
import static org.trialstream.exposure.dosing.Pages.weighing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class DosingRecordsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            dose-without-weight     | EXDOSE=160; EXDOSU=mg; EXSTDTC=@-9
            dose-unit-unknown       | EXDOSE=2; EXDOSU=vials; EXSTDTC=@22
            doses-overlap           | EXDOSE=160; EXDOSU=mg; EXSTDTC=@1
            dose-frequency-unknown  | EXDOSE=160; EXDOSU=mg; EXSTDTC=@22; EXENDTC=@64
            dose-date-incomplete    | EXDOSE=160; EXDOSU=mg; EXSTDTC=2024-02
            dose-without-measurement| EXDOSE=90; EXDOSU=mg/m2; EXSTDTC=@22
            """)
    void aDoseThatCannotBeWorkedOutLeavesTheSumMissing(String check, String record) {
        Trial trial = weighing(80, "B1641003", "Cohort 2");
        dose(trial, "MK-3475", 1, 1, 1, 160);
        TrialResults results = trial.add("EX", "S1", "EXTRT=MK-3475; " + record).run();
        assertThat(total(results, "exposure", "MK-3475", "cumulative-dose", "mean"))
                .isNull();
        assertThat(total(results, "exposure", "MK-3475", "rdi", "missing")).isEqualTo(1);
        assertThat(results.row("adex", "PARAMCD=TDOSE").get("AREASND")).isNotEmpty();
        assertThat(results.checks("S1")).contains(check);
    }

    /** Ten days hold 20 doses. */
    @ParameterizedTest
    @ValueSource(strings = {"some", "-1", "1.5", "21"})
    void anUnusableNumberOfMissedDosesIsNeverShownAsNone(String missed) {
        String drug = "PF-04136309";
        String period = "EXDOSE=750; EXDOSU=mg; EXDOSFRQ=BID; EXSTDTC=@1; EXENDTC=@10; EXMISS=" + missed;
        TrialResults results = weighing(80, "A9421018", "750 mg BID")
                .add("EX", "S1", period + "; EXTRT=" + drug)
                .add("EX", "S1", period + "; EXTRT=UNPLANNED")
                .run(new ExposureOutputs());

        assertThat(results.checks("S1")).contains("missed-doses-unusable");
        assertThat(Stream.of("doses", "cumulative-dose", "rdi")
                        .map(row -> total(results, "exposure", drug, row, "missing")))
                .containsOnly(1.0);
        assertThat(results.cells("exposure-by-cycle"))
                .noneMatch(cell -> cell.row().equals("compliance"));
        assertMean(results, "exposure", drug, "duration-weeks", 10 / 7.0);
        assertOne(results, "dose-interruptions", drug, "not-judged");
        assertThat(results.row("cycle-listing")).containsEntry("INTERRUP", "");
        assertThat(results.dataset("dose-listing"))
                .extracting(row -> row.get("MISSEDFL") + row.get("MISSED"))
                .containsExactly("", "");
    }

    /** A9421018 6.1: a day with one of its two doses is a day on the drug. */
    @ParameterizedTest
    @CsvSource({"3, 0", "0, 3"})
    void missedMorningOrEveningDosesAreAnInterruptionButCostNoDay(int mornings, int evenings) {
        String period = "EXTRT=PF-04136309; EXDOSE=750; EXDOSU=mg; EXDOSFRQ=QD; EXENDTC=@10; EXSTDTC=@1";
        TrialResults results = weighing(80, "A9421018", "750 mg BID")
                .add("EX", "S1", period + "T08:00; EXMISS=" + mornings)
                .add("EX", "S1", period + "T20:00; EXMISS=" + evenings)
                .run(new ExposureOutputs());

        assertMean(results, "exposure", "PF-04136309", "doses", 17);
        assertMean(results, "exposure-by-cycle", "PF-04136309: Cycle 1", "compliance", 100);
        assertOne(results, "dose-interruptions", "PF-04136309", "1", "unknown-date");
    }

    @ParameterizedTest
    @FieldSource("org.trialstream.plan.Plans#PRESETS")
    void listsEveryDosingRecord(String preset) {
        Trial trial = weighing(
                80,
                preset,
                "A",
                "drugs: [{name: X, dose: 2, unit: mg/kg, everyDays: 21}, {name: PILL, dose: 20, unit: mg, everyDays: 1, timesADay: 2}]");
        dose(trial, "X", 1, 1, 1, 120, "EXRATE=50; EXRATEU=mL/h; EXINTRP=Y; EXINTRS=Chills; EXADJ=Rash");
        dose(trial, "X", 2, 1, 22, 0, "EXADJ=Colitis");
        TrialResults results = trial.add(
                        "EX", "S1", "EXTRT=PILL; EXDOSE=10; EXDOSU=mg; EXDOSFRQ=BID; EXSTDTC=@1; EXENDTC=@9; EXMISS=3")
                .run(new ExposureOutputs());

        assertThat(results.dataset("dose-listing"))
                .extracting(row -> String.join(
                        "|",
                        Stream.of(
                                        "EXTRT",
                                        "EXSTDTC",
                                        "EXENDTC",
                                        "DAYDOSE",
                                        "UNIT",
                                        "MISSEDFL",
                                        "MISSED",
                                        "REASON",
                                        "RATE",
                                        "INTRS")
                                .map(row::get)
                                .toList()))
                .containsExactly(
                        "X|2024-01-01|2024-01-01|1.5|mg/kg|N|0|Rash|50 mL/h|Chills",
                        "X|2024-01-22|2024-01-22|0|mg/kg|N|0|Colitis||",
                        "PILL|2024-01-01|2024-01-09|20|mg|Y|3|||");
    }

    /** The subject weighs 100 kg. */
    @ParameterizedTest(name = "{0}: {4} of {3} mg")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | Cohort 2 | MK-3475       | 200 | 180 | 0
            B1641003 | Cohort 2 | MK-3475       | 200 | 179 | 1
            B1641003 | Cohort 2 | MK-3475       | 200 | 0   | 0
            B1641004 | Level 3  | PF-05082566   | 500 | 450 | 0
            B1641004 | Level 3  | PF-05082566   | 500 | 449 | 1
            B0601002 | 250 mg   | PF-04518600   | 250 | 250 | 0
            B0601002 | 250 mg   | PF-04518600   | 250 | 249 | 1
            B0601002 | 250 mg   | PF-04518600   | 250 | 0   | 0
            """)
    void eachPlanHasItsOwnLimitForAReduction(
            String preset, String arm, String drug, double planned, double given, int reduced) {
        Trial trial = weighing(100, preset, arm);
        dose(trial, drug, 1, 1, 1, planned);
        dose(trial, drug, 2, 1, 29, given);

        assertThat(total(trial.run(), "dose-reductions", drug, "any", "n")).isEqualTo(reduced);
    }

    @Test
    void reductionsDelaysAndInfusionsAtTheirLimits() {
        Trial trial = weighing(70, "B1641003", "Cohort 2");
        dose(trial, "MK-3475", 1, 1, 1, 140, "EXRATE=100");
        dose(trial, "MK-3475", 2, 1, 24, 126, "EXRATE=51");
        dose(trial, "MK-3475", 3, 1, 48, 125, "EXRATE=100");
        dose(trial, "MK-3475", 4, 1, 69, 40, "EXRATE=100", "EXSTDTC=@69T09:00", "EXENDTC=@69T09:10");
        dose(trial, "MK-3475", 4, 1, 69, 100, "EXRATE=50", "EXSTDTC=@69T09:40", "EXENDTC=@69T10:20");
        TrialResults results = trial.run();
        assertMean(results, "exposure", "MK-3475", "doses", 4);
        assertOne(results, "dose-reductions", "MK-3475", "any", "1");
        assertOne(results, "dose-delays", "MK-3475", "1", "worst-3-6");
        assertOne(results, "infusion-rate-reductions", "MK-3475", "1");
        assertOne(results, "infusion-interruptions", "MK-3475", "1");
    }

    /** After a dose as planned, and one just short of each limit, come infusions that are halved, slowed and split. */
    @ParameterizedTest
    @CsvSource({"0, ''", "1, 1", "2, 2", "3, 3", "4, 4-plus", "5, 4-plus"})
    void countsSubjectsByTheirNumberOfChanges(int times, String row) {
        Map.of("B1641003", 21, "B1641004", 28).forEach((preset, interval) -> {
            Trial trial =
                    weighing(70, preset, "A", "drugs: [{name: X, dose: 100, unit: mg, everyDays: " + interval + "}]");
            dose(trial, "X", 1, 1, 1, 100, "EXRATE=100");
            dose(trial, "X", 2, 1, 1 + interval, 90, "EXRATE=51");
            for (int cycle = 3; cycle < 3 + times; cycle++) {
                int day = 1 + (cycle - 1) * interval;
                for (String hour : List.of(day + "T09", day + "T10")) {
                    dose(trial, "X", cycle, 1, day, 25, "EXRATE=50; EXSTDTC=@%s:00; EXENDTC=@%<s:30".formatted(hour));
                }
            }
            TrialResults results = trial.run();

            for (String table : List.of("dose-reductions", "infusion-rate-reductions", "infusion-interruptions")) {
                assertThat(Stream.of("any", "1", "2", "3", "4-plus")
                                .filter(one -> total(results, table, "X", one, "n") == 1))
                        .as("%s %s", preset, table)
                        .containsExactlyElementsOf(times == 0 ? List.of() : List.of("any", row));
            }
        });
    }

    /** The second dose is that many days late, and the third is on time after it. */
    @ParameterizedTest(name = "{0}: {3} days")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | PF-05082566 | 21 | 2 | none
            B1641003 | PF-05082566 | 21 | 3 | 3-6
            B1641003 | PF-05082566 | 21 | 6 | 3-6
            B1641003 | PF-05082566 | 21 | 7 | 7-plus
            B1641004 | PF-05082566 | 28 | 0 | none
            B1641004 | PF-05082566 | 28 | 1 | 1-2
            B1641004 | PF-05082566 | 28 | 2 | 1-2
            B1641004 | PF-05082566 | 28 | 3 | 3-6
            B1641004 | PF-05082566 | 28 | 7 | 7-plus
            B0601002 | PF-04518600 | 14 | 0 | none
            B0601002 | PF-04518600 | 14 | 1 | 1-2
            CA209743 | NIVOLUMAB   | 14 | 3 | none
            CA209743 | NIVOLUMAB   | 14 | 4 | 4-7
            """)
    void eachPlanClassesADelayByItsLength(String preset, String drug, int interval, int late, String worst) {
        Trial trial = weighing(70, preset, "A");
        dose(trial, drug, 1, 1, 1, 100);
        dose(trial, drug, 2, 1, 1 + interval + late, 100);
        dose(trial, drug, 3, 1, 1 + 2 * interval + late, 100);
        TrialResults results = trial.run();

        assertOne(results, "dose-delays", drug, "worst-" + worst);
        assertThat(total(results, "dose-delays", drug, "events", "n")).isEqualTo(worst.equals("none") ? 0 : 1);
        if (preset.equals("B1641004")) {
            assertThat(total(results, "dose-delays", drug, "worst-none-or-1-2", "n"))
                    .isEqualTo(late <= 2 ? 1 : 0);
        }
    }

    @Test
    void aPlansOwnDrugsNeedNoVisits() {
        Trial trial = Trial.of(
                        "B1641003",
                        "drugs: [{name: Pill, dose: 1000, unit: mg, everyDays: 1}, {name: Drip, dose: 5, unit: mg, everyDays: 14}]")
                .enrolled("S1", "A")
                .add("EX", "S1", "EXTRT=PILL; EXDOSE=500; EXDOSU=mg; EXDOSFRQ=BID; EXSTDTC=@1; EXENDTC=@7")
                .add("EX", "S1", "EXTRT=PILL; EXDOSE=0.5; EXDOSU=g; EXDOSFRQ=QD; EXSTDTC=@8; EXENDTC=@14")
                .add("EX", "S1", "EXTRT=DRIP; EXDOSE=5; EXDOSU=mg; EXDOSFRQ=Q2W; EXSTDTC=@1; EXENDTC=@15")
                .add("EX", "S1", "EXTRT=DRIP; EXDOSE=5; EXDOSU=mg; EXSTDTC=@43")
                .add("EX", "S1", "EXTRT=OTHER; EXDOSE=1; EXSTDTC=@1");
        TrialResults results = trial.run();
        assertMean(results, "exposure", "Pill", "cumulative-dose", 10_500);
        assertMean(results, "exposure", "Pill", "duration-weeks", 2);
        assertMean(results, "exposure", "Pill", "rdi", 75);
        assertMean(results, "exposure", "Drip", "rdi", 75);
        assertMean(results, "cycles", "Drip", "started", 3);
        assertThat(results.checks("S1")).containsExactly("drug-not-in-plan");
    }

    @Test
    void dailyDosingWithNoEndIsMissingUnlessItRunsToACutoff() {
        String drugs = "drugs: [{name: Pill, dose: 10, unit: mg, everyDays: 1}]";
        String open = "EXTRT=PILL; EXDOSE=10; EXDOSU=mg; EXDOSFRQ=QD; EXSTDTC=@1";
        TrialResults live = Trial.of("B1641003", drugs)
                .enrolled("S1", "A")
                .add("EX", "S1", open)
                .run();
        assertThat(total(live, "exposure", "Pill", "cumulative-dose", "mean")).isNull();
        assertThat(live.checks("S1")).containsExactly("dosing-period-open");
        assertMean(
                Trial.of("B1641003", drugs, "cutoff: @10")
                        .enrolled("S1", "A")
                        .add("EX", "S1", open + "; EXENDTC=@20")
                        .run(),
                "exposure",
                "Pill",
                "cumulative-dose",
                100);
    }

    @Test
    void aWeightWithNoUnitIsTakenAsKilogramsAndSaysSo() {
        Trial trial = Trial.of("B1641003", "drugs: [{name: DRUG, dose: 2, unit: mg/kg, everyDays: 21}]");
        Map.of("none", "", "known", "kg", "odd", "stone")
                .forEach((subject, unit) -> trial.treated(subject, "A")
                        .add("VS", subject, "VSTESTCD=WEIGHT; VSSTRESN=50; VSDTC=@1; VSSTRESU=" + unit));
        TrialResults results = trial.run(new ExposureOutputs());
        assertThat(results.row("adex", "USUBJID=none", "PARAMCD=TDOSE")).containsEntry("AVAL", "2");
        assertThat(results.checks("none")).containsExactly("dosing-measurement-unit");
        assertThat(results.checks("known")).isEmpty();
        assertThat(results.checks("odd")).contains("dosing-measurement-unit", "dose-without-weight");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VSSTRESU=kg; VSSTRESN=64",
                "VSSTRESU=kg; VSSTRESC=64",
                "VSORRESU=kg; VSORRES=64",
                "VSORRESU=LB; VSORRES=141.0958478; VSSTRESC=141.0958478"
            })
    void theLastWeightCountsInWhicheverVariableItStands(String weight) {
        Trial trial = weighing(80, "B1641003", "Cohort 2").add("VS", "S1", "VSTESTCD=WEIGHT; VSDTC=@1; " + weight);
        dose(trial, "MK-3475", 1, 1, 1, 160);

        assertMean(trial.run(new ExposureOutputs()), "exposure", "MK-3475", "cumulative-dose", 160 / 64.0);
    }
}
