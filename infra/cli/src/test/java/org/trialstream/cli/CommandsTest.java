package org.trialstream.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.Values;
import org.trialstream.testkit.SharedFiles;

class CommandsTest {
    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    private int execute(Object... arguments) {
        return new Terminal(said, said).execute(arguments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void aSimulatedTrialRunsIntoAReport(String preset) throws IOException {
        assertThat(execute("simulate", "--plan", preset, "--subjects", 14, "--seed", 3, "--out", folder))
                .as(said::toString)
                .isZero();
        Path out = folder.resolve("out");
        assertThat(execute(
                        "run",
                        "--plan",
                        folder.resolve("plan.yaml"),
                        "--data",
                        folder.resolve("sdtm"),
                        "--out",
                        out,
                        "--formats",
                        preset.equals("CA209743") ? "all" : "html",
                        "--listing-rows",
                        5))
                .as(said::toString)
                .isZero();

        assertThat(SharedFiles.csv(out.resolve("datasets/adsl.csv")))
                .hasSameSizeAs(SharedFiles.csv(folder.resolve("sdtm/dm.csv")));
        assertThat(SharedFiles.csv(out.resolve("data-issues.csv")))
                .noneMatch(issue -> issue.get("CHECK").matches("not-derived|plan-.*"));
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Table 1.1", "<svg")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void theExampleWithNoPresetIsSimulatedCheckedAndRun() throws IOException {
        Path plan = SharedFiles.project().resolve("examples/three-arms.yaml");
        Path data = folder.resolve("sdtm");
        Path out = folder.resolve("out");
        assertThat(List.of(
                        execute("simulate", "--plan", plan, "--subjects", 24, "--seed", 1, "--out", folder),
                        execute("check", "--plan", plan, "--data", data),
                        execute("run", "--plan", plan, "--data", data, "--out", out, "--formats", "html")))
                .as(said::toString)
                .containsOnly(0);

        var results = SharedFiles.csv(out.resolve("results.csv"));
        assertThat(results)
                .filteredOn(cell ->
                        cell.get("output").equals("pfs") && cell.get("row").equals("hazard-ratio"))
                .map(cell -> cell.get("group") + " at " + cell.get("column"))
                .containsOnly("TS-101 at 90", "TS-101 + Docetaxel at 90");
        assertThat(results)
                .filteredOn(cell ->
                        cell.get("statistic").equals("n") && !cell.get("value").equals("0"))
                .map(cell -> cell.get("output"))
                .contains("bor", "bor-central", "pfs-all-events", "exposure", "ae-common", "watched", "lab-shift");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("CTCAE 5.0", "90% Wilson", "28 days after the last");
    }

    @Test
    void exportedDatasetsReadBackAsTheyWere() throws IOException {
        execute("simulate", "--plan", "B1641003", "--subjects", 6, "--out", folder);
        execute(
                "run",
                "--plan",
                folder.resolve("plan.yaml"),
                "--data",
                folder,
                "--out",
                folder.resolve("out"),
                "--formats",
                "xpt,json");
        Plan plan = Plans.preset("B1641003");
        for (String dataset : List.of("adtte", "adlb")) {
            var read = new ArrayList<List<Values>>();
            for (String format : List.of("csv", "xpt", "json")) {
                read.add(DataFolder.records(plan, folder.resolve("out/datasets/" + dataset + "." + format), note -> {})
                        .snapshot()
                        .values()
                        .stream()
                        .flatMap(subject -> subject.domain(dataset.toUpperCase(Locale.ROOT)).stream())
                        .map(SdtmRecord::values)
                        .toList());
            }
            assertThat(read.get(0)).isNotEmpty().isEqualTo(read.get(2)).hasSameSizeAs(read.get(1));
            assertThat(read.get(1).stream().map(CommandsTest::asDoubles).sorted())
                    .containsExactlyElementsOf(read.get(0).stream()
                            .map(CommandsTest::asDoubles)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void aRunRemovesWhatAnEarlierOneWroteAndNothingElse() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), "study: X\n");
        Path out = folder.resolve("out");
        execute("run", "--plan", plan, "--data", folder, "--out", out, "--formats", "html");
        assertThat(out.resolve("report.html")).exists();
        Path own = Files.writeString(out.resolve("datasets/mine.csv"), "kept");

        assertThat(execute("run", "--plan", plan, "--data", folder, "--out", out, "--formats", "csv"))
                .isZero();
        assertThat(out.resolve("report.html")).doesNotExist();
        assertThat(own).exists();
    }

    @Test
    void oneOfAThingIsCountedInTheSingular() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), "study: X\n");
        Files.writeString(folder.resolve("dm.csv"), "USUBJID\nS1\n");
        execute("run", "--plan", plan, "--data", folder, "--out", folder.resolve("out"), "--formats", "csv");
        assertThat(said.toString()).containsPattern("1 record of 1 subject gave \\d+ outputs");
    }

    @Test
    void aPlanTakesInTheFilesThatItNames() throws IOException {
        Files.writeString(folder.resolve("title.txt"), "A \"$1\" study\n");
        Path plan = Files.writeString(
                folder.resolve("plan.yaml"), "study: X # not !file here\ntitle: !file title.txt\narms: [A]\n");
        assertThat(PlanFile.of(plan).plan().title()).contains("A \"$1\" study");
    }

    @Test
    void badInputEndsWithStatus2AndOneLineAndWritesNothing() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), "study: X\nextends: B1641003\n");
        Path typo = Files.writeString(folder.resolve("typo.yaml"), "study: X\narm: [A]\n");
        Files.writeString(folder.resolve("ae.csv"), "USUBJID,AESEQ\nS1,1,2\n");
        Path out = folder.resolve("out");

        assertThat(List.of(
                        execute("run", "--plan", typo, "--data", folder, "--out", out),
                        execute("run", "--plan", plan, "--data", folder, "--out", out),
                        execute("load", "--plan", plan, "--data", folder),
                        execute("run", "--plan", plan, "--data", folder.resolve("nowhere"), "--out", out),
                        execute("run", "--plan", folder.resolve("none.yaml"), "--data", folder, "--out", out),
                        execute("simulate", "--plan", "CA20974", "--out", out),
                        execute("simulate", "--plan", "CA209743", "--subjects", 0, "--out", out),
                        execute("rnu")))
                .containsOnly(2);
        assertThat(said.toString())
                .contains(
                        "typo.yaml, line 2",
                        "ae.csv, line 2",
                        "nowhere: there is no such folder",
                        "none.yaml: there is no such file",
                        "Did you mean 'CA209743'")
                .doesNotContain("\tat ");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "chekc | There is no command 'chekc'. Did you mean 'check'? See trialstream --help",
                "check --plan p --dta d | There is no option '--dta'. Did you mean '--data'? See trialstream check --help",
                "check | Missing required option: '--plan=FILE'. See trialstream check --help",
                "run --plna p --data d --out o | There is no option '--plna'. Did you mean '--plan'?",
                "verify --stduy X | There is no option '--stduy'. Did you mean '--study'?",
                "serve --prot 1 | There is no option '--prot'. Did you mean '--port'?",
                "run --data d --out o | Missing required option: '--plan=FILE'",
                "verify --study X --url 127.0.0.1:8080 | '127.0.0.1:8080' is not an address such as http://",
                "verify --study X --url localhost:8080 | 'localhost:8080' is not an address such as http://"
            })
    void aMistypedCommandLineGetsOneLineThatNamesTheMistake(String typed, String answer) {
        assertThat(execute((Object[]) typed.split(" "))).isEqualTo(2);
        assertThat(said.toString()).startsWith(answer).hasLineCount(1);
    }

    private static String asDoubles(Values values) {
        return values.names().stream()
                .map(name -> name + "="
                        + Numbers.parse(values.get(name))
                                .map(number -> "" + number.doubleValue())
                                .orElse(values.get(name)))
                .toList()
                .toString();
    }
}
