package org.trialstream.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int design(String options) {
        return new Terminal(out, err).execute((Object[]) ("design " + options).split(" "));
    }

    @Test
    void printsBoundariesAndSimulatesWithProgress() {
        assertThat(design("--plan A9421018 --trials 40")).isZero();
        assertThat(out.toString())
                .containsPattern("Efficacy z +-1.836 +-1.339")
                .contains("40 trials of 92 subjects")
                .doesNotContain("#");
        assertThat(err.toString().lines()).contains("#".repeat(50));
    }

    @Test
    void printsDecisionTablesAndOperatingCharacteristics() {
        assertThat(design("--plan B0601002 --trials 20")).isZero();
        assertThat(out.toString())
                .containsPattern("1 +n/a +S +S +S +E")
                .contains("1 of 6 with a DLT: printed E, computed S", "Operating characteristics of Part B1", "3+3:");
        assertThat(err.toString().lines()).contains("#".repeat(50));
    }

    @Test
    void canSkipTheSimulation() {
        assertThat(design("--plan CA209743 --trials 0")).isZero();
        assertThat(out.toString()).containsPattern("nominal p +0.0303 +0.0414").doesNotContain("Simulation");
    }

    @Test
    void badUsageHasItsCause(@TempDir Path folder) throws IOException {
        assertThat(design("--plan " + Files.writeString(folder.resolve("plan.yaml"), "study: X")))
                .isEqualTo(2);
        assertThat(design("--plan CA209743 --trials -1")).isEqualTo(2);
        assertThat(err.toString()).contains("plan.yaml", "survival.monitoring", "--trials runs from 0");
    }
}
