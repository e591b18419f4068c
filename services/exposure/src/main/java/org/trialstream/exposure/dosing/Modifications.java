package org.trialstream.exposure.dosing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.exposure.dosing.Cycles.Cycle;
import org.trialstream.exposure.dosing.DrugCourse.Dose;
import org.trialstream.exposure.dosing.Modification.Kind;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.DoseVariables;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.ModificationSettings;
import org.trialstream.plan.exposure.ModificationSettings.Reductions;
import org.trialstream.sdtm.SdtmRecord;

/**
 * How a subject's course of one drug departed from the plan.
 *
 * @param cycles those in which the drug was given
 * @param unjudged the kinds for which the data leave at least one dose open
 */
record Modifications(String drug, List<Integer> cycles, List<Modification> all, Set<Kind> unjudged) {
    private static final Rule RULE = new Rule(
            "exposure.modifications",
            "Each dose is compared with the planned dose and schedule, and each infusion with the first.");

    static final Derivation<List<Fact<Modifications>>> ALL = subject -> DrugCourse.received(subject)
            .map(course -> new Fact<>(new Finder(subject, course).find(), RULE, course.sources()))
            .toList();

    List<Modification> of(Kind kind) {
        return all.stream().filter(one -> one.kind() == kind).toList();
    }

    /** The drug's cycles before the first one that has such a modification. */
    Quantity cyclesBefore(Predicate<Modification> condition) {
        return all.stream()
                .filter(condition)
                .map(Modification::cycle)
                .min(Comparator.naturalOrder())
                .map(first -> Quantity.of(
                        (double) cycles.stream().filter(cycle -> cycle < first).count()))
                .orElse(Quantity.missing("There is none."));
    }

    /** The limit between two levels is the midpoint of their nominal doses, and belongs to the higher. */
    static int level(Drug drug, Quantity dose) {
        List<BigDecimal> levels = drug.doseLevels();
        return -(int) IntStream.range(1, levels.size())
                .filter(i -> dose.isBelow(levels.get(i - 1).add(levels.get(i)).doubleValue() / 2))
                .count();
    }

    private static final class Finder {
        private final Subject subject;
        private final DrugCourse course;
        private final List<Dose> given;
        private final ModificationSettings rules;
        private final DoseVariables variables;
        private final List<Modification> found = new ArrayList<>();
        private final Set<Kind> unjudged = EnumSet.noneOf(Kind.class);

        Finder(Subject subject, DrugCourse course) {
            this.subject = subject;
            this.course = course;
            this.given = course.given();
            this.rules = subject.plan().exposure().modifications();
            this.variables = subject.plan().exposure().variables();
        }

        Modifications find() {
            if (course.records().stream().anyMatch(DoseRecord::isUndatedDose)) {
                unjudged.addAll(List.of(Kind.values()));
            }
            if (!course.drug().doseLevels().isEmpty()) {
                levelReductions();
            } else if (rules.reductions() != Reductions.DOSE_LEVELS) {
                reductions();
            }
            if (rules.delays() == ModificationSettings.Delays.CYCLE) {
                cycleDelays();
            } else if (!course.drug().isDaily()) {
                doseDelays();
            }
            interruptions();
            if (!course.drug().isDaily()) {
                infusions();
            }
            return new Modifications(
                    course.drug().name(),
                    given.stream().map(Dose::cycle).distinct().sorted().toList(),
                    List.copyOf(found),
                    Set.copyOf(unjudged));
        }

        private void reductions() {
            double limit = course.planned().number() * rules.reducedBelowPercent() / 100;
            double previous = Double.NaN;
            int previousCycle = 0;
            for (Dose dose : given) {
                Quantity prescribed = dose.administration().prescribed(course.drug());
                Quantity amount = rules.reductions() == Reductions.PRESCRIBED_DOSE && prescribed.isKnown()
                        ? prescribed
                        : dose.administration().level();
                // A run of days at one lower dose is one reduction in each cycle.
                boolean continued =
                        course.drug().isDaily() && amount.number() == previous && dose.cycle() == previousCycle;
                if (!amount.isKnown() || Double.isNaN(limit)) {
                    unjudged.add(Kind.REDUCTION);
                } else if (amount.number() > 0 && amount.isBelow(limit) && !continued) {
                    add(Kind.REDUCTION, dose, 0, variables.reason());
                }
                previous = amount.number();
                previousCycle = dose.cycle();
            }
        }

        private void levelReductions() {
            int previous = Integer.MIN_VALUE;
            for (Dose dose : given) {
                Quantity amount = dose.administration().level();
                if (!amount.isKnown()) {
                    unjudged.add(Kind.REDUCTION);
                    continue;
                }
                int level = level(course.drug(), amount);
                if (level < previous) {
                    add(Kind.REDUCTION, dose, level, variables.reason());
                }
                previous = level;
            }
        }

        private void doseDelays() {
            if (!course.drug().hasSchedule()) {
                unjudged.add(Kind.DELAY);
                return;
            }
            for (int i = 1; i < given.size(); i++) {
                Dose before = given.get(i - 1);
                int late = Days.between(before.day(), given.get(i).day()) - course.daysToNext(before);
                if (late >= rules.delayedFromDays()) {
                    delay(
                            given.get(i).cycle(),
                            late,
                            before.day().plusDays(1),
                            given.get(i).day(),
                            List.of(course));
                }
            }
        }

        private void cycleDelays() {
            List<Cycle> started = course.cycles().all().stream()
                    .filter(cycle -> cycle.dosed()
                            && !given.isEmpty()
                            && cycle.number() >= given.get(0).cycle()
                            && cycle.number() <= given.get(given.size() - 1).cycle())
                    .toList();
            for (int i = 1; i < started.size(); i++) {
                LocalDate due =
                        started.get(i - 1).start().plusDays(course.cycles().length());
                int late = Days.between(due, started.get(i).start());
                if (late >= rules.delayedFromDays()) {
                    delay(
                            started.get(i).number(),
                            late,
                            due,
                            started.get(i).start(),
                            Stream.concat(Stream.of(course), subject.get(DrugCourse.ALL).stream())
                                    .toList());
                }
            }
        }

        /** The reason stands on the late dose, or on a record of a dose that was held before it. */
        private void delay(int cycle, int days, LocalDate from, LocalDate to, List<DrugCourse> courses) {
            List<Administration> pages = courses.stream()
                    .flatMap(one -> one.doses().stream())
                    .map(Dose::administration)
                    .filter(dose -> !dose.day().isBefore(from)
                            && !dose.day().isAfter(to)
                            && dose.first().startsOn(dose.day()))
                    .toList();
            String reason = Stream.of(variables.delayReason(), variables.reason())
                    .flatMap(variable -> pages.stream().map(dose -> dose.text(variable)))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            found.add(new Modification(Kind.DELAY, cycle, days, Modification.reason(rules, reason), true));
        }

        private void interruptions() {
            Dose before = null;
            for (Dose dose : course.doses()) {
                Administration now = dose.administration();
                boolean daily = course.drug().isDaily();
                boolean running = before != null && before.administration().given();
                if (!now.given()
                        && (running || !daily)
                        && course.cycles().numbered(dose.cycle()).isPresent()) {
                    add(Kind.INTERRUPTION, dose, 0, variables.reason());
                } else if (daily
                        && before != null
                        && running
                        && !before.administration().isOpen()
                        && Days.between(before.day(), dose.day()) > 1) {
                    found.add(new Modification(
                            Kind.INTERRUPTION,
                            before.cycle(),
                            0,
                            Modification.reason(rules, now.text(variables.reason())),
                            true));
                }
                if (now.parts().stream().anyMatch(part -> !part.missedCount().isKnown())) {
                    unjudged.add(Kind.INTERRUPTION);
                }
                if (now.parts().stream().anyMatch(part -> part.missed() > 0 && part.startsOn(now.day()))) {
                    found.add(new Modification(
                            Kind.INTERRUPTION,
                            dose.cycle(),
                            0,
                            Modification.reason(rules, now.text(variables.reason())),
                            false));
                }
                before = dose;
            }
        }

        private void infusions() {
            boolean recorded = rules.infusions() == ModificationSettings.Infusions.RECORDED;
            Optional<SdtmRecord> first = given.stream()
                    .flatMap(dose -> dose.administration().parts().stream())
                    .map(DoseRecord::record)
                    .filter(record -> rate(record).isKnown())
                    .findFirst();
            for (Dose dose : given) {
                Administration infusion = dose.administration();
                if (flagged(infusion, variables.interrupted())
                        || (!recorded && infusion.parts().size() > 1 && !infusion.overlaps())) {
                    add(Kind.INFUSION_INTERRUPTION, dose, 0, variables.interruptionReason());
                }
                if (recorded ? flagged(infusion, variables.rateReduced()) : isSlowed(infusion, first)) {
                    add(Kind.RATE_REDUCTION, dose, 0, variables.rateReason());
                }
            }
        }

        private boolean isSlowed(Administration infusion, Optional<SdtmRecord> first) {
            boolean slowed = false;
            for (DoseRecord part : infusion.parts()) {
                Optional<Quantity> cut = first.filter(
                                record -> part.record().is(variables.rateUnit(), record.text(variables.rateUnit())))
                        .map(record -> rate(part.record()).with(rate(record), (now, usual) -> 100 * (1 - now / usual)))
                        .filter(Quantity::isKnown);
                if (cut.isEmpty()) {
                    unjudged.add(Kind.RATE_REDUCTION);
                }
                slowed |= cut.filter(percent -> percent.isAtLeast(rules.rateReducedByPercent()))
                        .isPresent();
            }
            return slowed;
        }

        private Quantity rate(SdtmRecord record) {
            return Quantity.of(
                    record.number(variables.rate()).filter(rate -> rate.signum() > 0), "No rate is recorded.");
        }

        private static boolean flagged(Administration infusion, String variable) {
            return infusion.parts().stream().anyMatch(part -> part.record().is(variable, "Y", "YES"));
        }

        private void add(Kind kind, Dose dose, int size, String reasonVariable) {
            found.add(new Modification(
                    kind,
                    dose.cycle(),
                    size,
                    Modification.reason(rules, dose.administration().text(reasonVariable)),
                    true));
        }
    }
}
