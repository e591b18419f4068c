package org.trialstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.trialstream.sdtm.Values;
import org.trialstream.simulator.SimulatedFiles;
import org.trialstream.simulator.SimulatedRecord;
import org.trialstream.simulator.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "simulate", description = "Writes a simulated trial as plan.yaml and sdtm/<domain>.csv.")
final class SimulateCommand implements Callable<Integer> {
    private static final int MOST_SUBJECTS = 100_000;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--plan",
            required = true,
            paramLabel = "FILE-OR-PRESET",
            description = "A plan file, or a preset's name.")
    String plan;

    @Option(names = "--subjects", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}")
    int subjects = 100;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same trial. Default: ${DEFAULT-VALUE}")
    long seed = 1;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the files go.")
    Path out;

    static void requireSubjects(int subjects) {
        if (subjects < 1 || subjects > MOST_SUBJECTS) {
            throw Failure.usage("--subjects runs from 1 to " + MOST_SUBJECTS + ".");
        }
    }

    @Override
    public Integer call() throws IOException {
        requireSubjects(subjects);
        PlanFile file = PlanFile.ofFileOrPreset(plan);
        PrintWriter console = spec.commandLine().getOut();
        console.println("Simulating " + Counts.of(subjects, "subject") + " of "
                + file.plan().study() + " …");
        List<SimulatedRecord> records = Simulator.simulate(file.plan(), subjects, seed);
        var folder = new OutputFolder(out, "simulate");
        folder.write("plan.yaml", yaml -> yaml.write(file.yaml().getBytes(UTF_8)));
        Map<String, List<Values>> domains = SimulatedFiles.byDomain(records);
        domains.forEach((domain, own) -> folder.write(
                "sdtm/" + domain.toLowerCase(Locale.ROOT) + ".csv", csv -> SimulatedFiles.write(domain, own, csv)));
        console.printf(Locale.ROOT, "Wrote %,d records in %d domains to %s%n", records.size(), domains.size(), out);
        return 0;
    }
}
