package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.DoseVariables;
import org.trialstream.sdtm.SdtmRecord;

/** ADEX, and the listing of every dosing record. */
final class ExposureDatasets {
    private static final Rule RECORDED = new Rule("exposure.record", "An EX record, with its dose in the plan's unit.");

    private record Total(String drug, String code, String label, Quantity value, String unit) {}

    private record Line(String drug, String unit, DoseRecord dose, Optional<Integer> cycle, Optional<Integer> level) {
        String text(String variable) {
            return dose.record().text(variable);
        }

        String missedFlag() {
            if (!dose.missedCount().isKnown()) {
                return "";
            }
            return dose.missed() > 0 ? "Y" : "N";
        }
    }

    private ExposureDatasets() {}

    static Dataset<?> adex() {
        return Dataset.<Total>of(
                        "adex",
                        "Exposure analysis dataset",
                        AnalysisSets.SAFETY,
                        subject -> subject.get(DrugExposure.ALL).stream()
                                .flatMap(fact -> totals(fact.value()).map(total -> fact.map(any -> total)))
                                .toList())
                .arm("TRTA", "Actual Treatment")
                .text("PARCAT1", "Drug", Total::drug)
                .text("PARAMCD", "Parameter Code", Total::code)
                .text("PARAM", "Parameter", Total::label)
                .number("AVAL", "Analysis Value", total -> total.value().value())
                .text("AVALU", "Unit", Total::unit)
                .text(
                        "AREASND",
                        "Why the Value Is Missing",
                        total -> total.value().reason())
                .sources("SRCREC", "Source Records");
    }

    private static Stream<Total> totals(DrugExposure one) {
        String drug = one.drug();
        return Stream.of(
                new Total(drug, "TRTDURW", "Duration of exposure", one.weeks(), "weeks"),
                new Total(
                        drug,
                        "INTDURW",
                        "Intended duration",
                        one.intendedDays().over(Quantity.of(Days.PER_WEEK)),
                        "weeks"),
                new Total(drug, "TDURD", "Days with a dose", one.daysDosed(), "days"),
                new Total(drug, "NDOSE", "Doses received", one.doses(), ""),
                new Total(drug, "TDOSE", "Cumulative dose", one.cumulative(), one.unit()),
                new Total(drug, "TPDOSE", "Cumulative dose prescribed", one.prescribed(), one.unit()),
                new Total(
                        drug,
                        "AVDDSE",
                        "Average dose per day with a dose",
                        one.cumulative().over(one.daysDosed()),
                        one.unit()),
                new Total(drug, "DOSINT", "Dose intensity per cycle of the drug", one.intensity(), one.unit()),
                new Total(drug, "RDI", "Relative dose intensity", one.relativeIntensity(), "%"));
    }

    static Dataset<?> listing(DoseVariables variables) {
        return Dataset.<Line>listing(
                        "dose-listing", "Study drug administration", AnalysisSets.ENROLLED, ExposureDatasets::lines)
                .arm("TRTP", "Planned Treatment")
                .text("EXTRT", "Drug", Line::drug)
                .number("EXSEQ", "Sequence Number", line -> line.dose().record().number("EXSEQ"))
                .text("VISIT", "Visit", line -> line.text("VISIT"))
                .number("CYCLE", "Cycle", Line::cycle)
                .text("EXSTDTC", "Start", line -> line.text("EXSTDTC"))
                .text("EXENDTC", "End", line -> line.text("EXENDTC"))
                .text("EXDOSE", "Dose as Recorded", line -> line.text("EXDOSE"))
                .text("EXDOSU", "Recorded Unit", line -> line.text("EXDOSU"))
                .text("EXDOSFRQ", "Frequency", line -> line.text("EXDOSFRQ"))
                .text("EXROUTE", "Route", line -> line.text("EXROUTE"))
                .number(
                        "DAYDOSE",
                        "Total Daily Dose",
                        line -> line.dose()
                                .amount()
                                .times(line.dose().when().timesADay())
                                .value())
                .number(
                        "PRESCRIB",
                        "Prescribed Daily Dose",
                        line -> line.dose()
                                .prescribed()
                                .times(line.dose().when().timesADay())
                                .value())
                .text("UNIT", "Unit", Line::unit)
                .number("LEVEL", "Dose Level", Line::level)
                .text("MISSEDFL", "Missed Doses of Unknown Date", Line::missedFlag)
                .number(
                        "MISSED",
                        "Number Missed",
                        line -> line.dose().missedCount().value())
                .text("REASON", "Reason for Dose Change", line -> line.text(variables.reason()))
                .text("DELAYRS", "Reason for Delay", line -> line.text(variables.delayReason()))
                .text(
                        "RATE",
                        "Infusion Rate",
                        line -> (line.text(variables.rate()) + " " + line.text(variables.rateUnit())).strip())
                .text("RATERED", "Rate Reduced", line -> line.text(variables.rateReduced()))
                .text("RATERS", "Reason for Rate Reduction", line -> line.text(variables.rateReason()))
                .text("INTRP", "Infusion Interrupted", line -> line.text(variables.interrupted()))
                .text("INTRS", "Reason for Interruption", line -> line.text(variables.interruptionReason()))
                .text(
                        "REASND",
                        "Why the Dose Is Missing",
                        line -> line.dose().amount().reason());
    }

    private static List<Fact<Line>> lines(Subject subject) {
        var lines = new ArrayList<Fact<Line>>();
        for (DrugCourse course : subject.get(DrugCourse.ALL)) {
            Map<LocalDate, DrugCourse.Dose> byDay =
                    course.doses().stream().collect(Collectors.toMap(DrugCourse.Dose::day, dose -> dose));
            course.records().stream()
                    .sorted(Comparator.comparing(record -> record.record().text("EXSTDTC")))
                    .forEach(record -> {
                        Optional<DrugCourse.Dose> dose =
                                record.when().days().stream().findFirst().map(byDay::get);
                        Optional<Integer> level = dose.map(
                                        one -> one.administration().level())
                                .filter(amount -> amount.number() > 0
                                        && !course.drug().doseLevels().isEmpty())
                                .map(amount -> Modifications.level(course.drug(), amount));
                        lines.add(new Fact<>(
                                new Line(
                                        course.drug().name(),
                                        course.unit(),
                                        record,
                                        dose.map(DrugCourse.Dose::cycle),
                                        level),
                                RECORDED,
                                record.sources()));
                    });
        }
        for (SdtmRecord record : subject.records("EX")) {
            if (subject.plan().drugs().stream().noneMatch(drug -> record.is("EXTRT", drug.name()))) {
                Quantity none = Quantity.missing("The drug is not one of the plan's.");
                // Its period is not read, so no count but zero can be checked.
                boolean noneMissed = Dosing.missedDoses(subject, record).equals(Optional.of(0.0));
                var dose = new DoseRecord(
                        record,
                        record.occurred(),
                        new DosingDays(List.of(), 1, false, ""),
                        none,
                        none,
                        none,
                        noneMissed ? Quantity.of(0) : none,
                        List.of(record));
                lines.add(Fact.of(
                        new Line(record.text("EXTRT"), "", dose, Optional.empty(), Optional.empty()),
                        RECORDED,
                        record));
            }
        }
        return lines;
    }
}
