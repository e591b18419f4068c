package org.trialstream.statistics.sequential;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.statistics.StandardNormal;

/**
 * Boundaries by Lan and DeMets's spending function of O'Brien-Fleming type. An interim look spends alpha by its share
 * of the planned events, and the last look spends the rest. Two-sided boundaries are symmetric. Here a positive z
 * favours the test arm.
 */
public record EfficacyBoundaries(int sides, List<Look> looks) {
    /**
     * @param z infinite where the look has no alpha to spend
     * @param nominalP the p-value at the boundary, sided as the test is
     */
    public record Look(int events, double cumulativeAlpha, double z, double nominalP) {
        /** The level of the two-sided interval that excludes 1 just when the boundary is crossed. */
        public double confidence() {
            return 1 - 2 * StandardNormal.above(z);
        }
    }

    /** @param events at each look, rising from above zero */
    public static EfficacyBoundaries of(List<Integer> events, int plannedEvents, double alpha, int sides) {
        int last = events.get(events.size() - 1);
        var looks = new ArrayList<Look>();
        var open = new Continuation(0);
        double spent = 0;
        int previous = 0;
        for (int seen : events) {
            if (seen <= previous) {
                throw new IllegalArgumentException("Events must rise from look to look: " + events);
            }
            double fraction = (double) seen / last;
            double cumulative = seen == last ? alpha / sides : spending(alpha / sides, (double) seen / plannedEvents);
            double z = boundary(open, fraction, cumulative - spent);
            looks.add(new Look(seen, sides * cumulative, z, sides * StandardNormal.above(z)));
            open = seen == last ? open : open.through(fraction, sides == 2 ? -z : Double.NEGATIVE_INFINITY, z);
            spent = cumulative;
            previous = seen;
        }
        return new EfficacyBoundaries(sides, List.copyOf(looks));
    }

    /** The one-sided error spent by an information fraction. */
    static double spending(double error, double fraction) {
        return fraction >= 1
                ? error
                : 2 * StandardNormal.above(StandardNormal.quantile(1 - error / 2) / Math.sqrt(fraction));
    }

    private static double boundary(Continuation open, double fraction, double toSpend) {
        return toSpend < 1e-15
                ? Double.POSITIVE_INFINITY
                : Continuation.root(z -> open.above(fraction, z) - toSpend, -10, 10);
    }

    public Look last() {
        return looks.get(looks.size() - 1);
    }

    double fraction(int look) {
        return (double) looks.get(look).events() / last().events();
    }

    /** The chance of crossing in favour of the test arm, where no look stops for futility. */
    public double power(double drift) {
        var open = new Continuation(drift);
        double power = 0;
        for (int i = 0; i < looks.size(); i++) {
            double z = looks.get(i).z();
            power += open.above(fraction(i), z);
            open = i + 1 == looks.size()
                    ? open
                    : open.through(fraction(i), sides == 2 ? -z : Double.NEGATIVE_INFINITY, z);
        }
        return power;
    }

    /** The mean of z at the last look that gives this power. */
    public double driftFor(double power) {
        return Continuation.root(drift -> power(drift) - power, -10, 20);
    }
}
