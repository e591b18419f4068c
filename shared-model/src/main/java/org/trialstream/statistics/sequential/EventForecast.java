package org.trialstream.statistics.sequential;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.trialstream.statistics.Estimate;

/**
 * When a trial will have a number of events, from pooled data alone. Events, drop-outs and enrolments come at constant
 * rates. Each of a fixed set of simulated futures draws its rates from their gamma posteriors, so the interval carries
 * the uncertainty of the rates too. Times count from the date of the data.
 *
 * @param exposure the sum of the times at risk so far
 * @param unseenFor for each subject still at risk, the time since they were last known to be free of the event
 * @param enrolledOver the time over which {@code enrolled} subjects came in
 */
public record EventForecast(
        int events,
        int dropOuts,
        double exposure,
        List<Double> unseenFor,
        int enrolled,
        double enrolledOver,
        int toEnrol) {
    private static final int FUTURES = 1000;

    /** The median with a prediction interval. A value is infinite where too many futures never get there. */
    public Estimate timeTo(int target, double confidence) {
        if (events == 0 || target <= events) {
            return Estimate.NONE;
        }
        var random = new Well19937c(1);
        double[] times = new double[FUTURES];
        Arrays.setAll(times, future -> future(target - events, random));
        Arrays.sort(times);
        int tail = (int) (FUTURES * (1 - confidence) / 2);
        return new Estimate(times[FUTURES / 2], times[tail], times[FUTURES - 1 - tail]);
    }

    private double future(int needed, RandomGenerator random) {
        double hazard = rate(events, exposure, random);
        double leaving = hazard + rate(dropOuts, exposure, random);
        double accrual = rate(enrolled, enrolledOver, random);
        double[] times = new double[unseenFor.size() + toEnrol];
        double enters = 0;
        for (int i = 0; i < times.length; i++) {
            enters += i < unseenFor.size() ? 0 : PowerSimulation.exponential(random) / accrual;
            double from = i < unseenFor.size() ? -unseenFor.get(i) : enters;
            times[i] = random.nextDouble() * leaving < hazard
                    ? from + PowerSimulation.exponential(random) / leaving
                    : Double.POSITIVE_INFINITY;
        }
        Arrays.sort(times);
        return needed > times.length ? Double.POSITIVE_INFINITY : Math.max(0, times[needed - 1]);
    }

    private static double rate(int count, double time, RandomGenerator random) {
        return count == 0 ? 0 : new GammaDistribution(random, count, 1 / time).sample();
    }
}
