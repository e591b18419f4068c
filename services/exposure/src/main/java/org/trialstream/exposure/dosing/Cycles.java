package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.exposure.measures.VisitName;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.ExposureSettings;

/**
 * A subject's cycles, up to the last in which any drug was given. A cycle belongs to the subject, not to a drug.
 *
 * @param length the planned days of a cycle
 */
public record Cycles(int length, List<Cycle> all) {
    /** So many days early, a dose still opens the next cycle where visits do not name it. */
    private static final int WINDOW = 3;

    public record Cycle(int number, LocalDate start, LocalDate end, boolean dosed) {
        int days() {
            return Days.spanning(start, end);
        }
    }

    static Cycles of(Subject subject, Map<Drug, List<Administration>> byDrug) {
        int length = length(subject.plan(), byDrug);
        NavigableMap<Integer, LocalDate> starts =
                named(subject, byDrug.values().stream().flatMap(List::stream).toList());
        addUnnamed(starts, byDrug, length);
        var planned = new ArrayList<Cycle>();
        starts.forEach((number, start) -> planned.add(new Cycle(number, start, start, false)));
        var draft = new Cycles(length, planned);
        var dosed = new TreeSet<Integer>();
        byDrug.values()
                .forEach(doses ->
                        doses.stream().filter(Administration::given).forEach(dose -> dosed.add(draft.numberOf(dose))));
        starts.keySet().removeIf(number -> dosed.ceiling(number) == null || dosed.floor(number) == null);
        return new Cycles(
                length,
                starts.entrySet().stream()
                        .map(start -> {
                            Map.Entry<Integer, LocalDate> next = starts.higherEntry(start.getKey());
                            LocalDate after = next == null ? start.getValue().plusDays(length) : next.getValue();
                            return new Cycle(
                                    start.getKey(),
                                    start.getValue(),
                                    after.minusDays(1),
                                    dosed.contains(start.getKey()));
                        })
                        .toList());
    }

    /** By its visit where that names a cycle, else by its date. */
    public int numberOf(Administration dose) {
        int named = namedCycle(dose);
        int byDate = all.isEmpty() ? 1 : all.get(0).number();
        for (Cycle cycle : all) {
            if (cycle.number() == named) {
                return named;
            }
            byDate = cycle.start().isAfter(dose.day()) ? byDate : cycle.number();
        }
        return !dose.given() && named > byDate ? named : byDate;
    }

    public Optional<Cycle> numbered(int number) {
        return all.stream().filter(cycle -> cycle.number() == number).findFirst();
    }

    private static int namedCycle(Administration dose) {
        return dose.first().startsOn(dose.day()) ? dose.visit().cycle() : 0;
    }

    private static int length(Plan plan, Map<Drug, List<Administration>> byDrug) {
        Set<Drug> drugs = byDrug.keySet();
        return drugs.stream()
                .flatMap(drug -> drug.cycleDays().stream())
                .min(Comparator.naturalOrder())
                .or(() -> drugs.stream()
                        .flatMap(drug -> drug.everyDays().stream())
                        .filter(days -> days > 1)
                        .min(Comparator.naturalOrder())
                        .map(interval -> interval * (1 + (widestNamedCycle(byDrug) - 1) / interval)))
                .orElse(plan.safety().cycleDays());
    }

    /**
     * Doses on Days 1 and 15 of one named cycle show that it holds two intervals of 14 days. The span counts and not
     * the last day, since some studies number their days on through the cycles.
     */
    private static int widestNamedCycle(Map<Drug, List<Administration>> byDrug) {
        return byDrug.entrySet().stream()
                .filter(entry -> !entry.getKey().isDaily())
                .flatMap(entry -> entry.getValue().stream()
                        .filter(dose -> namedCycle(dose) > 0)
                        .collect(Collectors.groupingBy(Cycles::namedCycle))
                        .values()
                        .stream())
                .map(doses -> doses.stream()
                        .mapToInt(dose -> dose.visit().day())
                        .filter(day -> day > 0)
                        .summaryStatistics())
                .filter(days -> days.getCount() > 0)
                .mapToInt(days -> days.getMax() - days.getMin() + 1)
                .reduce(1, Math::max);
    }

    private static NavigableMap<Integer, LocalDate> named(Subject subject, List<Administration> doses) {
        List<Predicate<Administration>> choices = List.of(Administration::given, dose -> true);
        var starts = new TreeMap<Integer, LocalDate>();
        List<Administration> named = doses.stream()
                .filter(dose -> namedCycle(dose) > 0)
                .sorted(Comparator.comparing(Administration::day))
                .toList();
        if (subject.plan().exposure().cycleStart() == ExposureSettings.CycleStart.DAY_1_VISIT && !named.isEmpty()) {
            choices.forEach(choice -> named.stream()
                    .filter(choice.and(dose -> dose.visit().opensCycle()))
                    .forEach(dose -> starts.putIfAbsent(namedCycle(dose), dose.day())));
            subject.records("VS").stream()
                    .filter(record -> VisitName.of(record).opensCycle())
                    .sorted(Comparator.comparing(record -> record.text("VSDTC")))
                    .forEach(record -> record.completeDate("VSDTC")
                            .ifPresent(day ->
                                    starts.putIfAbsent(VisitName.of(record).cycle(), day)));
        }
        choices.forEach(choice ->
                named.stream().filter(choice).forEach(dose -> starts.putIfAbsent(namedCycle(dose), dose.day())));
        LocalDate last = LocalDate.MIN;
        for (int number : List.copyOf(starts.keySet())) {
            LocalDate start = Objects.requireNonNull(starts.get(number));
            if (start.isAfter(last)) {
                last = start;
            } else {
                starts.remove(number);
                subject.report(DataIssue.of(
                        "cycles-out-of-order",
                        "Cycle " + number + " starts on or before an earlier cycle.",
                        "Its doses are put in cycles by their dates.",
                        named.stream()
                                .filter(dose -> namedCycle(dose) == number)
                                .map(dose -> dose.first().record())
                                .toList()));
            }
        }
        return starts;
    }

    private record Given(Drug drug, Administration dose) {}

    /** After the last named cycle, one begins when its time has come or a drug has had all its doses. */
    private static void addUnnamed(
            NavigableMap<Integer, LocalDate> starts, Map<Drug, List<Administration>> byDrug, int length) {
        List<Given> doses = byDrug.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream()
                        .filter(Administration::given)
                        .map(dose -> new Given(entry.getKey(), dose)))
                .sorted(Comparator.comparing(given -> given.dose().day()))
                .toList();
        LocalDate lastIntermittent = doses.stream()
                .filter(given -> !given.drug().isDaily())
                .map(given -> given.dose().day())
                .reduce(LocalDate.MIN, Days::later);
        if (!doses.isEmpty()
                && starts.values().stream().allMatch(doses.get(0).dose().day()::isBefore)) {
            starts.putIfAbsent(1, doses.get(0).dose().day());
        }
        var inCycle = new HashMap<String, Integer>();
        for (Given given : doses) {
            Map.Entry<Integer, LocalDate> current = Objects.requireNonNull(starts.lastEntry());
            LocalDate day = given.dose().day();
            int elapsed = Days.between(current.getValue(), day);
            if (elapsed < 0) {
                continue;
            }
            Drug drug = given.drug();
            int had = inCycle.merge(drug.name(), 1, Integer::sum);
            boolean due = drug.isDaily()
                    ? elapsed >= length && day.isAfter(lastIntermittent)
                    : elapsed >= length - Math.min(WINDOW, length / 4)
                            || (drug.hasSchedule()
                                    && had
                                            > Math.max(
                                                    1,
                                                    drug.dueDays(current.getKey(), length)
                                                            .size()));
            if (due
                    && elapsed > 0
                    && !starts.containsKey(namedCycle(given.dose()))
                    && (!drug.isDaily() || !isInNamedRun(given.dose(), length))) {
                starts.put(current.getKey() + 1, day);
                inCycle.clear();
                inCycle.put(drug.name(), 1);
            }
        }
    }

    /** Tablets that run a few days over stay in the cycle that their record names. */
    private static boolean isInNamedRun(Administration dose, int length) {
        return dose.visit().cycle() > 0 && dose.first().when().days().size() < 2 * length;
    }
}
