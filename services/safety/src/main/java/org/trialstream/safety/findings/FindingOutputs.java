package org.trialstream.safety.findings;

import java.util.List;
import org.trialstream.analysis.Output;
import org.trialstream.plan.Plan;
import org.trialstream.safety.course.Footnotes;

/** The kinds of output that any assessment can have. */
public final class FindingOutputs {
    private FindingOutputs() {}

    /** @param byResult whether abnormal findings are controlled terms, which a table can count one by one */
    public static Output<?> of(View view, boolean byResult) {
        return switch (view.table().kind()) {
            case BY_VISIT -> ByVisit.table(view);
            case MEAN_PLOT -> ByVisit.meanPlot(view, false);
            case CHANGE_PLOT -> ByVisit.meanPlot(view, true);
            case LINE_PLOT -> ByVisit.linePlot(view);
            case CATEGORIES -> Categories.table(view);
            case BANDS -> Levels.bands(view);
            case SHIFT -> Levels.shift(view);
            case RANGE -> Levels.range(view);
            case RANGE_SHIFT -> Levels.rangeShift(view);
            case ABNORMAL -> Abnormalities.table(view, byResult);
            case LISTING -> FindingRows.listing(view);
            default ->
                throw new IllegalArgumentException(
                        "The plan reader let " + view.table().kind() + " through for " + view.id());
        };
    }

    /** With the footnote that says which period it covers. */
    public static Output<?> dated(Plan plan, View view, Output<?> output) {
        return view.table().atBaseline()
                ? output
                : Footnotes.add(output, List.of(view.span().describe(plan)));
    }
}
