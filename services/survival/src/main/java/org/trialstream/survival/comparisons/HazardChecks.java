package org.trialstream.survival.comparisons;

import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Strata;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.SurvivalSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Cox;
import org.trialstream.statistics.KaplanMeier;
import org.trialstream.statistics.RestrictedMean;
import org.trialstream.statistics.SurvivalTime;
import org.trialstream.survival.endpoints.Outcome;
import org.trialstream.survival.endpoints.Parameter;

/** What to read when hazards may not be proportional: a test of that, and the restricted mean. */
public final class HazardChecks {
    private HazardChecks() {}

    public static Table<Stratified> proportionality(Parameter parameter, Plan plan) {
        return Table.of(
                        parameter.id() + "-proportional-hazards",
                        parameter.title() + ", test of proportional hazards",
                        parameter.population(),
                        parameter.facts(Stratified::of),
                        HazardChecks::test)
                .footnote(
                        "The Cox model, " + Strata.inWords(plan)
                                + ", gains the term arm × log(days). A small two-sided Wald p-value"
                                + " speaks against proportional hazards; a negative coefficient means that the ratio falls with time.")
                .slow();
    }

    public static Table<Outcome> restrictedMean(Parameter parameter, Plan plan) {
        return Table.of(
                        parameter.id() + "-rmst",
                        parameter.title() + ", restricted mean in months",
                        parameter.population(),
                        parameter.facts(),
                        HazardChecks::means)
                .footnote(
                        "The area under the Kaplan-Meier curve up to the month shown, unstratified. P-values are two-sided. "
                                + Intervals.levels(plan.survival()));
    }

    private static void test(Section<Stratified> section, Cells cells) {
        cells.labelRow("interaction", "Arm × log(time)");
        for (Group<Stratified> arm : section.comparedArms()) {
            Group<Stratified> control = section.control().orElseThrow();
            var comparison = new Comparison(arm.values(), control.values());
            Cox.Fit fit = comparison.coxWithTime(section.plan().survival().ties());
            Cox.Term term = fit.terms().get(1);
            String why = comparison.why(fit);
            cells.at("interaction", arm.plus(control))
                    .put("coefficient", term.coefficient(), why)
                    .put("se", term.standardError(), why)
                    .put("chisq", term.chiSquare(), why)
                    .put("p", term.p(), why);
        }
    }

    private static void means(Section<Outcome> section, Cells cells) {
        cells.labelRow("rmst", "Restricted mean");
        cells.labelRow("difference", "Difference from the control");
        cells.labelRow("horizon", "Horizon in months");
        cells.labelColumn("max", "Longest follow-up that all arms have");
        for (double month : section.plan().survival().restrictedMeanMonths()) {
            cells.labelColumn(Numbers.text(month), "Up to month " + Numbers.text(month));
            meansUpTo(section, cells, Numbers.text(month), month);
        }
        double shared = section.groups().stream()
                .flatMapToDouble(group -> group.values().stream().mapToDouble(Outcome::months).max().stream())
                .min()
                .orElse(Double.NaN);
        cells.at("horizon", "max", section.total()).put("estimate", shared, "No subjects.");
        meansUpTo(section, cells, "max", shared);
    }

    private static void meansUpTo(Section<Outcome> section, Cells cells, String column, double month) {
        SurvivalSettings settings = section.plan().survival();
        String why = "Follow-up does not reach this month.";
        String whyNoLimit = "An arm has no events before this month, or its follow-up does not reach it.";
        for (Group<Outcome> group : section.groups()) {
            RestrictedMean mean = mean(group, month);
            Intervals.put(cells.at("rmst", column, group), settings, mean::estimate, why, whyNoLimit);
            cells.at("rmst", column, group).put("se", mean.standardError(), whyNoLimit);
        }
        for (Group<Outcome> arm : section.comparedArms()) {
            Group<Outcome> control = section.control().orElseThrow();
            RestrictedMean difference = mean(arm, month).minus(mean(control, month));
            Cells.Place place = cells.at("difference", column, arm.plus(control));
            Intervals.put(place, settings, difference::estimate, why, whyNoLimit);
            place.put("p", difference.p(), whyNoLimit);
        }
    }

    private static RestrictedMean mean(Group<Outcome> group, double month) {
        return RestrictedMean.of(
                KaplanMeier.of(group.values().stream()
                        .map(outcome -> new SurvivalTime(outcome.months(), outcome.isEvent()))
                        .toList()),
                month);
    }
}
