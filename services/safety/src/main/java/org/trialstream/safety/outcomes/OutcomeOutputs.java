package org.trialstream.safety.outcomes;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Timing;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.outcomes.Questionnaire;
import org.trialstream.safety.findings.Visit;
import org.trialstream.sdtm.PartialDate;

/** For each questionnaire: tables with a section for each visit, and a dataset of scores. */
public final class OutcomeOutputs implements Analysis {
    private record Score(Sitting sitting, String scale, double raw, double score, double base) {}

    @Override
    public Service service() {
        return Service.SAFETY;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        Population subjects = switch (plan.outcomes().subjects()) {
            case FULL -> AnalysisSets.FULL;
            case RANDOMIZED -> AnalysisSets.RANDOMIZED_AS_ANALYSED;
            case TREATED -> AnalysisSets.SAFETY;
        };
        var outputs = new ArrayList<Output<?>>();
        plan.outcomes().questionnaires().forEach((id, form) -> {
            var sittings = new Sittings(form);
            var summaries = new Summaries(form);
            var comparisons = new Comparisons(form);
            Derivation<List<Fact<Sitting>>> all = subject -> subject.get(sittings).stream()
                    .filter(fact -> fact.value().visit().isPresent())
                    .toList();
            Derivation<List<Fact<Sitting>>> later = subject -> subject.get(all).stream()
                    .filter(fact -> !fact.value().isBaseline())
                    .toList();
            outputs.add(byVisit(id + "-items", form.title() + ": answers to each item", subjects, all, summaries::items)
                    .footnote("Percentages are of the subjects who answered the item."));
            outputs.add(
                    byVisit(id + "-scores", form.title() + ": scale scores", subjects, all, summaries::scores)
                            .footnote(
                                    "A scale needs " + form.leastAnsweredPercent()
                                            + "% of its items; nothing is imputed. A high score is good for functioning and global health, and bad for symptoms."));
            outputs.add(byVisit(id + "-alpha", form.title() + ": Cronbach's alpha", subjects, all, summaries::alpha)
                    .footnote("Over the subjects who answered every item of the scale."));
            outputs.add(byVisit(
                            id + "-correlations",
                            form.title() + ": correlations between scales",
                            subjects,
                            all,
                            summaries::correlations)
                    .slow()
                    .footnote("Pearson's, of the 0-100 scores, over the subjects who have both."));
            if (plan.comparesArms()) {
                outputs.add(
                        byVisit(
                                        id + "-logistic",
                                        form.title() + ": odds of one of the two highest answers",
                                        subjects,
                                        all,
                                        comparisons::logistic)
                                .slow()
                                .footnote(
                                        "Logistic regression on treatment, against the control, with Wald 95% limits. P-values are two-sided and not adjusted for multiplicity."));
                outputs.add(
                        byVisit(
                                        id + "-ancova",
                                        form.title() + ": ANCOVA of the 0-100 scores",
                                        subjects,
                                        later,
                                        comparisons::ancova)
                                .slow()
                                .footnote(
                                        "On treatment and baseline, each arm with the control alone, with 95% limits. P-values are two-sided and not adjusted for multiplicity."));
            }
            outputs.add(dataset(id, form, subjects, sittings));
        });
        return outputs;
    }

    private static Table<Sitting> byVisit(
            String id,
            String title,
            Population subjects,
            Derivation<List<Fact<Sitting>>> facts,
            Table.Summary<Sitting> summary) {
        return Table.of(id, title, subjects, facts, (section, cells) -> {
                    section.total().values().stream()
                            .flatMap(one -> one.visit().stream())
                            .mapToDouble(OutcomeOutputs::rank)
                            .min()
                            .ifPresent(cells::rank);
                    if (!section.total().facts().isEmpty()) {
                        summary.summarise(section, cells);
                    }
                })
                .sectionedBy(one -> one.visit().orElseThrow().name());
    }

    private static double rank(Visit visit) {
        return 1e9 * visit.stage() + (Double.isFinite(visit.number()) ? visit.number() : 1e6 + visit.time());
    }

    private static Dataset<Score> dataset(String id, Questionnaire form, Population subjects, Sittings sittings) {
        Derivation<List<Fact<Score>>> scores = subject -> subject.get(sittings).stream()
                .flatMap(fact -> form.scales().entrySet().stream()
                        .map(scale -> fact.map(one -> new Score(
                                one,
                                scale.getKey(),
                                one.answers().raw(form, scale.getValue()),
                                one.answers().score(form, scale.getValue()),
                                one.baseline().score(form, scale.getValue())))))
                .toList();
        return Dataset.listing(id + "-listing", form.title() + ": each subject's scores", subjects, scores)
                .arm("TRTP", "Treatment group")
                .text("VISIT", "Visit", row -> row.sitting().timing().visit())
                .text(
                        "AVISIT",
                        "Visit in summaries",
                        row -> row.sitting().visit().map(Visit::name))
                .date("ADT", "Date", row -> row.sitting().timing().date().flatMap(PartialDate::complete))
                .text("PARAMCD", "Scale", Score::scale)
                .number("RAW", "Raw score", Score::raw)
                .number("AVAL", "Score, 0 to 100", Score::score)
                .number("BASE", "Baseline score", Score::base)
                .number(
                        "CHG",
                        "Change from baseline",
                        row -> row.sitting().timing().phase() == Timing.Phase.POST_DOSE
                                ? row.score() - row.base()
                                : Double.NaN);
    }
}
