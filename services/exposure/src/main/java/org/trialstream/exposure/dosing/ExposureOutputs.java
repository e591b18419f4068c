package org.trialstream.exposure.dosing;

import static org.trialstream.exposure.measures.Summaries.describe;
import static org.trialstream.exposure.measures.Summaries.describeAmount;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.events.Service;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.measures.Summaries;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.ExposureSettings;
import org.trialstream.sdtm.Numbers;

/** How much of each drug was given, for how long, and with what changes. */
public final class ExposureOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.EXPOSURE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        var outputs = new ArrayList<Output<?>>();
        outputs.add(Table.of(
                        "exposure",
                        "Exposure to study drugs",
                        AnalysisSets.SAFETY,
                        DrugExposure.ALL,
                        ExposureOutputs::summarise)
                .sectionedBy(DrugExposure::drug)
                .alwaysShowing(plan.drugNames())
                .footnote(
                        plan.drugs().isEmpty()
                                ? "The plan names no drugs."
                                : "Each drug is summarised over the subjects who received it.")
                .footnote(DrugExposure.rule(plan.exposure()).text()));
        outputs.add(TreatmentSpan.regimen());
        if (plan.drugs().stream().anyMatch(drug -> drug.maintenanceFromCycle().isPresent())) {
            outputs.add(TreatmentSpan.maintenance());
        }
        outputs.addAll(ModificationTables.of(plan));
        List<Drug> partnered =
                plan.drugs().stream().filter(drug -> drug.partner().isPresent()).toList();
        if (!partnered.isEmpty()) {
            outputs.add(PartialDiscontinuation.table(partnered));
        }
        if (plan.exposure().asksFor(ExposureSettings.Topic.CYCLES)) {
            outputs.addAll(CycleOutputs.of());
        }
        outputs.add(ExposureDatasets.listing(plan.exposure().variables()));
        outputs.add(ExposureDatasets.adex());
        return outputs;
    }

    private static void summarise(Section<DrugExposure> section, Cells cells) {
        ExposureSettings rules = section.plan().exposure();
        Drug drug = section.plan().drugs().stream()
                .filter(one -> one.name().equals(section.name()))
                .findFirst()
                .orElseThrow();
        describe(section, cells, "duration-weeks", "Duration of exposure (weeks)", 1, DrugExposure::weeks);
        describe(
                section,
                cells,
                "duration-months",
                "Duration of exposure (months)",
                1,
                one -> one.days().over(Quantity.of(Days.PER_MONTH)));
        describe(section, cells, "doses", "Doses received", 0, DrugExposure::doses);
        describeAmount(
                section, cells, "cumulative-dose", "Cumulative dose", DrugExposure::cumulative, DrugExposure::unit);
        if (rules.intensity() == ExposureSettings.IntensityFormula.PRESCRIBED) {
            describeAmount(
                    section,
                    cells,
                    "prescribed-dose",
                    "Cumulative dose prescribed",
                    DrugExposure::prescribed,
                    DrugExposure::unit);
        }
        String period = drug.isDaily()
                ? "day"
                : drug.cycleDays()
                        .or(drug::everyDays)
                        .map(days -> days + " days")
                        .orElse("cycle");
        describeAmount(
                section,
                cells,
                "dose-intensity",
                "Dose intensity per " + period,
                DrugExposure::intensity,
                DrugExposure::unit);
        describe(section, cells, "rdi", "Relative dose intensity (%)", 0, DrugExposure::relativeIntensity);
        noteStandIns(section, cells, DrugExposure::givenStandsIn);
        List<BigDecimal> limits = rules.intensityGroups();
        for (int i = 0; !limits.isEmpty() && i <= limits.size(); i++) {
            Optional<BigDecimal> from = i == 0 ? Optional.empty() : Optional.of(limits.get(i - 1));
            Optional<BigDecimal> to = i == limits.size() ? Optional.empty() : Optional.of(limits.get(i));
            String range = Stream.concat(
                            from.map(limit -> ">=" + Numbers.text(limit)).stream(),
                            to.map(limit -> "<" + Numbers.text(limit)).stream())
                    .collect(Collectors.joining(" and "));
            Summaries.count(
                    section,
                    cells,
                    "rdi " + range,
                    "Relative dose intensity " + range + "%",
                    one -> from.map(limit -> one.relativeIntensity().isAtLeast(limit.doubleValue()))
                                    .orElse(true)
                            && to.map(limit -> one.relativeIntensity().isBelow(limit.doubleValue()))
                                    .orElse(true));
        }
        if (!limits.isEmpty()
                && section.total().values().stream()
                        .anyMatch(one -> !one.relativeIntensity().isKnown())) {
            Summaries.count(
                    section,
                    cells,
                    "rdi missing",
                    "Relative dose intensity missing",
                    one -> !one.relativeIntensity().isKnown());
        }
    }

    static <F> void noteStandIns(Section<F> section, Cells cells, Predicate<F> givenStandsIn) {
        int subjects = section.total().where(givenStandsIn).subjects();
        if (subjects > 0) {
            cells.footnote(
                    "For " + subjects
                            + " subject(s) with no prescribed dose on record, relative dose intensity is that of the doses given.");
        }
    }
}
