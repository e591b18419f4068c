package org.trialstream.safety.escalation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.safety.escalation.Advice.Action;
import org.trialstream.safety.escalation.Advice.Bound;
import org.trialstream.safety.escalation.Advice.Selection;
import org.trialstream.statistics.Estimate;
import org.trialstream.statistics.Isotonic;

/** mTPI, BOIN and 3+3: a table decides, cohort by cohort, from the subjects at the current level. */
public final class IntervalConduct implements Conduct {
    private final Escalation plan;
    private final int windowDays;
    private final Decisions decisions;
    private final Restrictions restrictions;
    private final Map<Tally, Decision> decided = new HashMap<>();

    IntervalConduct(Escalation plan, int windowDays) {
        this.plan = plan;
        this.windowDays = windowDays;
        decisions = new Decisions(plan);
        restrictions = new Restrictions(plan);
    }

    @Override
    public Advice advise(List<Participant> all) {
        if (all.isEmpty()) {
            return Advice.start(plan);
        }
        int open = openLevels(all);
        if (open == 0) {
            return Advice.stop(
                    Bound.ALL_TOO_TOXIC,
                    "The lowest level, " + plan.name(0) + ", showed unacceptable toxicity.",
                    Selection.NONE);
        }
        Advice advice = step(all, open, select(all, open));
        int atMtd = advice.next()
                .filter(next -> advice.mtd().level().equals(Optional.of(next)))
                .map(level -> forMtd(all, level).subjects())
                .orElse(0);
        return restrictions.orStop(advice, all, atMtd);
    }

    @Override
    public List<LevelEstimate> estimates(List<Participant> all) {
        int open = openLevels(all);
        double[] isotonic = isotonic(all, open);
        return IntStream.range(0, plan.levels().size())
                .mapToObj(level -> {
                    Tally seen = seen(all, level);
                    if (seen.subjects() == 0) {
                        return new LevelEstimate(
                                seen,
                                Estimate.NONE,
                                Double.NaN,
                                Double.NaN,
                                level >= open,
                                forMtd(all, level),
                                isotonic[level]);
                    }
                    BetaDistribution posterior = decisions.posterior(seen);
                    double tail = (1 - LevelEstimate.CREDIBILITY) / 2;
                    var rate = new Estimate(
                            posterior.getNumericalMean(),
                            posterior.inverseCumulativeProbability(tail),
                            posterior.inverseCumulativeProbability(1 - tail));
                    return new LevelEstimate(
                            seen,
                            rate,
                            rate.value(),
                            decisions.aboveTarget(seen),
                            level >= open,
                            forMtd(all, level),
                            isotonic[level]);
                })
                .toList();
    }

    private Advice step(List<Participant> all, int open, Selection mtd) {
        int current = Participant.currentLevel(all);
        if (current >= open) {
            return Advice.move(
                    current,
                    open - 1,
                    Bound.LEVEL_CLOSED,
                    plan.name(open) + " showed unacceptable toxicity, which closes it and the levels above.",
                    mtd);
        }
        Tally seen = seen(all, current);
        Tally hoped = atBest(all, current);
        int pending = hoped.subjects() - seen.subjects();
        if (hoped.subjects() < plan.smallestCohort()) {
            return Advice.move(
                    current,
                    current,
                    Bound.COHORT_INCOMPLETE,
                    plan.name(current) + " has " + hoped.words() + "; a decision needs " + plan.smallestCohort()
                            + " subjects.",
                    mtd);
        }
        Decision decision = decide(hoped);
        String says = plan.name(current) + " has " + hoped.words() + (pending > 0 ? " at best" : "")
                + ", for which the " + (decisions.printed(hoped).isPresent() ? "protocol's" : "computed")
                + " table says: " + decision.words() + ".";
        if (decision.goesDown() && current > 0) {
            return Advice.move(current, current - 1, Bound.TABLE, says, mtd);
        } else if (pending > 0) {
            return new Advice(
                    Action.WAIT,
                    Optional.empty(),
                    Bound.WINDOW_OPEN,
                    plan.name(current) + " has " + seen.words() + ", and " + pending + " more still in the DLT window.",
                    mtd);
        } else if (decision.goesDown()) {
            return Advice.move(current, current, Bound.LOWEST_LEVEL, says + " There is no lower level.", mtd);
        } else if (decision != Decision.ESCALATE) {
            return Advice.move(current, current, Bound.TABLE, says, mtd);
        } else if (current + 1 == plan.levels().size()) {
            return Advice.move(current, current, Bound.HIGHEST_LEVEL, says + " There is no higher level.", mtd);
        } else if (current + 1 == open) {
            return Advice.move(
                    current,
                    current,
                    Bound.LEVEL_CLOSED,
                    says + " But " + plan.name(open) + " is closed for unacceptable toxicity.",
                    mtd);
        }
        return restrictions
                .againstLeaving(current, all, this::isSeen)
                .map(refusal -> Advice.move(current, current, refusal.bound(), says + " " + refusal.reason(), mtd))
                .orElseGet(() -> Advice.move(current, current + 1, Bound.TABLE, says, mtd));
    }

    /** How many levels, from the lowest, are still open. */
    private int openLevels(List<Participant> all) {
        return IntStream.range(0, plan.levels().size())
                .filter(level -> isUnacceptable(atBest(all, level)) || wasUnacceptable(all, level))
                .findFirst()
                .orElse(plan.levels().size());
    }

    /** A level stays closed though subjects were later treated at it, against the table, and did well. */
    private boolean wasUnacceptable(List<Participant> all, int level) {
        List<Participant> own = all.stream().filter(one -> one.level() == level).toList();
        for (Participant later : own) {
            Tally then = Tally.of(
                    own,
                    level,
                    one -> one.start() < later.start() && (isSeen(one) || one.pending()),
                    one -> one.hasDlt() && one.start() + one.dltDay().orElseThrow() <= later.start());
            if (isUnacceptable(then)) {
                return true;
            }
        }
        return false;
    }

    private boolean isUnacceptable(Tally tally) {
        return tally.subjects() >= 2 && decide(tally) == Decision.UNACCEPTABLE;
    }

    private Decision decide(Tally tally) {
        return decided.computeIfAbsent(tally, decisions::governing);
    }

    private boolean isSeen(Participant one) {
        return one.counted() && one.isResolved(windowDays);
    }

    private Tally seen(List<Participant> all, int level) {
        return Tally.of(all, level, this::isSeen, Participant::hasDlt);
    }

    /** As if everyone in the window came through it without a DLT. */
    private Tally atBest(List<Participant> all, int level) {
        return Tally.of(all, level, one -> isSeen(one) || one.pending(), Participant::hasDlt);
    }

    private Tally forMtd(List<Participant> all, int level) {
        return Tally.of(
                all, level, one -> one.evaluable() && one.isResolved(windowDays), one -> one.hasDlt() || one.late());
    }

    private Selection select(List<Participant> all, int open) {
        if (plan.design() == Escalation.Design.THREE_PLUS_THREE) {
            Optional<Integer> highest = IntStream.range(0, open)
                    .filter(level -> forMtd(all, level).subjects() >= 3
                            && 3 * forMtd(all, level).dlts()
                                    < forMtd(all, level).subjects())
                    .boxed()
                    .max(Comparator.naturalOrder());
            return new Selection(highest, highest.isPresent());
        }
        double[] rates = isotonic(all, open);
        Arrays.setAll(rates, level -> restrictions.showsTooMany(forMtd(all, level)) ? Double.NaN : rates[level]);
        return restrictions.select(rates);
    }

    /** Over the open levels that were tried: (DLTs + 0.05) / (n + 0.1), weighted by the inverse of its variance. */
    private double[] isotonic(List<Participant> all, int open) {
        List<Tally> tallies =
                IntStream.range(0, open).mapToObj(level -> forMtd(all, level)).toList();
        // Late toxicities can make a level unacceptable as the MTD though it is open for dosing.
        int[] tried = IntStream.range(0, open)
                .takeWhile(level -> !isUnacceptable(tallies.get(level)))
                .filter(level -> tallies.get(level).subjects() > 0)
                .toArray();
        double[] raw = Arrays.stream(tried)
                .mapToDouble(level ->
                        (tallies.get(level).dlts() + 0.05) / (tallies.get(level).subjects() + 0.1))
                .toArray();
        double[] fitted = Isotonic.fit(
                raw,
                IntStream.range(0, tried.length)
                        .mapToDouble(i -> (tallies.get(tried[i]).subjects() + 1.1) / (raw[i] * (1 - raw[i])))
                        .toArray());
        double[] rates = new double[plan.levels().size()];
        Arrays.fill(rates, Double.NaN);
        IntStream.range(0, tried.length).forEach(i -> rates[tried[i]] = fitted[i]);
        return rates;
    }
}
