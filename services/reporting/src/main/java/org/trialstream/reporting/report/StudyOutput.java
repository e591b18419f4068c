package org.trialstream.reporting.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.events.Cell;
import org.trialstream.events.Heading;
import org.trialstream.events.Result;
import org.trialstream.events.Service;
import org.trialstream.sdtm.CsvWriter;

/** One whole table or dataset, with its sections in the order in which they are shown. */
public record StudyOutput(String id, Heading heading, List<Result.TableSection> sections, List<List<String>> rows) {
    public static final Comparator<StudyOutput> REPORT_ORDER = Comparator.<StudyOutput, Service>comparing(
                    output -> output.heading().service())
            .thenComparingInt(output -> output.heading().order());

    /** In the order of a report. */
    public static List<StudyOutput> of(List<Result> results) {
        var byOutput = new HashMap<Result.Key, List<Result>>();
        results.forEach(result -> byOutput.computeIfAbsent(
                        new Result.Key(result.key().subjectLevel(), result.output(), ""), any -> new ArrayList<>())
                .add(result));
        return byOutput.values().stream()
                .flatMap(own -> one(own).stream())
                .sorted(REPORT_ORDER.thenComparing(StudyOutput::id))
                .toList();
    }

    public boolean isSubjectLevel() {
        return sections.isEmpty();
    }

    /** A service's data issues travel as a dataset, but are none of the plan's outputs. */
    public boolean isIssueList() {
        return heading.kind() == Heading.Kind.ISSUES;
    }

    public List<Cell> cells() {
        return sections.stream().flatMap(section -> section.cells().stream()).toList();
    }

    public List<String> columnNames() {
        return heading.columns().stream().map(Heading.Column::name).toList();
    }

    public List<String> footnotes() {
        return Stream.concat(
                        heading.footnotes().stream(),
                        sections.stream().flatMap(section -> section.layout().footnotes().stream()))
                .distinct()
                .toList();
    }

    public void writeCsv(OutputStream out) throws IOException {
        var csv = new CsvWriter(out, isSubjectLevel() ? columnNames() : Cell.COLUMNS);
        rows.forEach(csv::row);
        cells().forEach(cell -> csv.row(cell.texts()));
        csv.flush();
    }

    private static Optional<StudyOutput> one(List<Result> results) {
        var sections = new ArrayList<Result.TableSection>();
        var rows = new ArrayList<List<String>>();
        results.sort(Comparator.comparing(Result::section));
        for (Result result : results) {
            if (result instanceof Result.TableSection section) {
                sections.add(section);
            } else if (result instanceof Result.SubjectRows subject) {
                rows.addAll(subject.rows());
            }
        }
        sections.sort(Comparator.comparingDouble(section -> section.layout().rank()));
        return Optional.ofNullable(results.get(0).heading())
                .map(heading -> new StudyOutput(results.get(0).output(), heading, sections, rows));
    }
}
