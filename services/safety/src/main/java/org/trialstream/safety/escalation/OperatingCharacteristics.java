package org.trialstream.safety.escalation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.trialstream.plan.dosefinding.Escalation;

/**
 * How a design behaves under true DLT rates: means over simulated trials, which follow the rules of the live advice.
 *
 * @param selected by level, the share of trials that chose it
 */
public record OperatingCharacteristics(
        List<Double> selected, double noneSelected, List<Double> subjects, List<Double> dlts, double days) {
    /** Where the plan sets no limit. */
    static final int MOST_SUBJECTS = 100;

    /** @param dltDay 0 for none */
    private record Enrolled(int level, long start, int dltDay) {
        long resolved(int windowDays) {
            return start + (dltDay > 0 ? dltDay : windowDays);
        }

        Participant on(long day, int windowDays) {
            int followed = (int) (day - start);
            boolean dlt = dltDay > 0 && dltDay <= followed;
            return new Participant(
                    level,
                    start,
                    Math.min(followed, windowDays),
                    dlt ? dltDay : followed,
                    dlt ? Optional.of(dltDay) : Optional.empty(),
                    false,
                    !dlt && followed < windowDays,
                    true,
                    dlt || followed >= windowDays);
        }
    }

    /** Subjects arrive as a Poisson process, and a DLT falls on any day of the window alike. */
    public static OperatingCharacteristics simulate(
            Escalation plan, int windowDays, List<Double> truth, int trials, long seed, Runnable afterEach) {
        var random = new SplittableRandom(seed);
        boolean continual = plan.design() == Escalation.Design.TITE_CRM;
        int most = plan.stop().subjects().orElse(MOST_SUBJECTS);
        Conduct conduct = continual
                ? new TiteCrm(plan, windowDays, Math.min(plan.crm().priorSd() / 2, 0.8 / Math.sqrt(most + 4.0)))
                : Conduct.of(plan, windowDays);
        double[] selected = new double[truth.size()];
        double[] subjects = new double[truth.size()];
        double[] dlts = new double[truth.size()];
        int none = 0;
        double days = 0;
        for (int trial = 0; trial < trials; trial++) {
            var enrolled = new ArrayList<Enrolled>();
            double now = 0;
            long end = 0;
            Advice advice = conduct.advise(List.of());
            while (advice.next().isPresent() && enrolled.size() < most) {
                int level = advice.next().get();
                for (int i = 0; i < (continual ? 1 : plan.simulation().cohort()) && enrolled.size() < most; i++) {
                    var one = new Enrolled(
                            level,
                            (long) now,
                            random.nextDouble() < truth.get(level) ? 1 + random.nextInt(windowDays) : 0);
                    enrolled.add(one);
                    subjects[level]++;
                    dlts[level] += one.dltDay() > 0 ? 1 : 0;
                    end = Math.max(end, one.resolved(windowDays));
                    now -= plan.simulation().daysBetweenSubjects() * Math.log(1 - random.nextDouble());
                }
                now = continual ? now : Math.max(now, (double) end);
                advice = conduct.advise(on((long) now, enrolled, windowDays));
            }
            Optional<Integer> chosen = advice.bound() == Advice.Bound.ALL_TOO_TOXIC
                    ? Optional.empty()
                    : conduct.advise(on(end + windowDays, enrolled, windowDays))
                            .mtd()
                            .level();
            chosen.ifPresent(level -> selected[level]++);
            none += chosen.isEmpty() ? 1 : 0;
            days += (double) end;
            afterEach.run();
        }
        return new OperatingCharacteristics(
                means(selected, trials),
                (double) none / trials,
                means(subjects, trials),
                means(dlts, trials),
                days / trials);
    }

    private static List<Participant> on(long day, List<Enrolled> enrolled, int windowDays) {
        return enrolled.stream().map(one -> one.on(day, windowDays)).toList();
    }

    private static List<Double> means(double[] sums, int trials) {
        return Arrays.stream(sums).mapToObj(sum -> sum / trials).toList();
    }
}
