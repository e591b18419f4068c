package org.trialstream.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import org.trialstream.analysis.engine.Batch;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.cli.plans.Fit;
import org.trialstream.cli.plans.Survey;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.sdtm.SubjectRecords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Validates a plan, and holds it against a folder of datasets.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--plan", required = true, paramLabel = "FILE", description = "The analysis plan.")
    Path plan;

    @Option(names = "--data", paramLabel = "DIR", description = "The datasets. Without them, only the plan is checked.")
    Optional<Path> data = Optional.empty();

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PlanFile file = PlanFile.of(plan);
        out.println(plan + " is a valid plan, with "
                + Catalog.outputIds(file.plan()).size() + " outputs.");
        if (data.isEmpty()) {
            return 0;
        }
        out.println("Reading " + data.get() + ", and deriving the outputs …");
        SortedMap<String, SubjectRecords> records =
                DataFolder.records(file.plan(), data.get(), out::println).snapshot();
        List<StudyOutput> outputs = StudyOutput.of(Batch.run(file.plan(), Catalog.registered(), records));
        var fit = new Fit(plan.toString(), file, new Survey(records), outputs);
        fit.notes().forEach(note -> out.println("note: " + note));
        fit.errors().forEach(error -> spec.commandLine().getErr().println("error: " + error));
        out.println(fit.errors().size() + " error(s), " + fit.notes().size() + " note(s).");
        return fit.errors().isEmpty() ? 0 : 2;
    }
}
