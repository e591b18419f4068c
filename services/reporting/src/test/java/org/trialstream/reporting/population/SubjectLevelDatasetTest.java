package org.trialstream.reporting.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.Pilot;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class SubjectLevelDatasetTest {
    @Test
    void matchesThePilotsReference() {
        TrialResults results = Trial.of(Pilot.plan())
                .load(SharedFiles.path("data/cdisc-pilot/sdtm"), "DM", "DS", "EX", "AE", "LB", "CM", "MH")
                .run();
        List<Map<String, String>> expected = SharedFiles.csv("data/cdisc-pilot/expected/adsl.csv");
        List<Map<String, String>> rows = results.dataset("adsl");
        assertThat(rows).hasSameSizeAs(expected);
        for (int i = 0; i < rows.size(); i++) {
            for (String column : List.of(
                    "USUBJID",
                    "TRT01P",
                    "TRT01A",
                    "RANDDT",
                    "TRTSDT",
                    "TRTEDT",
                    "TRTDURD",
                    "DTHDT",
                    "LSTALVDT",
                    "EOSSTT",
                    "EOSDT",
                    "AGEGR1")) {
                assertThat(rows.get(i).get(column))
                        .as("%s of %s", column, rows.get(i).get("USUBJID"))
                        .isEqualTo(expected.get(i).get(column));
            }
            assertThat(rows.get(i).get("SAFFL").equals("Y"))
                    .isEqualTo(expected.get(i).get("SAFFL").equals("Y"));
        }
        assertThat(results.dataset("adcm")).hasSize(7510);
        assertThat(results.dataset("admh")).hasSize(1818);
        assertThat(results.value("analysis-sets", "enrolled", "Total", "n")).isEqualTo(306);
        assertThat(results.value("analysis-sets", "randomized", "Xanomeline Low Dose", "n"))
                .isEqualTo(84);
        assertThat(results.value("analysis-sets", "treated", "Xanomeline Low Dose", "n"))
                .isEqualTo(96);
    }

    @Test
    void aDeathAfterTheCutOffIsRolledBack() {
        TrialResults results = Trial.of("B1641003", "cutoff: 2024-06-15")
                .treated("S1", "A", "DTHDTC=2024-06-20; DTHFL=Y")
                .run();
        assertThat(results.row("adsl", "USUBJID=S1")).containsEntry("DTHFL", "").containsEntry("DTHDT", "");
    }
}
