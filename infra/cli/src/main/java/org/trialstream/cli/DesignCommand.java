package org.trialstream.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "design",
        description = "Prints a plan's decision tables, boundaries and sample size, and simulates them.")
final class DesignCommand implements Callable<Integer> {
    private static final int MOST_TRIALS = 1_000_000;
    private static final List<DesignTopic> TOPICS = List.of(new EscalationTopic(), new SurvivalTopic());

    @Spec
    CommandSpec spec;

    @Option(
            names = "--plan",
            required = true,
            paramLabel = "FILE-OR-PRESET",
            description = "A plan file, or a preset's name.")
    String plan;

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Trials to simulate; 0 for none. Default: ${DEFAULT-VALUE}")
    int trials = 10_000;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same figures. Default: ${DEFAULT-VALUE}")
    long seed = 1;

    @Override
    public Integer call() throws IOException {
        if (trials < 0 || trials > MOST_TRIALS) {
            throw Failure.usage("--trials runs from 0 to " + MOST_TRIALS + ".");
        }
        Plan read = PlanFile.ofFileOrPreset(plan).plan();
        List<DesignTopic> topics =
                TOPICS.stream().filter(topic -> topic.isIn(read)).toList();
        if (topics.isEmpty()) {
            throw new InputException(
                    plan,
                    "the plan has no design to work out. It needs "
                            + TOPICS.stream().map(DesignTopic::planKey).collect(Collectors.joining(" or ")));
        }
        var request = new DesignTopic.Request(
                trials, seed, spec.commandLine().getOut(), spec.commandLine().getErr());
        request.print(List.of("Design of " + read.study()));
        topics.forEach(topic -> topic.print(read, request));
        return 0;
    }
}
