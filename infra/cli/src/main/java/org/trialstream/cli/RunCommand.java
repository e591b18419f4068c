package org.trialstream.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import org.trialstream.analysis.engine.Batch;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.events.Software;
import org.trialstream.plan.Plan;
import org.trialstream.reporting.report.DataIssues;
import org.trialstream.reporting.report.Report;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.sdtm.StudyRecords;
import org.trialstream.sdtm.SubjectRecords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Runs the plan's analyses on a folder of datasets, with no server.")
final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--plan", required = true, paramLabel = "FILE", description = "The analysis plan.")
    Path plan;

    @Mixin
    DataOption data;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    Path out;

    @Option(
            names = "--formats",
            split = ",",
            paramLabel = "LIST",
            defaultValue = "html,pdf,rtf",
            description =
                    "Beside the CSV files, any of: html, pdf, rtf, xlsx, ars, xpt, json; or all, or csv for none. Default: ${DEFAULT-VALUE}")
    List<ResultFiles.Format> formats;

    @Option(
            names = "--listing-rows",
            paramLabel = "N",
            description = "How many rows of each listing the report holds. Default: ${DEFAULT-VALUE}")
    int listingRows = Report.LISTING_ROWS;

    @Override
    public Integer call() throws IOException {
        PrintWriter console = spec.commandLine().getOut();
        if (listingRows < 0) {
            throw Failure.usage("--listing-rows cannot be negative.");
        }
        Plan read = PlanFile.of(plan).plan();
        console.println("Reading " + data.folder + " …");
        StudyRecords records = DataFolder.records(read, data.folder, console::println);
        SortedMap<String, SubjectRecords> subjects = records.snapshot();
        console.println("Deriving the outputs …");
        List<StudyOutput> outputs = StudyOutput.of(Batch.run(read, Catalog.registered(), subjects));
        StudyOutput issues = DataIssues.merged(outputs).orElseThrow();
        String basis = read.cut().map(cut -> "Cut " + cut + ": data").orElse("Data")
                + read.cutoff().map(date -> " up to " + date).orElse(" with no cut-off") + ", from the folder "
                + data.folder.toAbsolutePath().normalize().getFileName() + ". Trialstream " + Software.VERSION;
        new ResultFiles(new OutputFolder(out, "run"), read.study(), outputs, console::println)
                .write(Set.copyOf(formats), basis, listingRows);
        console.printf(
                "%s of %s gave %s and %s in %s%n",
                Counts.of(records.size(), "record"),
                Counts.of(subjects.size(), "subject"),
                Counts.of(
                        outputs.stream().filter(output -> !output.isIssueList()).count(), "output"),
                Counts.of(issues.rows().size(), "data issue"),
                out);
        return 0;
    }
}
