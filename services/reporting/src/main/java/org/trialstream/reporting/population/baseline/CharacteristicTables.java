package org.trialstream.reporting.population.baseline;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.plan.Plan;
import org.trialstream.plan.population.Characteristic;
import org.trialstream.plan.population.Level;
import org.trialstream.plan.population.PopulationSettings;

/** A table with one section for each characteristic, and the listing with one column for each. */
public final class CharacteristicTables {
    private static final Rule AT_BASELINE =
            new Rule("baseline.characteristic", "The characteristic as it stood before the start of treatment.");

    /** @param categories the rows in which the subject counts; none where the value is missing */
    private record Answer(String characteristic, List<String> categories, OptionalDouble number) {}

    private CharacteristicTables() {}

    public static Table<?> table(
            Plan plan, String id, String title, Population population, List<String> characteristics) {
        return Table.<Answer>of(
                        id,
                        title,
                        population,
                        subject -> characteristics.stream()
                                .flatMap(one -> answer(subject, one).stream())
                                .toList(),
                        CharacteristicTables::summarise)
                .sectionedBy(Answer::characteristic)
                .alwaysShowing(characteristics)
                .footnote(
                        plan.population().missing() == PopulationSettings.Missing.COUNTED
                                ? "Percentages are of the analysis set, with missing values in the denominator."
                                : "Subjects with a missing value are left out of that characteristic's denominator.");
    }

    static Dataset<?> listing(Plan plan, String id, String title, Population population, List<String> characteristics) {
        Dataset<List<Observed>> listing = Dataset.<List<Observed>>listing(id, title, population, subject -> {
                    List<Observed> all = characteristics.stream()
                            .map(one -> Trait.of(subject, one))
                            .toList();
                    return List.of(new Fact<>(
                            all,
                            AT_BASELINE,
                            all.stream()
                                    .flatMap(one -> one.sources().stream())
                                    .distinct()
                                    .toList()));
                })
                .arm("ARM", "Treatment group");
        for (int i = 0; i < characteristics.size(); i++) {
            int column = i;
            Characteristic definition = plan.population().characteristic(characteristics.get(i));
            String name = characteristics.get(i).toUpperCase(Locale.ROOT).replace('-', '_');
            String label = definition.label().orElse(characteristics.get(i));
            listing = definition.decimals().isPresent()
                    ? listing.number(name, label, row -> row.get(column).number())
                    : listing.text(
                            name, label, row -> String.join("; ", Trait.categories(definition, row.get(column))));
        }
        return listing.text(
                "IMPUTED",
                "Derived from a partial date",
                row -> IntStream.range(0, row.size())
                        .filter(i -> row.get(i).imputed())
                        .mapToObj(characteristics::get)
                        .collect(Collectors.joining("; ")));
    }

    private static Optional<Fact<Answer>> answer(Subject subject, String id) {
        Characteristic definition = subject.plan().population().characteristic(id);
        Observed observed = Trait.of(subject, id);
        var answer = new Answer(id, Trait.categories(definition, observed), observed.number());
        return observed.applies() ? Optional.of(new Fact<>(answer, AT_BASELINE, observed.sources())) : Optional.empty();
    }

    private static void summarise(Section<Answer> section, Cells cells) {
        PopulationSettings settings = section.plan().population();
        Characteristic definition = settings.characteristic(section.name());
        cells.title(definition.label().orElse(section.name()));
        if (definition.decimals().isPresent()) {
            var statistics = new ArrayList<>(Statistic.USUAL);
            if (settings.coefficientOfVariation()) {
                statistics.add(statistics.indexOf(Statistic.SD) + 1, Statistic.CV);
            }
            cells.labelRow("", definition.label().orElse(section.name()));
            cells.rawDecimals("", definition.decimals().get());
            section.groups().forEach(group -> Statistic.describe(cells, "", "", group, Answer::number, statistics));
        }
        if (definition.decimals().isEmpty() || !definition.levels().isEmpty()) {
            countCategories(section, cells, definition, settings.missing() == PopulationSettings.Missing.COUNTED);
        }
    }

    private static void countCategories(
            Section<Answer> section, Cells cells, Characteristic definition, boolean missingCounts) {
        var rows = new LinkedHashSet<>(
                definition.levels().stream().map(Level::label).toList());
        definition.other().ifPresent(rows::add);
        rows.addAll(section.total().values().stream()
                .flatMap(answer -> answer.categories().stream())
                .collect(Collectors.toCollection(TreeSet::new)));
        Predicate<Answer> missing = answer -> answer.categories().isEmpty();
        List<Group<Answer>> groups = section.groups().stream()
                .map(group -> missingCounts
                        ? group
                        : group.outOf(group.size() - group.where(missing).subjects()))
                .toList();
        for (String row : rows) {
            groups.forEach(group -> cells.at(
                            row, group.where(answer -> answer.categories().contains(row)))
                    .countAndPercent());
        }
        if (missingCounts && section.total().where(missing).subjects() > 0) {
            cells.labelRow(Level.MISSING, "Missing");
            groups.forEach(
                    group -> cells.at(Level.MISSING, group.where(missing)).countAndPercent());
        }
    }
}
