package org.trialstream.reporting.population.history;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.sdtm.SdtmRecord;

/** A preferred term within its class, and the table of subjects by both. */
record CodedTerm(String group, String term) {
    private static final List<String> NO_CODE = List.of("", "UNCODED", "NOT CODED");
    private static final String ANY = "any";

    enum Order {
        ALPHABETICAL,
        FALLING_FREQUENCY
    }

    static boolean isCoded(String term) {
        return !NO_CODE.contains(term.toUpperCase(Locale.ROOT));
    }

    /** In capitals, so that spellings meet. */
    static CodedTerm of(String group, SdtmRecord record, String reportedVariable) {
        return new CodedTerm(
                group,
                isCoded(record.text("--DECOD"))
                        ? record.term("--DECOD")
                        : (record.term(reportedVariable) + " (uncoded)").strip());
    }

    /** The section "" has the subjects with any term; in a class's section, the row "" is the class's own line. */
    static Table<CodedTerm> table(
            String id, String title, Population population, Derivation<List<Fact<CodedTerm>>> facts, Order order) {
        return Table.of(id, title, population, facts, (section, cells) -> summarise(section, cells, order))
                .inSections(term -> List.of("", term.group()))
                .alwaysShowing(List.of(""))
                .footnote("A subject counts once in each class and once for each term.");
    }

    private static void summarise(Section<CodedTerm> section, Cells cells, Order order) {
        String own = section.name().isEmpty() ? ANY : "";
        cells.labelRow(own, section.name().isEmpty() ? "Subjects with at least one" : section.name());
        List<Group<CodedTerm>> groups = section.groups();
        groups.forEach(group -> cells.at(own, group).countAndPercent());
        if (section.name().isEmpty()) {
            return;
        }
        ToIntFunction<Group<CodedTerm>> rank = group -> order == Order.FALLING_FREQUENCY ? -group.subjects() : 0;
        cells.rank(rank.applyAsInt(section.total()));
        List<Map<String, Group<CodedTerm>>> byTerm =
                groups.stream().map(group -> group.by(CodedTerm::term)).toList();
        byTerm.get(groups.size() - 1).entrySet().stream()
                .sorted(Map.Entry.<String, Group<CodedTerm>>comparingByValue(Comparator.comparingInt(rank))
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .forEach(term -> IntStream.range(0, groups.size())
                        .forEach(i -> cells.at(
                                        term,
                                        byTerm.get(i)
                                                .getOrDefault(
                                                        term, groups.get(i).none()))
                                .countAndPercent()));
    }
}
