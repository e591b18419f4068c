package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.dlt.DoseLevel;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.ExposureSettings;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A subject's whole course of one drug.
 *
 * @param planned for each dosing day, in {@code unit}
 * @param doses by day, those not given included
 */
public record DrugCourse(
        Drug drug, String unit, Quantity planned, List<DoseRecord> records, List<Dose> doses, Cycles cycles) {
    /** For each of the plan's drugs of which the subject has a record. */
    public static final Derivation<List<DrugCourse>> ALL = DrugCourse::derive;

    /** @param dueDay the day of the cycle for which it was planned */
    public record Dose(Administration administration, int cycle, int dueDay) {
        public LocalDate day() {
            return administration.day();
        }
    }

    public static Optional<DrugCourse> of(Subject subject, String drug) {
        return subject.get(ALL).stream()
                .filter(course -> course.drug().name().equalsIgnoreCase(drug))
                .findFirst();
    }

    /** The drugs of which the subject had at least one dose. */
    static Stream<DrugCourse> received(Subject subject) {
        return subject.get(ALL).stream()
                .filter(course -> course.records().stream().anyMatch(DoseRecord::given));
    }

    public List<Dose> given() {
        return doses.stream().filter(dose -> dose.administration().given()).toList();
    }

    /** Whether the intensity, which the plan wants of the prescribed doses, must do with the given ones. */
    boolean givenStandsIn(ExposureSettings rules) {
        return rules.intensity() == ExposureSettings.IntensityFormula.PRESCRIBED
                && rules.withoutPrescription() == ExposureSettings.WithoutPrescription.GIVEN_DOSE
                && !drug.isDaily()
                && drug.hasSchedule()
                && records.stream().noneMatch(record -> record.prescribed().number() > 0);
    }

    /** Why the days of dosing are not all known. */
    Optional<String> flaw() {
        return records.stream()
                .filter(DoseRecord::given)
                .map(record -> record.when().flaw())
                .filter(flaw -> !flaw.isEmpty())
                .findFirst();
    }

    public int daysToNext(Dose dose) {
        return drug.daysToNext(dose.cycle(), dose.dueDay());
    }

    List<SdtmRecord> sources() {
        return Stream.concat(records.stream(), doses.stream().flatMap(dose -> dose.administration().parts().stream()))
                .flatMap(record -> record.sources().stream())
                .distinct()
                .toList();
    }

    private static List<DrugCourse> derive(Subject subject) {
        List<Drug> drugs = subject.plan().drugs();
        Set<SdtmRecord> given = new HashSet<>(subject.get(Dosing.GIVEN));
        subject.get(Dosing.GIVEN).stream()
                .filter(record -> !drugs.isEmpty() && drugs.stream().noneMatch(drug -> record.is("EXTRT", drug.name())))
                .collect(Collectors.groupingBy(record -> record.text("EXTRT"), TreeMap::new, Collectors.toList()))
                .forEach((name, records) -> subject.report(DataIssue.of(
                        "drug-not-in-plan",
                        "'" + name + "' is not one of the plan's drugs.",
                        "It counts as study treatment, but is not in the exposure table.",
                        records)));
        // As recorded, since an arm may have a planned dose without having a column.
        String arm = DoseLevel.arm(subject);
        var drafts = new ArrayList<Draft>();
        var byDrug = new LinkedHashMap<Drug, List<Administration>>();
        for (Drug drug : drugs) {
            List<SdtmRecord> own = subject.records("EX").stream()
                    .filter(record -> record.is("EXTRT", drug.name()))
                    .toList();
            if (!own.isEmpty()) {
                String unit = drug.plannedUnit(arm)
                        .orElseGet(() -> own.stream()
                                .filter(given::contains)
                                .findFirst()
                                .orElse(own.get(0))
                                .text("EXDOSU"));
                List<DoseRecord> records = own.stream()
                        .map(record -> DoseRecord.of(subject, drug, unit, record, given.contains(record)))
                        .toList();
                var draft = new Draft(drug, unit, records, Administration.of(subject, drug, unit, records));
                drafts.add(draft);
                byDrug.put(drug, draft.days());
            }
        }
        Cycles cycles = Cycles.of(subject, byDrug);
        return drafts.stream()
                .map(draft -> new DrugCourse(
                        draft.drug(),
                        draft.unit(),
                        planned(subject, draft, arm),
                        draft.records(),
                        draft.days().stream()
                                .map(day -> place(draft.drug(), day, cycles))
                                .toList(),
                        cycles))
                .toList();
    }

    private record Draft(Drug drug, String unit, List<DoseRecord> records, List<Administration> days) {}

    private static Quantity planned(Subject subject, Draft draft, String arm) {
        Drug drug = draft.drug();
        Optional<Administration> first =
                draft.days().stream().filter(Administration::given).findFirst();
        Optional<Quantity> planned = drug.plannedDose(arm)
                .map(dose -> Quantity.of(dose.doubleValue()))
                .or(() -> first.map(dose -> dose.prescribed(drug)).filter(Quantity::isKnown));
        if (planned.isEmpty() && first.isPresent() && !drug.doseByArm().isEmpty()) {
            subject.report(DataIssue.of(
                    "planned-dose-unknown",
                    "The plan gives no dose of " + drug.name()
                            + " for the subject's arm, and none is recorded as prescribed.",
                    "The relative dose intensity is missing, and reductions cannot be judged."));
        }
        return planned.orElse(Quantity.missing("No planned dose is known."));
    }

    private static Dose place(Drug drug, Administration dose, Cycles cycles) {
        int cycle = cycles.numberOf(dose);
        int actual = cycles.numbered(cycle)
                .map(found -> Days.spanning(found.start(), dose.day()))
                .orElse(1);
        if (drug.isDaily() || !drug.hasSchedule()) {
            return new Dose(dose, cycle, actual);
        }
        List<Integer> due = drug.dueDays(cycle, cycles.length());
        int named = dose.visit().day();
        return new Dose(
                dose,
                cycle,
                due.contains(named) && dose.first().when().days().size() == 1
                        ? named
                        : due.stream()
                                .min(Comparator.comparingInt(day -> Math.abs(day - actual)))
                                .orElse(1));
    }
}
