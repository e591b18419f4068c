package org.trialstream.exposure.dosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Dosing pages of the subject S1. */
final class Pages {
    private Pages() {}

    static void dose(Trial trial, String drug, int cycle, int cycleDay, int day, double mg, String... more) {
        trial.add(
                "EX",
                "S1",
                "EXTRT=%s; EXDOSE=%s; EXDOSU=mg; VISIT=CYCLE %d DAY %d; EXSTDTC=@%d; EXENDTC=@%<d; %s"
                        .formatted(drug, mg, cycle, cycleDay, day, String.join(";", more)));
    }

    static Trial weighing(int kilograms, String preset, String arm, String... settings) {
        return Trial.of(preset, "arms: [" + arm + "]", String.join("\n", settings))
                .enrolled("S1", arm, "AGE=68", "SEX=F")
                .add("VS", "S1", "VSTESTCD=WEIGHT; VSSTRESN=%d; VSSTRESU=kg; VSDTC=@-3".formatted(kilograms));
    }

    static Double total(TrialResults results, String output, String section, String row, String statistic) {
        return results.value(output, section, row, "", "Total", statistic);
    }

    static void assertMean(TrialResults results, String output, String section, String row, double expected) {
        assertThat(total(results, output, section, row, "mean"))
                .as("%s %s %s", output, section, row)
                .isCloseTo(expected, within(1e-9));
    }

    static void assertOne(TrialResults results, String output, String section, String... rows) {
        for (String row : rows) {
            assertThat(total(results, output, section, row, "n"))
                    .as("%s %s %s", output, section, row)
                    .isEqualTo(1);
        }
    }
}
