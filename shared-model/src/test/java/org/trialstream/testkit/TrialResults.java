package org.trialstream.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.events.Cell;
import org.trialstream.events.CellValue;
import org.trialstream.events.Heading;
import org.trialstream.events.Result;

/** Results, looked up as a test wants them. */
public record TrialResults(List<Result> all) {
    /** Fails where an analysis threw, or wrote a cell twice. */
    public TrialResults sound() {
        assertThat(issues())
                .filteredOn(issue -> issue.get("CHECK").matches("not-derived|plan-.*"))
                .isEmpty();
        assertThat(cells()).filteredOn(cell -> cell.row().equals("not-derived")).isEmpty();
        var places = new HashSet<List<String>>();
        assertThat(cells())
                .as("cells written twice")
                .filteredOn(cell -> !places.add(cell.texts().subList(0, 6)))
                .isEmpty();
        assertThat(subjectRows()
                        .flatMap(rows -> rows.rows().stream())
                        .flatMap(List::stream)
                        .filter(text -> text.startsWith("not-derived:")))
                .isEmpty();
        return this;
    }

    public List<String> outputs() {
        return all.stream().map(Result::output).distinct().toList();
    }

    public List<Cell> cells() {
        return sections().flatMap(section -> section.cells().stream()).toList();
    }

    public List<Cell> cells(String output) {
        return sections()
                .filter(section -> section.output().equals(output))
                .flatMap(section -> section.cells().stream())
                .toList();
    }

    public CellValue cell(String output, String section, String row, String column, String group, String statistic) {
        List<String> place = List.of(output, section, row, column, group, statistic);
        return sections()
                .filter(found ->
                        found.output().equals(output) && found.section().equals(section))
                .flatMap(found -> found.cells().stream())
                .filter(cell -> cell.texts().subList(0, 6).equals(place))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No cell " + place + " among "
                        + cells(output).stream().limit(60).map(Cell::texts).toList()))
                .value();
    }

    /** Null where the cell is there but cannot be estimated. */
    public Double value(String output, String section, String row, String column, String group, String statistic) {
        return cell(output, section, row, column, group, statistic) instanceof CellValue.Numeric numeric
                ? numeric.number()
                : null;
    }

    /** For a cell with no section and no column. */
    public Double value(String output, String row, String group, String statistic) {
        return value(output, "", row, "", group, statistic);
    }

    public Heading heading(String output) {
        return all.stream()
                .filter(result -> result.output().equals(output) && result.heading() != null)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No output " + output + " among " + outputs()))
                .heading();
    }

    /** The heading's and the sections'. */
    public List<String> footnotes(String output) {
        return Stream.concat(
                        heading(output).footnotes().stream(),
                        sections()
                                .filter(section -> section.output().equals(output))
                                .flatMap(section -> section.layout().footnotes().stream()))
                .distinct()
                .toList();
    }

    public List<Map<String, String>> dataset(String name) {
        heading(name);
        return rows(name::equals);
    }

    /** The rows in which each of the variables, written "PARAMCD=OS", has that value. */
    public List<Map<String, String>> dataset(String name, String... conditions) {
        return dataset(name).stream()
                .filter(row -> Arrays.stream(conditions)
                        .map(condition -> condition.split("=", 2))
                        .allMatch(parts -> parts[1].equals(row.get(parts[0]))))
                .toList();
    }

    /** The one row that meets the conditions. */
    public Map<String, String> row(String name, String... conditions) {
        List<Map<String, String>> rows = dataset(name, conditions);
        assertThat(rows).as("%s where %s", name, List.of(conditions)).hasSize(1);
        return rows.get(0);
    }

    public List<Map<String, String>> issues() {
        return rows(name -> name.startsWith("issues-"));
    }

    /** The names of the checks that fired for a subject. */
    public List<String> checks(String subject) {
        return issues().stream()
                .filter(issue -> issue.get("USUBJID").equals(subject))
                .map(issue -> issue.get("CHECK"))
                .distinct()
                .toList();
    }

    private List<Map<String, String>> rows(Predicate<String> name) {
        var rows = new ArrayList<Map<String, String>>();
        subjectRows()
                .filter(subject -> name.test(subject.output()))
                .forEach(subject -> subject.rows().forEach(row -> {
                    var named = new LinkedHashMap<String, String>();
                    IntStream.range(0, row.size())
                            .forEach(i -> named.put(subject.columns().get(i), row.get(i)));
                    rows.add(named);
                }));
        return rows;
    }

    private Stream<Result.TableSection> sections() {
        return all.stream().filter(Result.TableSection.class::isInstance).map(Result.TableSection.class::cast);
    }

    private Stream<Result.SubjectRows> subjectRows() {
        return all.stream().filter(Result.SubjectRows.class::isInstance).map(Result.SubjectRows.class::cast);
    }
}
