package org.trialstream.reporting.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Cell;
import org.trialstream.events.Json;
import org.trialstream.events.Result;
import org.trialstream.reporting.layout.Precision;
import org.trialstream.reporting.report.Report;
import org.trialstream.reporting.report.StudyOutput;

/** CDISC's Analysis Results Standard: an analysis for each table, whose operations are its statistics. */
final class AnalysisResults {
    private static final List<String> GROUPINGS = List.of("section", "row", "column", "group");
    private static final String PURPOSE = "purpose-as-planned";

    private record Event(
            String id,
            String name,
            String description,
            Contents mainListOfContents,
            List<Extension> terminologyExtensions,
            List<AnalysisSet> analysisSets,
            List<Grouping> analysisGroupings,
            List<Method> methods,
            List<TableAnalysis> analyses) {}

    private record Contents(String name, Items contentsList) {}

    private record Items(List<Item> listItems) {}

    private record Item(String name, int level, int order, String analysisId) {}

    private record Extension(String id, String enumeration, List<SponsorTerm> sponsorTerms) {}

    private record SponsorTerm(String id, String submissionValue) {}

    private record AnalysisSet(String id, String name, int level, int order) {}

    private record Grouping(String id, String name, boolean dataDriven) {}

    private record Method(String id, String name, List<Operation> operations) {}

    private record Operation(String id, String name, int order) {}

    private record Term(
            @Nullable String controlledTerm, @Nullable String sponsorTermId) {}

    private record Ordered(int order, String groupingId, boolean resultsByGroup) {}

    private record TableAnalysis(
            String id,
            String name,
            Term reason,
            Term purpose,
            String methodId,
            String analysisSetId,
            List<Ordered> orderedGroupings,
            List<Outcome> results) {}

    private record Outcome(String operationId, List<InGroup> resultGroups, String rawValue, String formattedValue) {}

    private record InGroup(String groupingId, String groupValue) {}

    private AnalysisResults() {}

    static void write(Report report, OutputStream out) throws IOException {
        List<StudyOutput> tables = report.outputs().stream()
                .filter(output -> !output.cells().isEmpty())
                .toList();
        List<String> sets = tables.stream()
                .map(table -> table.heading().analysisSet())
                .distinct()
                .toList();
        Json.MAPPER
                .writer()
                .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .writeValue(
                        out,
                        new Event(
                                report.study(),
                                report.study(),
                                report.basis(),
                                new Contents(
                                        "Analyses",
                                        new Items(numbered(
                                                tables,
                                                (order, table) ->
                                                        new Item(table.heading().title(), 1, order, table.id())))),
                                // A plan file does not say which outcomes are primary.
                                List.of(new Extension(
                                        "purposes",
                                        "AnalysisPurposeEnum",
                                        List.of(new SponsorTerm(PURPOSE, "AS STATED IN THE SAP")))),
                                numbered(sets, (order, set) -> new AnalysisSet("set-" + order, set, 1, order)),
                                GROUPINGS.stream()
                                        .map(grouping -> new Grouping(grouping, grouping, true))
                                        .toList(),
                                tables.stream()
                                        .map(table -> new Method(
                                                "method-" + table.id(),
                                                table.heading().title(),
                                                numbered(
                                                        table.cells().stream()
                                                                .map(Cell::statistic)
                                                                .distinct()
                                                                .toList(),
                                                        (order, statistic) -> new Operation(
                                                                table.id() + ":" + statistic, statistic, order))))
                                        .toList(),
                                tables.stream()
                                        .map(table -> analysis(table, sets))
                                        .toList()));
    }

    private static TableAnalysis analysis(StudyOutput table, List<String> sets) {
        var results = new ArrayList<Outcome>();
        for (Result.TableSection section : table.sections()) {
            for (Cell cell : section.cells()) {
                List<String> at = cell.texts().subList(1, 5);
                results.add(new Outcome(
                        table.id() + ":" + cell.statistic(),
                        numbered(GROUPINGS, (order, grouping) -> new InGroup(grouping, at.get(order - 1))),
                        cell.value().text(),
                        new Precision(
                                        table.heading().display(),
                                        Optional.ofNullable(
                                                section.layout().decimals().get(cell.row())))
                                .text(cell, cell.statistic())));
            }
        }
        return new TableAnalysis(
                table.id(),
                table.heading().title(),
                new Term("SPECIFIED IN SAP", null),
                new Term(null, PURPOSE),
                "method-" + table.id(),
                "set-" + (sets.indexOf(table.heading().analysisSet()) + 1),
                numbered(GROUPINGS, (order, grouping) -> new Ordered(order, grouping, true)),
                results);
    }

    private static <T, R> List<R> numbered(List<T> items, BiFunction<Integer, T, R> make) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> make.apply(i + 1, items.get(i)))
                .toList();
    }
}
