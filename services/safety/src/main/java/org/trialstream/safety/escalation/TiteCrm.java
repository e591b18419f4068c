package org.trialstream.safety.escalation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.safety.escalation.Advice.Bound;
import org.trialstream.safety.escalation.Advice.Selection;
import org.trialstream.statistics.PowerModel;
import org.trialstream.statistics.Rounding;

/** The time-to-event continual reassessment method, which never waits for a window to end. */
public final class TiteCrm implements Conduct {
    /** A grid on which credible limits are good to four decimals. */
    static final double FINE = 0.005;

    private final Escalation plan;
    private final int windowDays;
    private final PowerModel model;
    private final Restrictions restrictions;

    TiteCrm(Escalation plan, int windowDays, double step) {
        this.plan = plan;
        this.windowDays = windowDays;
        model = new PowerModel(plan.crm().skeleton(), plan.crm().priorSd(), step);
        restrictions = new Restrictions(plan);
    }

    PowerModel.Posterior fit(List<Participant> all) {
        var weights = FollowUpWeights.of(plan, windowDays, all);
        return model.fit(all.stream()
                .filter(Participant::counted)
                .map(one -> new PowerModel.Outcome(one.level(), one.hasDlt(), weights.of(one)))
                .toList());
    }

    @Override
    public Advice advise(List<Participant> all) {
        if (all.isEmpty()) {
            return Advice.start(plan);
        }
        PowerModel.Posterior posterior = fit(all);
        int current = Participant.currentLevel(all);
        Optional<Integer> best = restrictions
                .select(IntStream.range(0, plan.levels().size())
                        .mapToDouble(posterior::rate)
                        .toArray())
                .level();
        Selection mtd = select(all, posterior);
        if (posterior.rate(0) >= plan.target()) {
            String above = "The model puts even " + plan.name(0) + " at a DLT rate of " + percent(posterior.rate(0))
                    + ", against a target of " + percent(plan.target()) + ".";
            // It takes as many subjects to reject the last level on its estimate as it would to accept it.
            int evaluable = Tally.of(all, 0, Participant::evaluable, Participant::hasDlt)
                    .subjects();
            boolean tried =
                    plan.stop().atMtd().filter(needed -> evaluable >= needed).isPresent();
            if ((best.isEmpty() && tried)
                    || posterior.probabilityAbove(0, plan.target())
                            > plan.stop().tooToxic()) {
                return Advice.stop(Bound.ALL_TOO_TOXIC, above, Selection.NONE);
            } else if (best.isEmpty()) {
                return restrictions.orStop(
                        Advice.move(
                                current, 0, Bound.LOWEST_LEVEL, above + " The data are still too few to stop.", mtd),
                        all,
                        0);
            }
        }
        int goal = best.orElse(0);
        int atMtd = mtd.level().equals(best)
                ? Tally.of(all, goal, Participant::evaluable, Participant::hasDlt)
                        .subjects()
                : 0;
        return restrictions.orStop(
                towards(
                        goal,
                        current,
                        "The model points to " + plan.name(goal) + ", with a DLT rate of "
                                + percent(posterior.rate(goal)) + ".",
                        all,
                        mtd),
                all,
                atMtd);
    }

    @Override
    public List<LevelEstimate> estimates(List<Participant> all) {
        PowerModel.Posterior posterior = fit(all);
        return IntStream.range(0, plan.levels().size())
                .mapToObj(level -> new LevelEstimate(
                        Tally.of(all, level, Participant::counted, Participant::hasDlt),
                        posterior.rate(level, LevelEstimate.CREDIBILITY),
                        posterior.meanRate(level),
                        posterior.probabilityAbove(level, plan.target()),
                        false,
                        forMtd(all, level),
                        Double.NaN))
                .toList();
    }

    private Advice towards(int goal, int current, String model, List<Participant> all, Selection mtd) {
        for (int level = current; level < goal; level++) {
            if (Tally.of(all, level, any -> true, Participant::hasDlt).subjects() == 0) {
                return Advice.move(
                        current, level, Bound.NO_SKIPPING, model + " An untested level may not be skipped.", mtd);
            }
            Optional<Restrictions.Refusal> refusal = restrictions.againstLeaving(level, all, Participant::counted);
            if (refusal.isPresent()) {
                return Advice.move(
                        current,
                        level,
                        refusal.get().bound(),
                        model + " " + refusal.get().reason(),
                        mtd);
            }
        }
        return Advice.move(current, goal, Bound.MODEL, model, mtd);
    }

    /** Never above the highest level that has been given. */
    private Selection select(List<Participant> all, PowerModel.Posterior inWindow) {
        PowerModel.Posterior posterior = all.stream().noneMatch(Participant::late)
                ? inWindow
                : fit(all.stream().map(this::withLateAsDlt).toList());
        int highest = all.stream().mapToInt(Participant::level).max().orElseThrow();
        return restrictions.select(IntStream.rangeClosed(0, highest)
                .mapToDouble(
                        level -> restrictions.showsTooMany(forMtd(all, level)) ? Double.NaN : posterior.rate(level))
                .toArray());
    }

    private Participant withLateAsDlt(Participant one) {
        return one.late() && !one.hasDlt()
                ? new Participant(
                        one.level(),
                        one.start(),
                        windowDays,
                        one.daysOnTreatment(),
                        Optional.of(windowDays),
                        true,
                        false,
                        one.counted(),
                        one.evaluable())
                : one;
    }

    private static Tally forMtd(List<Participant> all, int level) {
        return Tally.of(all, level, Participant::counted, one -> one.hasDlt() || one.late());
    }

    private static String percent(double rate) {
        return Rounding.text(100 * rate, 1) + "%";
    }
}
