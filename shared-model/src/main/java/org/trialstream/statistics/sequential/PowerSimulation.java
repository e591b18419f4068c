package org.trialstream.statistics.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.trialstream.statistics.Descriptive;
import org.trialstream.statistics.LogRank;
import org.trialstream.statistics.SurvivalTime;

/**
 * Simulated trials, each analysed by an unstratified log-rank test when a look's events have occurred. A trial that
 * never has that many is analysed at its last event.
 *
 * @param efficacy by look, the share of trials that first cross there in favour of the test arm
 * @param harm the share that cross a two-sided boundary in favour of the control
 * @param medianTimes by look, the median time at which it falls due, whether or not the trial had stopped
 * @param shortOfEvents the share that never reach the last look's events
 */
public record PowerSimulation(
        int trials, List<Double> efficacy, double harm, List<Double> medianTimes, double shortOfEvents) {
    private record Entrant(double enters, int arm, double followed, boolean event) {}

    /**
     * @param futility the z at each interim look below which a trial stops; empty where none does
     * @param progress told the number of trials done
     */
    public static PowerSimulation run(
            TrialModel model,
            int subjects,
            EfficacyBoundaries boundaries,
            List<Double> futility,
            int trials,
            long seed,
            IntConsumer progress) {
        var random = new Well19937c(seed);
        int looks = boundaries.looks().size();
        double[] crossed = new double[looks];
        double[][] times = new double[looks][trials];
        double harmed = 0;
        double tooFew = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<Entrant> entrants = enrol(model, subjects, random);
            double[] events = entrants.stream()
                    .filter(Entrant::event)
                    .mapToDouble(one -> one.enters() + one.followed())
                    .sorted()
                    .toArray();
            tooFew += events.length < boundaries.last().events() ? 1 : 0;
            boolean stopped = false;
            for (int i = 0; i < looks; i++) {
                EfficacyBoundaries.Look look = boundaries.looks().get(i);
                times[i][trial] = events.length == 0 ? 0 : events[Math.min(look.events(), events.length) - 1];
                if (!stopped) {
                    double z = -logRank(entrants, times[i][trial]);
                    boolean harm = boundaries.sides() == 2 && z <= -look.z();
                    crossed[i] += z >= look.z() ? 1 : 0;
                    harmed += harm ? 1 : 0;
                    stopped = z >= look.z() || harm || (i < futility.size() && z < futility.get(i));
                }
            }
            progress.accept(trial + 1);
        }
        return new PowerSimulation(
                trials,
                Arrays.stream(crossed).mapToObj(count -> count / trials).toList(),
                harmed / trials,
                Arrays.stream(times).map(look -> Descriptive.of(look).median()).toList(),
                tooFew / trials);
    }

    public double power() {
        return efficacy.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The Monte Carlo error of a share. */
    public double standardError(double share) {
        return Math.sqrt(share * (1 - share) / trials);
    }

    private static List<Entrant> enrol(TrialModel model, int subjects, RandomGenerator random) {
        long onTest = Math.round(subjects * model.testShare());
        var entrants = new ArrayList<Entrant>();
        for (int i = 0; i < subjects; i++) {
            double enters = random.nextDouble() * subjects / model.accrualRate();
            double event = (i < onTest ? model.test() : model.control()).timeAt(exponential(random));
            double dropOut = exponential(random) / model.dropOutHazard();
            entrants.add(new Entrant(enters, i < onTest ? 1 : 0, Math.min(event, dropOut), event <= dropOut));
        }
        return entrants;
    }

    static double exponential(RandomGenerator random) {
        return -StrictMath.log(1 - random.nextDouble());
    }

    private static double logRank(List<Entrant> entrants, double time) {
        return LogRank.of(
                        entrants.stream()
                                .filter(one -> one.enters() < time)
                                .map(one -> new LogRank.Observation(
                                        one.enters() + one.followed() <= time
                                                ? new SurvivalTime(one.followed(), one.event())
                                                : new SurvivalTime(time - one.enters(), false),
                                        one.arm(),
                                        ""))
                                .toList(),
                        2)
                .z();
    }
}
