package org.trialstream.survival.design;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.DesignAssumptions;
import org.trialstream.plan.survival.Monitoring;
import org.trialstream.plan.survival.SurvivalSettings;
import org.trialstream.statistics.sequential.EfficacyBoundaries;
import org.trialstream.statistics.sequential.FutilityBoundaries;
import org.trialstream.statistics.sequential.PowerSimulation;
import org.trialstream.statistics.sequential.Schoenfeld;
import org.trialstream.statistics.sequential.TrialModel;

/** The figures of a plan's group-sequential design, before there are any data. */
public final class SurvivalDesign {
    /** The same simulated trials with and without the effect. */
    public record Simulated(PowerSimulation withEffect, PowerSimulation withoutEffect) {}

    private final Monitoring monitoring;
    private final Optional<DesignAssumptions> assumptions;
    private final EfficacyBoundaries efficacy;
    private final Schoenfeld schoenfeld;
    private final Optional<FutilityBoundaries> futility;

    private SurvivalDesign(SurvivalSettings settings, Monitoring monitoring) {
        this.monitoring = monitoring;
        this.assumptions = settings.design();
        int events = monitoring.lastLook().events();
        this.efficacy = EfficacyBoundaries.of(
                monitoring.looks().stream().map(Monitoring.Look::events).toList(),
                events,
                monitoring.alpha(),
                settings.sides());
        this.schoenfeld = new Schoenfeld(monitoring.allocationRatio());
        this.futility = monitoring
                .futilityHazardRatio()
                .flatMap(ratio -> FutilityBoundaries.forDrift(efficacy, schoenfeld.drift(ratio, events)));
    }

    /** Empty for a plan with no {@code survival.monitoring}. */
    public static Optional<SurvivalDesign> of(Plan plan) {
        return plan.survival().monitoring().map(monitoring -> new SurvivalDesign(plan.survival(), monitoring));
    }

    Monitoring monitoring() {
        return monitoring;
    }

    Optional<DesignAssumptions> assumptions() {
        return assumptions;
    }

    EfficacyBoundaries efficacy() {
        return efficacy;
    }

    Optional<FutilityBoundaries> futility() {
        return futility;
    }

    Schoenfeld schoenfeld() {
        return schoenfeld;
    }

    double oneSidedAlpha() {
        return monitoring.alpha() / efficacy.sides();
    }

    /** With the looks at their planned fractions, and a stop for futility where the plan has that boundary. */
    double eventsNeeded(double hazardRatio, double power) {
        return schoenfeld.events(
                hazardRatio,
                monitoring.futilityHazardRatio().isPresent()
                        ? FutilityBoundaries.forPower(efficacy, power).drift()
                        : efficacy.driftFor(power));
    }

    /** The plan's own number, else what its study length calls for. */
    Optional<Integer> subjects() {
        return assumptions.flatMap(assumed -> assumed.subjects()
                .or(() -> assumed.studyMonths()
                        .map(months ->
                                model(assumed).subjectsFor(efficacy.last().events(), months))
                        .filter(Double::isFinite)
                        .map(subjects -> (int) Math.ceil(subjects))));
    }

    TrialModel model(DesignAssumptions assumed) {
        return assumed.model(monitoring.allocationRatio());
    }

    /**
     * Empty where the number of subjects is unknown. Without the effect no trial stops for futility, since the boundary does not bind.
     *
     * @param progress told the trials done, of twice {@code trials}
     */
    public Optional<Simulated> simulate(int trials, long seed, IntConsumer progress) {
        return assumptions
                .map(this::model)
                .flatMap(model -> subjects()
                        .map(subjects -> new Simulated(
                                PowerSimulation.run(
                                        model,
                                        subjects,
                                        efficacy,
                                        futility.map(FutilityBoundaries::z).orElse(List.of()),
                                        trials,
                                        seed,
                                        progress),
                                PowerSimulation.run(
                                        model.withoutEffect(),
                                        subjects,
                                        efficacy,
                                        List.of(),
                                        trials,
                                        seed,
                                        done -> progress.accept(trials + done)))));
    }
}
