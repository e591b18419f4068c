package org.trialstream.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.trialstream.cli.PlanFile;
import org.trialstream.embedded.Home;
import org.trialstream.embedded.Ports;
import org.trialstream.events.Json;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;

/** A very large study on the services apart. They take it one after another, so that one machine can hold each. */
record LargeStudy(Bench bench) {
    private static final String HEAP = "8g";

    private record Running(Process process, int port) {}

    void measure(PlanFile plan, int records) throws Exception {
        Path folder = bench.newFolder();
        try (Home home = Home.start(folder.resolve("home"), Ports.free())) {
            Running ingestion = start(home, folder, "ingestion", "1g");
            Running reporting = start(home, folder, Service.REPORTING.id(), HEAP);
            try {
                var study = new Study("LARGE", ingestion.port(), reporting.port());
                long revision = load(study, Trial.ofRecords(bench, plan, records));
                derive(study, revision, Service.REPORTING, reporting);
                for (Service service : EnumSet.complementOf(EnumSet.of(Service.REPORTING))) {
                    Running running = start(home, folder, service.id(), HEAP);
                    derive(study, revision, service, running);
                    Bench.stop(running.process());
                }
                bench.findings()
                        .figure(
                                "Its subjects in `analysis-sets`",
                                Json.read(study.table("analysis-sets", revision), JsonNode.class)
                                        .valueStream()
                                        .filter(cell ->
                                                cell.path("group").asText().equals(Plan.TOTAL))
                                        .findFirst()
                                        .orElseThrow()
                                        .path("value")
                                        .asText());
            } finally {
                Stream.of(ingestion, reporting).map(Running::process).forEach(Bench::stop);
            }
        }
    }

    private long load(Study study, Trial trial) throws IOException {
        trial.zip();
        long start = System.nanoTime();
        long revision = study.create(trial);
        bench.findings()
                .figure(
                        Findings.format(
                                "A study of %,d records: stored by ingestion in a 1 GiB heap",
                                trial.records().size()),
                        Findings.time(Bench.millisSince(start)));
        return revision;
    }

    private void derive(Study study, long revision, Service service, Running running)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (study.status()
                        .path("services")
                        .path(service.ordinal())
                        .path("reflected")
                        .asLong()
                < revision) {
            if (!running.process().isAlive() || Bench.millisSince(start) > TimeUnit.HOURS.toMillis(1)) {
                throw new IOException(service.id() + " did not derive the study");
            }
            Thread.sleep(1000);
        }
        bench.findings()
                .figure(
                        "Its outputs from " + service.id() + ", and the heap in use",
                        Findings.time(Bench.millisSince(start)) + ", "
                                + Findings.format("%,d MB", Bench.heapMegabytes(running.process())));
    }

    private Running start(Home home, Path folder, String service, String heap)
            throws IOException, InterruptedException {
        int port = Ports.free();
        var options = new ArrayList<>(List.of("-Dquarkus.http.port=" + port));
        home.settings().forEach((key, value) -> options.add("-D" + key + "=" + value));
        Path log = folder.resolve(service + ".log");
        return new Running(bench.serve("services/" + service, heap, options, List.of(), port, log), port);
    }
}
