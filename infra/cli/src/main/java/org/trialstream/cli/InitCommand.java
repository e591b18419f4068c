package org.trialstream.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.cli.plans.Draft;
import org.trialstream.cli.plans.Survey;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.plan.schema.PlanSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Drafts a plan from a folder of datasets, with its JSON Schema beside it.")
final class InitCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data;

    @Option(names = "--out", paramLabel = "FILE", description = "It must not exist yet. Default: ${DEFAULT-VALUE}")
    Path out = Path.of("plan.yaml");

    @Option(
            names = "--extends",
            paramLabel = "PRESET",
            description = "The preset whose rules and tables the plan takes.")
    String preset = "";

    @Option(
            names = "--input",
            paramLabel = "YAML",
            description = "The plan's input settings, where the files need them, such as '{decimalMark: comma}'.")
    String input = "";

    @Override
    public Integer call() throws IOException {
        PrintWriter console = spec.commandLine().getOut();
        if (Files.exists(out)) {
            throw Failure.usage(out + " exists. Name another file with --out.");
        }
        String options = (preset.isEmpty() ? "" : "extends: " + Draft.scalar(preset) + "\n")
                + (input.isEmpty() ? "" : "input: " + input + "\n");
        Plan base = Plans.read("the options", options + "study: DRAFT\n");
        console.println("Reading " + data.folder + " …");
        var survey = new Survey(
                DataFolder.records(base, data.folder, console::println).snapshot());
        if (survey.records("DM").isEmpty()) {
            throw Failure.usage(data.folder + ": there is no DM record, so there is nothing to draft a plan from.");
        }
        String yaml = new Draft(survey, base, options).yaml();
        Plan plan = Plans.accept(out.toString(), yaml, Catalog::outputIds);
        Files.createDirectories(out.toAbsolutePath().getParent());
        Files.writeString(out.resolveSibling(Draft.SCHEMA_FILE), PlanSchema.text());
        Files.writeString(out, yaml);
        console.printf(
                "Wrote %s, with %d arm(s) and %d drug(s). Hold each line against the protocol, then run check.%n",
                out, plan.arms().size(), plan.drugs().size());
        return 0;
    }
}
