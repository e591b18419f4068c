package org.trialstream.plan.exposure;

import static org.trialstream.plan.binding.InvalidSetting.require;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.Names;

/**
 * A study drug and its planned dosing.
 *
 * @param name the drug as EX.EXTRT names it
 * @param dose planned for each dosing day, in {@code unit}
 * @param unit mg, g or ug, alone, per kg or per m2; or AUC
 * @param everyDays the dosing interval
 * @param doseByArm the planned dose by arm as treated
 * @param unitByArm its unit by arm as treated
 * @param cycleDays the length of a cycle
 * @param days the dosing days of a cycle, where they are not simply {@code everyDays} apart
 * @param loadingDays the dosing days of Cycle 1, where they differ from {@code days}
 * @param timesADay the administrations over which a day's dose is divided
 * @param doseLevels the nominal doses of levels 0, -1, -2 and so on
 * @param maintenanceFromCycle doses from this cycle on are maintenance
 * @param partner the drug that may go on when this one is stopped
 * @param analytes the drug's other names in PC and IS
 * @param arms who takes it in a simulated trial; empty for all
 * @param cycles after how many cycles a simulated subject stops it
 * @param insteadOf the drug that it replaces for some simulated subjects
 */
public record Drug(
        String name,
        Optional<BigDecimal> dose,
        Optional<String> unit,
        Optional<Integer> everyDays,
        @Names(Names.Kind.ARM) Map<String, BigDecimal> doseByArm,
        @Names(Names.Kind.ARM) Map<String, String> unitByArm,
        Optional<Integer> cycleDays,
        List<Integer> days,
        List<Integer> loadingDays,
        @Default("1") int timesADay,
        List<BigDecimal> doseLevels,
        Optional<Integer> maintenanceFromCycle,
        @Names(Names.Kind.DRUG) Optional<String> partner,
        List<String> analytes,
        @Names(Names.Kind.ARM) List<String> arms,
        Optional<Integer> cycles,
        @Names(Names.Kind.DRUG) Optional<String> insteadOf) {
    public Drug {
        require(!name.isBlank(), "name", "cannot be empty");
        require(dose.map(amount -> amount.signum() >= 0).orElse(true), "dose", "cannot be negative");
        require(
                doseByArm.values().stream().allMatch(amount -> amount.signum() >= 0),
                "doseByArm",
                "a dose cannot be negative");
        require(everyDays.orElse(1) > 0, "everyDays", "must be at least 1");
        require(cycleDays.orElse(1) > 0 && cycleDays.orElse(1) <= 366, "cycleDays", "must be from 1 to 366");
        require(timesADay > 0 && timesADay <= 24, "timesADay", "must be from 1 to 24");
        require(cycles.orElse(1) > 0, "cycles", "must be at least 1");
        require(maintenanceFromCycle.orElse(1) > 0, "maintenanceFromCycle", "must be at least 1");
        require(days.isEmpty() || everyDays.isEmpty(), "days", "give either 'days' or 'everyDays'");
        require(loadingDays.isEmpty() || !days.isEmpty(), "loadingDays", "needs 'days' for the later cycles");
        requireDays(days, cycleDays, "days");
        requireDays(loadingDays, cycleDays, "loadingDays");
        for (int i = 1; i < doseLevels.size(); i++) {
            require(doseLevels.get(i).compareTo(doseLevels.get(i - 1)) < 0, "doseLevels", "must fall from level 0 on");
        }
    }

    public Optional<BigDecimal> plannedDose(String arm) {
        return ofArm(doseByArm, arm).or(() -> dose);
    }

    public Optional<String> plannedUnit(String arm) {
        return ofArm(unitByArm, arm).or(() -> unit);
    }

    public boolean isDaily() {
        return everyDays.orElse(0) == 1;
    }

    public boolean hasSchedule() {
        return everyDays.isPresent() || !days.isEmpty();
    }

    public boolean isCalled(String text) {
        return name.equalsIgnoreCase(text) || analytes.stream().anyMatch(text::equalsIgnoreCase);
    }

    /** The days of a cycle, counted from 1, on which the drug is due. */
    public List<Integer> dueDays(int cycle, int cycleLength) {
        if (!days.isEmpty()) {
            return cycle == 1 && !loadingDays.isEmpty() ? loadingDays : days;
        }
        long before = (cycle - 1L) * cycleLength;
        return IntStream.rangeClosed(1, cycleLength)
                .filter(day -> (before + day - 1) % everyDays.orElse(cycleLength) == 0)
                .boxed()
                .toList();
    }

    /** The planned days from the dose that is due on this day of the cycle to the next. */
    public int daysToNext(int cycle, int dueDay) {
        if (days.isEmpty()) {
            return everyDays.orElse(1);
        }
        int length = cycleDays.orElseThrow();
        return dueDays(cycle, length).stream()
                        .filter(day -> day > dueDay)
                        .findFirst()
                        .orElse(length + days.get(0))
                - dueDay;
    }

    private static void requireDays(List<Integer> days, Optional<Integer> cycleDays, String key) {
        require(days.isEmpty() || cycleDays.isPresent(), key, "needs 'cycleDays'");
        int last = 0;
        for (int day : days) {
            require(day > last && day <= cycleDays.orElse(0), key, "must rise from 1 to at most cycleDays");
            last = day;
        }
    }

    private static <T> Optional<T> ofArm(Map<String, T> values, String arm) {
        return values.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(arm))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** A name as it stands in the id of an output. */
    public static String slug(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }
}
