package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.events.Figure;

/** Analyses that count every occurrence of an event, and not only the subject. */
final class Occurrences {
    /** An occurrence on a study day or, with no term, the subject's days of exposure. */
    record Item(String organClass, String term, int days) {
        boolean isExposure() {
            return term.isEmpty();
        }
    }

    record Tally(String category, int occurrences) {}

    private static final Rule UNIQUE =
            new Rule("ae.occurrence", "Records of one term that repeat, overlap or touch are one occurrence.");
    private static final Rule EXPOSED = new Rule(
            "ae.exposure",
            "Exposure runs from the first dose to the end of the window, or to the last day known alive if that is earlier.");
    private static final double CENTURY = 100 * Days.PER_YEAR;
    private static final int MOST_INTERVALS = 200;

    private Occurrences() {}

    static Table<Tally> frequency(Variant variant) {
        Table.Summary<Tally> bands = Category.counts(List.of(
                new Category<>("any", "Subjects with an occurrence", tally -> true),
                new Category<>("1", "One occurrence", tally -> tally.occurrences() == 1),
                new Category<>("2-3", "Two or three", tally -> tally.occurrences() == 2 || tally.occurrences() == 3),
                new Category<>("4-plus", "Four or more", tally -> tally.occurrences() >= 4)));
        return EventTimes.byCategory(
                        variant,
                        Table.of(
                                variant.id(),
                                variant.title(),
                                variant.population(),
                                subject -> variant.bySection(subject).entrySet().stream()
                                        .map(section -> new Fact<>(
                                                new Tally(
                                                        section.getKey(),
                                                        Episode.occurrences(section.getValue())
                                                                .size()),
                                                UNIQUE,
                                                section.getValue().stream()
                                                        .map(AdverseEvent::record)
                                                        .toList()))
                                        .toList(),
                                bands.and((section, cells) -> {
                                    cells.labelRow("occurrences", "Occurrences in all");
                                    section.groups()
                                            .forEach(group -> cells.at("occurrences", group)
                                                    .put(
                                                            "n",
                                                            group.values().stream()
                                                                    .mapToInt(Tally::occurrences)
                                                                    .sum()));
                                })),
                        Tally::category)
                .footnote(UNIQUE.text());
    }

    static Dataset<Episode> listing(Variant variant) {
        return Dataset.<Episode>listing(
                        variant.id(),
                        variant.title(),
                        variant.population(),
                        subject -> Episode.occurrences(subject.get(variant.events())).stream()
                                .map(episode -> new Fact<>(episode, UNIQUE, episode.records()))
                                .toList())
                .arm("TRTA", "Actual Treatment")
                .text(
                        "AEBODSYS",
                        "Body System or Organ Class",
                        episode -> episode.first().organClass())
                .text(
                        "AEDECOD",
                        "Dictionary-Derived Term",
                        episode -> episode.first().term())
                .date("ASTDT", "Analysis Start Date", episode -> episode.first().onset())
                .text(
                        "ASTDTF",
                        "Analysis Start Date Imputation Flag",
                        episode -> episode.first().dates().onset().map(Dated::flag))
                .date("AENDT", "Analysis End Date", Episode::end)
                .text(
                        "ATOXGR",
                        "Worst Toxicity Grade",
                        episode -> episode.worstGrade() == AdverseEvent.NO_GRADE ? "" : episode.worstGrade())
                .sources("SRCREC", "Source Records")
                .footnote(UNIQUE.text());
    }

    /** One section, since every rate needs every subject's exposure. */
    static Table<Item> rates(Variant variant, StudyValue<String, Spellings> spellings) {
        return Table.<Item>of(
                        variant.id(),
                        variant.title(),
                        variant.population(),
                        subject -> items(variant, subject, subject.input(spellings)),
                        (section, cells) -> {
                            var years = new HashMap<String, Double>();
                            cells.labelRow("person-years", "Person-years");
                            for (Group<Item> group : section.groups()) {
                                Group<Item> exposed = group.where(Item::isExposure);
                                years.put(
                                        group.name(),
                                        exposed.values().stream()
                                                        .mapToLong(Item::days)
                                                        .sum()
                                                / Days.PER_YEAR);
                                cells.at("person-years", exposed)
                                        .put("estimate", years.getOrDefault(group.name(), 0.0));
                            }
                            BiConsumer<String, List<Group<Item>>> write =
                                    (row, groups) -> groups.forEach(group -> cells.at(row, group)
                                            .put("events", group.facts().size())
                                            .put(
                                                    "rate",
                                                    100 * group.facts().size() / years.getOrDefault(group.name(), 0.0),
                                                    "No exposure."));
                            List<Group<Item>> events = section.groups().stream()
                                    .map(group -> group.where(item -> !item.isExposure()))
                                    .toList();
                            cells.labelRow("any", "All events");
                            write.accept("any", events);
                            for (var organClass : Incidence.ordered(section, events, Item::organClass)) {
                                var terms = Incidence.ordered(section, organClass.getValue(), Item::term).stream()
                                        .filter(term -> Incidence.isFrequent(
                                                term.getValue(), variant.table().minPercent()))
                                        .toList();
                                if (!terms.isEmpty()) {
                                    cells.labelRow(organClass.getKey() + ":", organClass.getKey());
                                    write.accept(organClass.getKey() + ":", organClass.getValue());
                                    terms.forEach(term ->
                                            write.accept(organClass.getKey() + ": " + term.getKey(), term.getValue()));
                                }
                            }
                        })
                .needs(spellings)
                .slow()
                .footnote("Rates are occurrences per 100 person-years. " + UNIQUE.text() + " " + EXPOSED.text());
    }

    static Table<Item> ratesOverTime(Variant variant) {
        int width = variant.table().intervalDays();
        return Table.<Item>of(
                        variant.id(),
                        variant.title(),
                        variant.population(),
                        subject -> items(variant, subject, new Spellings(Map.of())),
                        (section, cells) -> {
                            int longest = section.total().values().stream()
                                    .mapToInt(Item::days)
                                    .max()
                                    .orElse(0);
                            for (int before = 0; before < Math.min(longest, MOST_INTERVALS * width); before += width) {
                                for (Group<Item> group : section.groups()) {
                                    interval(cells, group, before, width);
                                }
                            }
                        })
                .drawnAs(Figure.of(
                        Figure.Shape.LINE, "Study day (middle of the interval)", "Occurrences per 100 person-years"))
                .slow()
                .footnote("The limits are exact 95% Poisson limits. " + UNIQUE.text());
    }

    private static void interval(Cells cells, Group<Item> group, int before, int width) {
        long exposure = group.values().stream()
                .filter(Item::isExposure)
                .mapToLong(item -> Math.max(0, Math.min(width, item.days() - before)))
                .sum();
        Group<Item> events =
                group.where(item -> !item.isExposure() && item.days() > before && item.days() <= before + width);
        int count = events.facts().size();
        double scale = CENTURY / exposure;
        cells.at("days " + (before + 1) + "-" + (before + width), events)
                .put("x", before + width / 2.0)
                .put("y", count * scale, "No exposure.")
                .put("lower", halfChiSquared(2 * count, 0.025) * scale, "No exposure.")
                .put("upper", halfChiSquared(2 * count + 2, 0.975) * scale, "No exposure.")
                .put("events", count)
                .put("person-years", exposure / Days.PER_YEAR);
    }

    private static double halfChiSquared(int degrees, double probability) {
        return degrees == 0
                ? 0
                : new ChiSquaredDistribution(null, degrees).inverseCumulativeProbability(probability) / 2;
    }

    /** A subject whose first dose has no date has no exposure, and so gives no occurrences either. */
    private static List<Fact<Item>> items(Variant variant, Subject subject, Spellings spellings) {
        return variant.events()
                .span()
                .onTreatment(subject)
                .map(period -> {
                    LocalDate start = period.firstDose().date();
                    AtRisk atRisk = AtRisk.of(subject, period);
                    return Stream.concat(
                                    Stream.of(Fact.of(
                                            new Item("", "", atRisk.days()),
                                            EXPOSED,
                                            period.firstDose().source(),
                                            atRisk.alive().source())),
                                    Episode.occurrences(subject.get(variant.events())).stream()
                                            .map(episode -> new Fact<>(
                                                    new Item(
                                                            spellings.of(episode.first()
                                                                    .organClass()),
                                                            spellings.of(episode.first()
                                                                    .term()),
                                                            Days.studyDay(
                                                                    start,
                                                                    episode.first()
                                                                            .onset()
                                                                            .orElse(start))),
                                                    UNIQUE,
                                                    episode.records())))
                            .toList();
                })
                .orElse(List.of());
    }
}
