package org.trialstream.survival.comparisons;

import java.util.function.DoubleFunction;
import org.trialstream.analysis.Cells;
import org.trialstream.plan.survival.SurvivalSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Estimate;

/** Writes estimates with their confidence limits. */
public final class Intervals {
    private Intervals() {}

    public static void put(Cells.Place place, Estimate estimate, String whyNone) {
        place.put(estimate, whyNone);
    }

    /** The first level as {@code lower} and {@code upper}, and any other as, say, {@code lower-80}. */
    public static void put(
            Cells.Place place,
            SurvivalSettings settings,
            DoubleFunction<Estimate> atConfidence,
            String whyNone,
            String whyNoLimit) {
        for (int i = 0; i < settings.confidence().size(); i++) {
            double level = settings.confidence().get(i);
            Estimate estimate = atConfidence.apply(level / 100);
            if (i == 0) {
                place.put("estimate", estimate.value(), whyNone);
            }
            String suffix = i == 0 ? "" : "-" + Numbers.text(level);
            place.put("lower" + suffix, estimate.lower(), whyNoLimit)
                    .put("upper" + suffix, estimate.upper(), whyNoLimit);
        }
    }

    public static String levels(SurvivalSettings settings) {
        return "Confidence limits are two-sided "
                + Numbers.text(settings.confidence().get(0)) + "% unless marked otherwise.";
    }
}
