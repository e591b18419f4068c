package org.trialstream.safety.adverseevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.Pilot;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class PilotEventsTest {
    private static final String EXPECTED = "data/cdisc-pilot/expected/";

    @Test
    void matchesTheReferenceRowByRow() {
        TrialResults results = Trial.of(Pilot.plan())
                .load(SharedFiles.path("data/cdisc-pilot/sdtm"), "DM", "DS", "EX", "AE", "SUPPAE")
                .run(new AdverseEventOutputs());
        List<Map<String, String>> expected = SharedFiles.csv(EXPECTED + "adae.csv");
        Set<String> columns = expected.get(0).keySet();
        assertThat(results.dataset("adae").stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .collect(Collectors.toSet()))
                .hasSize(1191)
                .isEqualTo(expected.stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .collect(Collectors.toSet()));
        for (Map<String, String> row : SharedFiles.csv(EXPECTED + "teae_any.csv")) {
            check(row, statistic -> results.value("ae-overview", "any", row.get("TRT01A"), statistic));
        }
        List<Map<String, String>> terms = SharedFiles.csv(EXPECTED + "teae_soc_pt.csv");
        for (Map<String, String> row : terms) {
            check(
                    row,
                    statistic -> results.value(
                            "ae-soc-pt", row.get("AEBODSYS"), row.get("AEDECOD"), "any", row.get("TRT01A"), statistic));
        }
        assertThat(results.cells("ae-soc-pt").stream()
                        .filter(cell ->
                                !cell.section().isEmpty() && cell.statistic().equals("events"))
                        .count())
                .isEqualTo(terms.size());
    }

    private static void check(Map<String, String> row, Function<String, Double> value) {
        double subjects = Double.parseDouble(row.get("SUBJECTS"));
        assertThat(value.apply("n")).as("%s", row).isEqualTo(subjects);
        assertThat(value.apply("events")).as("%s", row).isEqualTo(Double.parseDouble(row.get("EVENTS")));
        assertThat(value.apply("pct"))
                .as("%s", row)
                .isCloseTo(100 * subjects / Double.parseDouble(row.get("N")), within(1e-9));
    }
}
