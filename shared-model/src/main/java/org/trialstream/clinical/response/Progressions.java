package org.trialstream.clinical.response;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.response.Criteria;
import org.trialstream.plan.response.ImmuneProgressionSettings;

/** Finds the first progression that the criteria accept. */
final class Progressions {
    private Progressions() {}

    static Optional<Progression> first(Subject subject, Criteria criteria, List<Assessment> assessments) {
        return IntStream.range(0, assessments.size())
                .filter(i -> assessments.get(i).response().isProgression())
                .mapToObj(i -> {
                    Assessment first = assessments.get(i);
                    List<Assessment> later = assessments.subList(i + 1, assessments.size());
                    return switch (criteria) {
                        case RECIST -> Optional.of(confirmedBy(first, first));
                        case IRRECIST -> underIrRecist(subject, first, later);
                        case IRECIST -> underIRecist(subject, first, later);
                    };
                })
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Progression> underIrRecist(Subject subject, Assessment first, List<Assessment> later) {
        ImmuneProgressionSettings settings = subject.plan().response().immuneProgression();
        List<Assessment> run = later.stream()
                .takeWhile(next -> next.response().isProgression())
                .toList();
        Stream<Progression> byScan = run.stream()
                .filter(next -> next.daysAfter(first.date()) >= settings.days())
                .map(next -> confirmedBy(first, next));
        Stream<Dated> byDeath = subject.get(Timeline.DEATH).stream()
                .filter(death -> isWithin(first, death, settings.deathWithinDays())
                        || (settings.deathFromProgression()
                                && run.size() == later.size()
                                && diedOfProgression(subject, settings)));
        Stream<Dated> byStopping = settings.clinicalProgressionWithinDays().isEmpty()
                ? Stream.empty()
                : stoppedForProgression(subject)
                        .filter(stop -> isWithin(first, stop, settings.clinicalProgressionWithinDays()));
        return Stream.concat(byScan, Stream.concat(byDeath, byStopping).map(event -> confirmedBy(first, event)))
                .min(Comparator.comparing(Progression::confirmedOn));
    }

    /** An iUPD is the date of progression if iCPD follows, or if nothing better does and the course ends there. */
    private static Optional<Progression> underIRecist(Subject subject, Assessment first, List<Assessment> later) {
        List<Assessment> run = later.stream()
                .takeWhile(next -> !next.response().isFreeOfProgression())
                .toList();
        Optional<Progression> confirmed = Stream.concat(Stream.of(first), run.stream())
                .filter(next -> next.response() == Response.PD)
                .findFirst()
                .map(next -> confirmedBy(first, next));
        if (confirmed.isPresent() || run.size() < later.size()) {
            return confirmed;
        }
        int days = subject.plan().response().immuneProgression().days();
        return Stream.concat(
                        run.stream()
                                .filter(next -> next.isAdequate() && next.daysAfter(first.date()) >= days)
                                .map(next -> confirmedBy(first, next)),
                        Stream.concat(subject.get(Timeline.DEATH).stream(), stoppedForProgression(subject))
                                .map(event -> confirmedBy(first, event)))
                .min(Comparator.comparing(Progression::confirmedOn));
    }

    private static boolean isWithin(Assessment first, Dated event, Optional<Integer> days) {
        return days.filter(limit -> Days.between(first.date(), event.date()) <= limit)
                .isPresent();
    }

    private static Stream<Dated> stoppedForProgression(Subject subject) {
        return Timeline.dates(subject, subject.plan().response().clinicalProgression());
    }

    private static boolean diedOfProgression(Subject subject, ImmuneProgressionSettings settings) {
        Stream<String> causes = settings.causeOfDeath().stream()
                .flatMap(cause -> subject.records(cause.domain()).stream().map(record -> record.term(cause.name())));
        Stream<String> dispositions = subject.records("DS").stream()
                .filter(record -> record.is("DSDECOD", "DEATH"))
                .map(record -> record.term("DSTERM"));
        return Stream.concat(causes, dispositions)
                .anyMatch(cause -> settings.progressionTerms().stream()
                        .anyMatch(term -> cause.contains(term.toUpperCase(Locale.ROOT))));
    }

    private static Progression confirmedBy(Assessment first, Assessment next) {
        return new Progression(
                first,
                next.date(),
                Stream.concat(first.sources().stream(), next.sources().stream())
                        .distinct()
                        .toList());
    }

    private static Progression confirmedBy(Assessment first, Dated event) {
        return new Progression(
                first,
                Days.later(first.date(), event.date()),
                Stream.concat(first.sources().stream(), Stream.of(event.source()))
                        .toList());
    }
}
