package org.trialstream.safety.escalation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.safety.escalation.Advice.Bound;
import org.trialstream.safety.escalation.Advice.Selection;

/** The rules that a plan lays over any design: when to escalate, when to stop, and which level is the MTD. */
record Restrictions(Escalation plan) {
    private static final double TIE = 1e-10;

    record Refusal(Bound bound, String reason) {}

    /** @param seen whose outcomes at the level may be used */
    Optional<Refusal> againstLeaving(int level, List<Participant> all, Predicate<Participant> seen) {
        Escalation.Gate gate = plan.escalateAfter();
        if (!gate.belowStart() && level < plan.startLevel()) {
            return Optional.empty();
        }
        Predicate<Participant> longEnough = seen.and(one -> one.daysOnTreatment() >= gate.days());
        int enough = Tally.of(all, level, longEnough, Participant::hasDlt).subjects();
        // Someone dosed yesterday must not dilute the observed rate.
        Tally observed = Tally.of(all, level, longEnough.or(seen.and(Participant::hasDlt)), Participant::hasDlt);
        if (gate.mostDlts().filter(most -> observed.dlts() > most).isPresent()
                || gate.rateBelow().filter(limit -> observed.rate() >= limit).isPresent()) {
            return Optional.of(new Refusal(
                    Bound.TOO_TOXIC_TO_ESCALATE,
                    plan.name(level) + " has " + observed.words() + ", too many for the plan to allow escalation."));
        } else if (enough < gate.subjects()) {
            return Optional.of(new Refusal(
                    Bound.TOO_FEW_TO_ESCALATE,
                    "Escalation needs " + gate.subjects() + " subjects"
                            + (gate.days() > 0 ? " with " + gate.days() + " days on treatment" : "") + " at "
                            + plan.name(level) + ", which has " + enough + "."));
        }
        return Optional.empty();
    }

    /** @param atMtd the evaluable subjects at the estimated MTD, or 0 where the design would go elsewhere */
    Advice orStop(Advice advice, List<Participant> all, int atMtd) {
        Escalation.Stopping stop = plan.stop();
        Optional<Integer> needed = stop.atMtdWithoutDlt()
                .filter(any -> all.stream().noneMatch(Participant::hasDlt))
                .or(() -> plan.design() == Escalation.Design.THREE_PLUS_THREE ? Optional.of(6) : stop.atMtd());
        if (needed.filter(count -> atMtd >= count).isPresent()) {
            return Advice.stop(
                    Bound.ENOUGH_AT_MTD,
                    atMtd + " evaluable subjects have been treated at the selected level; the plan asks for "
                            + needed.get() + ".",
                    advice.mtd());
        } else if (stop.subjects().filter(most -> all.size() >= most).isPresent()) {
            return Advice.stop(
                    Bound.MAXIMUM_SIZE,
                    all.size() + " subjects have been treated; the plan allows "
                            + stop.subjects().get() + ".",
                    advice.mtd());
        } else if (stop.mayAtMtd().filter(count -> atMtd >= count).isPresent()) {
            return new Advice(
                    advice.action(),
                    advice.next(),
                    advice.bound(),
                    advice.reason() + " With " + atMtd
                            + " evaluable subjects at this level, the plan also allows stopping.",
                    advice.mtd());
        }
        return advice;
    }

    /** @param rates never falling, and NaN for a level that cannot be chosen */
    Selection select(double[] rates) {
        double target = plan.target();
        Optional<Integer> level = switch (plan.mtd().rule()) {
            case HIGHEST_AT_MOST_TARGET -> highest(rates, target + TIE);
            case HIGHEST_BELOW_TARGET -> highest(rates, target - TIE);
            case HIGHEST_IN_INTERVAL -> highest(rates, plan.upper() + TIE);
            // Of equal rates, the highest level where they are below the target, and else the lowest.
            case CLOSEST ->
                IntStream.range(0, rates.length)
                        .filter(i -> !Double.isNaN(rates[i]))
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.abs(rates[i] + (i + 1) * TIE - target)));
        };
        return new Selection(
                level,
                level.filter(i -> plan.mtd().rule() != Escalation.MtdRule.HIGHEST_IN_INTERVAL
                                || rates[i] >= plan.lower() - TIE)
                        .isPresent());
    }

    boolean showsTooMany(Tally observed) {
        return plan.mtd()
                .highestObservedRate()
                .filter(limit -> observed.rate() > limit)
                .isPresent();
    }

    private static Optional<Integer> highest(double[] rates, double limit) {
        return IntStream.range(0, rates.length)
                .filter(i -> rates[i] <= limit)
                .boxed()
                .max(Comparator.naturalOrder());
    }
}
