package org.trialstream.safety.adverseevents;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Table;
import org.trialstream.plan.Plan;
import org.trialstream.plan.safety.AdverseEventSettings;
import org.trialstream.plan.safety.EventTable;
import org.trialstream.plan.safety.EventTable.Grouping;
import org.trialstream.sdtm.Numbers;

/** Subjects with an event, by organ class or category and by term. A section's own line is the row "". */
final class Incidence {
    private Incidence() {}

    static Table<Counted> table(Variant variant, StudyValue<String, Spellings> spellings) {
        String by = switch (variant.by()) {
            case ORGAN_CLASS -> "organ class and preferred term";
            case CATEGORY -> "category and preferred term";
            case TERM -> "preferred term";
        };
        Table<Counted> table = Table.<Counted>of(
                        variant.id(),
                        variant.title() + ", by " + by,
                        variant.population(),
                        subject -> subject.get(variant.events()).stream()
                                .map(event -> event.fact(counted(variant, event, subject.input(spellings))))
                                .toList(),
                        (section, cells) -> summarise(variant, section, cells))
                .inSections(Counted::places)
                .alwaysShowing(List.of(""))
                .needs(spellings)
                .footnote("A subject counts once in each row, at the worst grade that is known.");
        return variant.table().minPercent().signum() == 0
                ? table
                : table.footnote("Shown are the terms of at least "
                        + Numbers.text(variant.table().minPercent())
                        + "% of any arm. The lines above them count all terms.");
    }

    /** The falling frequency by which the plan orders rows, as a rising rank. */
    static <F> int rank(Section<F> section, List<Group<F>> groups) {
        List<String> compared = section.comparedArms().stream().map(Group::name).toList();
        boolean experimental =
                section.plan().safety().adverseEvents().orderBy() == AdverseEventSettings.Order.EXPERIMENTAL
                        && !compared.isEmpty();
        return -groups.stream()
                .filter(group -> experimental
                        ? compared.contains(group.name())
                        : group.name().equals(Plan.TOTAL))
                .mapToInt(Group::subjects)
                .sum();
    }

    /** @param groups the arms, then the total, which decides only in a plan with no arms */
    static <F> boolean isFrequent(List<Group<F>> groups, BigDecimal minPercent) {
        return minPercent.signum() == 0
                || groups.stream()
                        .limit(Math.max(1, groups.size() - 1))
                        .anyMatch(group -> group.size() > 0
                                && BigDecimal.valueOf(100L * group.subjects())
                                                .compareTo(minPercent.multiply(BigDecimal.valueOf(group.size())))
                                        >= 0);
    }

    /** Each name's groups, in the plan's order of rows. */
    static <F> List<Map.Entry<String, List<Group<F>>>> ordered(
            Section<F> section, List<Group<F>> groups, Function<F, String> name) {
        List<Map<String, Group<F>>> split =
                groups.stream().map(group -> group.by(name)).toList();
        var rows = new HashMap<String, List<Group<F>>>();
        var ranks = new HashMap<String, Integer>();
        for (String row : split.get(split.size() - 1).keySet()) {
            List<Group<F>> found = IntStream.range(0, groups.size())
                    .mapToObj(i -> split.get(i).getOrDefault(row, groups.get(i).none()))
                    .toList();
            rows.put(row, found);
            ranks.put(row, rank(section, found));
        }
        return rows.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.<String>comparingInt(row -> ranks.getOrDefault(row, 0))
                        .thenComparing(String.CASE_INSENSITIVE_ORDER)))
                .toList();
    }

    private static Counted counted(Variant variant, AdverseEvent event, Spellings spellings) {
        String term = spellings.of(event.term());
        return Counted.of(
                event,
                switch (variant.by()) {
                    case ORGAN_CLASS -> List.of("", spellings.of(event.organClass()));
                    case TERM -> List.of("", term);
                    case CATEGORY -> variant.sections(event);
                },
                term);
    }

    private static void summarise(Variant variant, Section<Counted> section, Cells cells) {
        EventTable table = variant.table();
        List<Group<Counted>> groups = section.groups();
        Counted.annotate(section, cells, table);
        if (section.name().isEmpty()) {
            cells.labelRow("any", "Subjects with any such event");
            groups.forEach(group -> Counted.write(cells, "any", group, table));
            return;
        }
        var terms = ordered(section, groups, Counted::term).stream()
                .filter(term -> isFrequent(term.getValue(), table.minPercent()))
                .toList();
        if (terms.isEmpty()) {
            return;
        }
        cells.rank(rank(section, groups));
        cells.labelRow("", section.name());
        groups.forEach(group -> Counted.write(cells, "", group, table));
        if (variant.by() != Grouping.TERM) {
            terms.forEach(term -> term.getValue().forEach(group -> Counted.write(cells, term.getKey(), group, table)));
        }
    }
}
