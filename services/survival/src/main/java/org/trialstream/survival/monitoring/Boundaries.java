package org.trialstream.survival.monitoring;

import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.Monitoring;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.StandardNormal;
import org.trialstream.statistics.sequential.EfficacyBoundaries;
import org.trialstream.statistics.sequential.FutilityBoundaries;
import org.trialstream.statistics.sequential.Schoenfeld;
import org.trialstream.survival.endpoints.Outcome;
import org.trialstream.survival.endpoints.Parameter;

/** The table of boundaries: a column for each look. */
final class Boundaries {
    private static final String NO_ALPHA = "This look has no alpha to spend, so its boundary cannot be crossed.";

    private Boundaries() {}

    static Table<Outcome> table(Parameter parameter, Plan plan, Monitoring monitoring) {
        Derivation<List<Fact<Outcome>>> facts =
                Looks.named(plan, monitoring).isPresent() ? parameter.facts() : subject -> List.of();
        return Table.of(
                        parameter.id() + "-boundaries",
                        parameter.title() + ", group-sequential boundaries",
                        parameter.population(),
                        facts,
                        (section, cells) -> summarise(section, cells, monitoring))
                .footnote(
                        "Lan-DeMets spending of O'Brien-Fleming type, "
                                + (plan.survival().sides() == 1 ? "one" : "two") + "-sided alpha "
                                + Numbers.text(monitoring.alpha())
                                + ". A negative z favours the test arm. The z scale decides; hazard ratios are Schoenfeld's approximation to it.")
                .footnote(
                        "A look that has taken place has the events seen, and a later one those planned. The alpha spent at a look is not its nominal p-value.")
                .slow();
    }

    private static void summarise(Section<Outcome> section, Cells cells, Monitoring monitoring) {
        if (!InterimMonitoring.isTested(section, monitoring)) {
            cells.footnote(InterimMonitoring.OTHER_PART);
            return;
        }
        List<Group<Outcome>> pairs = section.comparedArms().stream()
                .map(arm -> arm.plus(section.control().orElseThrow()))
                .toList();
        cells.labelRow("events", "Events");
        cells.labelRow("alpha", "Alpha");
        for (Group<Outcome> pair : pairs.isEmpty() ? List.of(section.total()) : pairs) {
            var looks = Looks.of(
                    section.plan(),
                    monitoring,
                    pair.values().stream()
                            .filter(Outcome::isEvent)
                            .map(Outcome::date)
                            .toList());
            looks.doubt().ifPresent(doubt -> cells.footnote("These boundaries decide nothing. " + doubt));
            Optional<FutilityBoundaries> futility = looks.futility(monitoring);
            double spent = 0;
            for (int i = 0; i < looks.cuts().size(); i++) {
                String column = looks.cuts().get(i);
                EfficacyBoundaries.Look look = looks.efficacy().looks().get(i);
                cells.at("events", column, pair)
                        .put("n", look.events())
                        .put(
                                "fraction",
                                (double) look.events() / monitoring.lastLook().events());
                cells.at("alpha", column, pair)
                        .put("spent", look.cumulativeAlpha() - spent)
                        .put("cumulative", look.cumulativeAlpha());
                spent = look.cumulativeAlpha();
                efficacy(cells, column, pair, look, looks, monitoring);
                // An earlier look's futility boundary rested on the final events as then planned.
                if (monitoring.futilityHazardRatio().isPresent()
                        && i >= looks.current().orElse(0)) {
                    futility(cells, column, pair, futility, i, looks, monitoring);
                }
            }
        }
    }

    static void efficacy(
            Cells cells,
            String column,
            Group<?> group,
            EfficacyBoundaries.Look look,
            Looks looks,
            Monitoring monitoring) {
        cells.labelRow("efficacy", "Efficacy boundary");
        scales(cells.at("efficacy", column, group), look.z(), look.events(), looks, monitoring, NO_ALPHA)
                .put("confidence", Double.isFinite(look.z()) ? 100 * look.confidence() : Double.NaN, NO_ALPHA);
    }

    static void futility(
            Cells cells,
            String column,
            Group<?> group,
            Optional<FutilityBoundaries> futility,
            int look,
            Looks looks,
            Monitoring monitoring) {
        cells.labelRow("futility", "Futility boundary, non-binding");
        scales(
                cells.at("futility", column, group),
                futility.map(found -> found.z().get(look)).orElse(Double.NaN),
                looks.efficacy().looks().get(look).events(),
                looks,
                monitoring,
                "This look has no beta to spend.");
    }

    private static Cells.Place scales(
            Cells.Place place, double boundary, int events, Looks looks, Monitoring monitoring, String why) {
        double z = Double.isFinite(boundary) ? boundary : Double.NaN;
        return place.put("z", -z, why)
                .put("p", looks.efficacy().sides() * StandardNormal.above(z), why)
                .put("hazard-ratio", new Schoenfeld(monitoring.allocationRatio()).hazardRatio(z, events), why);
    }
}
