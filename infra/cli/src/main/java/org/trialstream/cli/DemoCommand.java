package org.trialstream.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trialstream.simulator.SimulatedRecord;
import org.trialstream.simulator.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "demo",
        showDefaultValues = true,
        description = "Starts everything, and streams a simulated trial into it. Nothing is kept.")
final class DemoCommand implements Callable<Integer> {
    private static final int RECORDS_AT_ONCE = 40;
    private static final long PAUSE_MILLIS = 400;

    @ParentCommand
    Cli cli;

    @Option(names = "--port", paramLabel = "N", description = "For the dashboard.")
    int port = 8080;

    @Option(names = "--plan", paramLabel = "FILE-OR-PRESET", description = "The trial to simulate.")
    String plan = "B1641003";

    @Option(names = "--subjects", paramLabel = "N", description = "How many enrol.")
    int subjects = 120;

    @Override
    public Integer call() throws Exception {
        PlanFile file = PlanFile.ofFileOrPreset(plan);
        SimulateCommand.requireSubjects(subjects);
        return cli.server()
                .run(
                        new Server.Settings(port, Optional.empty(), Optional.empty()),
                        address -> stream(new Client(address), file));
    }

    private void stream(Client client, PlanFile file) {
        String study = file.plan().study();
        System.out.println("Simulating " + Counts.of(subjects, "subject") + " of " + study + " …");
        List<SimulatedRecord> entries = Simulator.entries(file.plan(), subjects, 1);
        client.putPlan(file);
        // A head start, so that the first page already has something to show.
        int sent = entries.size() / 10;
        for (int at = 0; at < sent; at += 5000) {
            send(client, study, entries, at, Math.min(sent, at + 5000));
        }
        System.out.printf(
                "Watch the tables move at %s/reporting/#/%s%nCtrl-C stops the demo.%n", client.address(), study);
        try {
            for (; sent < entries.size(); sent += RECORDS_AT_ONCE) {
                send(client, study, entries, sent, Math.min(entries.size(), sent + RECORDS_AT_ONCE));
                Thread.sleep(PAUSE_MILLIS);
            }
            System.out.println("The whole trial is in. The dashboard stays up until Ctrl-C.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void send(Client client, String study, List<SimulatedRecord> entries, int from, int to) {
        client.upsert(
                study,
                "demo-" + from,
                "simulator",
                "entered on " + entries.get(to - 1).entered(),
                entries.subList(from, to));
    }
}
