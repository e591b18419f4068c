package org.trialstream.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.NeedsSharedFiles;
import org.trialstream.testkit.Pilot;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

@NeedsSharedFiles
class PilotTest {
    private static TrialResults results;

    @BeforeAll
    static void run() {
        results = Trial.of(Pilot.plan())
                .load(SharedFiles.path("data/cdisc-pilot/sdtm"), "DM", "EX", "PC", "IS")
                .run();
    }

    private static void assertMatches(String dataset, int subjects) {
        Map<String, String> found = results.dataset(dataset).stream()
                .collect(Collectors.toMap(row -> row.get("USUBJID") + row.get("PARAMCD"), row -> row.get("AVAL")));
        List<Map<String, String>> expected = SharedFiles.csv("data/cdisc-pilot/expected/" + dataset + ".csv");
        assertThat(expected).hasSize(subjects);
        for (Map<String, String> row : expected) {
            row.forEach((code, text) -> {
                String own = found.get(row.get("USUBJID") + code);
                if (text.isEmpty()) {
                    assertThat(own).isEmpty();
                } else if (!code.equals("USUBJID")) {
                    double want = Double.parseDouble(text) * (code.equals("LAMZHL") ? Math.log(2) / 0.693 : 1);
                    assertThat(own).as("%s of %s", code, row).isNotEmpty();
                    assertThat(Double.parseDouble(own))
                            .as("%s of %s", code, row)
                            .isCloseTo(want, within(1e-8 * want));
                }
            });
        }
    }

    @Test
    void adexMatchesTheReference() {
        assertMatches("adex", 252);
    }

    @Test
    void adppMatchesTheReference() {
        assertMatches("adpp", 168);
        assertThat(results.dataset("adpp", "PARAMCD=CMAX")).hasSize(168);
    }

    @Test
    void everySampleIsInItsDataset() {
        assertThat(results.dataset("adpc")).hasSize(4572);
        assertThat(results.dataset("adab")).hasSize(691);
    }
}
