package org.trialstream.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialstream.cli.PlanFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures speed and memory, each against something timed in the same run. */
@Command(
        name = "trialstream benchmark",
        showDefaultValues = true,
        description = "Starts the system on loopback, and measures it on simulated trials.")
public final class Benchmark implements Callable<Integer> {
    enum Part {
        CHANGES,
        SCALE,
        TRANSFERS,
        FEED,
        RUN,
        LARGE
    }

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Parameters(hidden = true)
    Path checkout;

    @Option(
            names = "--parts",
            split = ",",
            defaultValue = "changes,scale,transfers,feed,run,large",
            description = "Scale takes its baseline from changes, and so includes it.")
    List<Part> parts;

    @Option(
            names = "--presets",
            split = ",",
            defaultValue = "B1641003,CA209743",
            description = "Each with all its outputs.")
    List<String> presets;

    @Option(names = "--subjects", description = "In each trial; scale has ten times as many.")
    int subjects = 600;

    @Option(names = "--changes", description = "Timed for each preset, after as many to warm up.")
    int changes = 180;

    @Option(names = "--transfer", description = "Records in the larger transfer.")
    int transfer = 1_000_000;

    @Option(names = "--feed-seconds", description = "How long the feed runs.")
    int feedSeconds = 300;

    @Option(names = "--large", description = "Records in the study that the services take apart.")
    int large = 7_000_000;

    @Option(
            names = "--pilot",
            paramLabel = "DIR",
            description = "The SDTM datasets of CDISC's pilot study, as CSV. Default: in ../shared.")
    @Nullable
    Path pilot;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        System.out.printf(
                "%d cores, Java %s, fsync on%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
        var findings = new Findings();
        var plans = new ArrayList<PlanFile>();
        for (String preset : presets) {
            plans.add(PlanFile.ofFileOrPreset(preset));
        }
        var medians = new HashMap<String, Double>();
        boolean whole = true;
        try (var bench = new Bench(checkout, findings)) {
            for (Part part : Part.values()) {
                if (parts.contains(part) || (part == Part.CHANGES && parts.contains(Part.SCALE))) {
                    whole &= attempt(part, bench, plans, medians);
                }
            }
        }
        findings.print();
        return whole ? 0 : 1;
    }

    /** A part that fails becomes a row, and does not cost the figures of the others. */
    private boolean attempt(Part part, Bench bench, List<PlanFile> plans, Map<String, Double> medians) {
        try {
            switch (part) {
                case CHANGES -> changes(bench, plans, medians);
                case SCALE -> scale(bench, plans, medians);
                case TRANSFERS -> new Transfers(bench).measure(plans.get(0), transfer);
                case FEED -> new FeedLoad(bench, plans, Duration.ofSeconds(feedSeconds)).measure();
                case RUN ->
                    new Rerun(bench).pilot(pilot == null ? checkout.resolve("../shared/data/cdisc-pilot/sdtm") : pilot);
                case LARGE -> new LargeStudy(bench).measure(plans.get(0), large);
            }
            return true;
        } catch (Exception e) {
            bench.findings().figure("The part " + part.name().toLowerCase(Locale.ROOT), "failed: " + e);
            return false;
        }
    }

    /** Notes each plan's median, for the larger trials to be held against. */
    private void changes(Bench bench, List<PlanFile> plans, Map<String, Double> medians) throws Exception {
        try (var system = new Served(bench, "1g")) {
            var studies = new ArrayList<Study>();
            try (var chain = new BareChain(system)) {
                for (PlanFile plan : plans) {
                    Trial trial = Trial.ofSubjects(bench, plan, subjects);
                    Study study = system.load(plan.plan().study(), trial);
                    medians.put(
                            study.name(),
                            new Latency(bench.findings(), study, new ChangeMix(trial.records()))
                                    .measure(changes, chain, new Rerun(bench).millis(trial.folder())));
                    studies.add(study);
                }
            }
            new Recovery(bench, system).measure(plans.get(0), subjects, studies.get(0));
        }
    }

    private void scale(Bench bench, List<PlanFile> plans, Map<String, Double> medians) throws Exception {
        for (PlanFile plan : plans) {
            try (var system = new Served(bench, "4g")) {
                Trial trial = Trial.ofSubjects(bench, plan, 10 * subjects);
                Study study = system.load(plan.plan().study(), trial);
                bench.findings()
                        .figure(
                                study.name() + ", " + 10 * subjects + " subjects: heap in use, of 4 GiB",
                                system.heapMegabytes() + " MB");
                new Latency(bench.findings(), study, new ChangeMix(trial.records()))
                        .scaled(changes / 2, Objects.requireNonNull(medians.get(study.name())));
            }
        }
    }
}
