package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

/**
 * One drug in one of a subject's cycles.
 *
 * @param toDate given in this cycle and all before it
 * @param compliance for a daily drug by days, else given against prescribed
 */
record CycleDose(
        String drug,
        String unit,
        Cycle cycle,
        Quantity planned,
        Quantity prescribed,
        boolean givenStandsIn,
        Quantity given,
        Quantity toDate,
        Quantity compliance,
        Quantity percentOfStart,
        Quantity percentOfDayOne,
        Set<Kind> modified,
        Set<Kind> unjudged) {
    private static final Rule RULE = new Rule(
            "exposure.cycle",
            "The doses of the drug in the cycle, against those planned and prescribed. A cycle ends the day before the next starts; the last has its planned length.");

    static final Derivation<List<Fact<CycleDose>>> ALL = subject -> DrugCourse.received(subject)
            .flatMap(course -> of(subject, course).stream())
            .toList();

    private static List<Fact<CycleDose>> of(Subject subject, DrugCourse course) {
        Modifications changes = subject.get(Modifications.ALL).stream()
                .map(Fact::value)
                .filter(one -> one.drug().equals(course.drug().name()))
                .findFirst()
                .orElseThrow();
        NavigableMap<Integer, List<Dose>> byCycle =
                course.doses().stream().collect(Collectors.groupingBy(Dose::cycle, TreeMap::new, Collectors.toList()));
        List<Dose> allGiven = course.given();
        var facts = new ArrayList<Fact<CycleDose>>();
        Quantity toDate = Quantity.of(0);
        for (Cycle cycle : course.cycles().all()) {
            List<Dose> doses = byCycle.getOrDefault(cycle.number(), List.of());
            int due = due(course, cycle);
            if (allGiven.isEmpty()
                    || (doses.isEmpty()
                            && (due == 0
                                    || byCycle.higherKey(cycle.number()) == null
                                    || byCycle.lowerKey(cycle.number()) == null))) {
                continue;
            }
            List<Administration> taken = doses.stream()
                    .map(Dose::administration)
                    .filter(Administration::given)
                    .toList();
            Quantity whole = completeness(course, doses);
            Quantity given = whole.times(Quantity.sum(taken.stream().map(Administration::amount)));
            Quantity prescribed = whole.times(Quantity.sum(
                    doses.stream().map(dose -> dose.administration().prescribed(course.drug()))));
            Quantity dayOne = doses.stream()
                    .findFirst()
                    .map(dose -> dose.administration().level())
                    .orElse(Quantity.of(0));
            toDate = toDate.with(given, Double::sum);
            Quantity compliance = course.drug().isDaily()
                    ? whole.times(Quantity.sum(taken.stream().map(Administration::shareOfDay)))
                            .percentOf(Quantity.of(due))
                    : given.percentOf(prescribed);
            facts.add(new Fact<>(
                    new CycleDose(
                            course.drug().name(),
                            course.unit(),
                            cycle,
                            course.drug().hasSchedule()
                                    ? whole.times(course.planned()).times(due)
                                    : Quantity.missing("The plan gives no schedule."),
                            prescribed,
                            course.givenStandsIn(subject.plan().exposure()),
                            given,
                            toDate,
                            compliance,
                            dayOne.percentOf(allGiven.get(0).administration().level()),
                            given.percentOf(dayOne.times(due)),
                            changes.all().stream()
                                    .filter(one -> one.cycle() == cycle.number())
                                    .map(Modification::kind)
                                    .collect(Collectors.toUnmodifiableSet()),
                            changes.unjudged()),
                    RULE,
                    doses.stream()
                            .flatMap(dose -> dose.administration().sources().stream())
                            .distinct()
                            .toList()));
        }
        return facts;
    }

    /** 1, or missing where a dose that may belong to the cycle has unknown days. */
    private static Quantity completeness(DrugCourse course, List<Dose> doses) {
        Stream<DosingDays> undated =
                course.records().stream().filter(DoseRecord::isUndatedDose).map(DoseRecord::when);
        return Stream.concat(
                        undated,
                        doses.stream().map(dose -> dose.administration().first().when()))
                .filter(when -> when.open() || !when.flaw().isEmpty())
                .findFirst()
                .map(when -> Quantity.missing(when.open() ? DosingDays.NO_END : when.flaw()))
                .orElse(Quantity.of(1));
    }

    /** The planned dosing days. A daily drug is due on each day of the cycle between its first and last records. */
    private static int due(DrugCourse course, Cycle cycle) {
        if (!course.drug().isDaily() || course.doses().isEmpty()) {
            return course.drug()
                    .dueDays(cycle.number(), course.cycles().length())
                    .size();
        }
        Dose last = course.doses().get(course.doses().size() - 1);
        LocalDate end = last.cycle() == cycle.number() ? last.day() : Days.earlier(cycle.end(), last.day());
        return Math.max(
                0, Days.spanning(Days.later(cycle.start(), course.doses().get(0).day()), end));
    }

    /** Y, N, or empty where the data do not tell. */
    String had(Kind kind) {
        String without = unjudged.contains(kind) ? "" : "N";
        return modified.contains(kind) ? "Y" : without;
    }
}
