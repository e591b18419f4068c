package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.analysis.shapes.Measure;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.clinical.Days;
import org.trialstream.safety.course.Span;
import org.trialstream.statistics.Estimate;
import org.trialstream.statistics.KaplanMeier;
import org.trialstream.statistics.SurvivalTime;

/** When events began, and how long they lasted. Times are in days, with both ends counted. */
final class EventTimes {
    record Onset(String category, OptionalDouble days, OptionalDouble worstGrade) {}

    record FirstEvent(int days, boolean occurred) {}

    private static final Rule EARLIEST =
            new Rule("ae.onset", "Days from the first dose to the subject's earliest such event, both counted.");
    private static final Rule NONE_YET = new Rule(
            "ae.no-event",
            "No such event: censored at the end of the on-treatment period or the last day known alive, whichever is first.");

    private EventTimes() {}

    static Table<Onset> onset(Variant variant) {
        Table.Summary<Onset> counts =
                Category.counts(List.of(new Category<>("subjects", "Subjects with an event", onset -> true)));
        return variant.byCategory(
                EventTimes::onsetOf,
                Onset::category,
                counts.and(Measure.describe(
                        List.of(
                                new Measure<>("onset-days", "Time to onset (days)", 0, Onset::days),
                                new Measure<>("worst-grade", "Worst grade", 0, Onset::worstGrade)),
                        Statistic.USUAL)));
    }

    static Table<FirstEvent> timeToFirst(Variant variant) {
        return variant.asTable(subject -> firstEvent(variant, subject).stream().toList(), (section, cells) -> {
            cells.labelRow("events", "Subjects with an event");
            cells.labelRow("censored", "Censored");
            section.groups().forEach(group -> {
                cells.at("events", group.where(FirstEvent::occurred)).countAndPercent();
                cells.at("censored", group.where(first -> !first.occurred())).countAndPercent();
                median(cells, group, FirstEvent::days, FirstEvent::occurred);
            });
        });
    }

    static Table<Resolution> resolution(Variant variant) {
        return variant.<Resolution>asTable(subject -> Resolution.of(variant, subject), (section, cells) -> {
                    cells.labelRow("subjects", "Subjects with an event");
                    cells.labelRow("resolved", "Longest episode resolved");
                    cells.labelRow("range-days", "Range (days), censored times included");
                    section.groups().forEach(group -> {
                        cells.at("subjects", group).count();
                        cells.at("resolved", group.where(Resolution::resolved).outOf(group.subjects()))
                                .countAndPercent();
                        median(cells, group, Resolution::days, Resolution::resolved);
                        Statistic.describe(
                                cells,
                                "range-days",
                                "",
                                group,
                                episode -> OptionalDouble.of(episode.days()),
                                List.of(Statistic.MIN, Statistic.MAX));
                    });
                })
                .sectionedBy(Resolution::category)
                .footnote(
                        "Each subject gives the longest episode of the category. An unresolved one is censored at the last day known alive.");
    }

    static Dataset<Resolution> resolutionListing(Variant variant) {
        return variant.<Resolution>asListing(subject -> Resolution.of(variant, subject))
                .arm("TRTA", "Actual Treatment")
                .text("CATEGORY", "Category", Resolution::category)
                .date("ASTDT", "Onset of the Longest Episode", Resolution::onset)
                .date("AENDT", "Resolution or Censoring", Resolution::end)
                .number("AVAL", "Time to Resolution (Days)", Resolution::days)
                .number("CNSR", "Censored", episode -> episode.resolved() ? 0 : 1)
                .flag("IMMFL", "Immune-Modulating Medication Flag", Resolution::medicated)
                .sources("SRCREC", "Source Records");
    }

    static Table<Integer> firstInfusion(Variant variant) {
        return variant.<Integer>asTable(
                        subject -> subject.get(variant.events()).stream()
                                .flatMap(event ->
                                        SpecialInterest.infusionBefore(subject, event.dates())
                                                .map(event::fact)
                                                .stream())
                                .min(Comparator.comparing(Fact::value))
                                .stream()
                                .toList(),
                        Category.counts(IntStream.rangeClosed(1, 4)
                                .mapToObj(nth -> new Category<Integer>(
                                        nth < 4 ? String.valueOf(nth) : "4-plus",
                                        "Infusion " + nth + (nth < 4 ? "" : " or later"),
                                        found -> Math.min(found, 4) == nth))
                                .toList()))
                .footnote("Drugs given on one day are one infusion.");
    }

    private static Optional<Fact<Onset>> onsetOf(Subject subject, String category, List<AdverseEvent> events) {
        OptionalDouble days = events.stream()
                .flatMap(event -> Span.studyDay(subject, event.onset()).stream())
                .mapToDouble(day -> day)
                .min();
        OptionalDouble worst = events.stream()
                .mapToDouble(AdverseEvent::grade)
                .filter(grade -> grade != AdverseEvent.NO_GRADE)
                .max();
        return Optional.of(new Fact<>(
                new Onset(category, days, worst),
                EARLIEST,
                events.stream().map(AdverseEvent::record).toList()));
    }

    private static Optional<Fact<FirstEvent>> firstEvent(Variant variant, Subject subject) {
        return variant.events().span().onTreatment(subject).map(period -> {
            LocalDate start = period.firstDose().date();
            return subject.get(variant.events()).stream()
                    .filter(event ->
                            event.onset().filter(day -> !day.isBefore(start)).isPresent())
                    .min(Comparator.comparing(event -> event.onset().orElseThrow()))
                    .map(event -> Fact.of(
                            new FirstEvent(Days.spanning(start, event.onset().orElseThrow()), true),
                            EARLIEST,
                            event.record()))
                    .orElseGet(() -> {
                        AtRisk atRisk = AtRisk.of(subject, period);
                        return Fact.of(
                                new FirstEvent(atRisk.days(), false),
                                NONE_YET,
                                atRisk.alive().source());
                    });
        });
    }

    private static <F> void median(Cells cells, Group<F> group, ToIntFunction<F> days, Predicate<F> event) {
        cells.labelRow("median-days", "Kaplan-Meier median (days), 95% CI");
        Estimate median = KaplanMeier.of(group.values().stream()
                        .map(one -> new SurvivalTime(days.applyAsInt(one), event.test(one)))
                        .toList())
                .median(0.95);
        cells.at("median-days", group).put(median, "Not reached.");
    }
}
