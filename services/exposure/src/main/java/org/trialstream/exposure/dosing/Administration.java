package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.measures.VisitName;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.sdtm.SdtmRecord;

/**
 * What a subject had of one drug on one day.
 *
 * @param parts the records of doses given, in order of time; for a day without one, those that say so
 * @param overlaps whether two of them claim the same time
 */
public record Administration(LocalDate day, List<DoseRecord> parts, boolean overlaps) {

    static List<Administration> of(Subject subject, Drug drug, String unit, List<DoseRecord> records) {
        var byDay = new TreeMap<LocalDate, List<DoseRecord>>();
        records.forEach(record -> record.when()
                .days()
                .forEach(day -> byDay.computeIfAbsent(day, any -> new ArrayList<>(1))
                        .add(drug.isDaily() || !drug.hasSchedule() ? record : record.on(subject, unit, day))));
        var all = new ArrayList<Administration>();
        var overlapping = new LinkedHashSet<SdtmRecord>();
        byDay.forEach((day, found) -> {
            List<DoseRecord> given = found.size() == 1
                    ? found
                    : found.stream()
                            .filter(DoseRecord::given)
                            .sorted(Comparator.comparing(part -> part.record().text("EXSTDTC")))
                            .toList();
            boolean overlaps = given.size() > 1 && !followOneAnother(drug, given);
            if (overlaps) {
                given.forEach(part -> overlapping.add(part.record()));
            }
            all.add(new Administration(day, List.copyOf(given.isEmpty() ? found : given), overlaps));
        });
        if (!overlapping.isEmpty()) {
            subject.report(DataIssue.of(
                    "doses-overlap",
                    "Records of " + drug.name() + " cover the same day, and no clock times set them apart.",
                    "The subject's cumulative dose and dose intensity of this drug are missing.",
                    overlapping));
        }
        return List.copyOf(all);
    }

    private static boolean followOneAnother(Drug drug, List<DoseRecord> parts) {
        if (parts.stream().mapToInt(part -> part.when().timesADay()).sum() <= drug.timesADay()) {
            return true;
        }
        return IntStream.range(1, parts.size()).allMatch(i -> {
            DoseRecord before = parts.get(i - 1);
            Optional<LocalDateTime> start = parts.get(i).start();
            return before.when().days().size() == 1
                    && before.start().isPresent()
                    && start.isPresent()
                    && start.get().isAfter(before.start().get())
                    && before.end().filter(end -> end.isAfter(start.get())).isEmpty();
        });
    }

    public DoseRecord first() {
        return parts.get(0);
    }

    public boolean given() {
        return first().given();
    }

    /** Whether it begins a period of daily dosing that has no known end. */
    boolean isOpen() {
        return first().when().open();
    }

    VisitName visit() {
        return VisitName.of(first().record());
    }

    /** Known only for the first day of a record. */
    public Optional<LocalDateTime> start() {
        return first().start().filter(time -> time.toLocalDate().equals(day));
    }

    /** In the plan's unit, less this day's share of any missed doses of unknown date. */
    Quantity amount() {
        return total(part -> part.amount().times(part.takenEachDay()));
    }

    /** With a record for each of the day's doses, the day is on the drug as long as one of them is taken. */
    Quantity shareOfDay() {
        return parts.stream()
                .map(DoseRecord::shareOfDay)
                .reduce(Quantity.of(0), (one, other) -> one.with(other, Math::max));
    }

    /** The day's dose as recorded, in the plan's unit. */
    public Quantity level() {
        return total(part -> part.amount().times(part.when().timesADay()));
    }

    public Quantity milligrams() {
        return total(part -> part.milligrams().times(part.when().timesADay()));
    }

    /** The parts of one infusion repeat its prescription, while a day's tablets each have their own. */
    Quantity prescribed(Drug drug) {
        return drug.timesADay() > 1
                ? total(part -> part.prescribed().times(part.when().timesADay()))
                : first().prescribed().times(first().when().timesADay());
    }

    /** The separate administrations of the day; an interrupted infusion is one. */
    public int times(Drug drug) {
        return drug.isDaily()
                ? parts.stream().mapToInt(part -> part.when().timesADay()).sum()
                : first().when().timesADay();
    }

    /** From the first start to the last end, breaks included. */
    public Quantity infusionHours() {
        return start().flatMap(from -> parts.get(parts.size() - 1)
                        .end()
                        .filter(from::isBefore)
                        .map(to -> Quantity.of(Days.hours(from, to))))
                .filter(any -> first().when().days().size() == 1)
                .orElse(Quantity.missing("The infusion lacks a start or an end time."));
    }

    public List<SdtmRecord> sources() {
        return parts.stream()
                .flatMap(part -> part.sources().stream())
                .distinct()
                .toList();
    }

    /** The first value among its records, or empty text. */
    public String text(String variable) {
        return parts.stream()
                .map(part -> part.record().text(variable))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Quantity total(Function<DoseRecord, Quantity> value) {
        if (overlaps) {
            return Quantity.missing("Two records of the drug overlap.");
        }
        return parts.size() == 1
                ? value.apply(first())
                : Quantity.sum(parts.stream().map(value));
    }
}
