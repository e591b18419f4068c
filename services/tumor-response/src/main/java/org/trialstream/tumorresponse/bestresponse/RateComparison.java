package org.trialstream.tumorresponse.bestresponse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Strata;
import org.trialstream.clinical.response.BestResponse;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Variable;
import org.trialstream.plan.response.ResponseTableSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.ChanZhang;
import org.trialstream.statistics.Estimate;
import org.trialstream.statistics.FisherExact;
import org.trialstream.statistics.LogisticRegression;
import org.trialstream.statistics.MantelHaenszel;
import org.trialstream.statistics.Proportion;

/** Each arm's response rates against the control's. The exact intervals are slow, so the table has the slow lane. */
final class RateComparison {
    private static final String EMPTY_ARM = "An arm has no subjects.";

    private record Outcome(Response response, List<String> stratum) {}

    private final Cells cells;
    private final List<BigDecimal> levels;
    private final Predicate<Outcome> success;
    private final Group<Outcome> arm;
    private final Group<Outcome> control;
    private final Group<Outcome> both;

    private RateComparison(
            Cells cells,
            List<BigDecimal> levels,
            Predicate<Outcome> success,
            Group<Outcome> arm,
            Group<Outcome> control) {
        this.cells = cells;
        this.levels = levels;
        this.success = success;
        this.arm = arm;
        this.control = control;
        this.both = arm.plus(control);
    }

    static Optional<Table<?>> table(Plan plan, Reading reading) {
        ResponseTableSettings settings = plan.response().tables();
        if (settings.comparisons().isEmpty()) {
            return Optional.empty();
        }
        List<String> rates = settings.categoryIntervals() ? List.of("ORR", "CR", "PR") : List.of("ORR");
        List<Variable> strata =
                settings.comparisons().contains(ResponseTableSettings.Comparison.CMH) ? plan.strata() : List.of();
        return Optional.of(Table.<Outcome>of(
                        "response-comparison" + reading.suffix(plan),
                        "Response rates against the control (" + reading.title() + ")",
                        Rates.population(plan, reading),
                        subject -> {
                            BestResponse best = subject.get(reading.best());
                            return List.of(best.fact(new Outcome(
                                    best.response(),
                                    strata.stream()
                                            .map(factor -> level(subject, factor))
                                            .toList())));
                        },
                        (section, cells) -> summarise(section, cells, settings))
                .inSections(outcome -> rates)
                .alwaysShowing(rates)
                .footnote("Differences are the arm minus the control, in percentage points. P-values are two-sided.")
                .slow());
    }

    private static String level(Subject subject, Variable factor) {
        String level = Strata.level(subject, factor);
        if (level.isEmpty()) {
            subject.report(DataIssue.of(
                    "response-stratum-missing",
                    factor + " is missing.",
                    "For response rates, missing is a stratum of its own."));
        }
        return level;
    }

    private static void summarise(Section<Outcome> section, Cells cells, ResponseTableSettings settings) {
        Predicate<Outcome> success = outcome -> section.name().equals("ORR")
                ? outcome.response().isResponse()
                : outcome.response().id().equals(section.name());
        for (ResponseTableSettings.Comparison method : settings.comparisons()) {
            for (Group<Outcome> arm : section.comparedArms()) {
                var comparison = new RateComparison(
                        cells,
                        settings.comparisonLevels(),
                        success,
                        arm,
                        section.control().orElseThrow());
                switch (method) {
                    case CHAN_ZHANG -> comparison.chanZhang();
                    case CMH -> comparison.mantelHaenszel(Strata.inWords(section.plan()));
                    case FISHER -> comparison.fisher();
                    case LOGISTIC -> comparison.logistic();
                }
            }
        }
    }

    private void chanZhang() {
        estimates(
                "difference",
                "Difference (Chan-Zhang)",
                EMPTY_ARM,
                confidence -> ChanZhang.difference(rate(arm), rate(control), confidence)
                        .map(value -> 100 * value));
    }

    private void mantelHaenszel(String strata) {
        cells.footnote("The Mantel-Haenszel estimates and test are " + strata + ".");
        Map<List<String>, Group<Outcome>> controls = control.by(Outcome::stratum);
        var test = new MantelHaenszel(arm.by(Outcome::stratum).entrySet().stream()
                .map(stratum -> new MantelHaenszel.Stratum(
                        rate(stratum.getValue()), rate(controls.getOrDefault(stratum.getKey(), control.none()))))
                .toList());
        String reason = "The strata that hold both arms have too few responders or non-responders.";
        estimates(
                "cmh-difference",
                "Stratified difference (Sato)",
                reason,
                confidence -> test.difference(confidence).map(value -> 100 * value));
        estimates("cmh-odds-ratio", "Mantel-Haenszel odds ratio", reason, test::oddsRatio);
        cells.labelRow("cmh", "Cochran-Mantel-Haenszel test");
        cells.at("cmh", both).put("chisq", test.chiSquare(), reason).put("p", test.p(), reason);
    }

    private void fisher() {
        cells.labelRow("fisher", "Fisher's exact test");
        cells.at("fisher", both)
                .put("p", FisherExact.of(rate(arm), rate(control)).twoSided(), EMPTY_ARM);
    }

    private void logistic() {
        Optional<LogisticRegression.Term> treatment = LogisticRegression.fit(
                        Stream.concat(observations(arm, 1), observations(control, 0))
                                .toList())
                .map(fit -> fit.terms().get(1));
        String reason = "An arm has no responders, or only responders.";
        estimates(
                "odds-ratio",
                "Odds ratio (logistic regression)",
                reason,
                confidence -> treatment.map(term -> term.oddsRatio(confidence)).orElse(Estimate.NONE));
        cells.labelRow("wald", "Wald test (logistic regression)");
        cells.at("wald", both)
                .put("p", treatment.map(LogisticRegression.Term::p).orElse(Double.NaN), reason);
    }

    private Stream<LogisticRegression.Observation> observations(Group<Outcome> group, double treated) {
        return group.values().stream()
                .map(outcome -> new LogisticRegression.Observation(success.test(outcome), List.of(treated)));
    }

    private Proportion rate(Group<Outcome> group) {
        return new Proportion(group.where(success).subjects(), group.subjects());
    }

    private void estimates(String row, String label, String reason, DoubleFunction<Estimate> atConfidence) {
        cells.labelRow(row, label);
        for (BigDecimal level : levels) {
            Estimate estimate = atConfidence.apply(level.doubleValue() / 100);
            cells.labelColumn(Numbers.text(level), Numbers.text(level) + "% CI");
            cells.at(row, Numbers.text(level), both).put(estimate, reason);
        }
    }
}
