package org.trialstream.safety.findings;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.safety.Criterion;
import org.trialstream.plan.safety.FindingTable;
import org.trialstream.plan.safety.Period;
import org.trialstream.safety.course.Span;

/**
 * One output: a table of the plan or one of its repeats, with the results that it reads.
 *
 * @param source every series of the subject, whatever tests the table names
 */
public record View(
        String id,
        String title,
        FindingTable table,
        List<Criterion> criteria,
        Span span,
        Population population,
        Derivation<List<Series>> source) {

    /** The plan's tables of one area, each followed by its repeats by cycle and by regimen. */
    public static List<View> of(
            Map<String, FindingTable> tables, Function<FindingTable, Derivation<List<Series>>> source) {
        return tables.entrySet().stream()
                .map(entry -> {
                    FindingTable table = entry.getValue();
                    List<Criterion> borrowed = table.criteriaOf()
                            .map(tables::get)
                            .map(FindingTable::criteria)
                            .orElse(List.of());
                    return new View(
                            entry.getKey(),
                            table.title(),
                            table,
                            Stream.concat(borrowed.stream(), table.criteria().stream())
                                    .toList(),
                            new Span(table.period(), table.windowDays()),
                            population(table),
                            source.apply(table));
                })
                .flatMap(view -> view.table().byCycle()
                        ? Stream.of(
                                view,
                                view.in(Period.CYCLE_1, "cycle-1", "Cycle 1"),
                                view.in(Period.LATER_CYCLES, "later-cycles", "after Cycle 1"))
                        : Stream.of(view))
                .flatMap(view -> view.table().byRegimen()
                        ? Stream.of(view.onRegimen("monotherapy", false), view.onRegimen("combination", true))
                        : Stream.of(view))
                .toList();
    }

    public View reading(Derivation<List<Series>> otherSource, String suffix, String words) {
        return new View(id + "-" + suffix, title + ", " + words, table, criteria, span, population, otherSource);
    }

    public View limitedTo(String setTitle, Predicate<Subject> condition) {
        return new View(id, title, table, criteria, span, population.where(setTitle, condition), source);
    }

    /** The series of the table's own tests. */
    public List<Series> series(Subject subject) {
        return subject.get(source).stream()
                .filter(series -> shows(series.parameter()))
                .map(series -> table.where().terms().isEmpty()
                        ? series
                        : new Series(
                                series.parameter(),
                                series.where(finding -> finding.isBaseline()
                                        || finding.sources().stream().anyMatch(table.where()::allHold))))
                .toList();
    }

    /** Results after the first dose, inside the table's period. Tests that were not done are among them. */
    public Predicate<Finding> during(Subject subject) {
        return during(span, subject);
    }

    public static Predicate<Finding> during(Span span, Subject subject) {
        Predicate<LocalDate> dates = span.dates(subject);
        return finding ->
                finding.isPostDose() && dates.test(finding.timing().day().orElseThrow());
    }

    public <F> Table<F> table(Derivation<List<Fact<F>>> facts, Table.Summary<F> summary) {
        return Table.of(id, title, population, facts, summary);
    }

    /** A table with a section for each block. */
    public <F> Table<F> inBlocks(
            Derivation<List<Fact<F>>> facts, Function<F, Parameter.Block> block, Table.Summary<F> summary) {
        Table.Summary<F> head = (section, cells) ->
                block.apply(section.total().facts().get(0).value()).head(cells);
        return table(facts, head.and(summary))
                .sectionedBy(fact -> block.apply(fact).name());
    }

    private boolean shows(Parameter parameter) {
        boolean all = table.tests().isEmpty() && table.categories().words().isEmpty();
        return (all
                        || table.tests().contains(parameter.code())
                        || table.categories().occurIn(parameter.category()))
                && !table.exceptCategories().occurIn(parameter.category())
                && table.graded().map(wanted -> wanted == parameter.graded()).orElse(true);
    }

    private View in(Period period, String suffix, String words) {
        return new View(id + "-" + suffix, title + ", " + words, table, criteria, span.in(period), population, source);
    }

    private View onRegimen(String name, boolean severalDrugs) {
        return reading(source, name, name)
                .limitedTo(
                        population.title() + ", " + name,
                        subject -> severalDrugs
                                == (subject.get(Dosing.GIVEN).stream()
                                                .map(dose -> dose.term("EXTRT"))
                                                .distinct()
                                                .count()
                                        > 1));
    }

    private static Population population(FindingTable table) {
        if (table.subjectsWith().isEmpty()) {
            return AnalysisSets.SAFETY;
        }
        String wanted = table.subjectsWith().entrySet().stream()
                .map(entry -> String.join(" or ", entry.getValue().words()) + " in " + entry.getKey())
                .collect(Collectors.joining(" and "));
        return AnalysisSets.SAFETY.where(
                AnalysisSets.SAFETY.title() + ", with " + wanted,
                subject -> table.subjectsWith().entrySet().stream()
                        .allMatch(entry -> subject.records(entry.getKey().domain()).stream()
                                .anyMatch(record -> entry.getValue()
                                        .occurIn(record.text(entry.getKey().name())))));
    }
}
