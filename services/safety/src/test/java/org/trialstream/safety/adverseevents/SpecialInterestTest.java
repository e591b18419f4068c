package org.trialstream.safety.adverseevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.KINDS;
import static org.trialstream.safety.Checks.STEROID;
import static org.trialstream.safety.Checks.ae;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.dose;
import static org.trialstream.safety.Checks.incidence;
import static org.trialstream.safety.Checks.sections;
import static org.trialstream.safety.Checks.terms;
import static org.trialstream.safety.Checks.total;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class SpecialInterestTest {

    /** B1641003 goes by the terms, and B1641004 by the review. Each term tells its kind, and R marks the related. */
    @ParameterizedTest
    @CsvSource({"B1641003, irae, GI", "B1641004, irae, GUT", "B1641003, irr, Severe", "B1641004, irr, Severe"})
    void givesTenTables(String preset, String list, String section) {
        List<String> listed = KINDS.keySet().stream()
                .flatMap(term -> Stream.of(term, term + "R"))
                .sorted()
                .toList();
        String own = preset.equals("B1641003")
                ? "safety: {adverseEvents: {lists: {" + list + ": {terms: [{terms: " + listed + "}]}}}}"
                : "";
        String review = own.isEmpty() ? "AEIRAE=Y; AEIRCLUS=Gut; AEIRR=Y; " : "";
        Trial trial = Trial.of(preset, own)
                .treated("1", "A")
                .treated("2", "A")
                .add("AE", "2", ae("Colitis", String.join("; ", KINDS.values()) + "; AEREL=Y"));
        KINDS.forEach((term, kind) -> trial.add("AE", "1", ae(term, review + kind))
                .add("AE", "1", ae(term + "R", review + kind + "; AEREL=Y")));
        TrialResults results = trial.run();

        assertThat(terms(results, list)).isEqualTo(listed);
        assertThat(terms(results, list + "-related"))
                .containsExactly("FatalR", "PlainR", "SeriousR", "SevereR", "StopR");
        Map.of("-grade-3-plus", "Severe", "-serious", "Serious", "-discontinuation", "Stop", "-fatal", "Fatal")
                .forEach((table, term) -> {
                    assertThat(terms(results, list + table)).containsExactly(term, term + "R");
                    assertThat(terms(results, list + table + "-related")).containsExactly(term + "R");
                });
        assertThat(results.value(list + "-grade-3-plus", section, "", "any", "A", "pct"))
                .isEqualTo(50);
        assertThat(results.footnotes(list)).noneMatch(note -> note.contains("example"));
        assertThat(results.footnotes(list).stream().anyMatch(note -> note.contains("its record has AEIR")))
                .isEqualTo(own.isEmpty());
    }

    /** 6.6.4. The only dose is on day 1, so the period is days 1 to 31. */
    @ParameterizedTest
    @CsvSource({"B1641003, ''", "B1641004, AEIRAE=Y"})
    void listsEveryImmuneRelatedEventAndFlagsThoseOutsideThePeriod(String preset, String review) {
        Trial trial = Trial.of(preset).treated("S", "A").add("AE", "S", ae("Nausea", ""));
        Map.of(-1, "Uveitis", 1, "Colitis", 31, "Hepatitis", 32, "Nephritis")
                .forEach((day, term) -> trial.add("AE", "S", ae(term, review + "; AESTDTC=@" + day)));

        assertThat(flagged(trial, "irae-listing"))
                .containsExactly("Uveitis -1 Y", "Colitis 1", "Hepatitis 31", "Nephritis 32 Y");
    }

    /** 6.6.4. A new anti-cancer drug on day 23 ends the period between an infusion and the day after it. */
    @ParameterizedTest
    @CsvSource({"B1641003, ''", "B1641004, AEIRR=Y"})
    void listsEveryInfusionReactionAndFlagsThoseOutsideThePeriod(String preset, String review) {
        Trial trial = Trial.of(preset)
                .treated("S", "A")
                .add("EX", "S", dose("DRUG", 22))
                .add("CM", "S", "CMCAT=ANTI-CANCER THERAPY; CMSTDTC=@23")
                .add("AE", "S", ae("Nausea", ""));
        Map.of(-1, "Pyrexia", 2, "Chills", 3, "Pyrexia", 22, "Flushing", 23, "Hypersensitivity")
                .forEach((day, term) -> trial.add("AE", "S", ae(term, review + "; AESTDTC=@" + day)));

        assertThat(flagged(trial, "irr-listing")).containsExactly("Chills 2", "Flushing 22", "Hypersensitivity 23 Y");
    }

    private static Stream<String> flagged(Trial trial, String listing) {
        return trial.run().dataset(listing).stream()
                .map(row -> String.join(" ", row.get("AEDECOD"), row.get("ASTDY"), row.get("OUTTRTFL"))
                        .strip());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "before the infusion, @22T08:59, ",
        "during it, @22T09:00, 2",
        "that day untimed, @22, 2",
        "the next day, @23T23:00, 2",
        "two days on, @24, ",
        "first, @1, 1",
        "third, @43, 3",
        "fourth, @65, 4-plus",
        "fifth, @85, 4-plus"
    })
    void aReactionStartsWithAnInfusionOrOnTheNextDay(String situation, String start, String infusion) {
        for (String preset : List.of("B1641003", "B1641004")) {
            Trial trial = Trial.of(preset)
                    .treated("S", "A")
                    .add("EX", "S", dose("OTHER", 1))
                    .add("EX", "S", dose("DRUG", 22) + "; EXSTDTC=@22T09:00");
            IntStream.of(43, 64, 85).forEach(day -> trial.add("EX", "S", dose("DRUG", day)));
            TrialResults results = trial.add("AE", "S", ae("Chills", "AEIRR=Y; AESTDTC=" + start))
                    .run();
            assertThat(Stream.of("1", "2", "3", "4-plus")
                            .filter(row -> total(results, "irr-first-infusion", "", row, "") == 1))
                    .containsExactlyElementsOf(Stream.ofNullable(infusion).toList());
            assertThat(terms(results, "irr")).hasSize(infusion == null ? 0 : 1);
            assertThat(results.footnotes("irr"))
                    .anyMatch(note -> note.contains(preset.equals("B1641003") ? "example" : "AEIRR"));
        }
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
        assertThat(column(results, "select-listing", "AEDECOD"))
                .containsExactlyInAnyOrder("Hypothyroidism", "Hypothyroidism", "Hypophysitis", "Rash");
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
    void eachOfTheSixSelectTablesTakesItsOwnEvents() {
        Trial trial = Trial.of("CA209743").treated("S", "A");
        Map.of(
                        "Rash",
                        "",
                        "Pruritus",
                        "AEREL=Y",
                        "Colitis",
                        "AESER=Y",
                        "Diarrhea",
                        "AESER=Y; AEREL=Y; AETOXGR=4",
                        "Hepatitis",
                        "AEACN=DRUG WITHDRAWN",
                        "Nephritis",
                        "AEACN=DRUG WITHDRAWN; AEREL=Y; AETOXGR=5",
                        "Nausea",
                        "AESER=Y; AEACN=DRUG WITHDRAWN; AEREL=Y",
                        "Pneumonitis",
                        "AESER=Y; AEACN=DRUG WITHDRAWN; AEREL=Y; AESTDTC=@32")
                .forEach((term, kind) -> trial.add("AE", "S", ae(term, kind)));
        TrialResults results = trial.run();

        assertThat(Stream.of(
                                "",
                                "-related",
                                "-serious",
                                "-serious-related",
                                "-discontinuation",
                                "-discontinuation-related")
                        .map(table -> String.join(" ", terms(results, "select" + table))))
                .containsExactly(
                        "Colitis Diarrhea Hepatitis Nephritis Pruritus Rash",
                        "Diarrhea Nephritis Pruritus",
                        "Colitis Diarrhea",
                        "Diarrhea",
                        "Hepatitis Nephritis",
                        "Nephritis");
        assertThat(incidence(results, "select-serious", "3-4"))
                .containsExactly("Gastrointestinal Diarrhea=1", "Gastrointestinal=1");
        assertThat(incidence(results, "select-discontinuation", "5")).containsExactly("Renal Nephritis=1", "Renal=1");
    }

    @Test
    void anImmuneMediatedEventMeetsEveryPartOfTheDefinition() {
        TrialResults results = Trial.of("CA209743")
                .treated("S", "A")
                .add("CM", "S", STEROID + "CMSTDTC=@12; CMENDTC=@20")
                .add("AE", "S", ae("Colitis", "AESTDTC=@10; AETOXGR=3; AEACN=DRUG WITHDRAWN"))
                .add("AE", "S", ae("Hypothyroidism", "AESTDTC=@40; AEACN=DOSE REDUCED"))
                .add("AE", "S", ae("Rash", "AEENDTC=@11; AEIMMED=Y"))
                .add("AE", "S", ae("Hepatitis", "AEALTETI=Y"))
                .add("AE", "S", ae("Nephritis", "AEALTETI=Y; AEIMMED=Y; AEACN=DRUG INTERRUPTED"))
                .add("AE", "S", ae("Hypophysitis", "AESTDTC=@101; AEACN=DRUG WITHDRAWN"))
                .add("AE", "S", ae("Thyroiditis", "AESTDTC=@102; AEIMMED=Y"))
                .run();
        assertThat(terms(results, "imae")).containsExactly("Colitis", "Nephritis");
        assertThat(terms(results, "imae-discontinuation")).containsExactly("Colitis");
        assertThat(terms(results, "imae-dose-change")).containsExactly("Nephritis");
        assertThat(incidence(results, "imae", "3-4"))
                .containsExactly("Diarrhea or colitis Colitis=1", "Diarrhea or colitis=1");
        assertThat(terms(results, "imae-endocrine")).containsExactly("Hypophysitis", "Hypothyroidism");
        assertThat(terms(results, "imae-endocrine-discontinuation")).containsExactly("Hypophysitis");
        assertThat(terms(results, "imae-endocrine-dose-change")).containsExactly("Hypothyroidism");
        assertThat(column(results, "imae-listing", "AEDECOD"))
                .containsExactly("Nephritis", "Colitis", "Hypothyroidism", "Hypophysitis");
        assertThat(column(results, "imae-unqualified-listing", "AEDECOD")).containsExactly("Rash", "Thyroiditis");
        assertThat(terms(results, "ae-immune-medication")).containsExactly("Colitis", "Hepatitis", "Nephritis");
        assertThat(incidence(results, "ae-immune-medication", "3-4")).containsExactly("GI Colitis=1", "GI=1");
        assertThat(column(results, "ae-immune-medication-listing", "AEDECOD"))
                .containsExactlyInAnyOrder("Colitis", "Hepatitis", "Nephritis");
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
        Trial trial = Trial.of("CA209743")
                .treated("S", "A")
                .add("AE", "S", ae("Uveitis", "AESTDTC=@101"))
                .add("AE", "S", ae("Myositis", "AEREL=RELATED; AETOXGR=4"))
                .add("AE", "S", ae("Nausea", "AEREL=RELATED"))
                .add("AE", "S", ae("Myocarditis", "AESTDTC=@102"));
        TrialResults results = trial.run();
        assertThat(terms(results, "oeosi")).containsExactly("Myositis", "Uveitis");
        assertThat(terms(results, "oeosi-related")).containsExactly("Myositis");
        assertThat(incidence(results, "oeosi", "3-4")).containsExactly("Myositis Myositis=1", "Myositis=1");
        assertThat(flagged(trial, "oeosi-listing")).containsExactly("Myositis 2", "Uveitis 101", "Myocarditis 102 Y");
    }

    @Test
    void countsCytokineReleaseByDoseAndAgainstResponse() {
        TrialResults results = Trial.of("B0601002")
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "B")
                .add("AE", "1", ae("Cytokine release syndrome", "AETOXGR=2"))
                .add("AE", "2", ae("Colitis", "AESTDTC=@98"))
                .add("RS", "1", "RSTESTCD=OVRLRESP; RSSTRESC=PR; RSDTC=@43")
                .add("RS", "3", "RSTESTCD=OVRLRESP; RSSTRESC=PR; RSDTC=@43")
                .run();
        assertThat(results.value("crs", "", "any", "2", "A", "pct")).isEqualTo(50);
        assertThat(results.value("crs-by-response", "without-event", "Total", "pct"))
                .isEqualTo(50);
        assertThat(results.value("crs-by-response", "with-event", "Total", "pct"))
                .isEqualTo(100);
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
