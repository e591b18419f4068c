package org.trialstream.safety.escalation;

import java.util.List;
import org.trialstream.plan.dosefinding.Escalation;

/**
 * The share of a subject's risk that has been observed.
 *
 * @param dltDays the onset of each subject's first DLT, rising
 */
public record FollowUpWeights(Escalation.Crm crm, int windowDays, List<Integer> dltDays) {
    public static FollowUpWeights of(Escalation plan, int windowDays, List<Participant> all) {
        return new FollowUpWeights(
                plan.crm(),
                windowDays,
                all.stream()
                        .filter(Participant::counted)
                        .flatMap(one -> one.dltDay().stream())
                        .sorted()
                        .toList());
    }

    /** To be shown wherever these weights have a part. */
    public static String note(Escalation plan) {
        return switch (plan.crm().weights()) {
            case LINEAR -> "Weights are the share of the window observed.";
            case CHEUNG_CHAPPELL -> "Weights adapt to the times of the DLTs seen (Cheung and Chappell 2000).";
            case CYCLICAL_ASSUMED ->
                "Assumption: the plan prints no formula for its cyclical weights (Huang and Kuan 2014). Here a cycle"
                        + " carries (1 + its DLTs) / (cycles + all DLTs) of the risk, which is not checked against that paper.";
        };
    }

    public double of(Participant subject) {
        if (subject.isResolved(windowDays)) {
            return 1;
        }
        int days = subject.followedDays();
        return switch (crm.weights()) {
            case LINEAR -> (double) days / windowDays;
            case CHEUNG_CHAPPELL -> adaptive(days);
            case CYCLICAL_ASSUMED -> cyclical(days);
        };
    }

    private double adaptive(int days) {
        int passed = (int) dltDays.stream().filter(day -> day <= days).count();
        double from = passed == 0 ? 0 : dltDays.get(passed - 1);
        double to = passed == dltDays.size() ? windowDays : dltDays.get(passed);
        return (passed + (days - from) / (to - from)) / (dltDays.size() + 1);
    }

    private double cyclical(int days) {
        double length = (double) windowDays / crm.cycles();
        double weight = 0;
        for (int cycle = 0; cycle < crm.cycles(); cycle++) {
            int dlts = 0;
            for (int day : dltDays) {
                dlts += (day * crm.cycles() - 1) / windowDays == cycle ? 1 : 0;
            }
            weight += (1.0 + dlts) / (crm.cycles() + dltDays.size()) * Math.max(0, Math.min(1, days / length - cycle));
        }
        return weight;
    }
}
