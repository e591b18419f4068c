package org.trialstream.reporting.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trialstream.reporting.population.Tables.counts;
import static org.trialstream.reporting.population.Tables.lesion;
import static org.trialstream.reporting.population.Tables.rows;
import static org.trialstream.reporting.population.Tables.total;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.sdtm.InputException;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class BaselineTablesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # situation                       | preset   | birth      | consent    | AGE | age
            23741 days are short of 65 years  | B1641003 | 1958-12-02 | 2023-12-01 | 65  | 64
            23742 days are 65 years           | B1641003 | 1958-12-01 | 2023-12-01 | 65  | 65
            the month of birth has come       | B1641004 | 1958-12    | 2023-12-01 |     | 65
            the month of birth is yet to come | B1641004 | 1958-12    | 2023-11-30 |     | 64
            only the year of birth            | B1641003 | 1958       | 2023-01-01 |     | 65
            no consent date                   | B1641003 | 1958       |            | 63  | 63
            the plan takes the recorded age   | CA209743 | 1958-12-02 | 2023-12-01 | 65  | 65
            born after consent                | B1641003 | 2058-12-02 | 2023-12-01 |     | ''
            """)
    void derivesAge(String situation, String preset, String birth, String consent, String recorded, String age) {
        TrialResults results = Trial.of(preset)
                .treated(
                        "S",
                        "A",
                        "BRTHDTC=" + birth,
                        "RFICDTC=" + Objects.toString(consent, ""),
                        "AGE=" + Objects.toString(recorded, ""))
                .run();
        assertThat(results.row("adsl")).containsEntry("AGE", age);
        assertThat(results.checks("S").contains("age-impossible")).isEqualTo(age.isEmpty());
    }

    @Test
    void countsDemographicsInEachPlansCategories() {
        TrialResults first = four("B1641003");
        assertThat(counts(first, "demographics", "age-group")).containsExactly("<65=1", ">=65=3");
        assertThat(counts(first, "demographics", "age-class"))
                .containsExactly("<65=1", "65-<75=1", "75-<85=1", ">=85=1");
        assertThat(counts(first, "demographics", "race"))
                .hasSize(8)
                .contains("White=1", "American Indian or Alaska Native=1", "Unknown=1", "missing=1");
        assertThat(counts(first, "demographics", "sex", "A")).containsExactly("Male=2", "Female=0");
        assertThat(counts(four("B1641004"), "demographics", "ethnicity"))
                .containsExactly("Hispanic or Latino=1", "Not Hispanic or Latino=0", "Unspecified=1", "missing=2");
        TrialResults third = four("CA209743");
        assertThat(counts(third, "demographics", "age-class")).endsWith(">=85=1", ">=75=2", ">=65=3");
        assertThat(counts(third, "demographics", "race"))
                .containsExactly("White=1", "Black or African American=0", "Asian=0", "Other=2", "missing=1");
        assertThat(counts(third, "demographics", "tobacco"))
                .containsExactly("Never=0", "Former=1", "Current=0", "Unknown=0", "missing=3");
        assertThat(counts(first, "demographics", "ecog"))
                .containsExactly("0=0", "1=1", "2=0", "3=0", "4=0", "missing=3");
        assertThat(total(first, "demographics", "age", "", "median")).isEqualTo(70);
        for (String preset : List.of("B0601002", "A9421018")) {
            TrialResults results = four(preset);
            assertThat(total(results, "demographics", "age", "", "mean")).isEqualTo(72.25);
            assertThat(counts(results, "demographics", "race")).contains("White=1");
            assertThat(counts(results, "demographics", "ecog")).contains("1=1");
        }
        Trial tumor =
                Trial.of("B0601002").treated("1", "A").add("MH", "1", "MHCAT=PRIMARY DIAGNOSIS; MHDECOD=Melanoma");
        assertThat(counts(tumor.run(), "demographics", "diagnosis")).containsExactly("MELANOMA=1");
    }

    @Test
    void missingValuesAndStatisticsFollowThePlan() {
        TrialResults counted = four("B1641003");
        assertThat(total(counted, "demographics", "race", "White", "pct")).isEqualTo(25);
        assertThat(Stream.of("n", "mean", "median", "q1", "q3", "min", "max")
                        .map(statistic -> total(counted, "demographics", "age", "", statistic)))
                .containsExactly(4.0, 72.25, 70.0, 64.5, 80.0, 64.0, 85.0);
        assertThat(total(counted, "demographics", "weight", "", "missing")).isEqualTo(3);
        assertThat(total(counted, "demographics", "weight", "", "sd")).isNull();
        assertThat(counted.heading("demographics").display().notEstimable()).isEqualTo("NA");
        TrialResults excluded = four("B0601002");
        assertThat(total(excluded, "demographics", "race", "White", "pct")).isCloseTo(100.0 / 3, within(1e-12));
        assertThat(counts(excluded, "demographics", "race")).noneMatch(count -> count.startsWith("missing"));
        // The squared deviations from 72.25 add up to 290.75.
        assertThat(total(four("A9421018"), "demographics", "age", "", "cv"))
                .isCloseTo(100 * Math.sqrt(290.75 / 3) / 72.25, within(1e-10));
    }

    @Test
    void derivesAndListsBodySizeFromTheBaseline() {
        TrialResults results = four("B1641003");
        for (TrialResults each : List.of(results, four("B1641004"), four("B0601002"))) {
            assertThat(total(each, "demographics", "height", "", "mean")).isEqualTo(180);
            assertThat(total(each, "demographics", "weight", "", "mean")).isEqualTo(81);
            assertThat(total(each, "demographics", "bmi", "", "mean")).isCloseTo(25, within(1e-12));
        }
        assertThat(total(results, "demographics", "bsa", "", "mean")).isCloseTo(Math.sqrt(4.05), within(1e-12));
        assertThat(rows(
                        results,
                        "demographics-listing",
                        "USUBJID",
                        "ARM",
                        "AGE",
                        "SEX",
                        "RACE",
                        "ETHNICITY",
                        "HEIGHT",
                        "WEIGHT",
                        "ECOG"))
                .startsWith("1,A,64,Male,White,Hispanic or Latino,180,81,1");
        assertThat(results.row("adsl", "USUBJID=2")).containsEntry("WEIGHTBL", "");
        assertThat(results.checks("2")).contains("body-size-unusable");
        Map.of("BMI", 25.0, "BSA", Math.sqrt(4.05))
                .forEach((column, size) -> assertThat(Double.valueOf(
                                results.row("demographics-listing", "USUBJID=1").get(column)))
                        .isCloseTo(size, within(1e-6)));
    }

    @Test
    void aSubjectWhoWasNeverDosedHasABaselineUpToRandomization() {
        Trial trial = Trial.of("CA209743").enrolled("S", "A").add("DS", "S", "DSDECOD=RANDOMIZED; DSSTDTC=@1");
        Stream.of("1; QSDTC=@-2", "0; QSDTC=@-2", "3; QSDTC=@2")
                .forEach(score -> trial.add("QS", "S", "QSTESTCD=ECOG; QSSTRESN=" + score));
        assertThat(counts(trial.run(), "demographics", "ecog")).containsExactly("0=0", "1=1", "2=0", "3=0", "4=0");
    }

    @Test
    void aPlanDefinesItsOwnCharacteristic() {
        TrialResults results = Trial.of(
                        "B1641003",
                        "population: {disease: [score], characteristics: {score: {variable: SUPPDM.SCORE, decimals: 0}}}")
                .treated("1", "A")
                .add("SUPPDM", "1", "QNAM=SCORE; QVAL=7")
                .treated("2", "A", "SCORE=high")
                .run();
        assertThat(Stream.of("mean", "missing").map(statistic -> total(results, "disease", "score", "", statistic)))
                .containsExactly(7.0, 1.0);
        assertThat(results.checks("2")).contains("characteristic-no-number");
        assertThat(results.checks("1")).doesNotContain("characteristic-no-number");
    }

    @Test
    void findsTheRegionBySiteThenByCountry() {
        assertThat(counts(four("CA209743"), "demographics", "country"))
                .containsExactly("Asia: JPN=1", "EU: FRA=1", "North America: USA=1", "Rest of World: AUS=1");
        assertThat(counts(four("CA209743"), "demographics", "region"))
                .containsExactlyInAnyOrder("North America=1", "EU=1", "Asia=1", "Rest of World=1");
        assertThat(counts(
                        four("B1641003", "population: {regions: {sites: [Pacific = 101 | 102]}}"),
                        "demographics",
                        "region"))
                .containsExactly("Asia=1", "EU=1", "Pacific=2");
    }

    @Test
    void timesTheDiagnosisFromItsFirstPossibleDay() {
        Function<String, TrialResults> run = preset -> Trial.of(preset)
                .treated("1", "A", "STAGE=IIIB; CELLTYPE=Biphasic")
                .treated("2", "A")
                .treated("3", "B")
                .treated("4", "B")
                .add("MH", "1", "MHCAT=PRIMARY DIAGNOSIS; MHDECOD=Melanoma; MHLOC=Skin; MHSTDTC=2023-11")
                .add("MH", "1", "MHCAT=PRIMARY DIAGNOSIS; MHEVDTYP=METASTATIC DISEASE; MHSTDTC=2023-12-02")
                .add("MH", "2", "MHCAT=PRIMARY DIAGNOSIS; MHTERM=melanoma; MHSTDTC=2022")
                .add("MH", "2", "MHEVDTYP=RECURRENCE; MHSTDTC=2023-12-22")
                .add("MH", "3", "MHCAT=PRIMARY DIAGNOSIS; MHTERM=Sarcoma")
                .add("MH", "4", "MHCAT=PRIMARY DIAGNOSIS; MHSTDTC=@2")
                .run();
        TrialResults results = run.apply("B1641003");
        assertThat(counts(results, "disease", "diagnosis")).containsExactly("MELANOMA=2", "SARCOMA=1", "missing=1");
        assertThat(counts(results, "disease", "primary-site")).containsExactly("SKIN=1", "missing=3");
        assertThat(Stream.of("min", "max", "missing")
                        .map(statistic -> total(results, "disease", "months-since-diagnosis", "", statistic)))
                .containsExactly(61 / 30.4375, 730 / 30.4375, 2.0);
        assertThat(total(results, "disease", "months-since-recurrence", "", "max"))
                .isEqualTo(10 / 30.4375);
        assertThat(total(run.apply("B1641004"), "disease", "months-since-recurrence", "", "max"))
                .isEqualTo(30 / 30.4375);
        assertThat(rows(results, "disease-listing", "DIAGNOSIS", "IMPUTED"))
                .startsWith("MELANOMA,months-since-diagnosis");
        assertThat(results.checks("4")).contains("diagnosis-after-start");
        assertThat(counts(results, "medical-history", "")).containsExactly("any=0");
        TrialResults third = run.apply("CA209743");
        assertThat(counts(third, "disease", "years-since-diagnosis"))
                .containsExactly("<1 year=1", ">=1 year=1", "missing=2");
        assertThat(rows(third, "disease-listing", "STAGE", "CELL_TYPE")).startsWith("Stage III,Mixed");
        assertThat(counts(third, "disease", "stage"))
                .containsExactly("Stage I=0", "Stage II=0", "Stage III=1", "Stage IV=0", "missing=3");
        assertThat(counts(third, "disease", "cell-type")).startsWith("Epithelioid=0", "Mixed=1", "Sarcomatoid=0");
        for (String preset : List.of("B1641004", "B0601002", "A9421018")) {
            TrialResults other = run.apply(preset);
            assertThat(counts(other, "disease", "diagnosis")).startsWith("MELANOMA=2", "SARCOMA=1");
            assertThat(rows(other, "disease-listing", "DIAGNOSIS")).startsWith("MELANOMA", "MELANOMA", "SARCOMA");
        }
        // 365 and 366 days before randomization, on either side of 365.25. A later first dose does not count.
        Trial year = Trial.of("CA209743")
                .enrolled("1", "A")
                .add("DS", "1", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .add("EX", "1", "EXTRT=DRUG; EXDOSE=1; EXSTDTC=@5")
                .treated("2", "A")
                .add("MH", "1", "MHCAT=PRIMARY DIAGNOSIS; MHSTDTC=2023-01-01")
                .add("MH", "2", "MHCAT=PRIMARY DIAGNOSIS; MHSTDTC=2022-12-31");
        assertThat(counts(year.run(), "disease", "years-since-diagnosis")).containsExactly("<1 year=1", ">=1 year=1");
    }

    @Test
    void countsBaselineLesionsByEachEvaluator() {
        Function<String, TrialResults> run = preset -> {
            Trial trial = Trial.of(preset).treated("1", "A").treated("2", "A").treated("3", "B");
            lesion(trial, "1", "INVESTIGATOR", "T1", "LIVER", "30");
            lesion(trial, "1", "INVESTIGATOR", "T2", "AXILLARY LYMPH NODE", "20");
            lesion(trial, "1", "INVESTIGATOR", "N1", "LYMPH NODE", "");
            lesion(trial, "1", "INDEPENDENT ASSESSOR", "T1", "LIVER", "28");
            lesion(trial, "2", "INVESTIGATOR", "N1", "LIVER", "");
            return trial.run();
        };
        assertThat(counts(run.apply("B1641003"), "disease", "measurable"))
                .containsExactly("Yes=1", "No=1", "missing=1");
        TrialResults results = run.apply("CA209743");
        assertThat(counts(results, "disease", "lesion-sites")).containsExactly("LIVER=2", "LYMPH NODE=1", "missing=1");
        assertThat(rows(
                        results,
                        "disease-listing",
                        "SITE_COUNT",
                        "TARGET_SUM",
                        "TARGET_COUNT",
                        "NON_TARGET_COUNT",
                        "CENTRAL_SITE_COUNT",
                        "CENTRAL_TARGET_SUM"))
                .containsExactly("2,50,1,0,1,28", "1,,,,,", ",,,,,");
    }

    @Test
    void crossesTheStrataAsRandomizedWithTheForm() {
        TrialResults results = Trial.of("CA209743")
                .treated("1", "A", "HISTOL=Epithelioid; CELLTYPE=SARCOMATOID; IRTSEX=MALE; SEX=M")
                .treated("2", "A", "HISTOL=NON-EPITHELIOID; CELLTYPE=MIXED; SEX=F")
                .run();
        assertThat(results.value("strata", "histology", "Epithelioid", "Non-epithelioid", "A", "pct"))
                .isEqualTo(50);
        assertThat(results.value("strata", "histology", "Non-epithelioid", "Non-epithelioid", "A", "n"))
                .isEqualTo(1);
        assertThat(results.value("strata", "sex", "missing", "Female", "A", "n"))
                .isEqualTo(1);
        assertThat(Stream.of("histology", "sex").map(factor -> total(results, "strata", factor, "discrepant", "n")))
                .containsExactly(1.0, 0.0);
        assertThat(results.checks("1")).contains("stratum-differs");
        assertThat(results.checks("2")).doesNotContain("stratum-differs");
    }

    /**
     * Both arms have the baselines 1, 2, 3, so the estimate is the difference of the means, 3. The slope is 1 and the
     * residuals are 1, -2, 1 in each arm: a variance of 12 / 3, a standard error of sqrt(4 * 2 / 3), and t = 3.182446.
     */
    @Test
    void modelsAContinuousEndpointOnArmAndBaseline() {
        for (boolean log : List.of(false, true)) {
            Trial trial = Trial.of(
                    "A9421018",
                    "control: A",
                    "population: {models: {marker: {title: Marker, endpoint: LB.LBSTRESN, visit: C2, scale: "
                            + (log ? "log" : "linear") + "}}}");
            DoubleUnaryOperator scale = log ? Math::exp : DoubleUnaryOperator.identity();
            int[] outcomes = {2, 0, 4, 5, 3, 7};
            for (int i = 0; i < outcomes.length; i++) {
                trial.treated("S" + i, i < 3 ? "A" : "B")
                        .add("LB", "S" + i, "LBDTC=@-1; LBSTRESN=" + scale.applyAsDouble(i % 3 + 1))
                        .add("LB", "S" + i, "VISIT=C2; LBDTC=@29; LBSTRESN=" + scale.applyAsDouble(outcomes[i]));
            }
            TrialResults results = trial.run();
            String row = log ? "ratio" : "difference";
            assertThat(results.value("marker", row, "B", "estimate"))
                    .isCloseTo(scale.applyAsDouble(3), withinPercentage(1e-6));
            assertThat(results.value("marker", row, "B", "upper"))
                    .isCloseTo(scale.applyAsDouble(3 + 3.182446 * Math.sqrt(8.0 / 3)), withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {demographics: [agee]} | Did you mean 'age'
            {characteristics: {own: {label: Own}}} | needs either 'variable' or 'derived'
            {characteristics: {age-group: {levels: [">=old"]}}} | is not a limit
            {characteristics: {sex: {levels: [F, f]}}} | given twice
            {omit: [demographic]} | Did you mean 'demographics'
            """)
    void refusesASettingThatCannotWork(String settings, String cause) {
        assertThatThrownBy(() -> Trial.of("B1641003", "population: " + settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static TrialResults four(String preset, String... settings) {
        return Trial.of(preset, settings)
                .treated("1", "A", "AGE=64; SEX=M; RACE=white; ETHNIC=HISPANIC OR LATINO; COUNTRY=USA; SITEID=101")
                .treated(
                        "2",
                        "A",
                        "AGE=65; SEX=Male; RACE=AMERICAN INDIAN OR ALASKA NATIVE; ETHNIC=NOT REPORTED; COUNTRY=AUS; SITEID=102")
                .treated("3", "B", "AGE=75; SEX=F; RACE=UNKNOWN; COUNTRY=FRA")
                .treated("4", "B", "AGE=85; SEX=F; COUNTRY=JPN")
                .enrolled("failed", "", "AGE=20; SEX=F")
                .add("SU", "1", "SUTRT=TOBACCO; SUNCF=FORMER")
                .add("QS", "1", "QSTESTCD=ECOG; QSSTRESN=1; QSDTC=@-3")
                .add("VS", "1", "VSTESTCD=HEIGHT; VSORRES=1.8; VSORRESU=m; VSDTC=@-9")
                .add("VS", "1", "VSTESTCD=WEIGHT; VSSTRESN=85; VSSTRESU=kg; VSDTC=@-9")
                .add("VS", "1", "VSTESTCD=WEIGHT; VSSTRESN=81; VSSTRESU=kg; VSDTC=@-1")
                .add("VS", "1", "VSTESTCD=WEIGHT; VSSTRESN=79; VSSTRESU=kg; VSDTC=@8")
                .add("VS", "2", "VSTESTCD=WEIGHT; VSSTRESN=12; VSSTRESU=stone; VSDTC=@-1")
                .run();
    }
}
