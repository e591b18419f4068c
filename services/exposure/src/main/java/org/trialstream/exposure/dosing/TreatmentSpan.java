package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.exposure.dosing.DrugCourse.Dose;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.measures.Summaries;

/** A stretch of treatment from its first dose to its last: the whole regimen, or one drug's maintenance. */
record TreatmentSpan(String drug, String unit, Quantity days, Quantity cumulative) {
    private static final Rule WHOLE =
            new Rule("exposure.regimen", "The last dose of any of the plan's drugs, less the first, plus one day.");
    private static final Rule MAINTENANCE = new Rule(
            "exposure.maintenance",
            "The doses that are marked as maintenance, or that fall in the plan's maintenance cycles.");

    static Table<TreatmentSpan> regimen() {
        return Table.<TreatmentSpan>of(
                        "treatment-duration",
                        "Duration of study treatment, all drugs together",
                        AnalysisSets.SAFETY,
                        TreatmentSpan::whole,
                        TreatmentSpan::durations)
                .footnote(WHOLE.text());
    }

    static Table<TreatmentSpan> maintenance() {
        return Table.<TreatmentSpan>of(
                        "maintenance-exposure",
                        "Exposure in maintenance",
                        AnalysisSets.SAFETY,
                        subject -> DrugCourse.received(subject)
                                .flatMap(course -> maintained(course).stream())
                                .toList(),
                        (section, cells) -> {
                            durations(section, cells);
                            Summaries.describeAmount(
                                    section,
                                    cells,
                                    "cumulative-dose",
                                    "Cumulative dose",
                                    TreatmentSpan::cumulative,
                                    TreatmentSpan::unit);
                        })
                .sectionedBy(TreatmentSpan::drug)
                .footnote("A drug is shown only if maintenance doses of it were given.");
    }

    private static List<Fact<TreatmentSpan>> whole(Subject subject) {
        List<DrugCourse> courses = DrugCourse.received(subject).toList();
        Quantity days = courses.stream()
                .flatMap(course -> course.flaw().stream())
                .findFirst()
                .map(Quantity::missing)
                .orElseGet(() -> span(courses.stream()
                        .flatMap(course -> course.given().stream())
                        .toList()));
        return List.of(new Fact<>(
                new TreatmentSpan("", "", days, Quantity.missing("Drugs are not added up.")),
                WHOLE,
                courses.stream()
                        .flatMap(course -> course.records().stream())
                        .map(DoseRecord::record)
                        .toList()));
    }

    private static Optional<Fact<TreatmentSpan>> maintained(DrugCourse course) {
        List<Dose> doses = course.drug().maintenanceFromCycle().stream()
                .flatMap(from -> course.given().stream()
                        .filter(dose -> dose.cycle() >= from
                                || Stream.of("EPOCH", "EXCAT", "VISIT")
                                        .anyMatch(variable -> dose.administration()
                                                .first()
                                                .record()
                                                .term(variable)
                                                .contains("MAINTENANCE"))))
                .toList();
        Quantity whole = course.flaw().map(Quantity::missing).orElse(Quantity.of(1));
        return doses.isEmpty()
                ? Optional.empty()
                : Optional.of(new Fact<>(
                        new TreatmentSpan(
                                course.drug().name(),
                                course.unit(),
                                whole.times(span(doses)),
                                whole.times(Quantity.sum(doses.stream()
                                        .map(dose -> dose.administration().amount())))),
                        MAINTENANCE,
                        doses.stream()
                                .flatMap(dose -> dose.administration().sources().stream())
                                .distinct()
                                .toList()));
    }

    private static Quantity span(List<Dose> doses) {
        List<LocalDate> days = doses.stream()
                .filter(dose -> !dose.administration().isOpen())
                .map(Dose::day)
                .toList();
        return days.isEmpty()
                ? Quantity.missing("No dose of the plan's drugs has complete dates.")
                : Quantity.of(Days.spanning(Collections.min(days), Collections.max(days)));
    }

    private static void durations(Section<TreatmentSpan> section, Cells cells) {
        Summaries.describe(
                section,
                cells,
                "duration-weeks",
                "Duration (weeks)",
                1,
                span -> span.days().over(Quantity.of(Days.PER_WEEK)));
        Summaries.describe(
                section,
                cells,
                "duration-months",
                "Duration (months)",
                1,
                span -> span.days().over(Quantity.of(Days.PER_MONTH)));
    }
}
