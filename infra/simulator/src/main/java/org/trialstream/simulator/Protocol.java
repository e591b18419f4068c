package org.trialstream.simulator;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.plan.Part;
import org.trialstream.plan.Plan;
import org.trialstream.plan.TimelineSettings;

/**
 * What the plan fixes for every subject: the calendar, the allocation and the treatments.
 *
 * @param placed by number, the subjects whose arm and first day come from a dose escalation
 */
record Protocol(Plan plan, int subjects, long seed, Map<Integer, Place> placed) {
    static final LocalDate OPENS = LocalDate.of(2021, 1, 4);
    static final LocalDate CLOSES = OPENS.plusMonths(42);
    static final int ACCRUAL_DAYS = 540;
    private static final double HAZARD_RATIO = 0.6;

    /** @param level empty for a subject of the expansion that follows the escalation */
    record Place(String arm, LocalDate dayOne, Optional<String> level) {}

    Protocol(Plan plan, int subjects, long seed) {
        this(plan, subjects, seed, Map.of());
    }

    Optional<Place> place(int number) {
        return Optional.ofNullable(placed.get(number));
    }

    Chance chance(int number, String purpose) {
        return new Chance(seed, number, purpose);
    }

    LocalDate dayOne(int number) {
        return place(number)
                .map(Place::dayOne)
                .orElseGet(() -> OPENS.plusDays(28 + (long) ACCRUAL_DAYS * number / subjects));
    }

    Optional<Part> part(int number) {
        List<Part> parts = plan.parts();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(parts.get((int) ((long) number * parts.size() / subjects)));
    }

    List<String> armsOpenTo(int number) {
        return part(number).map(Part::arms).filter(own -> !own.isEmpty()).orElse(plan.arms());
    }

    String arm(int number) {
        return place(number).map(Place::arm).orElseGet(() -> randomized(number, armsOpenTo(number)));
    }

    /** The arm in DM. A subject of an escalation is in none of the arms that the plan keeps out of dose finding. */
    String recordedArm(int number) {
        String arm = arm(number);
        return place(number)
                .flatMap(Place::level)
                .filter(any -> plan.doseFinding().orElseThrow().otherArms().contains(arm))
                .orElse(arm);
    }

    /** Subjects are assigned to dose levels and cohorts, unless the plan's times can run from nothing but randomization. */
    boolean randomizes(int number) {
        TimelineSettings.Start start = plan.timeline().start();
        return start == TimelineSettings.Start.RANDOMIZATION
                || (place(number).isEmpty()
                        && (plan.control().isPresent() || start != TimelineSettings.Start.FIRST_DOSE));
    }

    /** In permuted blocks that hold each arm twice. */
    String randomized(int number, List<String> arms) {
        if (arms.isEmpty()) {
            return "Treatment";
        }
        List<String> block = Stream.concat(arms.stream(), arms.stream()).toList();
        return chance(number / block.size(), "block").shuffled(block).get(number % block.size());
    }

    /** From 0 for the control to 1. Without a control the arms are taken as rising doses. */
    double activity(String arm) {
        return plan.control()
                .or(() -> plan.parts().stream()
                        .flatMap(part -> part.control().stream())
                        .findFirst())
                .map(control -> control.equals(arm) ? 0.0 : 1.0)
                .orElseGet(() -> plan.arms().isEmpty()
                        ? 1
                        : (plan.arms().indexOf(arm) + 1.0) / plan.arms().size());
    }

    double hazardRatio(String arm) {
        return 1 - (1 - HAZARD_RATIO) * activity(arm);
    }

    /** By the dose level, where that is no arm and the plan gives it a dose. */
    List<Treatment> treatments(int number) {
        return Treatment.of(
                plan,
                place(number)
                        .flatMap(Place::level)
                        .filter(level -> plan.arm(level).isEmpty()
                                && plan.drugs().stream()
                                        .anyMatch(drug -> drug.doseByArm().containsKey(level)
                                                && !drug.doseByArm().containsKey(arm(number))))
                        .orElseGet(() -> arm(number)));
    }

    /** The study day of the n-th scan after baseline. */
    int scanDay(int scan) {
        return 1 + plan.survival().scans().dayOf(scan);
    }
}
