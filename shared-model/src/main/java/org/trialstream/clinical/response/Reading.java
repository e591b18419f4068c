package org.trialstream.clinical.response;

import java.util.List;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.Plan;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.response.Criteria;
import org.trialstream.plan.response.Evaluator;

/** One evaluator's view under one set of criteria. It derives the same course whether responses are reported or come from lesions. */
public record Reading(Evaluator evaluator, Criteria criteria) implements Derivation<TumorCourse> {

    public static Reading primary(Plan plan) {
        return new Reading(
                plan.response().evaluators().get(0), plan.response().criteria().get(0));
    }

    /** Every reading that the plan asks for, the primary one first. */
    public static List<Reading> all(Plan plan) {
        return plan.response().criteria().stream()
                .flatMap(criteria ->
                        plan.response().evaluators().stream().map(evaluator -> new Reading(evaluator, criteria)))
                .toList();
    }

    /** What follows an output's id: nothing for the primary reading, else such as {@code -investigator}. */
    public String suffix(Plan plan) {
        Reading primary = primary(plan);
        return (evaluator == primary.evaluator ? "" : "-" + Scalars.spelling(evaluator))
                + (criteria == primary.criteria ? "" : "-" + Scalars.spelling(criteria));
    }

    public String title() {
        return criteria.title() + ", " + evaluator.title();
    }

    /** Best overall response as the plan defines it. */
    public Derivation<BestResponse> best() {
        return new BestResponseRule.AsPlanned(this);
    }

    /** Best overall response with or without confirmation, whichever the plan uses. */
    public Derivation<BestResponse> best(boolean confirmed) {
        return new BestResponseRule.Stated(this, confirmed);
    }

    @Override
    public TumorCourse derive(Subject subject) {
        List<Assessment> assessments = SequenceChecks.apply(
                subject,
                criteria,
                subject.get(new TimePoints(this, subject.plan().response().source())));
        return new TumorCourse(
                subject.get(new BaselineRule(evaluator)),
                assessments,
                Progressions.first(subject, criteria, assessments));
    }
}
