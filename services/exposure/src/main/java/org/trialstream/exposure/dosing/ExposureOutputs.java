package org.trialstream.exposure.dosing;

import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Measure;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.Drug;

/** Duration, cumulative dose and relative dose intensity of each drug. */
public final class ExposureOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.EXPOSURE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        return List.of(Table.<DrugExposure>of(
                        "exposure",
                        "Exposure to study drugs",
                        AnalysisSets.SAFETY,
                        DrugExposure::of,
                        ExposureOutputs::summarise)
                .sectionedBy(DrugExposure::drug)
                .alwaysShowing(plan.drugs().stream().map(Drug::name).toList())
                .footnote(
                        plan.drugs().isEmpty()
                                ? "The plan names no drugs."
                                : "Each drug is summarised over the subjects who received it."));
    }

    private static void summarise(Section<DrugExposure> section, Cells cells) {
        String unit = section.plan().drugs().stream()
                .filter(drug -> drug.name().equals(section.name()))
                .flatMap(drug -> drug.unit().stream())
                .findFirst()
                .orElse("as recorded");
        Measure.<DrugExposure>describe(
                        List.of(
                                new Measure<>("duration-weeks", "Duration of exposure (weeks)", 1, DrugExposure::weeks),
                                new Measure<>(
                                        "cumulative-dose",
                                        "Cumulative dose (" + unit + ")",
                                        1,
                                        DrugExposure::cumulativeDose),
                                new Measure<>(
                                        "rdi", "Relative dose intensity (%)", 0, DrugExposure::relativeIntensity)),
                        Statistic.USUAL)
                .summarise(section, cells);
    }
}
