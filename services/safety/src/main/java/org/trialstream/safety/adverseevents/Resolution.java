package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.safety.EventFilter;
import org.trialstream.plan.safety.EventTable;
import org.trialstream.plan.safety.TermList;
import org.trialstream.safety.course.Span;

/** The longest episode of a subject in one category, from onset to resolution. */
record Resolution(String category, LocalDate onset, LocalDate end, boolean resolved, boolean medicated) {
    private static final Rule RESOLVED = new Rule(
            "ae.resolved",
            "The longest episode of the category resolved, or returned to the grades held at the first dose.");
    private static final Rule UNRESOLVED = new Rule(
            "ae.unresolved",
            "The longest episode has no end, reached grade 5 or ended on the day of death, and is censored at the last day known alive.");

    int days() {
        return Days.spanning(onset, end);
    }

    static List<Fact<Resolution>> of(Variant variant, Subject subject) {
        return variant.bySection(subject).entrySet().stream()
                .filter(section -> variant.by() != EventTable.Grouping.CATEGORY
                        || !section.getKey().isEmpty())
                .flatMap(section -> longest(variant, subject, section.getKey(), section.getValue()).stream())
                .filter(fact -> fact.value().medicated() || !variant.table().medicatedEpisode())
                .toList();
    }

    /** An episode begins with a counted record, and lasts while any record of the category goes on, whatever its grade. */
    private static Optional<Fact<Resolution>> longest(
            Variant variant, Subject subject, String category, List<AdverseEvent> counted) {
        List<AdverseEvent> lines = subject.get(AdverseEvent.ALL).stream()
                .filter(event -> counted.contains(event)
                        || (event.emergence().counts()
                                && variant.events().hasRelationship(event)
                                && belongs(variant, subject, category, event, counted)))
                .toList();
        List<AdverseEvent> aboveBaseline = lines.stream()
                .filter(event -> event.grade() == AdverseEvent.NO_GRADE || event.grade() > event.baselineGrade())
                .toList();
        return Episode.of(
                        aboveBaseline.stream().anyMatch(counted::contains) ? aboveBaseline : lines,
                        event -> resolvedOn(subject, event))
                .stream()
                .flatMap(episode -> episode.lines().stream()
                        .filter(counted::contains)
                        .findFirst()
                        .map(first -> timed(subject, category, episode, first))
                        .stream())
                .max(Comparator.comparing(
                        Fact::value, Comparator.comparingInt(Resolution::days).thenComparing(one -> !one.resolved())));
    }

    private static boolean belongs(
            Variant variant, Subject subject, String category, AdverseEvent event, List<AdverseEvent> counted) {
        List<TermList> lists = variant.events().lists(subject.plan());
        if (lists.isEmpty()) {
            return counted.stream()
                    .anyMatch(one -> AdverseEvent.termKey(one.record()).equals(AdverseEvent.termKey(event.record())));
        }
        return lists.stream()
                .flatMap(list -> SpecialInterest.categories(list, event.record()).stream())
                .anyMatch(name -> category.isEmpty() || name.equals(category));
    }

    private static Optional<LocalDate> resolvedOn(Subject subject, AdverseEvent event) {
        Optional<LocalDate> death = subject.get(Timeline.DEATH).map(Dated::date);
        return event.dates()
                .stop()
                .map(Dated::date)
                .filter(stop ->
                        event.dates().lastDay().isPresent() && !event.dates().stopsAfterCutOff(subject.plan()))
                .filter(stop -> !event.ledTo(EventFilter.Consequence.DEATH)
                        && death.map(stop::isBefore).orElse(true));
    }

    private static Fact<Resolution> timed(Subject subject, String category, Episode episode, AdverseEvent first) {
        LocalDate onset = first.onset().orElseThrow();
        Optional<Dated> alive = episode.end().isPresent() ? Optional.empty() : subject.get(Span.LAST_ALIVE);
        LocalDate end = episode.end()
                .orElseGet(() -> Days.later(onset, alive.map(Dated::date).orElse(onset)));
        boolean medicated = episode.lines().stream()
                .flatMap(line -> ImmuneMedication.givenFor(subject, line.record(), line.dates()))
                .anyMatch(course -> course.beganBetween(onset, end));
        return new Fact<>(
                new Resolution(category, onset, end, episode.end().isPresent(), medicated),
                episode.end().isPresent() ? RESOLVED : UNRESOLVED,
                Stream.concat(episode.records().stream(), alive.map(Dated::source).stream())
                        .distinct()
                        .toList());
    }
}
