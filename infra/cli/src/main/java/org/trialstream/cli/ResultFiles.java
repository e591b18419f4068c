package org.trialstream.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trialstream.events.Cell;
import org.trialstream.events.Heading;
import org.trialstream.reporting.export.DatasetJson;
import org.trialstream.reporting.export.ReportFormat;
import org.trialstream.reporting.export.TransportFile;
import org.trialstream.reporting.report.DataIssues;
import org.trialstream.reporting.report.Numbering;
import org.trialstream.reporting.report.Report;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.sdtm.CsvWriter;

/** Writes what {@code run} derived into a folder. */
record ResultFiles(OutputFolder folder, String study, List<StudyOutput> outputs, Consumer<String> notes) {
    enum Format {
        CSV,
        HTML,
        PDF,
        RTF,
        XLSX,
        ARS,
        XPT,
        JSON,
        ALL
    }

    void write(Set<Format> formats, String basis, int listingRows) {
        Predicate<Format> wanted = format -> formats.contains(format) || formats.contains(Format.ALL);

        folder.write("results.csv", out -> writeCells(outputs, out));
        folder.write("data-issues.csv", DataIssues.merged(outputs).orElseThrow()::writeCsv);
        outputs.parallelStream()
                .filter(output -> output.isSubjectLevel() && !output.isIssueList())
                .forEach(dataset -> {
                    folder.write("datasets/" + dataset.id() + ".csv", dataset::writeCsv);
                    if (dataset.heading().kind() == Heading.Kind.DATASET && wanted.test(Format.JSON)) {
                        folder.write(
                                "datasets/" + dataset.id() + ".json",
                                out -> DatasetJson.write(study, dataset, Instant.now(), out));
                    }
                    if (dataset.heading().kind() == Heading.Kind.DATASET && wanted.test(Format.XPT)) {
                        transport(dataset);
                    }
                });
        List<ReportFormat> documents = Arrays.stream(ReportFormat.values())
                .filter(format -> wanted.test(format == ReportFormat.JSON ? Format.ARS : Format.valueOf(format.name())))
                .toList();
        if (!documents.isEmpty()) {
            notes.accept("Writing the report as "
                    + documents.stream().map(ReportFormat::name).collect(Collectors.joining(", ")) + " …");
            Report report = Report.of(study, basis, outputs, new Numbering(outputs), listingRows);
            documents.parallelStream()
                    .forEach(format -> folder.write("report." + format.extension(), out -> format.write(report, out)));
        }
    }

    static void writeCells(List<StudyOutput> outputs, OutputStream out) throws IOException {
        var csv = new CsvWriter(out, Cell.COLUMNS);
        outputs.forEach(output -> output.cells().forEach(cell -> csv.row(cell.texts())));
        csv.flush();
    }

    private void transport(StudyOutput dataset) {
        var transport = new TransportFile(dataset);
        Optional<String> notV5 = transport.obstacle(TransportFile.Version.V5);
        Optional<String> notV8 = transport.obstacle(TransportFile.Version.V8);
        notV8.map(reason -> reason + ". It is not written as one.")
                .or(() -> notV5.map(reason -> reason + ". It is written as version 8."))
                .ifPresent(notes);
        if (notV8.isEmpty()) {
            folder.write(
                    "datasets/" + dataset.id() + ".xpt",
                    out -> transport.write(
                            notV5.isEmpty() ? TransportFile.Version.V5 : TransportFile.Version.V8, Instant.now(), out));
        }
    }
}
