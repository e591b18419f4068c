package org.trialstream.tumorresponse.bestresponse;

import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Population;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.response.ModifiedIntentToTreat;
import org.trialstream.clinical.response.Reading;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.ResponseTableSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Estimate;
import org.trialstream.statistics.Proportion;

/** Writes a rate with the interval that the plan asks for. */
public final class Rates {
    private Rates() {}

    /** The subjects with a fact, out of the group's size. */
    public static void put(Cells cells, String row, Group<?> group, ResponseTableSettings settings) {
        var proportion = new Proportion(group.subjects(), group.size());
        double confidence = settings.level().doubleValue() / 100;
        Estimate interval = switch (settings.interval()) {
            case CLOPPER_PEARSON -> proportion.clopperPearson(confidence);
            case BLYTH_STILL -> proportion.blythStill(confidence);
            case WILSON -> proportion.wilson(confidence);
        };
        cells.at(row, group)
                .countAndPercent()
                .put("N", group.size())
                .put("lower", 100 * interval.lower(), "No subjects.")
                .put("upper", 100 * interval.upper(), "No subjects.");
    }

    public static String footnote(ResponseTableSettings settings) {
        String method = switch (settings.interval()) {
            case CLOPPER_PEARSON -> "Clopper-Pearson";
            case BLYTH_STILL -> "Blyth-Still-Casella";
            case WILSON -> "Wilson";
        };
        return "Intervals are two-sided " + Numbers.text(settings.level()) + "% " + method + ".";
    }

    /** The subjects over whom response rates are taken. */
    static Population population(Plan plan, Reading reading) {
        return switch (plan.response().tables().denominator()) {
            case FULL -> AnalysisSets.FULL;
            case MODIFIED_ITT -> ModifiedIntentToTreat.SET;
            case MEASURABLE ->
                AnalysisSets.FULL.where(
                        "Full analysis set with measurable disease at baseline",
                        subject -> subject.get(reading).baseline().countsAsMeasurable());
        };
    }
}
