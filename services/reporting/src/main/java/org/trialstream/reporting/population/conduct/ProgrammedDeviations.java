package org.trialstream.reporting.population.conduct;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.Plan;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.population.DeviationSettings.Programmed;
import org.trialstream.plan.population.TherapySettings;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.reporting.population.baseline.LesionBurden;
import org.trialstream.reporting.population.baseline.Measurements;
import org.trialstream.reporting.population.baseline.Observed;
import org.trialstream.reporting.population.history.Intervention;

/** The deviations that are found in the data themselves. */
final class ProgrammedDeviations {
    /** @param certain false where the data that would tell are missing */
    record Found(Programmed kind, boolean certain, String detail) {}

    static final Derivation<List<Fact<Found>>> ALL =
            subject -> subject.plan().population().deviations().programmed().stream()
                    .flatMap(kind -> find(subject, kind))
                    .toList();

    private ProgrammedDeviations() {}

    static String label(Programmed kind, Plan plan) {
        return switch (kind) {
            case NO_MEASURABLE_DISEASE -> "No measurable disease at baseline by the investigator";
            case ECOG ->
                "Baseline ECOG performance status above "
                        + plan.population().deviations().highestEcog();
            case PRIOR_CHECKPOINT_THERAPY -> "Prior drug for T-cell checkpoints or co-stimulation";
            case PRIOR_CHEMOTHERAPY -> "Prior chemotherapy for the disease";
            case THERAPY_ON_STUDY -> "Anti-cancer drug while on study therapy";
            case WRONG_TREATMENT -> "Treated differently than randomized";
        };
    }

    private static Stream<Fact<Found>> find(Subject subject, Programmed kind) {
        TherapySettings therapies = subject.plan().population().therapies();
        var rule = new Rule("deviation." + Scalars.spelling(kind), label(kind, subject.plan()) + ".");
        Function<Intervention, Fact<Found>> byDrug =
                drug -> Fact.of(new Found(kind, true, drug.name()), rule, drug.record());
        return switch (kind) {
            case NO_MEASURABLE_DISEASE ->
                judge(
                        kind,
                        rule,
                        new LesionBurden(Evaluator.INVESTIGATOR).measurable(subject),
                        found -> found.text().equals(LesionBurden.NOT_MEASURABLE));
            case ECOG ->
                judge(
                        kind,
                        rule,
                        subject.get(Measurements.ECOG),
                        found -> found.number().orElse(0)
                                > subject.plan().population().deviations().highestEcog());
            case PRIOR_CHECKPOINT_THERAPY ->
                Intervention.priorDrugs(subject).stream()
                        .filter(drug -> drug.checkpointTarget(therapies).isPresent())
                        .map(byDrug);
            case PRIOR_CHEMOTHERAPY ->
                Intervention.priorDrugs(subject).stream()
                        .filter(drug ->
                                drug.isDescribedBy(therapies.chemotherapy()) && isForTheDisease(drug, therapies))
                        .map(byDrug);
            case THERAPY_ON_STUDY ->
                subject.get(Intervention.MEDICATIONS).stream()
                        .filter(drug -> drug.kind() == Intervention.Kind.SYSTEMIC
                                && drug.concomitant()
                                && startsByLastDose(subject, drug))
                        .map(byDrug);
            case WRONG_TREATMENT ->
                subject.get(Timeline.DEMOGRAPHICS).stream()
                        .filter(dm -> AnalysisSets.SAFETY.contains(subject)
                                && dm.has("ARM")
                                && dm.has("ACTARM")
                                && !dm.is("ACTARM", dm.text("ARM")))
                        .map(dm -> Fact.of(new Found(kind, true, "Treated as " + dm.text("ACTARM")), rule, dm));
        };
    }

    private static Stream<Fact<Found>> judge(
            Programmed kind, Rule rule, Observed baseline, Predicate<Observed> deviates) {
        boolean known = !baseline.values().isEmpty();
        return known && !deviates.test(baseline)
                ? Stream.empty()
                : Stream.of(new Fact<>(
                        new Found(kind, known, known ? "Baseline: " + baseline.text() : "No baseline is recorded"),
                        rule,
                        baseline.sources()));
    }

    /** A drug with no indication is taken to be for the disease under study. */
    private static boolean isForTheDisease(Intervention drug, TherapySettings therapies) {
        return therapies.indication().words().isEmpty()
                || !drug.record().has("CMINDC")
                || therapies.indication().occurIn(drug.record().text("CMINDC"));
    }

    private static boolean startsByLastDose(Subject subject, Intervention drug) {
        return subject.get(Dosing.LAST_DOSE)
                .flatMap(last -> drug.when().start().map(start -> !start.date().isAfter(last.date())))
                .orElse(true);
    }
}
