package org.trialstream.safety.adverseevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trialstream.safety.Checks.KINDS;
import static org.trialstream.safety.Checks.ae;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.dose;
import static org.trialstream.safety.Checks.incidence;
import static org.trialstream.safety.Checks.sections;
import static org.trialstream.safety.Checks.terms;
import static org.trialstream.safety.Checks.total;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Cell;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class IncidenceTest {
    private static final String DRUGS =
            "drugs: [{name: DRUG, dose: 1, unit: mg, everyDays: 21}, {name: MK 2, dose: 1, unit: mg, everyDays: 21}]";

    /** One subject, with one event of each kind. The term tells the kind; R marks the related ones. */
    private static TrialResults everyKind(String preset) {
        Trial trial = Trial.of(preset, DRUGS).treated("S", "A").add("EX", "S", dose("MK 2", 1));
        var kinds = new HashMap<>(KINDS);
        kinds.putAll(Map.of("Five", "AETOXGR=5", "Delay", "AEACN=Drug was delayed", "Reduce", "AEACN=DOSE REDUCED"));
        kinds.forEach((term, variables) ->
                trial.add("AE", "S", ae(term, variables)).add("AE", "S", ae(term + "R", variables + "; AEREL=")));
        return trial.run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void eachTableTakesItsOwnEvents(String preset) {
        TrialResults results = everyKind(preset);
        assertThat(terms(results, "ae-soc-pt")).hasSize(16);
        assertThat(terms(results, "ae-soc-pt-related")).hasSize(8).allMatch(term -> term.endsWith("R"));
        assertThat(terms(results, "ae-fatal")).containsExactly("Fatal", "FatalR", "Five", "FiveR");
        assertThat(terms(results, "ae-fatal-related")).containsExactly("FatalR", "FiveR");
        assertThat(terms(results, "ae-serious")).containsExactly("Serious", "SeriousR");
        assertThat(terms(results, "ae-serious-related-by-term")).containsExactly("SeriousR");
        assertThat(terms(results, "ae-discontinuation")).containsExactly("Stop", "StopR");
        assertThat(terms(results, "ae-discontinuation-related")).containsExactly("StopR");
        assertThat(terms(results, "ae-non-serious")).hasSize(14).doesNotContain("Serious");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | ae-fatal           | AEOUT=FATAL          | any
            B1641004 | ae-fatal           | AETOXGR=5            | any
            B1641003 | ae-serious         | AESER=Y              | any
            B1641004 | ae-serious         | AESER=Y              | any
            B0601002 | ae-serious         | AESER=Y              | 3
            A9421018 | ae-serious         | AESER=Y              | 3
            CA209743 | ae-serious         | AESER=Y              | 3-4
            B1641003 | ae-discontinuation | AEACN=DRUG WITHDRAWN | any
            B1641004 | ae-discontinuation | AEACN=DRUG WITHDRAWN | any
            CA209743 | ae-discontinuation | AEACN=DRUG WITHDRAWN | 3-4
            CA209743 | ae-dose-change     | AEACN=Drug was delayed | 3-4
            CA209743 | ae-dose-change     | AEACN=Dose was reduced | 3-4
            """)
    void countsEachKindByClassAndTerm(String preset, String table, String kind, String grade) {
        String such = "AETOXGR=3; " + kind;
        TrialResults results = Trial.of(preset)
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "A")
                .treated("4", "A")
                .add("AE", "1", ae("Colitis", such + "; AEREL=RELATED"))
                .add("AE", "1", ae("Nausea", such))
                .add("AE", "2", ae("Colitis", such))
                .add("AE", "3", ae("Rash", such + "; AEBODSYS=SKIN"))
                .add("AE", "4", ae("Colitis", "AETOXGR=3; AEREL=RELATED"))
                .run();

        assertThat(incidence(results, table, grade))
                .containsExactly("GI Colitis=2", "GI Nausea=1", "GI=2", "SKIN Rash=1", "SKIN=1");
        assertThat(incidence(results, table + "-related", grade)).containsExactly("GI Colitis=1", "GI=1");
        assertThat(results.value(table, "", "any", grade, "A", "pct")).isEqualTo(75);
    }

    @ParameterizedTest
    @FieldSource("org.trialstream.plan.Plans#PRESETS")
    void relatedEventsHaveTheirOwnWorstGrade(String preset) {
        TrialResults results = Trial.of(preset)
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "A")
                .add("AE", "1", ae("Nausea", "AEREL=RELATED"))
                .add("AE", "1", ae("Nausea", "AEREL=POSSIBLE; AETOXGR=2; AESTDTC=@5"))
                .add("AE", "1", ae("Nausea", "AETOXGR=4; AESTDTC=@9"))
                .add("AE", "2", ae("Colitis", "AEREL=; AETOXGR=3"))
                .add("AE", "3", ae("Colitis", "AETOXGR=3"))
                .run();

        assertThat(column(results, "adae", "AREL"))
                .containsExactly("RELATED", "RELATED", "NOT RELATED", "RELATED", "NOT RELATED");
        assertThat(Stream.of("any", "1", "2", "3", "4")
                        .map(grade -> String.join(", ", incidence(results, "ae-soc-pt-related", grade))))
                .containsExactly("GI Colitis=1, GI Nausea=1, GI=2", "", "GI Nausea=1, GI=1", "GI Colitis=1, GI=1", "");
    }

    @Test
    void flagsWhatEachEventLedTo() {
        TrialResults results = everyKind("CA209743");

        Map.of("AESER", "Serious", "DISCONFL", "Stop", "DELAYFL", "Delay", "REDUCFL", "Reduce")
                .forEach((flag, term) -> assertThat(column(results, "adae", "AEDECOD", flag + "=Y"))
                        .containsExactlyInAnyOrder(term, term + "R"));
    }

    @Test
    void tablesByGradeGroupTakeTheirOwnEvents() {
        TrialResults results = everyKind("CA209743");
        assertThat(terms(results, "ae-dose-change")).containsExactly("Delay", "DelayR", "Reduce", "ReduceR");
        assertThat(terms(results, "ae-dose-change-related")).containsExactly("DelayR", "ReduceR");
        assertThat(terms(results, "ae-discontinuation-related")).containsExactly("StopR");
        assertThat(terms(results, "ae-serious")).containsExactly("Serious", "SeriousR");
        assertThat(Stream.of("any", "3-4", "5").map(grades -> total(results, "ae-related", "GI", "SevereR", grades)))
                .containsExactly(1, 1, 0);
        assertThat(Stream.of("any", "3-4", "5").map(grades -> total(results, "ae-related", "GI", "", grades)))
                .containsExactly(1, 0, 1);
        assertThat(column(results, "ae-dose-change-listing", "AEDECOD"))
                .containsExactlyInAnyOrder("Delay", "DelayR", "Reduce", "ReduceR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "CA209743"})
    void listingsTakeTheirOwnEvents(String preset) {
        TrialResults results = everyKind(preset);
        assertThat(column(results, "ae-listing", "ASTDY")).hasSize(16).containsOnly("2");
        assertThat(column(results, "ae-serious-listing", "AEDECOD")).containsExactly("Serious", "SeriousR");
        assertThat(column(results, "ae-discontinuation-listing", "AEDECOD")).containsExactly("Stop", "StopR");
        TrialResults screened = Trial.of(preset)
                .enrolled("S", "")
                .add("AE", "S", ae("Fall", "AESER=Y"))
                .run();
        assertThat(screened.dataset("ae-serious-listing")).hasSize(preset.equals("CA209743") ? 1 : 0);
        Trial around = Trial.of(preset).treated("S", "A");
        IntStream.of(-1, 1, 31, 32).forEach(day -> around.add("AE", "S", ae("D" + day, "AESER=Y; AESTDTC=@" + day)));
        TrialResults flagged = around.run();
        for (String listing : List.of("ae-listing", "ae-serious-listing")) {
            assertThat(flagged.dataset(listing))
                    .extracting(row -> row.get("ASTDY") + row.get("OUTTRTFL"))
                    .containsExactly("-1Y", "1", "31", "32Y");
        }
    }

    @ParameterizedTest
    @FieldSource("org.trialstream.plan.Plans#PRESETS")
    void countsASubjectOnceAtTheWorstGrade(String preset) {
        Trial trial = Trial.of(preset);
        IntStream.range(0, 10).forEach(i -> trial.treated("S" + i, i < 4 ? "A" : "B"));
        long worst = trial.add("AE", "S0", ae("Rash", "AETOXGR=3")).lastId();
        trial.add("AE", "S0", ae("Rash", "AESTDTC=@9"))
                .add("AE", "S0", ae("Rash", "AETOXGR="))
                .add("AE", "S0", ae("Nausea", "AETOXGR="));
        TrialResults results = trial.run();
        assertThat(Stream.of("any", "1", "2", "3", "4", "5", "missing")
                        .map(grade -> total(results, "ae-soc-pt", "GI", "Rash", grade)))
                .containsExactly(1, 0, 0, 1, 0, 0, 0);
        assertThat(total(results, "ae-soc-pt", "GI", "Nausea", "missing")).isEqualTo(1);
        assertThat(results.value("ae-soc-pt", "GI", "", "any", "Total", "pct")).isEqualTo(10);
        assertThat(results.value("ae-soc-pt", "", "any", "3", "A", "pct")).isEqualTo(25);
        assertThat(total(trial.remove(worst, "AE", "S0").run(), "ae-soc-pt", "GI", "Rash", "1"))
                .isEqualTo(1);
    }

    @Test
    void keepsUncodedEventsAndJoinsSpellings() {
        TrialResults results = Trial.of("B1641003")
                .treated("1", "A")
                .treated("2", "A")
                .add("AE", "1", "AETERM=felt odd; AESTDTC=@2; AESEV=Moderate")
                .add("AE", "1", ae("NAUSEA", ""))
                .add("AE", "2", ae("Nausea", "AEBODSYS=gi"))
                .run();
        assertThat(total(results, "ae-soc-pt", "Uncoded", "Uncoded", "2")).isEqualTo(1);
        assertThat(total(results, "ae-soc-pt", "gi", "Nausea", "any")).isEqualTo(2);
        assertThat(results.footnotes("ae-soc-pt")).anyMatch(note -> note.contains("AESEV"));
        assertThat(results.checks("1")).containsExactly("ae-uncoded");
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, Common Also Rare, GI SKIN",
        "B1641004, Common Also Rare, GI SKIN",
        "CA209743, Also Rare Common, SKIN GI"
    })
    void ordersByFallingFrequency(String preset, String rows, String classes) {
        Trial trial = Trial.of(preset, "control: A")
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "B")
                .treated("4", "B");
        Stream.of("1", "2").forEach(subject -> trial.add("AE", subject, ae("Common", "")));
        Stream.of("3", "4").forEach(subject -> trial.add("AE", subject, ae("Itch", "AEBODSYS=SKIN")));
        TrialResults results = trial.add("AE", "3", ae("Rare", ""))
                .add("AE", "3", ae("Also", ""))
                .run();
        assertThat(results.cells("ae-soc-pt").stream()
                        .filter(cell ->
                                cell.section().equals("GI") && !cell.row().isEmpty())
                        .map(Cell::row)
                        .distinct())
                .containsExactly(rows.split(" "));
        assertThat(sections(results, "ae-soc-pt")).containsExactly(classes.split(" "));
        if (preset.startsWith("B164")) {
            assertThat(sections(results, "ae-soc-pt-by-term")).containsExactly("Common", "Itch", "Also", "Rare");
            assertThat(Stream.of("soc-pt-related", "fatal", "summary", "non-serious", "discontinuation", "serious"))
                    .allMatch(table -> results.outputs().contains("ae-" + table + "-by-term"));
        }
    }

    @Test
    void repeatsForEachDrug() {
        TrialResults results = Trial.of("B1641003", DRUGS)
                .treated("S", "A")
                .add("EX", "S", dose("MK 2", 1))
                .add(
                        "AE",
                        "S",
                        ae(
                                "First",
                                "AEREL=MULTIPLE; AEREL1=RELATED; AEREL2=NOT RELATED; AEACN=MULTIPLE; AEACN1=DOSE NOT CHANGED; AEACN2=DRUG WITHDRAWN"))
                .add("AE", "S", ae("Neither", "AEREL=; AEREL1=N; AEREL2=N; AEACN1=DRUG WITHDRAWN"))
                .add("AE", "S", ae("Both", "AEREL=RELATED"))
                .run();
        assertThat(terms(results, "ae-soc-pt-related")).containsExactly("Both", "First");
        assertThat(terms(results, "ae-soc-pt-related-to-drug")).containsExactly("Both", "First");
        assertThat(terms(results, "ae-soc-pt-related-to-mk-2")).containsExactly("Both");
        assertThat(terms(results, "ae-soc-pt-related-to-every-drug")).containsExactly("Both");
        assertThat(terms(results, "ae-discontinuation-drug")).containsExactly("Neither");
        assertThat(terms(results, "ae-discontinuation-drug-related")).isEmpty();
        assertThat(terms(results, "ae-discontinuation-mk-2-related")).containsExactly("First");
        assertThat(total(results, "ae-overview", "", "related-discontinuation-to-mk-2", ""))
                .isZero();
    }

    /** 6.6.1.2. AEACN1 is the action with the plan's first drug, and AEACN2 that with its second. */
    @ParameterizedTest
    @CsvSource({"B1641003, MK-3475, mk-3475", "B1641004, MOGAMULIZUMAB, mogamulizumab"})
    void countsTheDiscontinuationsOfEachDrug(String preset, String partner, String partnerId) {
        Trial trial = Trial.of(preset);
        Stream.of("1", "2", "3", "4")
                .forEach(subject -> trial.enrolled(subject, "A")
                        .add("EX", subject, dose("PF-05082566", 1))
                        .add("EX", subject, dose(partner, 1)));
        String first = "AEACN1=DRUG WITHDRAWN; AEACN2=DOSE NOT CHANGED; ";
        String second = "AEACN1=DRUG INTERRUPTED; AEACN2=DRUG WITHDRAWN; ";
        TrialResults results = trial.add("AE", "1", ae("Rash", first + "AEBODSYS=SKIN; AEREL=RELATED"))
                .add("AE", "2", ae("Rash", first + "AEBODSYS=SKIN"))
                .add("AE", "2", ae("Colitis", second + "AEREL=RELATED"))
                .add("AE", "3", ae("Nausea", "AEACN=DRUG WITHDRAWN"))
                .add("AE", "4", ae("Nausea", "AEACN=DRUG INTERRUPTED; AEREL=RELATED"))
                .add("AE", "4", ae("Colitis", "AEACN=DRUG WITHDRAWN; AEREL=RELATED; AESTDTC=@32"))
                .run();

        String ofFirst = "ae-discontinuation-pf-05082566";
        String ofSecond = "ae-discontinuation-" + partnerId;
        assertThat(incidence(results, ofFirst, "any")).containsExactly("GI Nausea=1", "GI=1", "SKIN Rash=2", "SKIN=2");
        assertThat(incidence(results, ofFirst + "-related", "any")).containsExactly("SKIN Rash=1", "SKIN=1");
        assertThat(incidence(results, ofSecond, "any")).containsExactly("GI Colitis=1", "GI Nausea=1", "GI=2");
        assertThat(incidence(results, ofSecond + "-related", "any")).containsExactly("GI Colitis=1", "GI=1");
        assertThat(Stream.of(ofFirst, ofSecond).map(table -> results.value(table, "", "any", "any", "A", "pct")))
                .containsExactly(75.0, 50.0);
    }

    @ParameterizedTest
    @CsvSource({
        "CA209743, 21, false",
        "CA209743, 20, true",
        "B1641003, 21, false",
        "B1641003, 20, true",
        "B1641004, 21, false",
        "B1641004, 20, true"
    })
    void aTermIsFrequentFromFivePercentOfAnyArm(String preset, int size, boolean shown) {
        Trial trial = Trial.of(preset).treated("other", "B");
        IntStream.range(0, size).forEach(i -> trial.treated("S" + i, "A"));
        TrialResults results = trial.add("AE", "S0", ae("Nausea", ""))
                .add("AE", "S0", ae("Colitis", "AESER=Y; AETOXGR=3"))
                .run();

        assertThat(incidence(results, "ae-non-serious", "any"))
                .isEqualTo(shown ? List.of("GI Nausea=1", "GI=1") : List.of());
        if (preset.equals("CA209743")) {
            assertThat(terms(results, "ae-frequent")).isEqualTo(shown ? List.of("Colitis", "Nausea") : List.of());
            assertThat(incidence(results, "ae-frequent", "3-4"))
                    .isEqualTo(shown ? List.of("GI Colitis=1", "GI=1") : List.of());
            assertThat(results.cells("ae-rates-frequent").stream()
                            .anyMatch(cell -> cell.row().equals("GI: Nausea")))
                    .isEqualTo(shown);
        }
    }

    @Test
    void eachTableHasItsOwnWindow() {
        Trial trial = Trial.of("CA209743").treated("S", "A");
        IntStream.of(31, 32, 101, 102)
                .forEach(day -> trial.add(
                        "AE",
                        "S",
                        ae(
                                "D" + day,
                                "AEREL=RELATED; AESTDTC=@" + day + "; AETOXGR="
                                        + Map.of(32, 3, 101, 5).getOrDefault(day, 2))));
        TrialResults results =
                trial.add("AE", "S", ae("Unrelated", "AESTDTC=@150")).run();
        assertThat(terms(results, "ae-related")).containsExactly("D31");
        assertThat(terms(results, "ae-related-100-days")).containsExactly("D101", "D31", "D32");
        assertThat(terms(results, "ae-late")).containsExactly("D102");
        assertThat(incidence(results, "ae-related-100-days", "3-4")).containsExactly("GI D32=1");
        assertThat(incidence(results, "ae-related-100-days", "5")).containsExactly("GI D101=1", "GI=1");
    }

    @ParameterizedTest
    @CsvSource({"B0601002, 17, ''", "A9421018, 30, ''", "A9421018, 27, Cycle 2 Day 1"})
    void splitsAtTheFirstDoseOfCycleTwo(String preset, int secondCycle, String visit) {
        TrialResults results = Trial.of(preset)
                .treated("S", "A")
                .add("EX", "S", dose("DRUG", 8))
                .add("EX", "S", dose("DRUG", secondCycle) + "; VISIT=" + visit)
                .add("AE", "S", ae("Early", "AESER=Y; AETOXGR=2; AESTDTC=@" + (secondCycle - 1)))
                .add("AE", "S", ae("Late", "AETOXGR=4; AESTDTC=@" + secondCycle))
                .run();
        assertThat(terms(results, "ae-soc-pt-cycle-1")).containsExactly("Early");
        assertThat(terms(results, "ae-soc-pt-later-cycles")).containsExactly("Late");
        assertThat(total(results, "ae-overview-by-grade", "", "any", "4")).isEqualTo(1);
        assertThat(total(results, "ae-overview-by-grade", "", "serious", "2")).isEqualTo(1);
        assertThat(total(results, "ae-overview-by-grade-later-cycles", "", "serious", "any"))
                .isZero();
        assertThat(total(results, "ae-serious-cycle-1", "GI", "Early", "2")).isEqualTo(1);
    }

    @Test
    void aPlanAddsItsOwnTableAndDropsAPresets() {
        TrialResults results = Trial.of("B1641003", """
                safety:
                  adverseEvents:
                    lists:
                      eye:
                        csv: |
                          category,term
                          Front,"Dry eye, severe"
                    tables:
                      irr: ~
                      eye-hospital: {title: Eye events in hospital, by: category, only: {in: eye, windowDays: 60, where: {AESHOSP: Y}}}
                """)
                .treated("S", "A")
                .add("AE", "S", ae("DRY EYE, SEVERE", "AESHOSP=Y; AESTDTC=@61"))
                .run();
        assertThat(total(results, "eye-hospital", "Front", "", "any")).isEqualTo(1);
        assertThat(results.outputs()).doesNotContain("irr");
        assertThatThrownBy(() ->
                        Trial.of("B1641003", "safety: {adverseEvents: {tables: {x: {title: X, only: {in: irea}}}}}"))
                .hasMessageContainingAll("line 3", "unknown list 'irea'", "'irae'");
        assertThatThrownBy(() ->
                        Trial.of("B1641003", "safety: {adverseEvents: {lists: {irae: {csv: \"term\\na\\nb,c\"}}}}"))
                .hasMessageContainingAll("line 3 of the CSV", "2 fields");
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, 1, Disease under study",
        "B1641004, 2, Disease under study",
        "CA209743, 3, PROGRESSIVE DISEASE"
    })
    void countsDeathsByCauseAndWindow(String preset, int widest, String cause) {
        TrialResults results = Trial.of(preset)
                .treated("1", "A", "DTHDTC=@31; DTHCAUS=Progressive disease")
                .treated("2", "A", "DTHDTC=@32")
                .treated("3", "B", "DTHDTC=@101; DTHCAUS=Stroke")
                .treated("4", "B", "DTHDTC=@102")
                .add("DD", "4", "DDTESTCD=PRCDTH; DDORRES=Progressive disease")
                .enrolled("5", "", "DTHDTC=@1")
                .add("AE", "1", ae("Sepsis", "AETOXGR=5"))
                .run();
        assertThat(total(results, "deaths", "", "any", "all")).isEqualTo(4);
        assertThat(total(results, "deaths", "", cause, "all")).isEqualTo(2);
        assertThat(total(results, "deaths", "", cause, "within-30")).isEqualTo(1);
        assertThat(total(results, "deaths", "", "Unknown", "all")).isEqualTo(1);
        assertThat(total(
                        results,
                        "deaths",
                        "",
                        "any",
                        "within-" + List.of(30, 60, 100).get(widest - 1)))
                .isEqualTo(widest);
        assertThat(results.row("deaths-listing", "USUBJID=1"))
                .containsEntry("DTHDT", "2024-01-31")
                .containsEntry("DTHCAUS", "Progressive disease")
                .containsEntry("TRTSDT", "2024-01-01")
                .containsEntry("FATALAE", "Sepsis")
                .containsEntry("DTH30FL", "Y")
                .containsEntry("LASTDOSE", "DRUG 100 mg")
                .containsEntry("LDDTHELD", "30");
        assertThat(results.dataset("deaths-listing")).hasSize(widest == 3 ? 5 : 4);
        assertThat(column(results, "deaths-listing", "USUBJID", "DTH60FL=Y"))
                .isEqualTo(widest == 2 ? List.of("2") : List.of());
        if (!preset.equals("CA209743")) {
            TrialResults toxic = Trial.of(preset)
                    .treated("1", "A", "DTHDTC=@9; DTHCAUS=Study drug toxicity")
                    .run();
            assertThat(total(toxic, "deaths", "", "Study treatment toxicity", "all"))
                    .isEqualTo(1);
            assertThat(total(results, "deaths", "", "Other", "all")).isEqualTo(1);
        }
    }

    /** The on-treatment period ends 30 days after the last dose, but never in B0601002. */
    @ParameterizedTest
    @CsvSource({"B1641003, 32Y", "B1641004, 32Y", "B0601002, 32", "CA209743, 32Y"})
    void theListingHoldsEveryEvent(String preset, String last) {
        assertThat(column(everyKind(preset), "ae-listing", "ASTDY")).hasSize(16).containsOnly("2");
        Trial around = Trial.of(preset).treated("S", "A");
        IntStream.of(-1, 1, 31, 32).forEach(day -> around.add("AE", "S", ae("D" + day, "AESTDTC=@" + day)));

        assertThat(around.run().dataset("ae-listing"))
                .extracting(row -> row.get("ASTDY") + row.get("OUTTRTFL"))
                .containsExactly("-1Y", "1", "31", last);
    }
}
