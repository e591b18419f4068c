package org.trialstream.safety.adverseevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.STEROID;
import static org.trialstream.safety.Checks.ae;
import static org.trialstream.safety.Checks.dose;
import static org.trialstream.safety.Checks.terms;
import static org.trialstream.safety.Checks.total;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** CA209743 7.6 gives each table a window of 30 or 100 days after the last dose. */
class EventWindowsTest {
    /** The only dose is on day 1, so one subject's events are within 30 days of it, and three subjects' within 100. */
    private static TrialResults onEachSideOfEachWindow() {
        Trial trial = Trial.of("CA209743");
        for (int day : List.of(31, 32, 101, 102)) {
            String subject = "D" + day;
            String dates = "AEREL=Y; AETOXGR=3; AESTDTC=@%d; AEENDTC=@%<d; ".formatted(day);
            trial.enrolled(subject, "A")
                    .add("EX", subject, dose("NIVOLUMAB", 1))
                    .add("CM", subject, STEROID + "CMSTDTC=@%d; CMENDTC=@%<d".formatted(day));
            for (String term : List.of("Colitis", "Hypophysitis", "Uveitis")) {
                trial.add("AE", subject, ae(term, dates + "AESER=Y; AEACN=DRUG WITHDRAWN"))
                        .add("AE", subject, ae(term, dates + "AEACN=DOSE DELAYED"));
            }
        }
        return trial.run(new AdverseEventOutputs());
    }

    @Test
    void everyTableHasTheWindowOfItsSection() {
        TrialResults results = onEachSideOfEachWindow();
        Function<String, Integer> incidence = table -> total(results, table, "", "any", "any");

        assertThat(Stream.of(
                        "ae-soc-pt",
                        "ae-serious",
                        "ae-discontinuation",
                        "ae-dose-change",
                        "select",
                        "select-serious",
                        "select-discontinuation"))
                .allMatch(table -> incidence.apply(table) == 1 && incidence.apply(table + "-related") == 1);
        assertThat(Stream.of("ae-frequent", "ae-non-serious", "ae-immune-medication", "ae-related"))
                .allMatch(table -> incidence.apply(table) == 1);
        assertThat(Stream.of("ae-related-100-days", "oeosi", "oeosi-related"))
                .allMatch(table -> incidence.apply(table) == 3);
        assertThat(Stream.of("", "-discontinuation", "-dose-change"))
                .allMatch(table ->
                        incidence.apply("imae" + table) == 3 && incidence.apply("imae-endocrine" + table) == 3);
        assertThat(Stream.of("select-onset", "select-resolution", "select-resolution-medicated"))
                .allMatch(table -> total(results, table, "Gastrointestinal", "subjects", "") == 1);
        assertThat(Stream.of("imae-onset", "imae-resolution", "imae-rechallenge", "imae-rechallenge-nivolumab"))
                .allMatch(table -> total(results, table, "Diarrhea or colitis", "subjects", "") == 3);
        assertThat(Stream.of("imae-endocrine-onset", "imae-endocrine-resolution"))
                .allMatch(table -> total(results, table, "Hypophysitis", "subjects", "") == 3);
        assertThat(total(results, "select-medication", "Gastrointestinal", "duration-days", ""))
                .isEqualTo(1);
        assertThat(total(results, "imae-medication", "Diarrhea or colitis", "duration-days", ""))
                .isEqualTo(3);
        assertThat(total(results, "select-occurrences", "Gastrointestinal", "occurrences", ""))
                .isEqualTo(1);
        assertThat(Stream.of("ae-rates", "ae-rates-frequent"))
                .allMatch(table -> results.value(table, "GI: Colitis", "A", "events") == 1);
    }

    /** 6.1. */
    @Test
    void nothingIsLateWhileTreatmentGoesOn() {
        TrialResults results = Trial.of("CA209743")
                .treated("OFF", "A")
                .add("AE", "OFF", ae("Rash", "AEREL=Y; AESTDTC=@150"))
                .treated("ON", "A")
                .add("EX", "ON", "EXTRT=DRUG; EXDOSE=1; EXSTDTC=@15")
                .add("AE", "ON", ae("Nausea", "AEREL=Y; AESTDTC=@150"))
                .run(new AdverseEventOutputs());

        assertThat(terms(results, "ae-late")).containsExactly("Rash");
        assertThat(terms(results, "ae-related")).containsExactly("Nausea");
    }
}
