package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.simulator.SimulatedFiles;
import org.trialstream.simulator.Simulator;

/** Each preset from end to end, on a small simulated trial as sites would enter it. */
class PresetsTest {
    private static final int SUBJECTS = 8;
    private static final int REVISIONS = 4;
    private static final String CUTOFF = "2022-08-31";

    @ParameterizedTest
    @FieldSource("org.trialstream.plan.Plans#PRESETS")
    void aTrialIsStreamedCutAndExportedAndEqualsRun(String preset) throws Exception {
        Study study = AllInOne.shared().study("FULL-" + preset);
        String yaml = "study: " + study.name + "\nextends: " + preset + "\n";
        Plan plan = Plans.read("plan", yaml);
        study.write("put", "plan", yaml);
        List<String> changes =
                Simulator.entries(plan, SUBJECTS, 3).stream().map(Study::upsert).toList();
        for (int i = 0; i < REVISIONS; i++) {
            study.change(changes.subList(i * changes.size() / REVISIONS, (i + 1) * changes.size() / REVISIONS)
                    .toArray(String[]::new));
        }
        study.cut("interim-1", CUTOFF);

        // The files never saw the late entries and the slips, only how they ended.
        Path folder = Programs.folder(study.name);
        for (var domain :
                SimulatedFiles.byDomain(Simulator.simulate(plan, SUBJECTS, 3)).entrySet()) {
            try (OutputStream out = Files.newOutputStream(
                    Files.createDirectories(folder.resolve("sdtm")).resolve(domain.getKey() + ".csv"))) {
                SimulatedFiles.write(domain.getKey(), domain.getValue(), out);
            }
        }
        study.assertEquals(run(folder, "live", yaml), "");
        study.assertEquals(run(folder, "cut", yaml + "cut: interim-1\ncutoff: " + CUTOFF + "\n"), "?cut=interim-1");
        assertThat(study.get("reporting", "report.html?cut=interim-1&listingRows=5")
                        .asString())
                .contains(
                        "interim-1",
                        CUTOFF,
                        "id=\"output-bor\"",
                        "id=\"output-ae-soc-pt\"",
                        "id=\"output-exposure\"",
                        "<svg")
                .doesNotContain("could not be derived");
    }

    @Test
    void aPlanThatOwnsAMisspeltOutputIsRefused() {
        Study study = AllInOne.shared().study("MISSPELT");
        Response answer = study.send("put", "plan", study.plan("parts: [{id: p, arms: A, owns: [pfz]}]"));
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.asString()).contains("line 4", "Did you mean 'pfs'?");
    }

    private static Path run(Path folder, String name, String yaml) throws Exception {
        Programs.succeed(
                "run",
                "--plan",
                Files.writeString(folder.resolve(name + ".yaml"), yaml),
                "--data",
                folder.resolve("sdtm"),
                "--out",
                folder.resolve(name),
                "--formats",
                "csv");
        return folder.resolve(name);
    }
}
