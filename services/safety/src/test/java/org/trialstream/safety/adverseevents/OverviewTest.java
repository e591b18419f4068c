package org.trialstream.safety.adverseevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.ae;
import static org.trialstream.safety.Checks.total;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class OverviewTest {
    /** Subject 1 has a severe, serious event and a related one, but none that is both. */
    private static TrialResults run(String preset) {
        return Trial.of(preset)
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "B")
                .treated("4", "B")
                .treated("5", "A")
                .add("AE", "1", ae("Colitis", "AETOXGR=3; AESER=Y; AEIRAE=Y"))
                .add("AE", "1", ae("Nausea", "AEREL=POSSIBLE"))
                .add("AE", "2", ae("Chills", "AEREL=; AETOXGR=4; AEACN=DRUG WITHDRAWN; AEIRR=Y"))
                .add("AE", "3", ae("Sepsis", "AEREL=none; AEOUT=FATAL"))
                .add("AE", "3", ae("Pyrexia", "AEACN=DRUG WITHDRAWN; AEIRR=Y"))
                .add("AE", "4", ae("Sepsis", "AESTDTC=@-1"))
                .add("AE", "5", ae("Colitis", "AEREL=Y; AETOXGR=5; AESER=Y; AEIRAE=Y"))
                .run(new AdverseEventOutputs(), new DeathOutputs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018"})
    void theOverviewNeedsOneRecordToMeetAllOfARow(String preset) {
        TrialResults results = run(preset);
        Function<String, Integer> subjects = row -> total(results, "ae-overview", "", row, "");

        assertThat(Stream.of("any", "related", "grade-3-plus", "related-grade-3-plus")
                        .map(subjects))
                .containsExactly(4, 3, 3, 2);
        assertThat(results.value("ae-overview", "any", "B", "pct")).isEqualTo(50);
        assertThat(results.checks("3")).containsExactly("ae-fatal-without-death");
        if (preset.startsWith("B164")) {
            assertThat(Stream.of("serious", "discontinuation", "fatal", "immune-related", "infusion-related"))
                    .allSatisfy(
                            row -> assertThat(Stream.of(row, "related-" + row).map(subjects))
                                    .as(row)
                                    .containsExactly(2, 1));
        } else {
            Map.of(
                            "any", List.of(1, 0, 1, 1, 1),
                            "related", List.of(1, 0, 0, 1, 1),
                            "serious", List.of(0, 0, 1, 0, 1),
                            "related-serious", List.of(0, 0, 0, 0, 1))
                    .forEach((row, counts) -> assertThat(Stream.of("1", "2", "3", "4", "5")
                                    .map(grade -> total(results, "ae-overview-by-grade", "", row, grade)))
                            .as(row)
                            .isEqualTo(counts));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void setsRelatedAndSevereEventsSideBySide(String preset) {
        TrialResults results = run(preset);

        Map.of("", List.of(4, 3, 3, 2), "Colitis", List.of(2, 1, 2, 1), "Nausea", List.of(1, 1, 0, 0))
                .forEach((term, counts) -> assertThat(
                                Stream.of("any", "related", "grade-3-plus", "related-grade-3-plus")
                                        .map(kind -> total(results, "ae-summary", "GI", term, kind)))
                        .as(term)
                        .isEqualTo(counts));
    }
}
