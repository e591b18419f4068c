package org.trialstream.exposure.dosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Result;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Each plan's formula, worked through for a subject with a delay, a reduction and a skipped dose. */
class DoseIntensityTest {
    @Test
    void intendedCyclesOfThreeWeeks() {
        Trial trial = weighing(80, "B1641003", "Cohort 2")
                .add("VS", "S1", "VSTESTCD=WEIGHT; VSSTRESN=75; VSSTRESU=kg; VSDTC=@29")
                .add("VS", "S1", "VSTESTCD=WEIGHT; VSSTRESN=50; VSSTRESU=kg; VSDTC=@73")
                .add("VS", "S1", "VSTESTCD=PULSE; VISIT=CYCLE 3 DAY 1; VSDTC=@50");
        dose(trial, "PF-05082566", 1, 1, 1, 72);
        dose(trial, "MK-3475", 1, 1, 1, 160);
        dose(trial, "PF-05082566", 2, 1, 29, 45);
        dose(trial, "PF-05082566", 4, 1, 71, 67.5);
        dose(trial, "MK-3475", 4, 1, 72, 150);
        dose(trial, "PF-05082566", 5, 1, 92, 0);
        trial.add("EX", "S1", "EXTRT=PF-05082566; EXDOSE=0; VISIT=CYCLE 3 DAY 1");
        TrialResults results = trial.run();
        double cycles = (71 + 21 - 1) / 21.0;
        assertMean(results, "exposure", "PF-05082566", "duration-weeks", (71 - 1 + 21) / 7.0);
        assertMean(results, "exposure", "PF-05082566", "doses", 3);
        assertMean(results, "exposure", "PF-05082566", "cumulative-dose", 0.9 + 0.6 + 0.9);
        assertMean(results, "exposure", "PF-05082566", "dose-intensity", 2.4 / cycles);
        assertMean(results, "exposure", "PF-05082566", "rdi", 100 * 2.4 / cycles / 0.9);
        // Its own last dose ends the duration, but the cycle, begun a day earlier, ends the intended duration.
        assertMean(results, "exposure", "MK-3475", "duration-weeks", (72 - 1 + 21) / 7.0);
        assertMean(results, "exposure", "MK-3475", "rdi", 100 * 4 / cycles / 2);
        assertThat(results.row("adex", "PARCAT1=MK-3475", "PARAMCD=INTDURW")).containsEntry("AVAL", "13");
        assertThat(results.dataset("cycle-listing", "EXTRT=PF-05082566"))
                .extracting(row -> row.get("DAYS"))
                .containsExactly("28", "21", "21", "21");
        assertThat(results.row("cycle-listing", "EXTRT=PF-05082566", "CYCLE=3"))
                .containsEntry("ASTDT", Trial.day(50).toString());
        assertThat(results.dataset("cycle-listing", "EXTRT=PF-05082566"))
                .extracting(row -> row.get("AENDT") + " " + row.get("WEEKS"))
                .containsExactly(
                        Trial.day(28) + " 4", Trial.day(49) + " 3", Trial.day(70) + " 3", Trial.day(91) + " 3");
    }

    @Test
    void aLoadingCycle() {
        Trial trial = weighing(80, "B1641004", "Level 1");
        dose(trial, "MOGAMULIZUMAB", 1, 1, 1, 80);
        dose(trial, "MOGAMULIZUMAB", 1, 8, 8, 80);
        dose(trial, "MOGAMULIZUMAB", 1, 15, 15, 0);
        dose(trial, "MOGAMULIZUMAB", 1, 22, 22, 80);
        TrialResults early = trial.run();
        assertMean(early, "exposure", "MOGAMULIZUMAB", "duration-weeks", (22 - 1 + 7) / 7.0);
        assertMean(early, "exposure", "MOGAMULIZUMAB", "rdi", 75);
        dose(trial, "MOGAMULIZUMAB", 2, 1, 36, 40);
        dose(trial, "MOGAMULIZUMAB", 2, 15, 50, 80);
        TrialResults results = trial.run();
        double cycles = (36 + 28 - 1) / 28.0;
        assertMean(results, "exposure", "MOGAMULIZUMAB", "duration-weeks", (50 - 1 + 14) / 7.0);
        assertMean(
                results, "exposure", "MOGAMULIZUMAB", "rdi", 100 * (4.5 / cycles) / ((4 + 2 * (cycles - 1)) / cycles));
        assertOne(results, "dose-delays", "MOGAMULIZUMAB", "2", "worst-7-plus");
    }

    @Test
    void aLoadingCycleAtHalfTheDose() {
        Trial trial = weighing(80, "B1641004", "Level -1");
        List.of(1, 8, 15, 22).forEach(day -> dose(trial, "MOGAMULIZUMAB", 1, day, day, 40));
        dose(trial, "MOGAMULIZUMAB", 2, 1, 29, 40);

        assertMean(trial.run(), "exposure", "MOGAMULIZUMAB", "rdi", 100 * (2.5 / 2) / ((4 * 0.5 + 2 * 0.5) / 2));
    }

    /** CA209743 Tables 7.4.1-1 to -3, at 80 kg, 2 m2 and 68 mL/min. The second dose is 80%, and a week late. */
    @ParameterizedTest
    @CsvSource({
        "NIVOLUMAB, 3, 14, 240",
        "IPILIMUMAB, 1, 42, 80",
        "PEMETREXED, 500, 21, 1000",
        "CISPLATIN, 75, 21, 150",
        "CARBOPLATIN, 5, 21, 465"
    })
    void eachDrugHasItsOwnDoseAndInterval(String drug, double planned, int interval, double milligrams) {
        Trial trial = weighing(80, "CA209743", "A")
                .add("VS", "S1", "VSTESTCD=HEIGHT; VSSTRESN=180; VSSTRESU=cm; VSDTC=@-3")
                .add("LB", "S1", "LBTESTCD=CREAT; LBSTRESN=1; LBSTRESU=mg/dL; LBDTC=@-2");
        int last = 1 + interval + 7;
        dose(trial, drug, 1, 1, 1, milligrams);
        dose(trial, drug, 2, 1, last, milligrams * 4 / 5);
        TrialResults results = trial.run(new ExposureOutputs());

        assertMean(results, "exposure", drug, "cumulative-dose", 1.8 * planned);
        assertMean(results, "exposure", drug, "duration-weeks", last / 7.0);
        assertMean(
                results, "exposure", drug, "rdi", 100 * 1.8 * planned / ((last - 1 + interval) * planned / interval));
    }

    /** Three subjects have 100 mg; 100 and 50 mg; and three times 100 mg, the last a week late. */
    @ParameterizedTest
    @CsvSource({"B1641003, 21, 90", "B1641004, 21, 90", "B0601002, 1, 90", "A9421018, 1, 100", "CA209743, 1, 90"})
    void summarisesEachDrugOverItsSubjects(String preset, int addedDays, double medianIntensity) {
        String drugs = "drugs: [{name: X, dose: 100, unit: mg, everyDays: 21}]";
        String page = "EXTRT=X; EXDOSU=mg; EXDOSE=%d; EXSTDTC=@%d";
        Trial trial = Trial.of(preset, drugs);
        Map.of("1", Map.of(1, 100), "2", Map.of(1, 100, 22, 50), "3", Map.of(1, 100, 22, 100, 50, 100))
                .forEach((subject, doses) -> {
                    trial.enrolled(subject, "A");
                    doses.forEach((day, dose) -> trial.add("EX", subject, page.formatted(dose, day)));
                });
        TrialResults results = trial.run(new ExposureOutputs());

        Map.of(
                        "duration-weeks", List.of(addedDays / 7.0, (21 + addedDays) / 7.0, (49 + addedDays) / 7.0),
                        "doses", List.of(1.0, 2.0, 3.0),
                        "cumulative-dose", List.of(100.0, 150.0, 300.0),
                        "dose-intensity", List.of(75.0, 90.0, 100.0),
                        "rdi", List.of(75.0, medianIntensity, 100.0))
                .forEach((row, expected) -> assertThat(Stream.of("min", "median", "max")
                                .map(statistic -> total(results, "exposure", "X", row, statistic)))
                        .zipSatisfy(
                                expected,
                                (found, wanted) -> assertThat(found).as(row).isCloseTo(wanted, within(1e-9))));
        if (preset.equals("CA209743")) {
            Trial limits = Trial.of(preset, drugs);
            List.of(49, 50, 69, 70, 89, 90, 109, 110)
                    .forEach(dose -> limits.enrolled("S" + dose, "A").add("EX", "S" + dose, page.formatted(dose, 1)));
            TrialResults grouped = limits.run(new ExposureOutputs());
            assertThat(Stream.of("<50", ">=50 and <70", ">=70 and <90", ">=90 and <110", ">=110")
                            .map(group -> total(grouped, "exposure", "X", "rdi " + group, "n")))
                    .containsExactly(1.0, 2.0, 2.0, 2.0, 1.0);
        }
    }

    @Test
    void aFlatDoseIsNeverPooledWithOneByWeight() {
        Trial trial = Trial.of("B1641004", "arms: [Level 1, Level 1a]")
                .enrolled("S1", "Level 1a")
                .enrolled("S2", "Level 1")
                .add("EX", "S2", "EXTRT=PF-05082566; EXDOSE=1.2; EXDOSU=mg/kg; EXSTDTC=@1");
        dose(trial, "PF-05082566", 1, 1, 1, 100);
        dose(trial, "PF-05082566", 2, 1, 31, 50);
        TrialResults results = trial.run();
        assertThat(results.value("exposure", "PF-05082566", "rdi", "", "Level 1a", "mean"))
                .isCloseTo(100 * 150 / (58 / 28.0) / 100, within(1e-9));
        assertThat(total(results, "exposure", "PF-05082566", "cumulative-dose", "mean"))
                .isNull();
        assertThat(results.value("exposure", "PF-05082566", "cumulative-dose", "mg", "Total", "mean"))
                .isEqualTo(150);
        assertOne(results, "dose-delays", "PF-05082566", "worst-1-2", "worst-none");
        assertThat(total(results, "dose-delays", "PF-05082566", "worst-none-or-1-2", "n"))
                .isEqualTo(2);
    }

    @Test
    void cyclesOfTwoWeeks() {
        Trial trial = weighing(80, "B0601002", "3 mg/kg");
        dose(trial, "PF-04518600", 1, 1, 1, 240);
        dose(trial, "PF-04518600", 2, 1, 15, 240);
        dose(trial, "PF-04518600", 3, 1, 30, 232, "EXDLYRS=Holiday", "EXADJ=AE: nausea");
        dose(trial, "PF-04518600", 4, 1, 44, 0, "EXADJ=Adverse event");
        dose(trial, "PF-04518600", 5, 1, 58, 240);
        TrialResults results = trial.run();
        String drug = "PF-04518600";
        assertMean(results, "exposure", drug, "duration-weeks", 58 / 7.0);
        assertMean(results, "exposure", drug, "rdi", 100 * 11.9 / (71 / 14.0) / 3);
        assertMean(results, "exposure-by-cycle", drug + ": Cycle 3", "cumulative-dose", 8.9);
        assertMean(results, "exposure-by-cycle", drug + ": Cycle 3", "percent-of-starting-dose", 100 * 2.9 / 3);
        assertMean(results, "cycles", drug, "started", 4);
        assertMean(results, "cycles", drug, "before-delay", 2);
        assertMean(results, "cycles", drug, "before-reduction", 2);
        assertMean(results, "cycles", drug, "before-interruption", 3);
        assertOne(results, "cycles", drug, "cycle-5");
        assertOne(results, "dose-delays", drug, "2", "reason: Other", "reason: Adverse event");
        assertOne(results, "dose-reductions", drug, "1", "reason: Adverse event");
        assertOne(results, "dose-interruptions", drug, "known-date", "reason: Adverse event");
        assertThat(results.row("cycle-listing", "CYCLE=3"))
                .containsEntry("DELAYED", "Y")
                .containsEntry("REDUCED", "Y")
                .containsEntry("INTERRUP", "N")
                .containsEntry("PLANNED", "3");
        assertThat(results.row("cycle-listing", "CYCLE=2"))
                .containsEntry("DAYS", "15")
                .containsEntry("GIVEN", "3")
                .containsEntry("PERCENT", "100")
                .containsEntry("DELAYED", "N")
                .containsEntry("REDUCED", "N");
        assertThat(results.row("cycle-listing", "CYCLE=4"))
                .containsEntry("PERCENT", "0")
                .containsEntry("INTERRUP", "Y");
        assertThat(total(results, "cycles", drug, "total", "n")).isEqualTo(4);
    }

    @Test
    void prescribedDoseAndCompliance() {
        Trial trial = weighing(80, "A9421018", "750 mg BID")
                .add("VS", "S1", "VSTESTCD=HEIGHT; VSSTRESN=180; VSSTRESU=cm; VSDTC=@-3")
                .add(
                        "EX",
                        "S1",
                        "EXTRT=PF-04136309; EXDOSE=750; EXDOSU=mg; EXDOSFRQ=BID; VISIT=CYCLE 1 DAY 1; EXSTDTC=@1; EXENDTC=@20; EXMISS=2")
                .add(
                        "EX",
                        "S1",
                        "EXTRT=PF-04136309; EXDOSE=0; EXDOSU=mg; EXDOSFRQ=BID; EXSTDTC=@21; EXENDTC=@32; EXADJ=Drug-related AE")
                .add(
                        "EX",
                        "S1",
                        "EXTRT=PF-04136309; EXDOSE=500; EXDOSU=mg; EXDOSFRQ=BID; VISIT=CYCLE 2 DAY 1; EXSTDTC=@33; EXENDTC=@40; EXADJ=AE, not related");
        dose(trial, "GEMCITABINE", 1, 1, 1, 2000, "EXPDOSE=1000");
        dose(trial, "GEMCITABINE", 1, 8, 8, 1200, "EXPDOSE=800");
        dose(trial, "GEMCITABINE", 1, 15, 15, 0);
        dose(trial, "GEMCITABINE", 2, 1, 33, 1600);
        trial.add("EC", "S1", "ECTRT=GEMCITABINE; ECMOOD=SCHEDULED; ECDOSE=800; ECDOSU=mg/m2; ECSTDTC=@33");
        TrialResults results = trial.run();
        assertMean(results, "exposure-by-cycle", "GEMCITABINE: Cycle 1", "dose", 1600);
        assertMean(results, "exposure-by-cycle", "GEMCITABINE: Cycle 1", "prescribed-dose", 1800);
        assertMean(results, "exposure-by-cycle", "GEMCITABINE: Cycle 1", "rdi", 100 * 1800 / 3000.0);
        assertMean(results, "exposure-by-cycle", "GEMCITABINE: Cycle 1", "compliance", 100 * 1600 / 1800.0);
        assertMean(results, "exposure", "GEMCITABINE", "rdi", 100 * 2600 / 6000.0);
        assertMean(results, "exposure", "GEMCITABINE", "duration-months", 33 / 30.4375);
        assertMean(results, "exposure-by-cycle", "PF-04136309: Cycle 1", "compliance", 100 * 19 / 32.0);
        assertMean(results, "exposure-by-cycle", "PF-04136309: Cycle 2", "compliance", 100);
        assertMean(results, "exposure", "PF-04136309", "cumulative-dose", 38 * 750 + 16 * 500);
        assertOne(
                results,
                "dose-interruptions",
                "PF-04136309",
                "2",
                "known-date",
                "unknown-date",
                "reason: Drug-related adverse event");
        assertOne(results, "dose-reductions", "PF-04136309", "1", "reason: Adverse event");
        assertOne(results, "dose-delays", "GEMCITABINE", "1", "worst-3-6");
        assertThat(results.row("dose-listing", "EXSEQ=1"))
                .containsEntry("DAYDOSE", "1500")
                .containsEntry("MISSEDFL", "Y")
                .containsEntry("MISSED", "2");
        assertThat(results.row("dose-listing", "EXSEQ=2"))
                .containsEntry("DAYDOSE", "0")
                .containsEntry("REASON", "Drug-related AE");
        assertCyclesOfNabPaclitaxel();
    }

    @Test
    void firstToLastDose() {
        Trial trial =
                weighing(80, "CA209743", "A").add("DS", "S1", "DSSCAT=IPILIMUMAB; DSDECOD=Adverse event; DSSTDTC=@50");
        dose(trial, "NIVOLUMAB", 1, 1, 1, 240);
        dose(trial, "NIVOLUMAB", 2, 1, 18, 120, "EXINTRP=Y", "EXINTRS=Hypersensitivity");
        dose(trial, "NIVOLUMAB", 3, 1, 32, 0);
        dose(trial, "NIVOLUMAB", 4, 1, 47, 240, "EXRATRED=Y");
        dose(trial, "NIVOLUMAB", 5, 1, 61, 240);
        dose(trial, "IPILIMUMAB", 1, 1, 1, 80);
        dose(trial, "IPILIMUMAB", 4, 1, 47, 80, "EXDLYRS=Adverse event");
        TrialResults results = trial.run();
        assertMean(results, "exposure", "NIVOLUMAB", "rdi", 100 * 10.5 / ((61 - 1 + 14) * 3 / 14.0));
        assertMean(results, "exposure", "IPILIMUMAB", "rdi", 100 * 2 / ((47 - 1 + 42) / 42.0));
        assertMean(results, "exposure", "IPILIMUMAB", "duration-weeks", 47 / 7.0);
        assertMean(results, "treatment-duration", "", "duration-weeks", 61 / 7.0);
        assertOne(results, "exposure", "NIVOLUMAB", "rdi >=50 and <70");
        assertOne(results, "dose-delays", "NIVOLUMAB", "1", "length-15-42");
        assertOne(results, "dose-delays", "IPILIMUMAB", "length-4-7", "reason: ADVERSE EVENT");
        assertOne(results, "infusion-interruptions", "NIVOLUMAB", "1", "reason: HYPERSENSITIVITY");
        assertOne(results, "infusion-rate-reductions", "NIVOLUMAB", "1", "reason: Unknown");
        assertOne(results, "partial-discontinuation", "IPILIMUMAB", "any", "reason: ADVERSE EVENT");
    }

    @Test
    void chemotherapyByBodySurfaceAndClearance() {
        // 2 m2 by Mosteller, and 0.85 x 72 x 80 / 72 = 68 mL/min by Cockcroft and Gault.
        Trial trial = weighing(80, "CA209743", "A")
                .add("VS", "S1", "VSTESTCD=HEIGHT; VSSTRESN=180; VSSTRESU=cm; VSDTC=@-3")
                .add("LB", "S1", "LBTESTCD=CREAT; LBSTRESN=88.4; LBSTRESU=umol/L; LBDTC=@-2");
        dose(trial, "CARBOPLATIN", 1, 1, 1, 5 * 93);
        dose(trial, "CARBOPLATIN", 2, 1, 22, 4.5 * 93);
        dose(trial, "PEMETREXED", 1, 1, 1, 1000);
        dose(trial, "PEMETREXED", 2, 1, 22, 874, "EXADJ=Toxicity");
        dose(trial, "PEMETREXED", 7, 1, 127, 625);
        dose(trial, "PEMETREXED", 8, 1, 148, 624);
        TrialResults results = trial.run();
        assertMean(results, "exposure", "CARBOPLATIN", "cumulative-dose", 9.5);
        assertMean(results, "exposure", "CARBOPLATIN", "rdi", 95);
        assertThat(total(results, "dose-reductions", "CARBOPLATIN", "any", "n")).isZero();
        assertThat(results.dataset("dose-listing", "EXTRT=PEMETREXED"))
                .extracting(row -> row.get("LEVEL"))
                .containsExactly("0", "-1", "-1", "-2");
        assertOne(
                results,
                "dose-reductions",
                "PEMETREXED",
                "2",
                "level-minus-1",
                "level-minus-2",
                "reason: TOXICITY",
                "reason: Unknown");
        assertMean(results, "maintenance-exposure", "PEMETREXED", "cumulative-dose", 624.5);
        assertMean(results, "maintenance-exposure", "PEMETREXED", "duration-weeks", 22 / 7.0);
        // At 45 kg the surface is 1.5 m2, for the doses from then on.
        trial.add("VS", "S1", "VSTESTCD=WEIGHT; VSSTRESN=45; VSSTRESU=kg; VSDTC=@148");
        assertMean(trial.run(), "maintenance-exposure", "PEMETREXED", "cumulative-dose", 625 / 2.0 + 624 / 1.5);
    }

    /** CA209743 Table 7.4.2.4-2, on each limit and just under it. */
    @ParameterizedTest
    @CsvSource({
        "PEMETREXED, mg/m2, 437.5 437.4 312.5 312.4",
        "CISPLATIN, mg/m2, 65.5 65.4 47 46.9",
        "CARBOPLATIN, AUC, 4.5 4.49 3.5 3.49"
    })
    void doseLevelsChangeAtThePrintedLimits(String drug, String unit, String doses) {
        Trial trial = weighing(80, "CA209743", "A");
        int day = 1;
        for (String dose : doses.split(" ", -1)) {
            trial.add(
                    "EX",
                    "S1",
                    "EXTRT=%s; EXDOSE=%s; EXDOSU=%s; EXSTDTC=@%d; EXENDTC=@%<d".formatted(drug, dose, unit, day));
            day += 21;
        }

        assertThat(trial.run().dataset("dose-listing"))
                .extracting(row -> row.get("LEVEL"))
                .containsExactly("0", "-1", "-1", "-2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AGE=816; AGEU=MONTHS", "BRTHDTC=1955-06-15; RFICDTC=2023-12-20"})
    void clearanceTakesTheAgeHoweverItIsRecorded(String age) {
        // At 68 years, 0.85 x 72 x 80 / 72 = 68 mL/min, so 465 mg is AUC 5.
        TrialResults results = Trial.of("CA209743")
                .enrolled("S1", "A", "SEX=F", age)
                .add("VS", "S1", "VSTESTCD=WEIGHT; VSSTRESN=80; VSSTRESU=kg; VSDTC=@-3")
                .add("LB", "S1", "LBTESTCD=CREAT; LBSTRESN=1; LBSTRESU=mg/dL; LBDTC=@-2")
                .add("EX", "S1", "EXTRT=CARBOPLATIN; EXDOSE=465; EXDOSU=mg; EXSTDTC=@1; EXENDTC=@1")
                .run();

        assertMean(results, "exposure", "CARBOPLATIN", "cumulative-dose", 5);
    }

    /** Serum creatinine gives 0.85 x 72 x 80 / 72 = 68 mL/min, so 465 mg is AUC 5. */
    @ParameterizedTest
    @ValueSource(strings = {"LBSPEC=URINE", "LBSPEC=24H URINE", "LBCAT=URINALYSIS", "LBCAT=Urine chemistry"})
    void aRecordOfUrineGivesAClearanceButNoSerumCreatinine(String urine) {
        for (String source : List.of("cockcroft-gault", "recorded")) {
            Trial trial = weighing(80, "CA209743", "A", "exposure: {creatinineClearance: " + source + "}")
                    .add("LB", "S1", "LBTESTCD=CREAT; LBSTRESN=1; LBSTRESU=mg/dL; LBDTC=@-2")
                    .add("LB", "S1", "LBTESTCD=CREAT; LBSTRESN=100; LBSTRESU=mg/dL; LBDTC=@-1; " + urine)
                    .add("LB", "S1", "LBTESTCD=CREATCLR; LBSTRESN=68; LBSTRESU=mL/min; LBDTC=@-1; " + urine);
            dose(trial, "CARBOPLATIN", 1, 1, 1, 465);

            assertMean(trial.run(new ExposureOutputs()), "exposure", "CARBOPLATIN", "cumulative-dose", 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "0.45, 2", "0.01, 2", "0.003, 3"})
    void aSmallDoseIsShownWithItsDigits(String dose, int decimals) {
        TrialResults results = Trial.of("B0601002")
                .enrolled("S1", "A")
                .add("EX", "S1", "EXTRT=PF-04518600; EXDOSU=mg/kg; EXSTDTC=@1; EXENDTC=@1; EXDOSE=" + dose)
                .run();

        assertThat(results.all())
                .filteredOn(result -> result instanceof Result.TableSection section
                        && section.output().equals("exposure")
                        && section.section().equals("PF-04518600"))
                .map(result ->
                        ((Result.TableSection) result).layout().decimals().get("cumulative-dose"))
                .containsExactly(decimals);
    }

    @Test
    void tabletsRunToTheCutOffThoughAnotherDrugHasEnded() {
        TrialResults results = Trial.of("A9421018", "cutoff: @20")
                .enrolled("S1", "A")
                .add("EX", "S1", "EXTRT=PF-04136309; EXDOSE=500; EXDOSU=mg; EXDOSFRQ=BID; EXSTDTC=@1")
                .add("DS", "S1", "DSCAT=DISPOSITION EVENT; DSSCAT=NAB-PACLITAXEL; DSSTDTC=@10")
                .add("DS", "S1", "DSCAT=DISPOSITION EVENT; DSDECOD=SCREEN FAILURE; DSSTDTC=@-40")
                .run();

        assertMean(results, "exposure", "PF-04136309", "cumulative-dose", 20 * 2 * 500);
    }

    /** A9421018 6.1, at 2 m2: 125 mg/m2 is planned on three days of each cycle. */
    private static void assertCyclesOfNabPaclitaxel() {
        Trial trial = weighing(80, "A9421018", "750 mg BID")
                .add("VS", "S1", "VSTESTCD=HEIGHT; VSSTRESN=180; VSSTRESU=cm; VSDTC=@-3");
        dose(trial, "NAB-PACLITAXEL", 1, 1, 1, 250, "EXPDOSE=125");
        dose(trial, "NAB-PACLITAXEL", 1, 8, 8, 200, "EXPDOSE=125");
        dose(trial, "NAB-PACLITAXEL", 1, 15, 15, 200, "EXPDOSE=100");
        dose(trial, "NAB-PACLITAXEL", 2, 1, 29, 150, "EXPDOSE=100");
        TrialResults results = trial.run();

        assertMean(results, "exposure-by-cycle", "NAB-PACLITAXEL: Cycle 1", "dose", 325);
        assertMean(results, "exposure-by-cycle", "NAB-PACLITAXEL: Cycle 1", "prescribed-dose", 350);
        assertMean(results, "exposure-by-cycle", "NAB-PACLITAXEL: Cycle 1", "rdi", 100 * 350 / 375.0);
        assertMean(results, "exposure-by-cycle", "NAB-PACLITAXEL: Cycle 1", "compliance", 100 * 325 / 350.0);
        assertMean(results, "exposure-by-cycle", "NAB-PACLITAXEL: Cycle 2", "rdi", 100 * 100 / 375.0);
        assertMean(results, "exposure-by-cycle", "NAB-PACLITAXEL: Cycle 2", "compliance", 75);
    }
}
