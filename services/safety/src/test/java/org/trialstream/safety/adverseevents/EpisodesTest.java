package org.trialstream.safety.adverseevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trialstream.safety.Checks.STEROID;
import static org.trialstream.safety.Checks.ae;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.dose;
import static org.trialstream.safety.Checks.total;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class EpisodesTest {
    /** Lines written "term grade first-day last-day", with "-" for no last day. All are related. */
    private static Trial with(Trial trial, String subject, String lines) {
        for (String line : lines.split(",")) {
            String[] part = line.strip().split(" ");
            trial.add(
                    "AE",
                    subject,
                    ae(
                            part[0],
                            "AEREL=Y; AETOXGR=" + part[1] + "; AESTDTC=@" + part[2]
                                    + (part[3].equals("-") ? "" : "; AEENDTC=@" + part[3])));
        }
        return trial;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # situation                   | lines                                              | death | days | resolved | grade 3-5
            the plan's printed cluster    | Rash 1 1 5, Pruritus 1 6 11, Pruritus 1 10 12      |       | 12   | 1        |
            a gap of one day splits it    | Rash 1 1 5, Pruritus 1 7 14                        |       | 8    | 1        |
            grade 3 has its own onset     | Rash 1 1 5, Rash 3 6 8, Rash 1 9 20                |       | 20   | 1        | 15
            back to the baseline grade    | Rash 1 -9 3, Rash 3 4 8, Rash 1 9 -                |       | 5    | 1        | 5
            another term goes on          | Rash 1 -9 3, Rash 2 4 8, Pruritus 1 9 -            |       | 57   | 0        |
            goes on past the window       | Rash 2 30 35, Rash 1 36 50                         |       | 21   | 1        |
            no end                        | Rash 1 11 -                                        |       | 50   | 0        |
            ends on the day of death      | Rash 2 11 70                                       | @70   | 60   | 0        |
            grade 5                       | Rash 5 11 69                                       | @70   | 60   | 0        | 60
            """)
    void timesTheLongestCluster(
            String situation, String lines, String death, int days, int resolved, Integer severeDays) {
        TrialResults results = with(
                        Trial.of("CA209743")
                                .treated("S", "A", "DTHDTC=" + (death == null ? "" : death))
                                .add("VS", "S", "VSDTC=@60"),
                        "S",
                        lines)
                .run();
        assertThat(results.value("select-resolution", "Skin", "range-days", "", "A", "max"))
                .isEqualTo(days);
        assertThat(total(results, "select-resolution", "Skin", "resolved", "")).isEqualTo(resolved);
        if (severeDays == null) {
            assertThat(results.cells("select-resolution-grade-3-plus")).isEmpty();
        } else {
            assertThat(results.value("select-resolution-grade-3-plus", "Skin", "range-days", "", "A", "max"))
                    .isEqualTo(severeDays.doubleValue());
        }
    }

    @Test
    void summarisesOnsetAndResolution() {
        Trial trial = Trial.of("CA209743")
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "A")
                .treated("4", "A")
                .treated("5", "A")
                .add("VS", "4", "VSDTC=@60");
        with(trial, "1", "Colitis 1 1 10").add("CM", "1", STEROID + "CMSTDTC=@3; CMENDTC=@9");
        with(trial, "2", "Colitis 2 5 9, Colitis 3 10 24");
        with(trial, "3", "Colitis 1 2 3, Colitis 1 11 40").add("CM", "3", STEROID + "CMSTDTC=@2; CMENDTC=@3");
        TrialResults results = with(trial, "4", "Diarrhea 1 21 -")
                .add("AE", "5", ae("Colitis", ""))
                .run();
        String gut = "Gastrointestinal";
        assertThat(total(results, "select-onset", gut, "subjects", "")).isEqualTo(4);
        assertThat(results.value("select-onset", gut, "onset-days", "", "A", "median"))
                .isEqualTo(3.5);
        assertThat(results.value("select-onset-grade-3-plus", gut, "onset-days", "", "A", "median"))
                .isEqualTo(10);
        // 10, 20 and 30 days to resolution, and 40 censored: the curve is flat at one half from 20 to 30.
        assertThat(results.value("select-resolution", gut, "median-days", "", "A", "estimate"))
                .isEqualTo(25);
        assertThat(results.value("select-resolution", gut, "median-days", "", "A", "lower"))
                .isEqualTo(10);
        assertThat(results.value("select-resolution", gut, "resolved", "", "A", "pct"))
                .isEqualTo(75);
        assertThat(total(results, "select-resolution-medicated", gut, "subjects", ""))
                .isEqualTo(1);
        assertThat(results.value("select-resolution-medicated", gut, "median-days", "", "A", "estimate"))
                .isEqualTo(10);
    }

    /** Appendix 1 defines both times for all events too, though 7.6.6 tabulates only the related ones. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            select-onset              | Skin               | onset-days | 5
            select-onset-grade-3-plus | Skin               | onset-days | 20
            select-onset              | Endocrine          | onset-days | 7
            select-onset              | Endocrine: Thyroid | onset-days | 12
            all-onset                 | Skin               | onset-days | 2
            all-onset-grade-3-plus    | Skin               | onset-days | 3
            select-resolution         | Skin               | range-days | 6
            select-resolution         | Endocrine          | range-days | 9
            select-resolution         | Endocrine: Thyroid | range-days | 4
            all-resolution            | Skin               | range-days | 9
            """)
    void timesGoByCategoryGradeAndRelationship(String table, String category, String row, int days) {
        Trial trial = Trial.of("CA209743", """
                        safety:
                          adverseEvents:
                            tables:
                              all-onset: {title: Onset, kind: onset, only: {in: select}, by: category, alsoSevere: true}
                              all-resolution: {title: Resolution, kind: resolution, only: {in: select}, by: category}
                        """)
                .treated("S", "A")
                .add("AE", "S", ae("Pruritus", "AESTDTC=@2; AEENDTC=@2"))
                .add("AE", "S", ae("Pruritus", "AETOXGR=4; AESTDTC=@3; AEENDTC=@4"));
        with(trial, "S", "Rash 3 -9 -5, Rash 2 5 10, Rash 3 20 21, Hypophysitis 1 7 11, Hypothyroidism 1 12 15");

        assertThat(trial.run(new AdverseEventOutputs()).value(table, category, row, "", "A", "min"))
                .isEqualTo(days);
    }

    @Test
    void timesImmuneMediatedEventsAndRechallenge() {
        Trial trial = Trial.of("CA209743")
                .enrolled("S", "A")
                .add("EX", "S", dose("Nivolumab", 1))
                .add("EX", "S", dose("Nivolumab", 15))
                .add("EX", "S", dose("Ipilimumab", 43))
                .add("CM", "S", STEROID + "CMSTDTC=@11; CMENDTC=@12")
                .treated("CHEMO", "B");
        TrialResults results = with(
                        with(trial, "S", "Colitis 3 10 14, Colitis 1 15 19, Hypophysitis 2 15 34"),
                        "CHEMO",
                        "Hypophysitis 1 2 3")
                .run();
        assertThat(results.value("imae-onset", "Diarrhea or colitis", "onset-days", "", "A", "min"))
                .isEqualTo(10);
        assertThat(results.value("imae-resolution", "Diarrhea or colitis", "median-days", "", "A", "estimate"))
                .isEqualTo(10);
        assertThat(results.value("imae-endocrine-onset", "Hypophysitis", "onset-days", "", "A", "min"))
                .isEqualTo(15);
        assertThat(results.value("imae-endocrine-resolution", "Hypophysitis", "median-days", "", "A", "estimate"))
                .isEqualTo(20);
        assertThat(column(results, "imae-resolution-listing", "AVAL", "USUBJID=S"))
                .containsExactly("10", "20");
        assertThat(column(results, "imae-resolution-listing-grade-3-plus", "CATEGORY"))
                .containsExactly("Diarrhea or colitis");
        assertThat(total(results, "imae-rechallenge-nivolumab", "Diarrhea or colitis", "rechallenged", ""))
                .isEqualTo(1);
        assertThat(total(results, "imae-rechallenge-nivolumab", "Hypophysitis", "rechallenged", ""))
                .isZero();
        assertThat(results.value("imae-rechallenge", "Hypophysitis", "rechallenged", "", "Total", "pct"))
                .isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"select-medication, Pulmonary", "imae-medication-grade-3-plus, Pneumonitis"})
    void sumsMedicationWithoutOverlaps(String table, String category) {
        TrialResults results = with(Trial.of("CA209743").treated("S", "A"), "S", "Pneumonitis 3 10 40")
                .add("VS", "S", "VSTESTCD=WEIGHT; VSSTRESN=80; VSSTRESU=kg; VSDTC=@1")
                .add("VS", "S", "VSTESTCD=WEIGHT; VSSTRESN=50; VSSTRESU=kg; VSDTC=@20")
                .add("CM", "S", STEROID + "CMSTDTC=@11; CMENDTC=@17")
                .add(
                        "CM",
                        "S",
                        STEROID
                                + "CMDECOD=METHYLPREDNISOLONE SODIUM SUCCINATE; CMDOSE=32; CMDOSFRQ=BID; CMSTDTC=@11; CMENDTC=@12")
                .add("CM", "S", STEROID + "CMDOSE=20; CMSTDTC=@18; CMENDTC=@27")
                .add("CM", "S", STEROID + "CMDECOD=INFLIXIMAB; CMSTDTC=@30; CMENDTC=@30")
                .run();
        assertThat(Stream.of("duration-days", "high-dose-days", "initial-dose", "taper-days")
                        .map(row -> results.value(table, category, row, "", "A", "mean")))
                .containsExactly(18.0, 7.0, 1.0, 10.0);
    }

    @Test
    void ratesCountUniqueOccurrencesOverPersonYears() {
        Trial trial = Trial.of("CA209743")
                .treated("OFF", "A")
                .add("EX", "OFF", dose("DRUG", 70))
                .add("VS", "OFF", "VSDTC=@400")
                .treated("ON", "A")
                .add("VS", "ON", "VSDTC=@20");
        TrialResults results = with(trial, "OFF", "Rash 1 2 5, Rash 1 2 5, Rash 2 6 9, Rash 1 95 96, Rash 1 101 102")
                .add("AE", "ON", ae("Nausea", ""))
                .run();
        // 70 days of dosing and the window of 30; and 20 days for the subject who has not been followed that long.
        assertThat(results.value("ae-rates", "person-years", "A", "estimate")).isCloseTo(120 / 365.25, within(1e-12));
        assertThat(results.value("ae-rates", "GI: Rash", "A", "events")).isEqualTo(2);
        assertThat(results.value("ae-rates", "any", "A", "rate")).isCloseTo(300 * 365.25 / 120, within(1e-9));
        assertThat(results.value("ae-rates", "any", "B", "rate")).isNull();
        assertThat(column(results, "ae-occurrences-listing", "SRCREC", "USUBJID=OFF"))
                .containsExactly("AE 1; AE 2; AE 3", "AE 4");
        assertThat(results.value("ae-rates-over-time", "days 1-90", "A", "y"))
                .isCloseTo(2 * 36525.0 / 110, within(1e-9));
        assertThat(results.value("ae-rates-over-time-related", "days 1-90", "A", "y"))
                .isCloseTo(36525.0 / 110, within(1e-9));
        // The exact Poisson limits of one event are -ln 0.975 and 5.5716.
        assertThat(results.value("ae-rates-over-time-related", "days 91-180", "A", "lower"))
                .isCloseTo(-Math.log(0.975) * 3652.5, within(1e-3));
        assertThat(results.value("ae-rates-over-time-related", "days 91-180", "A", "upper") / 3652.5)
                .isCloseTo(5.5716, within(1e-4));
        assertThat(results.value("ae-rates-frequent", "GI: Rash", "A", "rate"))
                .isCloseTo(200 * 365.25 / 120, within(1e-9));
    }

    /** Of 40 mg at 80 kg. */
    @ParameterizedTest
    @CsvSource({"QD, 0.5", "Daily, 0.5", "ONCE, 0.5", "Q8H, 1.5", "QOD, 0.25", "PRN,"})
    void theDailyDoseOfASteroidFollowsItsFrequency(String frequency, Double perKilogram) {
        TrialResults results = with(Trial.of("CA209743").treated("S", "A"), "S", "Pneumonitis 3 10 40")
                .add("VS", "S", "VSTESTCD=WEIGHT; VSSTRESN=80; VSSTRESU=kg; VSDTC=@1")
                .add("CM", "S", STEROID + "CMSTDTC=@11; CMENDTC=@17; CMDOSE=40; CMDOSFRQ=" + frequency)
                .run(new AdverseEventOutputs());

        assertThat(results.value("select-medication", "Pulmonary", "initial-dose", "", "A", "mean"))
                .isEqualTo(perKilogram);
    }

    /** 200 weeks are 1,400 days. */
    @ParameterizedTest
    @CsvSource({"1400, false", "1401, true"})
    void ratesOverTimeSayWhereTheyStopShort(int lastDose, boolean noted) {
        TrialResults results = Trial.of(
                        "CA209743",
                        "safety: {adverseEvents: {tables: {weekly: {title: W, kind: rates-over-time, intervalDays: 7}}}}")
                .treated("S", "A")
                .add("EX", "S", dose("DRUG", lastDose))
                .run(new AdverseEventOutputs());

        assertThat(results.footnotes("weekly").contains("Only the first 200 intervals are shown."))
                .isEqualTo(noted);
    }
}
