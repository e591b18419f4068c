package org.trialstream.survival.monitoring;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Days;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.DesignAssumptions;
import org.trialstream.plan.survival.Monitoring;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Estimate;
import org.trialstream.statistics.sequential.EventForecast;
import org.trialstream.survival.endpoints.Outcome;
import org.trialstream.survival.endpoints.Parameter;

/** Pooled events against each look's target, and when the next will be met. Neither table shows anything by arm. */
final class EventProgress {
    private static final int FURTHEST_DAYS = 36_525;

    private record Followed(Outcome outcome, boolean atRisk) {}

    private EventProgress() {}

    static Table<Outcome> counts(Parameter parameter, Monitoring monitoring) {
        return Table.of(
                parameter.id() + "-events",
                parameter.title() + ", pooled events against the targets",
                parameter.population(),
                parameter.facts(),
                (section, cells) -> {
                    Group<Outcome> events = section.total().where(Outcome::isEvent);
                    cells.labelRow("events", "Events, of those planned for the look");
                    for (Monitoring.Look look : monitoring.looks()) {
                        cells.at("events", look.cut(), events.outOf(look.events()))
                                .countAndPercent()
                                .put("N", look.events());
                    }
                });
    }

    static Table<?> forecast(Parameter parameter, Plan plan, Monitoring monitoring) {
        return Table.of(
                        parameter.id() + "-forecast",
                        parameter.title() + ", forecast of the next look",
                        parameter.population(),
                        parameter.facts(
                                (subject, outcome) -> new Followed(outcome, Parameter.isFollowed(subject, outcome))),
                        (section, cells) -> forecast(section, cells, monitoring))
                .footnote(
                        "The median and "
                                + Numbers.text(plan.survival().confidence().get(0))
                                + "% prediction interval of 1,000 simulated futures, with pooled event, drop-out"
                                + " and enrolment rates held constant. A hazard that falls with time makes the true date later.")
                .slow();
    }

    private static void forecast(Section<Followed> section, Cells cells, Monitoring monitoring) {
        Group<Followed> all = section.total();
        List<LocalDate> events = all.values().stream()
                .map(Followed::outcome)
                .filter(Outcome::isEvent)
                .map(Outcome::date)
                .sorted()
                .toList();
        cells.labelRow("reached", "Target reached on");
        monitoring.looks().stream()
                .filter(look -> look.events() <= events.size())
                .forEach(look -> cells.at("reached", look.cut(), all)
                        .words("date", events.get(look.events() - 1).toString()));
        monitoring.looks().stream()
                .filter(look ->
                        look.events() > events.size() && look.observedEvents().isEmpty())
                .findFirst()
                .ifPresent(next -> {
                    cells.labelRow("forecast", "Forecast date");
                    Cells.Place place = cells.at("forecast", next.cut(), all);
                    if (events.isEmpty()) {
                        place.notEstimable(
                                "There are no events yet from which to estimate a rate.", "estimate", "lower", "upper");
                        return;
                    }
                    LocalDate today = section.plan()
                            .cutoff()
                            .orElseGet(() -> Collections.max(all.values().stream()
                                    .map(one -> one.outcome().date())
                                    .toList()));
                    Estimate days = model(section.plan(), all.values(), today)
                            .timeTo(next.events(), section.plan().survival().mainConfidence());
                    date(place, "estimate", today, days.value());
                    date(place, "lower", today, days.lower());
                    date(place, "upper", today, days.upper());
                    cells.labelRow("as-of", "Data as of");
                    cells.at("as-of", all).words("date", today.toString());
                });
    }

    private static EventForecast model(Plan plan, List<Followed> subjects, LocalDate today) {
        int events =
                (int) subjects.stream().filter(one -> one.outcome().isEvent()).count();
        List<Double> unseen = subjects.stream()
                .filter(Followed::atRisk)
                .map(one -> (double) Math.max(0, Days.between(one.outcome().date(), today)))
                .toList();
        List<LocalDate> starts =
                subjects.stream().map(one -> one.outcome().origin()).toList();
        int enrolledOver = Math.max(1, Days.spanning(Collections.min(starts), today));
        int toEnrol = plan.survival()
                .design()
                .flatMap(DesignAssumptions::subjects)
                .map(planned -> Math.max(0, planned - subjects.size()))
                .orElse(0);
        // A silence as long as ten subjects used to take, and at least a quarter, means that enrolment has closed.
        double silence =
                Math.max(90, 10.0 * Days.spanning(Collections.min(starts), Collections.max(starts)) / subjects.size());
        return new EventForecast(
                events,
                subjects.size() - events - unseen.size(),
                subjects.stream().mapToDouble(one -> one.outcome().days()).sum(),
                unseen,
                subjects.size(),
                enrolledOver,
                Days.between(Collections.max(starts), today) > silence ? 0 : toEnrol);
    }

    private static void date(Cells.Place place, String statistic, LocalDate today, double days) {
        if (days <= FURTHEST_DAYS) {
            place.words(statistic, today.plusDays((long) Math.ceil(days)).toString());
        } else {
            place.notEstimable("The subjects who are or will be at risk may never have that many events.", statistic);
        }
    }
}
