package org.trialstream.safety.adverseevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.ae;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.dose;
import static org.trialstream.safety.Checks.sections;
import static org.trialstream.safety.Checks.terms;
import static org.trialstream.safety.Checks.total;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class SpecialInterestTest {
    static final String STEROID =
            "CMCAT=IMMUNE-MODULATING MEDICATION; CMDECOD=PREDNISONE; CMDOSU=mg; CMDOSFRQ=QD; CMDOSE=60; ";

    @ParameterizedTest
    @CsvSource({"B1641003, irae, GI", "B1641004, irae, GUT", "B1641003, irr, Grave", "B1641004, irr, Grave"})
    void givesTenTablesAndAListing(String preset, String list, String section) {
        String own = preset.equals("B1641003")
                ? "safety: {adverseEvents: {lists: {" + list + ": {terms: [{terms: [Mild, Grave, Late]}]}}}}"
                : "";
        String review = "AEIRAE=Y; AEIRCLUS=Gut; AEIRR=Y; ";
        TrialResults results = Trial.of(preset, own)
                .treated("1", "A")
                .treated("2", "A")
                .add("AE", "1", ae("Mild", review + "AEREL=Y"))
                .add("AE", "1", ae("Colitis", ""))
                .add("AE", "2", ae("Grave", review + "AETOXGR=5; AESER=Y; AEACN=DRUG WITHDRAWN"))
                .add("CM", "2", "CMCAT=ANTI-CANCER THERAPY; CMSTDTC=@5")
                .add("EX", "2", dose("DRUG", 9))
                .add("AE", "2", ae("Late", review + "AESTDTC=@9"))
                .run();
        assertThat(terms(results, list)).containsExactly("Grave", "Mild");
        assertThat(terms(results, list + "-related")).containsExactly("Mild");
        for (String kind : List.of("-grade-3-plus", "-serious", "-discontinuation", "-fatal")) {
            assertThat(sections(results, list + kind)).containsExactly(section);
            assertThat(total(results, list + kind, section, "", "any")).isEqualTo(1);
            assertThat(terms(results, list + kind + "-related")).isEmpty();
        }
        assertThat(column(results, list + "-listing", "OUTTRTFL")).containsExactly("", "", "Y");
        assertThat(results.footnotes(list)).noneMatch(note -> note.contains("example"));
        assertThat(results.footnotes(list).stream().anyMatch(note -> note.contains("its record has AEIR")))
                .isEqualTo(own.isEmpty());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "before the infusion, @22T08:59, ",
        "during it, @22T09:00, 2",
        "that day untimed, @22, 2",
        "the next day, @23T23:00, 2",
        "two days on, @24, ",
        "first, @1, 1",
        "fifth, @85, 4-plus"
    })
    void aReactionStartsWithAnInfusionOrOnTheNextDay(String situation, String start, String infusion) {
        Trial trial = Trial.of("B1641003")
                .treated("S", "A")
                .add("EX", "S", dose("OTHER", 1))
                .add("EX", "S", dose("DRUG", 22) + "; EXSTDTC=@22T09:00");
        IntStream.of(43, 64, 85).forEach(day -> trial.add("EX", "S", dose("DRUG", day)));
        TrialResults results =
                trial.add("AE", "S", ae("Chills", "AESTDTC=" + start)).run();
        assertThat(Stream.of("1", "2", "3", "4-plus")
                        .filter(row -> total(results, "irr-first-infusion", "", row, "") == 1))
                .containsExactlyElementsOf(Stream.ofNullable(infusion).toList());
        assertThat(terms(results, "irr")).hasSize(infusion == null ? 0 : 1);
        assertThat(results.footnotes("irr")).anyMatch(note -> note.contains("example"));
    }

    @Test
    void countsSelectEventsByCategoryAndSubcategory() {
        TrialResults results = Trial.of("CA209743")
                .treated("1", "A")
                .treated("2", "B")
                .add("AE", "1", ae("Hypothyroidism", "AEREL=Y; AETOXGR=3; AESER=Y; AEENDTC=@4"))
                .add("AE", "1", ae("Hypothyroidism", "AESTDTC=@5; AEENDTC=@6"))
                .add("AE", "1", ae("Hypophysitis", ""))
                .add("AE", "2", ae("Rash", "AEACN=DRUG WITHDRAWN"))
                .add("AE", "2", ae("Nausea", ""))
                .run();
        assertThat(sections(results, "select"))
                .containsExactly("Endocrine", "Endocrine: Pituitary", "Endocrine: Thyroid", "Skin");
        assertThat(total(results, "select", "Endocrine", "", "3-4")).isEqualTo(1);
        for (String table : List.of("select-related", "select-serious", "select-serious-related")) {
            assertThat(terms(results, table)).containsExactly("Hypothyroidism");
        }
        assertThat(terms(results, "select-discontinuation")).containsExactly("Rash");
        assertThat(terms(results, "select-discontinuation-related")).isEmpty();
        assertThat(total(results, "select-occurrences", "Endocrine", "2-3", "")).isEqualTo(1);
        assertThat(total(results, "select-occurrences", "Endocrine: Thyroid", "occurrences", ""))
                .isEqualTo(1);
        assertThat(results.dataset("select-listing")).hasSize(4);
        assertThat(results.cell("select-terms", "", "Skin", "", "Total", "terms")
                        .text())
                .isEqualTo("Pruritus; Rash");
        assertThat(results.cell("imae-terms", "", "Hypophysitis", "", "Total", "terms")
                        .text())
                .isEqualTo("Hypophysitis");
        assertThat(results.cell("oeosi-terms", "", "Uveitis", "", "Total", "terms")
                        .text())
                .isEqualTo("Uveitis");
    }

    @Test
    void anImmuneMediatedEventMeetsEveryPartOfTheDefinition() {
        TrialResults results = Trial.of("CA209743")
                .treated("S", "A")
                .add("CM", "S", STEROID + "CMSTDTC=@12; CMENDTC=@20")
                .add("AE", "S", ae("Colitis", "AESTDTC=@10; AEACN=DRUG WITHDRAWN"))
                .add("AE", "S", ae("Rash", "AEENDTC=@11; AEIMMED=Y"))
                .add("AE", "S", ae("Hepatitis", "AEALTETI=Y"))
                .add("AE", "S", ae("Nephritis", "AEALTETI=Y; AEIMMED=Y; AEACN=DRUG INTERRUPTED"))
                .add("AE", "S", ae("Hypophysitis", "AESTDTC=@101; AEACN=DRUG WITHDRAWN"))
                .add("AE", "S", ae("Thyroiditis", "AESTDTC=@102; AEIMMED=Y"))
                .run();
        assertThat(terms(results, "imae")).containsExactly("Colitis", "Nephritis");
        assertThat(terms(results, "imae-discontinuation")).containsExactly("Colitis");
        assertThat(terms(results, "imae-dose-change")).containsExactly("Nephritis");
        assertThat(terms(results, "imae-endocrine")).containsExactly("Hypophysitis");
        assertThat(terms(results, "imae-endocrine-discontinuation")).containsExactly("Hypophysitis");
        assertThat(terms(results, "imae-endocrine-dose-change")).isEmpty();
        assertThat(column(results, "imae-listing", "AEDECOD")).containsExactly("Nephritis", "Colitis", "Hypophysitis");
        assertThat(column(results, "imae-unqualified-listing", "AEDECOD")).containsExactly("Rash", "Thyroiditis");
        assertThat(terms(results, "ae-immune-medication")).containsExactly("Colitis", "Hepatitis", "Nephritis");
        assertThat(results.dataset("ae-immune-medication-listing")).hasSize(3);
    }

    @Test
    void aMedicationThatNamesItsEventTreatsOnlyThatOne() {
        TrialResults results = Trial.of("CA209743")
                .treated("S", "A")
                .add("CM", "S", STEROID + "CMSTDTC=@12; CMLNKID=7")
                .add("AE", "S", ae("Colitis", "AELNKID=7"))
                .add("AE", "S", ae("Rash", "AELNKID=8"))
                .run();
        assertThat(terms(results, "imae")).containsExactly("Colitis");
    }

    @Test
    void countsOtherEventsOfSpecialInterestForAHundredDays() {
        TrialResults results = Trial.of("CA209743")
                .treated("S", "A")
                .add("AE", "S", ae("Uveitis", "AESTDTC=@101"))
                .add("AE", "S", ae("Myositis", "AEREL=RELATED"))
                .add("AE", "S", ae("Myocarditis", "AESTDTC=@102"))
                .run();
        assertThat(terms(results, "oeosi")).containsExactly("Myositis", "Uveitis");
        assertThat(terms(results, "oeosi-related")).containsExactly("Myositis");
        assertThat(column(results, "oeosi-listing", "OUTTRTFL")).containsExactly("", "", "Y");
    }

    @Test
    void countsCytokineReleaseByDoseAndAgainstResponse() {
        TrialResults results = Trial.of("B0601002")
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "B")
                .add("AE", "1", ae("Cytokine release syndrome", "AETOXGR=2"))
                .add("AE", "2", ae("Colitis", "AESTDTC=@98"))
                .run();
        assertThat(results.value("crs", "", "any", "2", "A", "pct")).isEqualTo(50);
        assertThat(results.value("crs-by-response", "without-event", "Total", "N"))
                .isEqualTo(2);
        assertThat(results.value("crs-by-response", "with-event", "A", "pct")).isZero();
        assertThat(column(results, "irae-listing", "USUBJID")).containsExactly("2");
    }

    @Test
    void timesNeuropathy() {
        TrialResults results = Trial.of("A9421018")
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "A")
                .treated("4", "A")
                .add("AE", "1", ae("Paresthesia", "AESTDTC=@10"))
                .add("AE", "1", ae("Neuropathy peripheral", "AESTDTC=@50; AETOXGR=3"))
                .add("AE", "2", ae("Paresthesia", "AESTDTC=@20"))
                .add("AE", "3", ae("Paresthesia", "AESTDTC=@30"))
                .add("VS", "4", "VSDTC=@40")
                .run();
        assertThat(total(results, "neuropathy", "Paresthesia", "", "1")).isEqualTo(3);
        assertThat(results.value("neuropathy-onset", "onset-days", "A", "median"))
                .isEqualTo(20);
        assertThat(results.value("neuropathy-onset", "worst-grade", "A", "max")).isEqualTo(3);
        assertThat(results.value("neuropathy-time-to-first", "median-days", "A", "estimate"))
                .isEqualTo(25);
        assertThat(results.value("neuropathy-time-to-first", "censored", "A", "n"))
                .isEqualTo(1);
    }
}
