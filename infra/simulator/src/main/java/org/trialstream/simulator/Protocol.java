package org.trialstream.simulator;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.plan.Part;
import org.trialstream.plan.Plan;

/** What the plan fixes for every subject: the calendar, the allocation and the treatments. */
record Protocol(Plan plan, int subjects, long seed) {
    static final LocalDate OPENS = LocalDate.of(2021, 1, 4);
    static final LocalDate CLOSES = OPENS.plusMonths(42);
    private static final int ACCRUAL_DAYS = 540;
    private static final double HAZARD_RATIO = 0.6;

    Chance chance(int number, String purpose) {
        return new Chance(seed, number, purpose);
    }

    LocalDate dayOne(int number) {
        return OPENS.plusDays(28 + (long) ACCRUAL_DAYS * number / subjects);
    }

    Optional<Part> part(int number) {
        List<Part> parts = plan.parts();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(parts.get((int) ((long) number * parts.size() / subjects)));
    }

    /** In permuted blocks that hold each arm twice. */
    String arm(int number) {
        List<String> arms =
                part(number).map(Part::arms).filter(own -> !own.isEmpty()).orElse(plan.arms());
        if (arms.isEmpty()) {
            return "Treatment";
        }
        List<String> block = Stream.concat(arms.stream(), arms.stream()).toList();
        return chance(number / block.size(), "block").shuffled(block).get(number % block.size());
    }

    /** From 0 for the control to 1. Without a control the arms are taken as rising doses. */
    double activity(String arm) {
        return plan.control()
                .map(control -> control.equals(arm) ? 0.0 : 1.0)
                .orElseGet(() -> plan.arms().isEmpty()
                        ? 1
                        : (plan.arms().indexOf(arm) + 1.0) / plan.arms().size());
    }

    double hazardRatio(String arm) {
        return 1 - (1 - HAZARD_RATIO) * activity(arm);
    }

    List<Treatment> treatments(String arm) {
        return Treatment.of(plan, arm);
    }

    /** The study day of the n-th scan after baseline. */
    int scanDay(int scan) {
        return 1 + plan.survival().scans().dayOf(scan);
    }
}
