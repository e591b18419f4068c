package org.trialstream.safety.adverseevents;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.Plan;
import org.trialstream.plan.binding.Binder;
import org.trialstream.plan.safety.EventFilter;
import org.trialstream.plan.safety.Period;
import org.trialstream.plan.safety.TermList;
import org.trialstream.safety.course.Span;

/**
 * The events of one output: the plan's filter, narrowed for a variant.
 *
 * @param relatedTo drugs to all of which the event must be related
 * @param withdrawn drugs all of which it must have stopped
 */
record Selection(EventFilter filter, Span span, List<String> relatedTo, List<String> withdrawn)
        implements Derivation<List<AdverseEvent>> {

    static Selection of(EventFilter filter, Period otherwise) {
        return new Selection(
                filter, new Span(filter.period().orElse(otherwise), filter.windowDays()), List.of(), List.of());
    }

    @Override
    public List<AdverseEvent> derive(Subject subject) {
        List<AdverseEvent> events = subject.get(AdverseEvent.ALL).stream()
                .filter(event -> accepts(subject, event))
                .toList();
        return events.isEmpty()
                ? events
                : events.stream().filter(AdverseEvent.during(span, subject)).toList();
    }

    /** All but the period. A listed event that did not emerge inside the window is not in the list for {@code notIn}. */
    boolean accepts(Subject subject, AdverseEvent event) {
        return hasRelationship(event)
                && filter.serious().map(wanted -> wanted == event.serious()).orElse(true)
                && filter.immuneMedication()
                        .map(wanted -> wanted == event.medicated())
                        .orElse(true)
                && event.grade() >= filter.minGrade().orElse(AdverseEvent.NO_GRADE)
                && (filter.leadingTo().isEmpty() || filter.leadingTo().stream().anyMatch(event::ledTo))
                && (filter.in().isEmpty() || filter.in().stream().anyMatch(event.categories()::containsKey))
                && !(filter.notIn().stream().anyMatch(event.categories()::containsKey)
                        && AdverseEvent.during(span.in(Period.ON_TREATMENT), subject)
                                .test(event))
                && filter.where().allHold(event.record())
                && event.attribution().withdrawnDrugs().containsAll(withdrawn);
    }

    boolean hasRelationship(AdverseEvent event) {
        return filter.related().map(wanted -> wanted == event.related()).orElse(true)
                && event.attribution().relatedDrugs().containsAll(relatedTo);
    }

    List<String> categories(AdverseEvent event) {
        return filter.in().stream()
                .flatMap(list -> event.categories().getOrDefault(list, List.of()).stream())
                .distinct()
                .toList();
    }

    List<TermList> lists(Plan plan) {
        return filter.in().stream()
                .map(list -> Objects.requireNonNull(
                        plan.safety().adverseEvents().lists().get(list)))
                .toList();
    }

    Selection related(List<String> drugs) {
        return new Selection(Binder.with(filter, "related", Optional.of(true)), span, drugs, withdrawn);
    }

    Selection severe() {
        return new Selection(
                Binder.with(
                        filter,
                        "minGrade",
                        Optional.of(Math.max(3, filter.minGrade().orElse(3)))),
                span,
                relatedTo,
                withdrawn);
    }

    Selection stopping(String drug) {
        return new Selection(filter, span, relatedTo, List.of(drug));
    }

    Selection in(Period period) {
        return new Selection(filter, span.in(period), relatedTo, withdrawn);
    }
}
