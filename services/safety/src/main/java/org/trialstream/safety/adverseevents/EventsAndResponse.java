package org.trialstream.safety.adverseevents;

import java.util.List;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.response.BestResponse;
import org.trialstream.clinical.response.Reading;
import org.trialstream.plan.Plan;

/** Best overall response among the subjects who had an event, and among those who did not. */
final class EventsAndResponse {
    record Pair(boolean hadEvent, boolean responded) {}

    private static final Rule PAIRED = new Rule(
            "ae.by-response",
            "Whether the subject had such an event, beside the best overall response by the plan's primary reading.");

    private EventsAndResponse() {}

    static Table<Pair> table(Plan plan, Variant variant) {
        Derivation<BestResponse> response = Reading.primary(plan).best();
        return variant.<Pair>asTable(
                subject -> {
                    List<AdverseEvent> events = subject.get(variant.events());
                    BestResponse best = subject.get(response);
                    return List.of(new Fact<>(
                            new Pair(!events.isEmpty(), best.isResponder()),
                            PAIRED,
                            Stream.concat(events.stream().map(AdverseEvent::record), best.sources().stream())
                                    .toList()));
                },
                (section, cells) -> {
                    cells.labelRow("with-event", "Responders among subjects with the event");
                    cells.labelRow("without-event", "Responders among subjects without it");
                    for (boolean hadEvent : new boolean[] {true, false}) {
                        for (Group<Pair> group : section.groups()) {
                            Group<Pair> subjects = group.where(pair -> pair.hadEvent() == hadEvent);
                            cells.at(
                                            hadEvent ? "with-event" : "without-event",
                                            subjects.where(Pair::responded).outOf(subjects.subjects()))
                                    .countAndPercent()
                                    .put("N", subjects.subjects());
                        }
                    }
                });
    }
}
