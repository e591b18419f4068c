package org.trialstream.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.trialstream.cli.PlanFile;
import org.trialstream.simulator.SimulatedRecord;
import org.trialstream.simulator.Simulator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The time from one change to its table, beside that of a change which no analysis reads. */
@Command(
        name = "trialstream benchmark",
        showDefaultValues = true,
        description = "Starts the all-in-one on loopback, and times changes to simulated trials.")
public final class Benchmark implements Callable<Integer> {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Parameters(hidden = true)
    Path server;

    @Option(
            names = "--presets",
            split = ",",
            defaultValue = "B1641003,CA209743",
            description = "Each with all its outputs.")
    List<String> presets;

    @Option(names = "--subjects", description = "In each trial.")
    int subjects = 600;

    @Option(names = "--changes", description = "Timed for each preset, after as many to warm up.")
    int changes = 180;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        System.out.printf(
                "%d cores, Java %s, fsync on%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (String preset : presets) {
            try (var system = Served.start(server)) {
                measure(system, PlanFile.ofFileOrPreset(preset));
            }
        }
        return 0;
    }

    private void measure(Served system, PlanFile file) throws Exception {
        String study = file.plan().study();
        List<SimulatedRecord> trial = Simulator.simulate(file.plan(), subjects, 1);
        system.client().putPlan(file);
        long start = System.nanoTime();
        system.load(study, trial);
        System.out.printf(
                Locale.ROOT,
                "%n%s: %d subjects, %,d records, %d outputs, all current %.0f s after a cold start of the transfer%n",
                study,
                subjects,
                trial.size(),
                system.client()
                        .get("/reporting/v1/studies/" + study + "/outputs")
                        .size(),
                (System.nanoTime() - start) / 1e9);

        var mix = new ChangeMix(trial);
        var timings = new Timings();
        for (int i = -changes; i < changes; i++) {
            ChangeMix.Kind kind = ChangeMix.Kind.values()[Math.floorMod(i, ChangeMix.Kind.values().length)];
            // In pairs that read the same table, so that both meet the same noise.
            Served.Trip floor = system.trip(study, mix.unread(), kind.table());
            Served.Trip real = system.trip(study, mix.next(kind), kind.table());
            if (i >= 0) {
                timings.add(kind, floor, real);
            }
        }
        timings.print(System.out);
    }
}
