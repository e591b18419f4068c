package org.trialstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.trialstream.analysis.engine.Batch;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.cli.OutputFolder.Content;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.reporting.report.DataIssues;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.StudyRecords;
import org.trialstream.sdtm.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description =
                "Runs a study's stored records as a batch, and compares every live table and dataset with that. Exits with 1 where one differs.")
final class CompareCommand implements Callable<Integer> {
    private static final int TRIES = 3;

    @Spec
    CommandSpec spec;

    @Option(names = "--study", required = true, paramLabel = "NAME", description = "May be given several times.")
    List<String> studies;

    @Mixin
    UrlOption url;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long the live results may take to catch up. Default: ${DEFAULT-VALUE}")
    int timeout = 120;

    @Override
    public Integer call() throws IOException {
        Client client = url.client();
        boolean same = true;
        for (String study : studies) {
            same &= compare(client, study);
        }
        return same ? 0 : 1;
    }

    private boolean compare(Client client, String study) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        String path = "/v1/studies/" + URLEncoder.encode(study, UTF_8);
        for (int i = 0; i < TRIES; i++) {
            JsonNode head = client.get("/ingestion" + path);
            long revision = head.path("revision").asLong();
            List<StudyOutput> outputs = batch(client, "/ingestion" + path, head);
            List<String> differences = differences(
                    outputs,
                    route -> client.csv(
                            "/reporting" + path + "/" + route + "?minRevision=" + revision + "&timeout=" + timeout));
            if (differences.isEmpty()) {
                out.printf(
                        Locale.ROOT,
                        "%s: the live results equal a batch run of revision %d (%,d cells, %,d rows).%n",
                        study,
                        revision,
                        outputs.stream()
                                .mapToLong(output -> output.cells().size())
                                .sum(),
                        outputs.stream()
                                .mapToLong(output -> output.rows().size())
                                .sum());
                return true;
            } else if (client.get("/ingestion" + path).path("revision").asLong() == revision) {
                out.printf("%s: the live results differ from a batch run of revision %d.%n", study, revision);
                differences.forEach(out::println);
                return false;
            }
        }
        out.printf(
                "%s changed during each of %d tries, so nothing is known. Compare it when it is quiet.%n",
                study, TRIES);
        return false;
    }

    /** The stored records are past the plan's input settings, so they do not go through the readers again. */
    private static List<StudyOutput> batch(Client client, String path, JsonNode head) throws IOException {
        Plan plan;
        try (InputStream yaml = client.stream(path + "/plan", "*/*")) {
            plan = Plans.stored(new String(yaml.readAllBytes(), UTF_8));
        }
        var records = new StudyRecords();
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        long id = 0;
        for (JsonNode domain : head.path("domains")) {
            try (CSVParser rows = format.parse(client.csv(path + "/datasets/" + domain.asText() + "?revision="
                    + head.path("revision").asLong()))) {
                for (CSVRecord row : rows) {
                    records.put(new SdtmRecord(++id, domain.asText(), Values.of(row.toMap())));
                }
            }
        }
        return StudyOutput.of(Batch.run(plan, Catalog.registered(), records.snapshot()));
    }

    private static List<String> differences(List<StudyOutput> outputs, Function<String, BufferedReader> live)
            throws IOException {
        var files = new LinkedHashMap<String, Content>();
        files.put("results", out -> ResultFiles.writeCells(outputs, out));
        files.put("issues", DataIssues.merged(outputs).orElseThrow()::writeCsv);
        outputs.stream()
                .filter(output -> output.isSubjectLevel() && !output.isIssueList())
                .forEach(dataset -> files.put("datasets/" + dataset.id(), dataset::writeCsv));
        var differences = new ArrayList<String>();
        for (Map.Entry<String, Content> file : files.entrySet()) {
            var batch = new ByteArrayOutputStream();
            file.getValue().write(batch);
            try (BufferedReader lines = live.apply(file.getKey())) {
                firstDifference(
                                lines.lines().iterator(),
                                batch.toString(UTF_8).lines().iterator())
                        .ifPresent(difference -> differences.add(file.getKey() + ", " + difference));
            }
        }
        return differences;
    }

    private static Optional<String> firstDifference(Iterator<String> live, Iterator<String> batch) {
        for (int line = 1; live.hasNext() || batch.hasNext(); line++) {
            String shown = live.hasNext() ? live.next() : "(no more lines)";
            String expected = batch.hasNext() ? batch.next() : "(no more lines)";
            if (!shown.equals(expected)) {
                return Optional.of("line %d:%n  live:  %s%n  batch: %s".formatted(line, shown, expected));
            }
        }
        return Optional.empty();
    }
}
