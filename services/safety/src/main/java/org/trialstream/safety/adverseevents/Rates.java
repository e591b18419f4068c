package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Days;
import org.trialstream.events.Figure;

/** Occurrences per 100 person-years. */
final class Rates {
    /** An occurrence on a study day or, with no term, the subject's days of exposure. */
    record Item(String organClass, String term, int days) {
        boolean isExposure() {
            return term.isEmpty();
        }
    }

    private static final Rule EXPOSED = new Rule(
            "ae.exposure",
            "Exposure runs from the first dose to the end of the window, or to the last day known alive if that is earlier.");
    private static final double CENTURY = 100 * Days.PER_YEAR;
    private static final int MOST_INTERVALS = 200;

    private Rates() {}

    /** One section, since every rate needs every subject's exposure. */
    static Table<Item> table(Variant variant, StudyValue<String, Spellings> spellings) {
        return variant.<Item>asTable(subject -> items(variant, subject, subject.input(spellings)), (section, cells) -> {
                    var years = new HashMap<String, Double>();
                    cells.labelRow("person-years", "Person-years");
                    for (Group<Item> group : section.groups()) {
                        Group<Item> exposed = group.where(Item::isExposure);
                        years.put(
                                group.name(),
                                exposed.values().stream().mapToLong(Item::days).sum() / Days.PER_YEAR);
                        cells.at("person-years", exposed).put("estimate", years.getOrDefault(group.name(), 0.0));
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
                            terms.forEach(
                                    term -> write.accept(organClass.getKey() + ": " + term.getKey(), term.getValue()));
                        }
                    }
                })
                .needs(spellings)
                .slow()
                .footnote("Rates are occurrences per 100 person-years. " + Occurrences.UNIQUE.text() + " "
                        + EXPOSED.text());
    }

    static Table<Item> overTime(Variant variant) {
        int width = variant.table().intervalDays();
        return variant.<Item>asTable(subject -> items(variant, subject, new Spellings(Map.of())), (section, cells) -> {
                    int longest = section.total().values().stream()
                            .mapToInt(Item::days)
                            .max()
                            .orElse(0);
                    if (longest > MOST_INTERVALS * width) {
                        cells.footnote("Only the first " + MOST_INTERVALS + " intervals are shown.");
                    }
                    for (int before = 0; before < Math.min(longest, MOST_INTERVALS * width); before += width) {
                        for (Group<Item> group : section.groups()) {
                            interval(cells, group, before, width);
                        }
                    }
                })
                .drawnAs(Figure.of(
                        Figure.Shape.LINE, "Study day (middle of the interval)", "Occurrences per 100 person-years"))
                .slow()
                .footnote("The limits are exact 95% Poisson limits. " + Occurrences.UNIQUE.text());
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
                                                    Occurrences.UNIQUE,
                                                    episode.records())))
                            .toList();
                })
                .orElse(List.of());
    }
}
