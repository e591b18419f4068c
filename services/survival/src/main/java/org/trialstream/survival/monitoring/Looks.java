package org.trialstream.survival.monitoring;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.Monitoring;
import org.trialstream.statistics.sequential.EfficacyBoundaries;
import org.trialstream.statistics.sequential.FutilityBoundaries;
import org.trialstream.statistics.sequential.Schoenfeld;

/**
 * The plan's looks with the events at each, as far as they are known, and the boundaries that follow. A look that has
 * no more events than the one before it is left out.
 *
 * @param current the place among {@code cuts} of the cut that is being computed, if it is a look
 * @param doubt why the boundaries cannot decide anything
 */
record Looks(List<String> cuts, EfficacyBoundaries efficacy, Optional<Integer> current, Optional<String> doubt) {
    /** The look that the plan is being run for. */
    static Optional<Monitoring.Look> named(Plan plan, Monitoring monitoring) {
        return monitoring.looks().stream()
                .filter(look -> plan.cut().equals(Optional.of(look.cut())))
                .findFirst();
    }

    /** @param events their dates, in the two arms compared */
    static Looks of(Plan plan, Monitoring monitoring, List<LocalDate> events) {
        int now = named(plan, monitoring).map(monitoring.looks()::indexOf).orElse(-1);
        var cuts = new ArrayList<String>();
        var counts = new ArrayList<Integer>();
        var doubts = new ArrayList<String>();
        for (int i = 0; i < monitoring.looks().size(); i++) {
            Monitoring.Look look = monitoring.looks().get(i);
            int count = now < 0 ? look.observedEvents().orElse(look.events()) : look.events();
            if (i < now) {
                count = earlierEvents(look, events, doubts);
            } else if (i == now) {
                count = events.size();
                look.cutoff()
                        .filter(date -> !plan.cutoff().equals(Optional.of(date)))
                        .ifPresent(date -> doubts.add("The plan dates the look '" + look.cut() + "' " + date
                                + ", but this cut has another cut-off."));
            }
            if (count > (counts.isEmpty() ? 0 : counts.get(counts.size() - 1))) {
                cuts.add(look.cut());
                counts.add(count);
            } else if (i == now) {
                doubts.add(count == 0 ? "There are no events." : "There are no more events than at the look before.");
            }
        }
        if (counts.isEmpty()) {
            cuts.add(monitoring.lastLook().cut());
            counts.add(monitoring.lastLook().events());
        }
        return new Looks(
                List.copyOf(cuts),
                        EfficacyBoundaries.of(
                                counts,
                                monitoring.lastLook().events(),
                                monitoring.alpha(),
                                plan.survival().sides()),
                plan.cut().map(cuts::indexOf).filter(place -> place >= 0),
                        doubts.stream().findFirst());
    }

    private static int earlierEvents(Monitoring.Look look, List<LocalDate> events, List<String> doubts) {
        return look.observedEvents()
                .or(() -> look.cutoff().map(cutoff -> (int)
                        events.stream().filter(date -> !date.isAfter(cutoff)).count()))
                .orElseGet(() -> {
                    doubts.add("The plan does not say how many events the look '" + look.cut()
                            + "' had. Give its observedEvents or its cutoff, or remove it if it did not take place.");
                    return look.events();
                });
    }

    /** The boundary that decides on this cut. */
    Optional<EfficacyBoundaries.Look> deciding() {
        return current.filter(any -> doubt.isEmpty()).map(efficacy.looks()::get);
    }

    boolean isLast(int look) {
        return look == cuts.size() - 1;
    }

    /** With the final events fixed, and the power that they give as the beta to spend. */
    Optional<FutilityBoundaries> futility(Monitoring monitoring) {
        return monitoring
                .futilityHazardRatio()
                .flatMap(ratio -> FutilityBoundaries.forDrift(
                        efficacy,
                        new Schoenfeld(monitoring.allocationRatio())
                                .drift(ratio, efficacy.last().events())));
    }
}
