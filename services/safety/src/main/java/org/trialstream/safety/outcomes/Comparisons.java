package org.trialstream.safety.outcomes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.plan.outcomes.Questionnaire;
import org.trialstream.plan.outcomes.Questionnaire.Scale;
import org.trialstream.statistics.Ancova;
import org.trialstream.statistics.LogisticRegression;

/** Compares each arm with the control on one questionnaire at one visit. */
record Comparisons(Questionnaire form) {
    private static final String NO_ODDS = "An arm has nobody with these answers, or nobody without.";
    private static final String NO_FIT = "An arm has no score with a baseline, or the scores are too few or too alike.";

    void logistic(Section<Sitting> section, Cells cells) {
        cells.labelColumn("high", "One of the two highest answers");
        cells.labelColumn("odds-ratio", "Odds ratio");
        for (int item = 1; item <= form.items(); item++) {
            if (form.scaleOf(item).kind() != Questionnaire.Kind.GLOBAL) {
                logistic(section, cells, item, form.scaleOf(item));
            }
        }
    }

    private static void logistic(Section<Sitting> section, Cells cells, int item, Scale scale) {
        String row = String.valueOf(item);
        cells.labelRow(row, "Item " + item + " (" + scale.title() + ")");
        UnaryOperator<Group<Sitting>> answered =
                group -> group.where(one -> one.answers().given().containsKey(item));
        UnaryOperator<Group<Sitting>> high =
                group -> group.where(one -> one.answers().item(item) >= scale.range())
                        .outOf(answered.apply(group).subjects());
        section.arms().stream()
                .map(high)
                .forEach(arm -> cells.at(row, "high", arm).countAndPercent().put("N", arm.size()));
        for (Group<Sitting> arm : section.comparedArms()) {
            Group<Sitting> control = section.control().orElseThrow();
            Group<Sitting> own = high.apply(arm);
            Group<Sitting> other = high.apply(control);
            // With treatment as the only term, the maximum of the likelihood has this closed form.
            double[] counts = {
                own.subjects(), own.size() - own.subjects(), other.subjects(), other.size() - other.subjects()
            };
            Cells.Place place = cells.at(row, "odds-ratio", answered.apply(arm.plus(control)));
            if (Arrays.stream(counts).anyMatch(count -> count == 0)) {
                place.notEstimable(NO_ODDS, "estimate", "lower", "upper", "p");
            } else {
                var term = new LogisticRegression.Term(
                        Math.log(counts[0] * counts[3] / (counts[1] * counts[2])),
                        Math.sqrt(Arrays.stream(counts).map(count -> 1 / count).sum()));
                place.put(term.oddsRatio(0.95)).put("p", term.p());
            }
        }
    }

    void ancova(Section<Sitting> section, Cells cells) {
        cells.labelColumn("ls-mean", "Least-squares mean");
        cells.labelColumn("control-ls-mean", "The control's least-squares mean");
        cells.labelColumn("difference", "Difference from the control");
        form.scales().forEach((id, scale) -> {
            cells.labelRow(id, scale.title());
            for (Group<Sitting> arm : section.comparedArms()) {
                Group<Sitting> control = section.control().orElseThrow();
                Group<Sitting> used = arm.plus(control)
                        .where(one -> !Double.isNaN(one.answers().score(form, scale)
                                + one.baseline().score(form, scale)));
                Optional<Ancova> fit = Ancova.fit(used.facts().stream()
                        .map(fact -> new Ancova.Row(
                                List.of(fact.arm()),
                                fact.value().baseline().score(form, scale),
                                fact.value().answers().score(form, scale)))
                        .toList());
                Cells.Place difference = cells.at(id, "difference", used).count();
                fit.ifPresentOrElse(
                        model -> {
                            Ancova.Contrast contrast = model.difference(arm.name(), control.name());
                            difference
                                    .put(contrast.estimate())
                                    .put("se", contrast.standardError())
                                    .put("p", contrast.p());
                            cells.at(id, "ls-mean", used)
                                    .put(model.mean(arm.name()).estimate());
                            cells.at(id, "control-ls-mean", used)
                                    .put(model.mean(control.name()).estimate());
                        },
                        () -> difference.notEstimable(NO_FIT, "estimate", "lower", "upper", "se", "p"));
            }
        });
    }
}
