package org.trialstream.survival.comparisons;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.events.Figure;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.BaselineVariable;
import org.trialstream.statistics.Cox;
import org.trialstream.survival.endpoints.Parameter;

/** Unstratified hazard ratios within baseline subgroups, for a forest plot. */
public final class Subgroups {
    private Subgroups() {}

    public static Table<?> of(Parameter parameter, Plan plan) {
        return Table.of(
                        parameter.id() + "-subgroups",
                        parameter.title() + ", hazard ratios by subgroup",
                        parameter.population(),
                        Profiled.facts(parameter, plan.survival().subgroups()),
                        Subgroups::summarise)
                .drawnAs(Figure.of(Figure.Shape.FOREST, "Hazard ratio", "Subgroup")
                        .logX()
                        .withXLines(1.0))
                .footnote(
                        "Each ratio is from an unstratified Cox model of the two arms in that subgroup, with no adjustment for multiplicity. "
                                + Intervals.levels(plan.survival()))
                .slow();
    }

    private static void summarise(Section<Profiled> section, Cells cells) {
        row(section, cells, "overall", "All subjects", any -> true);
        List<BaselineVariable> variables = section.plan().survival().subgroups();
        for (int i = 0; i < variables.size(); i++) {
            int index = i;
            BaselineVariable variable = variables.get(i);
            var levels = new LinkedHashSet<>(Profiled.classes(variable));
            section.total().values().stream()
                    .map(one -> one.values().get(index))
                    .sorted(Comparator.comparing(String::isEmpty).thenComparing(Comparator.naturalOrder()))
                    .forEach(levels::add);
            for (String level : levels) {
                String name = variable.name() + ": " + (level.isEmpty() ? "missing" : level);
                row(section, cells, name, name, one -> one.values().get(index).equals(level));
            }
        }
    }

    private static void row(
            Section<Profiled> section, Cells cells, String row, String label, Predicate<Profiled> member) {
        cells.labelRow(row, label);
        for (Group<Profiled> whole : section.comparedArms()) {
            Group<Profiled> arm = whole.where(member);
            Group<Profiled> control = section.control().orElseThrow().where(member);
            var comparison = new Comparison(unstratified(arm), unstratified(control));
            Cox.Fit fit = comparison.cox(section.plan().survival().ties());
            Intervals.put(
                    cells.at(row, arm.plus(control)),
                    section.plan().survival(),
                    fit.terms().get(0)::hazardRatio,
                    comparison.why(fit),
                    comparison.why(fit));
            cells.at(row, arm).count().put("events", events(arm));
            cells.at(row, arm.none().plus(control))
                    .put("n-control", control.subjects())
                    .put("events-control", events(control));
        }
    }

    private static int events(Group<Profiled> group) {
        return group.where(one -> one.timed().outcome().isEvent()).subjects();
    }

    private static List<Stratified> unstratified(Group<Profiled> group) {
        return group.values().stream()
                .map(one -> new Stratified(one.timed().outcome(), ""))
                .toList();
    }
}
