package org.trialstream.safety.labs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.safety.GradingRule;
import org.trialstream.plan.safety.LabSettings;
import org.trialstream.safety.course.Footnotes;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.FindingOutputs;
import org.trialstream.safety.findings.FindingRows;
import org.trialstream.safety.findings.View;

/** ADLB, and every laboratory output that the plan declares. */
public final class LabOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.SAFETY;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        LabSettings settings = plan.safety().labs();
        var outputs = new ArrayList<Output<?>>();
        for (View view : View.of(settings.tables(), table -> LabResults.SI)) {
            outputs.add(FindingOutputs.dated(plan, view, output(settings, view)));
            if (view.table().alsoUsUnits()) {
                outputs.add(
                        Footnotes.add(
                                FindingOutputs.dated(
                                        plan,
                                        view,
                                        output(settings, view.reading(LabResults.US, "us", "US conventional units"))),
                                List.of(
                                        "Results are converted first, and graded by the limits in US units. Those are rounded, so a result next to a limit can get another grade.")));
            }
        }
        outputs.add(FindingRows.withGrades(FindingRows.dataset(
                        "adlb", "Laboratory analysis dataset", "LB", LabResults.AS_REPORTED, settings.noChangeAt()))
                .number(
                        "CACORR",
                        "Calcium Corrected for Albumin",
                        row -> Optional.ofNullable(row.finding().toxicity().get(GradingRule.Direction.LOW))
                                .filter(any -> row.finding().parameter().code().equals("CA")
                                        && row.finding().sources().size() > 1)
                                .flatMap(Finding.Toxicity::value))
                .footnote(grading(settings)));
        return outputs;
    }

    private static Output<?> output(LabSettings settings, View view) {
        return switch (view.table().kind()) {
            case WORST_GRADE -> GradeTables.worst(view).footnote(grading(settings));
            case GRADE_SHIFT -> GradeTables.shift(view).footnote(grading(settings));
            case HYS_LAW -> Liver.hysLaw(view);
            case EDISH -> Liver.edish(view);
            case THYROID -> Thyroid.table(view);
            case LISTING -> FindingRows.withGrades(FindingRows.listing(view)).footnote(grading(settings));
            default -> FindingOutputs.of(view, true);
        };
    }

    private static String grading(LabSettings settings) {
        String own = settings.gradingRules().stream()
                .map(GradingRule::term)
                .distinct()
                .collect(Collectors.joining(", "));
        return "Graded from the numbers alone, by "
                + (settings.gradingTable().isPresent() ? "the plan's own table" : "CTCAE " + settings.ctcae())
                + (own.isEmpty() ? "." : ", with the plan's own limits for: " + own + ".")
                + (settings.correctCalcium() == LabSettings.CalciumCorrection.NEVER
                        ? ""
                        : " Total calcium is corrected for albumin before it is graded.");
    }
}
