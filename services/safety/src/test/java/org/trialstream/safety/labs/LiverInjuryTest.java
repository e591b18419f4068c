package org.trialstream.safety.labs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.dose;
import static org.trialstream.safety.labs.LabTablesTest.met;
import static org.trialstream.safety.labs.LabTablesTest.with;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Every test's upper limit of normal is 100. */
class LiverInjuryTest {
    private static final String CONCURRENT = " >=3 x ULN with BILI >=2 x ULN that day";
    private static final Map<String, String> ROWS = Map.of(
            "ALT", "ALT" + CONCURRENT,
            "AST", "AST" + CONCURRENT,
            "either", "ALT or AST" + CONCURRENT,
            "high-ALP", "ALT or AST" + CONCURRENT + " with ALP >2 x ULN that day",
            "no-high-ALP", "ALT or AST" + CONCURRENT + " without ALP >2 x ULN that day",
            "day", "ALT or AST >3 x ULN with BILI >2 x ULN within 1 day(s)",
            "month", "ALT or AST >3 x ULN with BILI >2 x ULN within 30 day(s)",
            "law", "normal-baseline");

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 B1641004 | 8 ALT 300, 8 BILI 200                      | ALT either no-high-ALP
            B1641003 B1641004 | 8 AST 300, 8 BILI 200, 8 ALP 200           | AST either no-high-ALP
            B1641003 B1641004 | 8 ALT 300, 8 BILI 200, 8 ALP 201           | ALT either high-ALP
            B1641003 B1641004 | 8 AST 300, 8 BILI 200, 9 ALP 201           | AST either no-high-ALP
            B1641003 B1641004 | 8 ALT 300, 8 AST 300, 8 BILI 199           |
            B1641003 B1641004 | 8 ALT 299, 8 AST 299, 8 BILI 200           |
            B1641003 B1641004 | 8 ALT 300, 9 BILI 200                      |
            B1641003 B1641004 | -1 ALT 300, -1 BILI 200, 8 ALT 50          |
            B0601002          | -1 ALT 100, 8 ALT 300, 8 BILI 200          | law
            B0601002          | 8 AST 300, 8 BILI 200, 8 ALP 200           | law
            B0601002          | 8 AST 300, 8 BILI 200, 8 ALP 201           |
            B0601002          | 8 ALT 299, 8 BILI 200                      |
            B0601002          | 8 ALT 300, 8 BILI 199                      |
            CA209743          | 8 ALT 301, 7 BILI 201                      | day month
            CA209743          | 8 AST 301, 9 BILI 201                      | day month
            CA209743          | 8 ALT 301, 10 BILI 201                     | month
            CA209743          | 2 ALT 301, 32 BILI 201                     | month
            CA209743          | 2 ALT 301, 33 BILI 201                     |
            CA209743          | 8 ALT 300, 8 BILI 201                      |
            CA209743          | 8 ALT 301, 8 BILI 200                      |
            CA209743          | 2 ALT 301, -1 BILI 201                     |
            """)
    void findsConcurrentElevations(String presets, String labs, String rows) {
        for (String preset : presets.split(" ")) {
            TrialResults results = with(Trial.of(preset), "S", labs)
                    .add("EX", "S", dose("DRUG", 22))
                    .run(new LabOutputs());

            assertThat(met(results, preset.equals("B0601002") ? "hys-law" : "liver"))
                    .as(preset)
                    .filteredOn(ROWS::containsValue)
                    .containsExactlyInAnyOrderElementsOf(
                            rows == null
                                    ? List.of()
                                    : Stream.of(rows.split(" ")).map(ROWS::get).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002"})
    void plotsPeakBilirubinAgainstEachPeakTransaminase(String preset) {
        Trial trial =
                with(Trial.of(preset), "1", "-1 ALT 900, 8 ALT 100, 15 ALT 350, 8 AST 150, 8 BILI 250, 15 BILI 50");
        TrialResults results = with(trial, "2", "-1 ALT 100, 8 ALT 300").run(new LabOutputs());

        assertThat(results.dataset("edish"))
                .extracting(row -> String.join(" ", row.get("GROUP"), row.get("PANEL"), row.get("X"), row.get("Y")))
                .containsExactly("A ALT 3.5 2.5", "A AST 1.5 2.5");
        assertThat(results.heading("edish").figure().xLines()).containsExactly(3.0);
        assertThat(results.heading("edish").figure().yLines()).containsExactly(2.0);
    }
}
