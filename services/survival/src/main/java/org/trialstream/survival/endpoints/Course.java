package org.trialstream.survival.endpoints;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Progression;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.TumorCourse;
import org.trialstream.plan.survival.Endpoint;
import org.trialstream.plan.survival.ScanSchedule;
import org.trialstream.sdtm.SdtmRecord;

/** What the censoring rules ask about one subject and one endpoint. It reads only what is asked for. */
record Course(Subject subject, Endpoint endpoint, Reading reading, Milestone origin) {
    TumorCourse tumor() {
        return subject.get(reading);
    }

    Disposition disposition() {
        return new Disposition(subject);
    }

    ScanSchedule scans() {
        return subject.plan().survival().scans();
    }

    /** The day from which scans are scheduled. */
    LocalDate start() {
        return subject.get(Timeline.START).map(Dated::date).orElse(origin.date());
    }

    /** The day after which assessments belong to this endpoint. A response is itself one of them; maintenance starts afresh. */
    LocalDate periodStart() {
        return endpoint.from() == Endpoint.Origin.MAINTENANCE ? origin.date() : start();
    }

    /** The first event, before any censoring. Progression comes before a death on the same day. */
    Optional<Ending> event() {
        if (endpoint.kind() == Endpoint.Kind.TTD) {
            List<SdtmRecord> stopped = disposition().offTreatment();
            return stopped.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Ending(Reason.DISCONTINUATION, lastDose().orElse(origin), stopped));
        }
        Optional<Ending> progression = progression()
                .map(found -> new Ending(
                        Reason.PROGRESSION,
                        new Milestone(found.date(), found.assessment().dates().flag(), found.sources()),
                        List.of()));
        return Stream.concat(progression.stream(), death().stream())
                .min(Comparator.comparing(Ending::date).thenComparing(Ending::reason));
    }

    Optional<Progression> progression() {
        return endpoint.kind().endsAtProgression() ? tumor().progression() : Optional.empty();
    }

    /** Empty where death is no event. */
    Optional<Ending> death() {
        return endpoint.kind().endsAtDeath()
                ? subject.get(Timeline.DEATH).map(death -> new Ending(Reason.DEATH, Milestone.of(death), List.of()))
                : Optional.empty();
    }

    /** Those of this period that gave a response, progression included. */
    Stream<Assessment> adequate() {
        LocalDate from = periodStart();
        return tumor().assessments().stream()
                .filter(assessment -> assessment.isAdequate()
                        && !assessment.date().isBefore(from)
                        && (endpoint.from() != Endpoint.Origin.MAINTENANCE
                                || assessment.date().isAfter(from)));
    }

    /** The last day up to a limit on which the subject was seen free of the event, and at least the origin. */
    Milestone lastSeen(LocalDate limit) {
        Stream<Milestone> seen = switch (endpoint.censorAt()) {
            case LAST_ADEQUATE_ASSESSMENT ->
                adequate()
                        .filter(assessment -> assessment.response().isFreeOfProgression())
                        .map(Milestone::censoringAt);
            case LAST_ASSESSMENT ->
                readings()
                        .flatMap(any -> subject.get(any).assessments().stream())
                        .filter(assessment -> assessment.sources().stream().anyMatch(SdtmRecord::occurred)
                                || endpoint.kind().endsAtProgression())
                        .map(Milestone::censoringAt);
            case LAST_CONTACT -> upTo(limit, subject.get(Timeline.LAST_CONTACT).map(Milestone::of));
            case LAST_DOSE -> upTo(limit, lastDose());
        };
        return Stream.concat(Stream.of(origin), seen.filter(day -> !day.date().isAfter(limit)))
                .max(Milestone.BY_DATE)
                .orElse(origin);
    }

    /** A subject who was alive, or on treatment, on one day was so on every day before. */
    private static Stream<Milestone> upTo(LocalDate limit, Optional<Milestone> latest) {
        return latest.map(day -> new Milestone(Days.earlier(day.date(), limit), day.flag(), day.sources())).stream();
    }

    /** Anyone's scan shows that the subject was alive. */
    private Stream<Reading> readings() {
        return endpoint.kind().endsAtProgression() ? Stream.of(reading) : Reading.all(subject.plan()).stream();
    }

    private Optional<Milestone> lastDose() {
        return Origins.lastDose(subject, any -> true);
    }
}
