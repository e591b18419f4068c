package org.trialstream.survival.estimates;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.analysis.shapes.Measure;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.clinical.Days;
import org.trialstream.plan.Plan;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.survival.Endpoint;
import org.trialstream.plan.survival.SurvivalSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Descriptive;
import org.trialstream.statistics.KaplanMeier;
import org.trialstream.statistics.SurvivalTime;
import org.trialstream.survival.comparisons.ArmComparisons;
import org.trialstream.survival.comparisons.Comparison;
import org.trialstream.survival.comparisons.Intervals;
import org.trialstream.survival.comparisons.Stratified;
import org.trialstream.survival.endpoints.Outcome;
import org.trialstream.survival.endpoints.Parameter;
import org.trialstream.survival.endpoints.Reason;

/** An endpoint's Kaplan-Meier summary, its reasons, and its plain descriptive statistics. */
public final class Summaries {
    private Summaries() {}

    /** @param adjusted see {@link ArmComparisons#write} */
    public static Table<Stratified> kaplanMeier(
            Parameter parameter, Plan plan, BiFunction<Section<?>, Comparison, Optional<Double>> adjusted) {
        Endpoint endpoint = parameter.endpoint();
        boolean compared = endpoint.comparison() != Endpoint.Comparison.NONE;
        return Table.of(
                        parameter.id(),
                        parameter.title(),
                        parameter.population(),
                        parameter.facts(compared ? Stratified::of : (subject, outcome) -> new Stratified(outcome, "")),
                        (section, cells) -> {
                            section.groups().forEach(group -> estimates(endpoint, plan.survival(), group, cells));
                            if (compared) {
                                ArmComparisons.write(
                                        section,
                                        cells,
                                        endpoint.comparison() == Endpoint.Comparison.DESCRIPTIVE,
                                        comparison -> adjusted.apply(section, comparison));
                            }
                        })
                .footnote("Kaplan-Meier estimates; a month is 30.4375 days. Limits use Greenwood's variance on the "
                        + Scalars.spelling(plan.survival().limits())
                        + " scale, and for quartiles the method of Brookmeyer and Crowley. "
                        + Intervals.levels(plan.survival()));
    }

    public static Table<Outcome> reasons(Parameter parameter) {
        return Table.of(
                        parameter.id() + "-censoring",
                        parameter.title() + ", events and reasons for censoring",
                        parameter.population(),
                        parameter.facts(),
                        (section, cells) -> {
                            var reasons = new LinkedHashSet<>(parameter.reasons());
                            section.total().values().stream()
                                    .map(Outcome::reason)
                                    .sorted()
                                    .forEach(reasons::add);
                            var rows = new ArrayList<Category<Outcome>>();
                            for (boolean events : List.of(true, false)) {
                                rows.add(new Category<>(
                                        events ? "events" : "censored",
                                        events ? "Subjects with an event" : "Subjects censored",
                                        one -> one.isEvent() == events));
                                reasons.stream()
                                        .filter(reason -> reason.isEvent() == events)
                                        .forEach(reason -> rows.add(new Category<>(
                                                reason.id(), reason.label(), one -> one.reason() == reason)));
                            }
                            Category.counts(rows).summarise(section, cells);
                            if (reasons.contains(Reason.CURRENT)) {
                                cells.footnote(
                                        "Follow-up is current if the next scan was not overdue at the cut-off. Without a cut-off it is shown as ongoing.");
                            }
                        })
                .footnote("A subject counts under the first of the plan's rules that applies.");
    }

    public static Table<Outcome> descriptive(Parameter parameter) {
        return Table.of(
                        parameter.id() + "-descriptive",
                        parameter.title() + ", descriptive statistics",
                        parameter.population(),
                        parameter.facts(),
                        Measure.describe(
                                List.of(new Measure<Outcome>(
                                        "months", "Duration (months)", 1, one -> OptionalDouble.of(one.months()))),
                                Statistic.USUAL))
                .footnote("Censored times count as they stand, so these figures understate the duration.");
    }

    static KaplanMeier curve(Stream<SurvivalTime> times, SurvivalSettings settings) {
        return KaplanMeier.of(times.toList()).with(settings.limits());
    }

    /** The rows q1, median and q3, in months. */
    static void quartiles(KaplanMeier curve, SurvivalSettings settings, Group<?> group, Cells cells, String ofWhat) {
        List<String> rows = List.of("q1", "median", "q3");
        List<String> labels = List.of("First quartile", "Median", "Third quartile");
        for (int i = 0; i < rows.size(); i++) {
            double share = (i + 1) / 4.0;
            cells.labelRow(rows.get(i), labels.get(i) + ofWhat + " (months)");
            Intervals.put(
                    cells.at(rows.get(i), group),
                    settings,
                    confidence -> curve.quantile(share, confidence).map(days -> days / Days.PER_MONTH),
                    why(curve, "Not reached: the curve does not fall below this level."),
                    why(curve, "The confidence band does not cross this level."));
        }
    }

    private static void estimates(Endpoint endpoint, SurvivalSettings settings, Group<Stratified> group, Cells cells) {
        Group<Stratified> events = group.where(one -> one.outcome().isEvent());
        Group<Stratified> censored = group.where(one -> !one.outcome().isEvent());
        cells.labelRow("subjects", "Subjects");
        cells.labelRow("events", "Subjects with an event");
        cells.labelRow("censored", "Subjects censored");
        cells.at("subjects", group).count();
        cells.at("events", events).countAndPercent();
        cells.at("censored", censored).countAndPercent();
        KaplanMeier curve =
                curve(group.values().stream().map(one -> one.outcome().time()), settings);
        quartiles(curve, settings, group, cells, "");
        range("event-range", "Range of event times (months)", events, cells);
        range("censored-range", "Range of censored times (months)", censored, cells);
        cells.labelRow("rate", "Event-free rate at month");
        cells.labelRow(
                "rate-week",
                endpoint.kind() == Endpoint.Kind.PFS
                        ? "Disease control (progression-free) rate at week"
                        : "Event-free rate at week");
        cells.labelRow("at-risk", "Subjects at risk at month");
        endpoint.rateMonths()
                .forEach(month ->
                        rate(cells.at("rate", Numbers.text(month), group), curve, settings, month * Days.PER_MONTH));
        endpoint.rateWeeks()
                .forEach(week ->
                        rate(cells.at("rate-week", Numbers.text(week), group), curve, settings, week * Days.PER_WEEK));
        endpoint.rateMonths()
                .forEach(month -> cells.at(
                                "at-risk",
                                Numbers.text(month),
                                group.where(one -> one.outcome().days() >= month * Days.PER_MONTH))
                        .count());
    }

    private static void rate(Cells.Place place, KaplanMeier curve, SurvivalSettings settings, double day) {
        String why = why(curve, "Follow-up does not reach this time.");
        Intervals.put(
                place,
                settings,
                confidence -> curve.rate(day, confidence),
                why,
                curve.stepAt(day).isEmpty() ? why : "A rate of 0 or 1 has no limits.");
    }

    private static void range(String row, String label, Group<Stratified> group, Cells cells) {
        var months = Descriptive.of(group.values().stream()
                .mapToDouble(one -> one.outcome().months())
                .toArray());
        cells.labelRow(row, label);
        cells.rawDecimals(row, 1);
        cells.at(row, group)
                .put("min", months.min(), "No such subjects.")
                .put("max", months.max(), "No such subjects.");
    }

    private static String why(KaplanMeier curve, String otherwise) {
        return curve.subjects() == 0 ? "No subjects." : otherwise;
    }
}
