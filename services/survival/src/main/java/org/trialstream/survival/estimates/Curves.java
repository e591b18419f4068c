package org.trialstream.survival.estimates;

import java.util.List;
import java.util.function.Function;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Days;
import org.trialstream.events.Figure;
import org.trialstream.plan.survival.SurvivalSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Estimate;
import org.trialstream.statistics.KaplanMeier;
import org.trialstream.statistics.SurvivalTime;
import org.trialstream.survival.endpoints.Outcome;
import org.trialstream.survival.endpoints.Parameter;

/** Kaplan-Meier curves. A row is a point, named by its day. */
public final class Curves {
    private Curves() {}

    public static Table<Outcome> of(Parameter parameter) {
        return figure(parameter, "-km", ", Kaplan-Meier curves", "Share without an event", Outcome::time);
    }

    static Table<Outcome> reversed(Parameter parameter) {
        return figure(
                        parameter,
                        "-follow-up-km",
                        ", follow-up by reverse Kaplan-Meier",
                        "Share still followed",
                        outcome -> outcome.time().reversed())
                .footnote("Censoring is the event here, and an event is censoring.");
    }

    // Slow not for its arithmetic but for its size: thousands of cells would hold back the summaries.
    private static Table<Outcome> figure(
            Parameter parameter, String suffix, String title, String axis, Function<Outcome, SurvivalTime> time) {
        return Table.of(
                        parameter.id() + suffix,
                        parameter.title() + title,
                        parameter.population(),
                        parameter.facts(),
                        (section, cells) -> {
                            boolean armless = section.arms().stream()
                                    .allMatch(arm -> arm.facts().isEmpty());
                            (armless ? List.of(section.total()) : section.arms())
                                    .forEach(group ->
                                            points(group, time, section.plan().survival(), cells));
                        })
                .drawnAs(Figure.of(Figure.Shape.STEP, "Months", axis))
                .slow();
    }

    private static void points(
            Group<Outcome> group, Function<Outcome, SurvivalTime> time, SurvivalSettings settings, Cells cells) {
        KaplanMeier curve = Summaries.curve(group.values().stream().map(time), settings);
        if (curve.subjects() > 0) {
            cells.at("0", group).put("x", 0).put("y", 1).put("at-risk", curve.subjects());
        }
        for (KaplanMeier.Step step : curve.steps()) {
            Cells.Place place = cells.at(Numbers.text(step.time()), group)
                    .put("x", step.time() / Days.PER_MONTH)
                    .put("y", step.survival())
                    .put("at-risk", step.atRisk());
            Estimate band = curve.limits(step, settings.mainConfidence());
            if (Double.isFinite(band.lower())) {
                place.put("lower", band.lower()).put("upper", band.upper());
            }
            if (step.censored() > 0) {
                place.put("censored", step.censored());
            }
        }
    }
}
