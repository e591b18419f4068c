package org.trialstream.exposure.dosing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/** A subject's exposure to one drug. A measure that one of the doses leaves open is empty, never too low. */
record DrugExposure(
        String drug, OptionalDouble weeks, OptionalDouble cumulativeDose, OptionalDouble relativeIntensity) {
    private static final Pattern CYCLE = Pattern.compile("\\bC(?:YCLE)? ?0*(\\d+)");
    private static final Rule RULE = new Rule(
            "exposure.drug",
            "Duration is the last dose less the first plus one dosing interval. Relative dose intensity is the cumulative dose over the dose planned from the first dose to the end of the last cycle in which the drug was given.");

    static List<Fact<DrugExposure>> of(Subject subject) {
        List<Drug> drugs = subject.plan().drugs();
        List<SdtmRecord> given = subject.get(Dosing.GIVEN);
        given.stream()
                .filter(record -> !drugs.isEmpty() && drugs.stream().noneMatch(drug -> record.is("EXTRT", drug.name())))
                .collect(Collectors.groupingBy(record -> record.text("EXTRT"), TreeMap::new, Collectors.toList()))
                .forEach((name, records) -> subject.report(DataIssue.of(
                        "drug-not-in-plan",
                        "'" + name + "' is not one of the plan's drugs.",
                        "It counts as study treatment, but is not in the exposure table.",
                        records)));
        var facts = new ArrayList<Fact<DrugExposure>>();
        for (Drug drug : drugs) {
            List<Dose> doses = given.stream()
                    .filter(record -> record.is("EXTRT", drug.name()))
                    .map(record -> Dose.of(subject, drug, record))
                    .toList();
            if (!doses.isEmpty()) {
                facts.add(new Fact<>(
                        of(subject, drug, doses),
                        RULE,
                        doses.stream()
                                .flatMap(dose -> dose.sources().stream())
                                .distinct()
                                .toList()));
            }
        }
        return facts;
    }

    private static DrugExposure of(Subject subject, Drug drug, List<Dose> doses) {
        OptionalDouble cumulative = cumulative(subject, drug, doses);
        if (doses.stream().anyMatch(dose -> dose.last().isEmpty())) {
            return new DrugExposure(drug.name(), OptionalDouble.empty(), cumulative, OptionalDouble.empty());
        }
        int interval = drug.everyDays().orElse(1);
        LocalDate first = doses.stream()
                .flatMap(dose -> dose.first().stream())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Dose latest = doses.stream()
                .max(Comparator.comparing(dose -> dose.last().orElseThrow()))
                .orElseThrow();
        double weeks = (Days.between(first, latest.last().orElseThrow()) + interval) / Days.PER_WEEK;
        double intendedIntervals =
                (double) (Days.between(first, cycleStart(subject, latest, interval)) + interval) / interval;
        OptionalDouble intensity = plannedDose(subject, drug).stream()
                .flatMapToDouble(planned ->
                        cumulative.stream().map(total -> 100 * total / intendedIntervals / planned.doubleValue()))
                .findFirst();
        return new DrugExposure(drug.name(), OptionalDouble.of(weeks), cumulative, intensity);
    }

    private static OptionalDouble cumulative(Subject subject, Drug drug, List<Dose> doses) {
        if (drug.unit().isEmpty()
                && doses.stream()
                                .map(dose -> dose.record().term("EXDOSU"))
                                .distinct()
                                .count()
                        > 1) {
            subject.report(DataIssue.of(
                    "dose-unit-unknown",
                    "The doses are in several units, and the plan names none.",
                    "The subject's cumulative dose of this drug is missing.",
                    doses.stream().map(Dose::record).toList()));
            return OptionalDouble.empty();
        }
        return doses.stream().anyMatch(dose -> dose.amount().isEmpty())
                ? OptionalDouble.empty()
                : OptionalDouble.of(doses.stream()
                        .flatMap(dose -> dose.amount().stream())
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue());
    }

    private static Optional<BigDecimal> plannedDose(Subject subject, Drug drug) {
        String arm =
                subject.get(AnalysisSets.SAFETY.membership()).map(Fact::value).orElse("");
        Optional<BigDecimal> planned = drug.plannedDose(arm);
        if (planned.isEmpty() && !drug.doseByArm().isEmpty()) {
            subject.report(DataIssue.of(
                    "planned-dose-unknown",
                    "The plan gives no dose of " + drug.name() + " for the subject's arm.",
                    "The relative dose intensity is missing."));
        }
        return planned.filter(dose -> dose.signum() > 0 && drug.everyDays().isPresent());
    }

    /** A cycle belongs to the subject, not to a drug: it starts with the first dose of any drug in it. */
    private static LocalDate cycleStart(Subject subject, Dose dose, int interval) {
        LocalDate day = dose.last().orElseThrow();
        String cycle = cycle(dose.record());
        return subject.get(Dosing.GIVEN).stream()
                .filter(record -> !cycle.isEmpty() && cycle(record).equals(cycle))
                .flatMap(record -> record.completeDate("EXSTDTC").stream())
                .filter(start -> Days.between(start, day) < interval)
                .reduce(day, Days::earlier);
    }

    private static String cycle(SdtmRecord record) {
        Matcher named = CYCLE.matcher(record.term("VISIT"));
        return named.find() ? "CYCLE " + named.group(1) : Numbers.canonical(record.text("VISITNUM"));
    }
}
