package org.trialstream.safety.adverseevents;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.plan.safety.EventTable;

/**
 * What a table of incidence reads of an event.
 *
 * @param places the sections, or in the overview the rows, in which it counts
 */
record Counted(List<String> places, String term, int grade, boolean gradeFromSeverity, boolean related) {

    static Counted of(AdverseEvent event, List<String> places, String term) {
        return new Counted(places, term, event.grade(), event.gradeFromSeverity(), event.related());
    }

    /** One row of a table, in which each subject counts once, at the worst grade that is known. */
    static void write(Cells cells, String row, Group<Counted> events, EventTable table) {
        boolean plain = table.kind() == EventTable.Kind.OVERVIEW && table.columns() == EventTable.Columns.SUBJECTS;
        Cells.Place any = cells.at(row, plain ? "" : "any", events).countAndPercent();
        if (table.countEvents()) {
            any.put("events", events.facts().size());
        }
        Group<Counted> worst = events.worst(Comparator.comparingInt(Counted::grade));
        switch (table.columns()) {
            case SUBJECTS -> {}
            case GRADES -> {
                for (int grade : new int[] {1, 2, 3, 4, 5, AdverseEvent.NO_GRADE}) {
                    cells.at(
                                    row,
                                    grade == AdverseEvent.NO_GRADE ? "missing" : String.valueOf(grade),
                                    worst.where(event -> event.grade() == grade))
                            .countAndPercent();
                }
            }
            case GRADE_GROUPS -> {
                cells.at(row, "3-4", worst.where(event -> event.grade() == 3 || event.grade() == 4))
                        .countAndPercent();
                cells.at(row, "5", worst.where(event -> event.grade() == 5)).countAndPercent();
            }
            case RELATED_AND_SEVERE -> {
                cells.at(row, "related", events.where(Counted::related)).countAndPercent();
                cells.at(row, "grade-3-plus", events.where(event -> event.grade() >= 3))
                        .countAndPercent();
                cells.at(row, "related-grade-3-plus", events.where(event -> event.related() && event.grade() >= 3))
                        .countAndPercent();
            }
        }
    }

    static void annotate(Section<Counted> section, Cells cells, EventTable table) {
        cells.labelColumn("any", "Any grade");
        switch (table.columns()) {
            case SUBJECTS -> {}
            case GRADES -> {
                IntStream.rangeClosed(1, 5)
                        .forEach(grade -> cells.labelColumn(String.valueOf(grade), "Grade " + grade));
                cells.labelColumn("missing", "Grade missing");
            }
            case GRADE_GROUPS -> Stream.of("3-4", "5").forEach(grades -> cells.labelColumn(grades, "Grade " + grades));
            case RELATED_AND_SEVERE ->
                Map.of("related", "Related", "grade-3-plus", "Grade ≥3", "related-grade-3-plus", "Related, grade ≥3")
                        .forEach(cells::labelColumn);
        }
        if (section.name().isEmpty()
                && section.total().facts().stream()
                        .anyMatch(fact -> fact.value().gradeFromSeverity())) {
            cells.footnote(
                    "Where no toxicity grade is recorded, severity (AESEV) stands for it: mild, moderate and severe as grades 1 to 3.");
        }
    }
}
