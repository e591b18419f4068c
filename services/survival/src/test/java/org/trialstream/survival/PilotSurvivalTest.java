package org.trialstream.survival;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.Pilot;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class PilotSurvivalTest {
    @Test
    void matchesThePilotsTimesAndMedians() {
        TrialResults results = Trial.of(Pilot.plan())
                .load(SharedFiles.path("data/cdisc-pilot/sdtm"), "DM", "DS", "EX", "AE", "LB", "RS")
                .run();
        assertThat(results.dataset("adtte").stream().map(PilotSurvivalTest::compared))
                .containsExactlyInAnyOrderElementsOf(
                        SharedFiles.csv("data/cdisc-pilot/expected/adtte_onco.csv").stream()
                                .map(PilotSurvivalTest::compared)
                                .toList());
        for (Map<String, String> row : SharedFiles.csv("data/cdisc-pilot/expected/km_median.csv")) {
            String output = row.get("PARAMCD").replace("RSD", "DOR").toLowerCase(Locale.ROOT);
            assertThat(results.value(output, "subjects", row.get("TRT01P"), "n"))
                    .isEqualTo(Double.valueOf(row.get("N")));
            assertThat(results.value(output, "events", row.get("TRT01P"), "n"))
                    .isEqualTo(Double.valueOf(row.get("EVENTS")));
            Map.of("estimate", "MEDIAN", "lower", "LCL", "upper", "UCL")
                    .forEach((statistic, column) -> assertThat(
                                    results.value(output, "median", row.get("TRT01P"), statistic))
                            .as("%s of %s", column, row)
                            .isEqualTo(
                                    row.get(column).isEmpty() ? null : Double.parseDouble(row.get(column)) / 30.4375));
        }
    }

    private static String compared(Map<String, String> row) {
        return Stream.of("USUBJID", "PARAMCD", "STARTDT", "ADT", "AVAL", "CNSR")
                .map(row::get)
                .toList()
                .toString()
                .replace("RSD", "DOR");
    }
}
