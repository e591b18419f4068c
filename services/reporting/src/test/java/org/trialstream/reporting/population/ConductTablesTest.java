package org.trialstream.reporting.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.reporting.population.Tables.counts;
import static org.trialstream.reporting.population.Tables.lesion;
import static org.trialstream.reporting.population.Tables.rows;
import static org.trialstream.reporting.population.Tables.total;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Heading;
import org.trialstream.plan.Plans;
import org.trialstream.reporting.layout.Grid;
import org.trialstream.reporting.layout.TableGrid;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class ConductTablesTest {
    private static final String EVENT = "DSCAT=DISPOSITION EVENT; ";

    @Test
    void accountsForEveryoneScreened() {
        TrialResults results = entered("CA209743").run();
        assertThat(counts(results, "screening", "")).containsExactly("screened=5", "randomized=2", "treated=1");
        assertThat(counts(results, "screening", "not-randomized"))
                .containsExactly("any=3", "no-reason=1", "discontinued=2", "SCREEN FAILURE=2");
        assertThat(counts(results, "not-treated", "", "B"))
                .containsExactly("any=1", "no-reason=0", "discontinued=1", "WITHDRAWAL BY SUBJECT=1");
        assertThat(total(results, "not-treated", "", "any", "pct")).isEqualTo(50);
        assertThat(rows(results, "enrollment-listing", "COUNTRY", "SITEID", "MONTH", "RANDFL", "SAFFL", "REASON"))
                .containsExactly(
                        "USA,1,2023-12,Y,Y,",
                        "USA,2,2023-12,Y,N,WITHDRAWAL BY SUBJECT",
                        "FRA,3,2023-11,N,N,SCREEN FAILURE",
                        "USA,1,,N,N,SCREEN FAILURE",
                        ",,,N,N,");
        assertThat(counts(entered("B1641003").run(), "screening", "not-treated"))
                .containsExactly(
                        "any=4", "no-reason=1", "discontinued=3", "SCREEN FAILURE=2", "WITHDRAWAL BY SUBJECT=1");
    }

    @Test
    void aSubjectWhoLeftAnEarlierScreeningIsOngoing() {
        String left = EVENT + "DSSCAT=END OF STUDY; DSDECOD=WITHDRAWAL BY SUBJECT; DSSTDTC=";
        TrialResults results = Trial.of("B1641003")
                .treated("S1", "A")
                .treated("S2", "A")
                .add("DS", "S1", left + "@-40")
                .add("EX", "S1", "EXTRT=MK-3475; EXDOSE=1; EXSTDTC=@1")
                .add("DS", "S1", EVENT + "DSSCAT=MK-3475; DSDECOD=ADVERSE EVENT; DSSTDTC=@-40")
                .add("DS", "S2", left + "@40")
                .run();
        assertThat(rows(results, "adsl", "EOTSTT", "EOSSTT"))
                .containsExactly("ONGOING,ONGOING", "DISCONTINUED,DISCONTINUED");
    }

    @Test
    void anEarlierScreeningIsNotWhyARandomizedSubjectWasNotTreated() {
        TrialResults results = Trial.of("CA209743")
                .enrolled("S1", "A")
                .add("DS", "S1", EVENT + "DSDECOD=SCREEN FAILURE; DSSTDTC=@-40")
                .add("DS", "S1", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .add("DS", "S1", EVENT + "DSSCAT=END OF STUDY; DSDECOD=ADVERSE EVENT; DSSTDTC=@3")
                .run();
        assertThat(counts(results, "not-treated", "", "A"))
                .containsExactly("any=1", "no-reason=0", "discontinued=1", "ADVERSE EVENT=1");
    }

    @Test
    void countsEnrollmentBySiteAndMonthAndListsBatches() {
        TrialResults results = entered("CA209743")
                .add("EX", "1", "EXTRT=DRUG; EXDOSE=1; EXLOT=L7; EXSTDTC=@15")
                .add("EX", "1", "EXTRT=DRUG; EXDOSE=1; EXLOT=L7; EXSTDTC=@29")
                .add("EX", "1", "EXTRT=DRUG; EXDOSE=0; EXLOT=L8; EXSTDTC=@43")
                .run();
        assertThat(counts(results, "enrollment-by-site", "USA")).containsExactly("=3", "1=2", "2=1");
        assertThat(counts(results, "enrollment-by-month", "")).containsExactly("2023-11=1", "2023-12=2", "missing=2");
        assertThat(rows(results, "batch-listing", "EXLOT", "RECORDS", "AENDT"))
                .containsExactly(",1,2024-01-01", "L7,2,2024-01-29");
        TrialResults treated = entered("B1641003").run();
        assertThat(counts(treated, "enrollment-by-site", "USA")).containsExactly("=1", "1=1");
        assertThat(total(treated, "enrollment-by-site", "USA", "1", "pct")).isEqualTo(100);
        assertThat(treated.outputs()).doesNotContain("batch-listing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # full and safety flags of | dosed | only randomized | only dosed | only the companion drug | screened
            B1641003 | Y,Y | N,N | Y,Y | Y,Y | N,N
            B1641004 | Y,Y | N,N | Y,Y | Y,Y | N,N
            B0601002 | Y,Y | N,N | Y,Y | N,N | N,N
            A9421018 | Y,Y | Y,N | Y,Y | Y,Y | N,N
            CA209743 | Y,Y | Y,N | N,Y | N,Y | N,N
            """)
    void eachPlanHasItsOwnSets(
            String preset, String dosed, String randomized, String onlyDosed, String companion, String screened) {
        TrialResults results = Trial.of(preset)
                .treated("1", "A")
                .enrolled("2", "A")
                .add("DS", "2", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .enrolled("3", "A")
                .add("EX", "3", "EXTRT=DRUG; EXDOSE=1; EXSTDTC=@1")
                .enrolled("4", "A")
                .add("EX", "4", "EXTRT=Utomilumab; EXDOSE=1; EXSTDTC=@1")
                .enrolled("5", "")
                .run();
        assertThat(rows(results, "analysis-sets-listing", "FASFL", "SAFFL"))
                .containsExactly(dosed, randomized, onlyDosed, companion, screened);
        assertThat(results.value("analysis-sets", "enrolled", "Total", "n")).isEqualTo(5);
        assertThat(results.checks("4").contains("companion-drug-only")).isEqualTo(preset.equals("B0601002"));
    }

    @Test
    void eachOutputUsesItsOwnSetAndArms() {
        TrialResults results = Trial.of("CA209743", "display: {mtd: [B]}")
                .treated("1", "A", "ACTARM=B")
                .enrolled("2", "A")
                .add("DS", "2", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .run();
        Function<String, List<Integer>> sizes = output -> results.heading(output).groups().stream()
                .map(Heading.GroupSize::subjects)
                .toList();
        assertThat(sizes.apply("demographics")).containsExactly(2, 0, 2);
        assertThat(sizes.apply("end-of-treatment")).containsExactly(0, 1, 1);
        assertThat(results.footnotes("demographics")).contains("B is the maximum tolerated dose (MTD).");
        var table = new StudyOutput("demographics", results.heading("demographics"), List.of(), List.of());
        assertThat(TableGrid.of(table).bands()).extracting(Grid.Band::title).containsExactly("A", "B (MTD)", "Total");
    }

    /** One subject is randomized to A and given B, one is randomized to A and never dosed, and one is only screened. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | A, B, total | outputs
            B1641003 | 0 1 1 | demographics disease medical-history prior-therapy prior-drugs end-of-treatment end-of-study deviations enrollment-by-site concomitant-medications procedures
            B1641004 | 0 1 1 | demographics disease medical-history prior-therapy prior-drugs end-of-treatment end-of-study deviations enrollment-by-site concomitant-medications subsequent-therapy
            B0601002 | 0 1 1 | demographics disease medical-history prior-medications end-of-treatment end-of-study
            A9421018 | 0 1 1 | demographics disease medical-history prior-medications end-of-treatment end-of-study
            CA209743 | 2 0 2 | demographics disease strata prior-therapy prior-drugs not-treated deviations relevant-deviations subsequent-therapy
            CA209743 | 0 1 1 | end-of-treatment
            """)
    void eachPlanTabulatesItsOwnSubjects(String preset, String sizes, String outputs) {
        TrialResults results = Trial.of(preset)
                .treated("1", "A", "ACTARM=B")
                .enrolled("2", "A")
                .add("DS", "2", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .enrolled("3", "")
                .run();
        for (String output : outputs.split(" ")) {
            assertThat(results.heading(output).groups())
                    .as(output)
                    .extracting(group -> String.valueOf(group.subjects()))
                    .containsExactly(sizes.split(" "));
        }
    }

    /** Two of the five are randomized. The one who is treated has had one dose; B1641004 4.3.1 asks no more. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | treated=1 full=1 dlt-evaluable=0
            B1641004 | treated=1 full=1 dlt-evaluable=1
            B0601002 | treated=1 full=1 per-protocol=0
            A9421018 | treated=1 full=2 per-protocol=1
            """)
    void countsTheSubjectsOfEachSet(String preset, String expected) {
        TrialResults results = entered(preset).run();
        assertThat(counts(results, "analysis-sets", "")).contains("enrolled=5").contains(expected.split(" "));
        if (preset.startsWith("B")) {
            assertThat(total(results, "analysis-sets", "", "treated", "pct")).isEqualTo(100);
        }
    }

    @Test
    void thePerProtocolSetNeedsItsCyclesAndNoExcludingDeviationInThem() {
        Function<String, TrialResults> run = preset -> {
            Trial trial = Trial.of(preset, "safety: {cycleDays: 14}").treated("1", "A");
            for (String subject : List.of("2", "3", "4", "5")) {
                trial.treated(subject, "A").add("EX", subject, "EXTRT=DRUG; EXDOSE=1; EXSTDTC=@15; EXENDTC=@15");
            }
            return trial.add("DV", "2", "DVCAT=MAJOR; DVDECOD=INCORRECT DOSE; DVSTDTC=@28")
                    .add("DV", "3", "DVCAT=MAJOR; DVDECOD=INCORRECT DOSE; DVSTDTC=@29")
                    .add("DV", "4", "DVEXCLPP=Y; DVSTDTC=@15")
                    .add("DV", "5", "DVEXCLPP=Y")
                    .run();
        };
        TrialResults twoCycles = run.apply("B0601002");
        assertThat(rows(twoCycles, "adsl", "PPROTFL")).containsExactly("N", "N", "Y", "N", "N");
        assertThat(twoCycles.value("analysis-sets", "per-protocol", "A", "pct")).isEqualTo(20);
        assertThat(rows(twoCycles, "deviations-listing", "IMPFL", "EXCLPPFL", "ASTDY"))
                .containsExactly("Y,Y,28", "Y,,29", ",Y,15", ",Y,");
        assertThat(twoCycles.checks("5")).contains("deviation-date-unclear");
        assertThat(rows(run.apply("A9421018"), "adsl", "PPROTFL")).containsExactly("Y", "Y", "Y", "Y", "N");
    }

    @Test
    void theResponseEvaluableHaveABaselineAndALaterAssessment() {
        Trial trial = Trial.of("CA209743").treated("1", "A").treated("2", "A").treated("3", "A");
        Stream.of("1", "2").forEach(subject -> lesion(trial, subject, "INDEPENDENT ASSESSOR", "T1", "LIVER", "30"));
        Stream.of("1", "3")
                .forEach(subject -> trial.add(
                        "RS", subject, "RSTESTCD=OVRLRESP; RSEVAL=INDEPENDENT ASSESSOR; RSSTRESC=SD; RSDTC=@43"));
        assertThat(rows(trial.run(), "analysis-sets-listing", "RESPFL")).containsExactly("Y", "N", "N");
    }

    /** A9421018 4.6. The baseline scan is on day -5, which is 28 days before day 24. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "28 days after the scan, 24, true, T1, Y",
        "29 days after it, 25, true, T1, N",
        "not randomized, , true, T1, N",
        "not dosed, 24, false, T1, N",
        "no target lesion, 24, true, N1, N"
    })
    void theModifiedIntentToTreatSetNeedsEachOfItsConditions(
            String situation, Integer randomized, boolean dosed, String lesion, String flag) {
        Trial trial = Trial.of("A9421018").enrolled("S", "A");
        lesion(trial, "S", "INDEPENDENT ASSESSOR", lesion, "LIVER", "30");
        int entry = randomized == null ? 24 : randomized;
        if (randomized != null) {
            trial.add("DS", "S", "DSDECOD=RANDOMIZED; DSSTDTC=@" + entry);
        }
        if (dosed) {
            trial.add("EX", "S", "EXTRT=DRUG; EXDOSE=1; EXSTDTC=@" + entry);
        }

        assertThat(rows(trial.run(), "analysis-sets-listing", "MITTFL")).containsExactly(flag);
    }

    @Test
    void followsEachDrugAndThenTheStudyToItsEnd() {
        Trial trial = Trial.of("B1641003", "drugs: [{name: DRUG}, {name: OTHER}]")
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "A")
                .treated("4", "B", "DTHDTC=@20")
                .treated("5", "B");
        Stream.of("1", "2", "3")
                .forEach(subject -> trial.add("EX", subject, "EXTRT=OTHER; EXDOSE=1; EXSTDTC=@1; EXENDTC=@1"));
        TrialResults results = trial.add("DS", "1", EVENT + "DSSCAT=OTHER; DSDECOD=ADVERSE EVENT; DSSTDTC=@10")
                .add("DS", "2", EVENT + "DSSCAT=END OF TREATMENT; DSTRT=OTHER; DSDECOD=ADVERSE EVENT; DSSTDTC=@10")
                .add("DS", "2", EVENT + "DSSCAT=END OF TREATMENT - DRUG; DSDECOD=PROGRESSIVE DISEASE; DSSTDTC=@40")
                .add("DS", "2", EVENT + "DSSCAT=END OF STUDY; DSDECOD=LOST TO FOLLOW-UP; DSSTDTC=@50")
                .add("DS", "3", EVENT + "DSSCAT=END OF TREATMENT; DSDECOD=COMPLETED; DSSTDTC=@60")
                .add("DS", "3", EVENT + "DSSCAT=SAFETY FOLLOW-UP; DSDECOD=COMPLETED; DSSTDTC=@90")
                .run();
        assertThat(counts(results, "end-of-treatment", ""))
                .containsExactly(
                        "treated=5", "ongoing=2", "completed=1", "discontinued=2", "DEATH=1", "PROGRESSIVE DISEASE=1");
        assertThat(counts(results, "end-of-treatment", "OTHER"))
                .containsExactly("treated=3", "ongoing=0", "completed=1", "discontinued=2", "ADVERSE EVENT=2");
        assertThat(total(results, "end-of-treatment", "OTHER", "ADVERSE EVENT", "pct"))
                .isEqualTo(40);
        assertThat(counts(results, "end-of-study", "follow-up"))
                .containsExactly("entered=2", "ongoing=0", "completed=1", "discontinued=1", "LOST TO FOLLOW-UP=1");
        assertThat(counts(results, "end-of-study", "study"))
                .containsExactly("ongoing=3", "completed=0", "discontinued=2", "DEATH=1", "LOST TO FOLLOW-UP=1");
        assertThat(rows(results, "end-of-treatment-listing", "USUBJID", "DRUG", "STATUS", "ADY", "REASON", "INSTUDY"))
                .startsWith(
                        "1,All drugs,ONGOING,,,Y",
                        "1,DRUG,ONGOING,,,Y",
                        "1,OTHER,DISCONTINUED,10,ADVERSE EVENT,Y",
                        "2,All drugs,DISCONTINUED,40,PROGRESSIVE DISEASE,N");
        assertThat(rows(results, "end-of-study-listing", "USUBJID", "ADT", "REASON"))
                .contains("2,2024-02-19,LOST TO FOLLOW-UP", "4,2024-01-20,DEATH");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void datesThePrimaryAnalysisFromTheLastSubjectsFirstDose(String preset) {
        TrialResults results = Trial.of(preset)
                .treated("1", "A", "DTHDTC=@9")
                .enrolled("2", "A")
                .add("EX", "2", "EXDOSE=1; EXSTDTC=2024-03-04")
                .run();
        assertThat(results.cell("analysis-timing", "", "primary-cutoff", "", "Total", "date")
                        .text())
                .isEqualTo("2026-03-02");
        assertThat(results.value("analysis-timing", "in-study", "Total", "n")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void countsRecordedDeviationsByCategory(String preset) {
        TrialResults results = Trial.of(preset)
                .treated("1", "A")
                .treated("2", "B")
                .add("DV", "1", "DVCAT=MAJOR; DVDECOD=INCORRECT DOSE")
                .add("DV", "1", "DVCAT=Wrong treatment; DVDECOD=Kit mixed up")
                .add("DV", "2", "DVDECOD=Visit missed")
                .run();
        assertThat(counts(results, "deviations", ""))
                .containsExactly(
                        "any=2",
                        "important=1",
                        "Entry criteria not met=0",
                        "Met withdrawal criteria but not withdrawn=0",
                        "Wrong treatment or incorrect dose=1",
                        "Excluded concomitant medication=0",
                        "Deviation from GCP=0",
                        "VISIT MISSED=1");
        TrialResults randomized = entered("CA209743")
                .add("DV", "2", "DVDECOD=Visit missed")
                .add("DV", "3", "DVDECOD=Visit missed")
                .run();
        assertThat(Stream.of("A", "B", "Total").map(arm -> randomized.value("deviations", "VISIT MISSED", arm, "pct")))
                .containsExactly(0.0, 100.0, 50.0);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            QS | QSTESTCD=ECOG; QSSTRESN=2; QSDTC=@-1 | ecog
            QS | QSTESTCD=ECOG; QSSTRESN=2; QSDTC=@2 | ''
            CM | CMDECOD=Pembrolizumab; CMSTDTC=2022 | prior-checkpoint-therapy
            CM | CMDECOD=Interferon; CMSTDTC=2022 | ''
            CM | CMDECOD=Cisplatin; CMINDC=Pleural mesothelioma; CMSTDTC=2022 | prior-chemotherapy
            CM | CMDECOD=Cisplatin; CMINDC=Testicular cancer; CMSTDTC=2002 | ''
            CM | CMDECOD=Tamoxifen; CMSTDTC=@29 | therapy-on-study
            CM | CMDECOD=Tamoxifen; CMSTDTC=2022; CMENRF=ONGOING | therapy-on-study
            CM | CMDECOD=Tamoxifen; CMSTDTC=@30 | ''
            DM | ACTARM=B | wrong-treatment
            TU | N1 | no-measurable-disease
            """)
    void findsTheProgrammedDeviations(String domain, String record, String deviation) {
        Trial trial = Trial.of("CA209743")
                .treated("S", "A", domain.equals("DM") ? record : "")
                .add("EX", "S", "EXDOSE=1; EXSTDTC=@29; EXENDTC=@29")
                .add("QS", "S", "QSTESTCD=ECOG; QSSTRESN=1; QSDTC=@-5")
                .treated("blank", "B");
        lesion(trial, "S", "INVESTIGATOR", domain.equals("TU") ? record : "T1", "LIVER", "30");
        if (domain.matches("QS|CM")) {
            trial.add(domain, "S", domain + "CAT=ANTI-CANCER THERAPY; " + record);
        }
        TrialResults results = trial.run();
        assertThat(counts(results, "relevant-deviations", "", "A"))
                .filteredOn(count -> !count.endsWith("=0"))
                .isEqualTo(deviation.isEmpty() ? List.of() : List.of("any=1", deviation + "=1"));
        assertThat(counts(results, "relevant-deviations", "", "B")).contains("any=0", "not-assessable=1");
        assertThat(results.dataset("relevant-deviations-listing", "COUNTED=Y")).hasSize(deviation.isEmpty() ? 0 : 1);
    }

    @Test
    void aStudyWithNoDataHasItsTablesUnderEveryPlan() {
        Stream.concat(Plans.PRESETS.stream().map(Trial::of), Stream.of(Trial.of(Plans.read("plan", "study: BARE"))))
                .forEach(trial ->
                        assertThat(counts(trial.run(), "demographics", "sex")).containsExactly("Male=0", "Female=0"));
    }

    private static Trial entered(String preset) {
        return Trial.of(preset)
                .treated("1", "A", "COUNTRY=USA; SITEID=1; RFICDTC=@-9")
                .enrolled("2", "B", "COUNTRY=USA; SITEID=2; RFICDTC=@-9")
                .add("DS", "2", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .add("DS", "2", EVENT + "DSDECOD=WITHDRAWAL BY SUBJECT; DSSTDTC=@2")
                .enrolled("3", "", "COUNTRY=FRA; SITEID=3")
                .add("DS", "3", "DSDECOD=INFORMED CONSENT OBTAINED; DSSTDTC=@-40")
                .add("DS", "3", EVENT + "DSDECOD=SCREEN FAILURE; EPOCH=SCREENING")
                .enrolled("4", "", "COUNTRY=USA; SITEID=1; ARMNRS=SCREEN FAILURE")
                .enrolled("5", "");
    }
}
