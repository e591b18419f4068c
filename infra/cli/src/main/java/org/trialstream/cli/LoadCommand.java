package org.trialstream.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trialstream.events.Service;
import org.trialstream.ingestion.readers.DataFile;
import org.trialstream.ingestion.readers.Scratch;
import org.trialstream.ingestion.readers.Transfer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "load", description = "Sends a plan and a folder of datasets to a running system.")
final class LoadCommand implements Callable<Integer> {
    private static final Duration LONGEST_STILL = Duration.ofMinutes(10);

    @Spec
    CommandSpec spec;

    @Option(names = "--plan", required = true, paramLabel = "FILE", description = "The analysis plan.")
    Path plan;

    @Mixin
    DataOption data;

    @Mixin
    UrlOption url;

    @Option(names = "--confirm", description = "Goes on even where most of a domain would be deleted.")
    boolean confirm;

    @Option(names = "--dry-run", description = "Shows what the datasets would change, and changes nothing.")
    boolean dryRun;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        PlanFile file = PlanFile.of(plan);
        String study = file.plan().study();
        Client client = url.client();
        try (Scratch scratch = DataFolder.scratch()) {
            // Read here first, so that a broken file leaves no revision, not even the plan's.
            out.println("Reading " + data.folder + " …");
            List<DataFile> files = Transfer.filesIn(data.folder, out::println);
            var records = new AtomicLong();
            Transfer.Contents contents = Transfer.read(
                    files, Optional.empty(), file.plan().input(), scratch, record -> records.incrementAndGet());
            out.printf(
                    "Read %s of %s%s.%n",
                    Counts.of(records.get(), "record"),
                    Counts.of(contents.columns().size(), "domain"),
                    contents.edc().isEmpty() ? "" : ", and " + contents.edc().size() + " ODM file(s)");
            long revision = 0;
            if (!dryRun) {
                JsonNode stored = client.putPlan(file);
                revision = stored.path("revision").asLong();
                out.println(
                        stored.path("changed").asBoolean()
                                ? "The plan is stored as revision " + revision + ", whatever becomes of the data."
                                : "The plan is unchanged.");
                stored.path("notes").forEach(note -> out.println("  " + note.asText()));
            }
            if (!contents.isEmpty()) {
                out.println("Sending them to " + client.address() + " …");
                JsonNode receipt = client.transfer(study, zip(files, scratch.newFile()), confirm, dryRun);
                describe(receipt, out);
                revision = receipt.path("revision").asLong();
            }
            if (!dryRun) {
                out.println("Stored as revision " + revision + ". Deriving the tables …");
                awaitTables(client, study, revision, out);
                out.println("The tables are current: " + client.address() + "/reporting/#/" + study);
            }
        }
        return 0;
    }

    private static Path zip(List<DataFile> files, Path target) throws IOException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            zip.setLevel(1);
            for (DataFile file : files) {
                zip.putNextEntry(new ZipEntry(file.path().getFileName().toString()));
                Files.copy(file.path(), zip);
            }
        }
        return target;
    }

    private static void describe(JsonNode receipt, PrintWriter out) {
        receipt.path("domains")
                .properties()
                .forEach(domain -> out.printf(
                        "  %-8s %s%n",
                        domain.getKey(),
                        domain.getValue().properties().stream()
                                .filter(count -> count.getValue().asLong() > 0)
                                .map(count -> count.getValue() + " " + count.getKey())
                                .collect(Collectors.joining(", "))));
        if (receipt.path("domains").isEmpty()) {
            out.println("  No record differs from what is stored.");
        }
        receipt.path("notes").forEach(note -> out.println("  " + Client.inCommandTerms(note)));
    }

    private static void awaitTables(Client client, String study, long revision, PrintWriter out)
            throws InterruptedException {
        var done = new HashSet<String>();
        Instant deadline = Instant.now().plus(LONGEST_STILL);
        while (done.size() < Service.values().length) {
            // The list is open to every role, and is no error while reporting has yet to hear of the study.
            for (JsonNode service : client.get("/reporting/v1/studies")
                    .valueStream()
                    .filter(status -> status.path("study").asText().equals(study))
                    .flatMap(status -> status.path("services").valueStream())
                    .toList()) {
                if (service.path("reflected").asLong() >= revision
                        && done.add(service.path("service").asText())) {
                    out.println("  " + service.path("service").asText() + " is done.");
                    deadline = Instant.now().plus(LONGEST_STILL);
                }
            }
            if (Instant.now().isAfter(deadline)) {
                throw Failure.other("The data are stored, but some tables have not moved for "
                        + LONGEST_STILL.toMinutes() + " minutes. See the server's log.");
            }
            Thread.sleep(200);
        }
    }
}
