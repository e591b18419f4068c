package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.plan.Plan;
import org.trialstream.safety.course.Span;
import org.trialstream.sdtm.Numbers;

/** How events were managed with immune-modulating medication. */
final class Management {

    /** @param steroid whether any of the medication was a systemic corticosteroid */
    record Treatment(
            String category,
            OptionalDouble days,
            boolean steroid,
            OptionalDouble highDoseDays,
            OptionalDouble initialDose,
            OptionalDouble taperDays) {}

    private static final Rule TREATED = new Rule(
            "ae.medication",
            "The immune-modulating medication given for the category's events, with each day counted once.");

    private Management() {}

    static Table<Treatment> table(Plan plan, Variant variant) {
        return variant.byCategory(Management::treatment, Treatment::category, Management::summarise)
                .footnote(
                        "A high dose is at least "
                                + Numbers.text(plan.safety()
                                        .adverseEvents()
                                        .immuneMedication()
                                        .highDose())
                                + " mg of prednisone a day. Tapering is the days of corticosteroid after the last such day. A course with no end counts to the last day known alive.");
    }

    private static void summarise(Section<Treatment> section, Cells cells) {
        cells.rawDecimals("initial-dose", 1);
        for (Group<Treatment> group : section.groups()) {
            Group<Treatment> steroids = group.where(Treatment::steroid);
            Group<Treatment> highDose = steroids.where(one -> one.highDoseDays().orElse(1) > 0);
            describe(cells, "duration-days", "Immune-modulating medication (days)", group, Treatment::days);
            describe(cells, "high-dose-days", "High-dose corticosteroid (days)", highDose, Treatment::highDoseDays);
            describe(
                    cells,
                    "initial-dose",
                    "Initial corticosteroid dose (mg/kg of prednisone a day)",
                    steroids,
                    Treatment::initialDose);
            describe(cells, "taper-days", "Tapering (days)", highDose, Treatment::taperDays);
        }
    }

    private static void describe(
            Cells cells, String row, String label, Group<Treatment> group, Function<Treatment, OptionalDouble> value) {
        cells.labelRow(row, label);
        Statistic.describe(cells, row, "", group, value, Statistic.USUAL);
    }

    private static Optional<Fact<Treatment>> treatment(Subject subject, String category, List<AdverseEvent> events) {
        List<ImmuneMedication> given = events.stream()
                .flatMap(event -> ImmuneMedication.givenFor(subject, event.record(), event.dates()))
                .distinct()
                .toList();
        if (given.isEmpty()) {
            return Optional.empty();
        }
        List<ImmuneMedication> steroids = given.stream()
                .filter(course -> course.potency(subject).isPresent())
                .toList();
        boolean dated = given.stream().allMatch(course -> course.start().isPresent());
        boolean dosed = dated
                && steroids.stream()
                        .allMatch(course -> course.dailyDose(subject).isPresent());
        OptionalDouble none = OptionalDouble.empty();
        var treatment = new Treatment(
                category,
                dated ? OptionalDouble.of(days(subject, given, LocalDate.MIN)) : none,
                !steroids.isEmpty(),
                none,
                none,
                none);
        if (dosed && !steroids.isEmpty()) {
            List<ImmuneMedication> high = steroids.stream()
                    .filter(course -> course.dailyDose(subject).orElseThrow()
                            >= ImmuneMedication.settings(subject).highDose() - 1e-9)
                    .toList();
            ImmuneMedication initial = steroids.stream()
                    .min(Comparator.<ImmuneMedication, LocalDate>comparing(
                                    course -> course.start().orElseThrow())
                            .thenComparingDouble(
                                    course -> -course.dailyDose(subject).orElseThrow()))
                    .orElseThrow();
            treatment = new Treatment(
                    category,
                    treatment.days(),
                    true,
                    OptionalDouble.of(days(subject, high, LocalDate.MIN)),
                    initial.weight(subject).stream()
                            .mapToDouble(kg -> initial.dailyDose(subject).orElseThrow() / kg)
                            .findFirst(),
                    high.stream().map(course -> end(subject, course)).max(Comparator.naturalOrder()).stream()
                            .mapToDouble(last -> days(subject, steroids, last))
                            .findFirst());
        }
        return Optional.of(new Fact<>(
                treatment,
                TREATED,
                Stream.concat(
                                events.stream().map(AdverseEvent::record),
                                given.stream().map(ImmuneMedication::record))
                        .toList()));
    }

    /** The days after a date on which any of the courses was taken. */
    private static int days(Subject subject, List<ImmuneMedication> courses, LocalDate after) {
        int days = 0;
        LocalDate counted = after;
        for (ImmuneMedication course : courses.stream()
                .sorted(Comparator.comparing(one -> one.start().orElseThrow()))
                .toList()) {
            LocalDate end = end(subject, course);
            if (end.isAfter(counted)) {
                days += Days.spanning(Days.later(course.start().orElseThrow(), counted.plusDays(1)), end);
                counted = end;
            }
        }
        return days;
    }

    private static LocalDate end(Subject subject, ImmuneMedication course) {
        LocalDate start = course.start().orElseThrow();
        return Days.later(
                start,
                course.end()
                        .or(() -> subject.get(Span.LAST_ALIVE).map(Dated::date))
                        .orElse(start));
    }
}
