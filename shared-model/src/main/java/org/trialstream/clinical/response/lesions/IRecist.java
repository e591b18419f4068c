package org.trialstream.clinical.response.lesions;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.response.LesionSettings;
import org.trialstream.plan.response.ResponseSettings;

/** iRECIST: progression by RECIST 1.1 is unconfirmed until the disease worsens further, and shrinkage resets it. */
final class IRecist {
    private final LesionSettings settings;
    private final int confirmationDays;
    private final Read read;
    private final Set<String> knownNewLesions = new HashSet<>();
    private Optional<Judged> previous = Optional.empty();
    private LocalDate unconfirmedSince = LocalDate.MIN;

    /** Give it one reader's time points in order of date. */
    IRecist(ResponseSettings settings, Read read) {
        this.settings = settings.lesions();
        this.confirmationDays = settings.immuneProgression().days();
        this.read = read;
    }

    Judged next(RecistTimePoints.TimePoint point) {
        Response before = previous.map(Judged::response).orElse(Response.NE);
        Response response = switch (before) {
            case PD -> Response.PD;
            case UPD -> afterUnconfirmed(point, previous.orElseThrow());
            default ->
                point.status().withoutNewLesions() == Response.PD || newLesionsGrew(point)
                        ? Response.UPD
                        : withoutProgression(point);
        };
        if (response == Response.UPD && before != Response.UPD) {
            unconfirmedSince = point.evaluation().dates().first();
        }
        var judged = new Judged(point.evaluation(), point.status(), response);
        // A scan too early to confirm is no new yardstick: the next is still compared with the first iUPD.
        if (response != Response.NE && (before != Response.UPD || response != Response.UPD || canConfirm(point))) {
            previous = Optional.of(judged);
            knownNewLesions.addAll(point.status().newLesions());
            read.lesions(Lesion.Role.NEW).stream()
                    .filter(lesion -> point.evaluation().of(lesion).state() == Finding.State.ABSENT)
                    .forEach(lesion -> knownNewLesions.remove(lesion.id()));
        }
        return judged;
    }

    private Response afterUnconfirmed(RecistTimePoints.TimePoint point, Judged unconfirmed) {
        if (targetsWorsened(point, unconfirmed) || nonTargetsWorsened(point, unconfirmed) || newLesionsGrew(point)) {
            return canConfirm(point) ? Response.PD : Response.UPD;
        }
        Response now = point.status().withoutNewLesions();
        if (now == Response.NE) {
            return Response.NE;
        }
        boolean improved = now.compareTo(unconfirmed.status().withoutNewLesions()) < 0
                && unconfirmed.status().withoutNewLesions() != Response.NE;
        return now != Response.PD && (improved || !hasNewLesions(point)) ? withoutProgression(point) : Response.UPD;
    }

    private boolean canConfirm(RecistTimePoints.TimePoint point) {
        return Days.between(unconfirmedSince, point.evaluation().dates().first()) >= confirmationDays;
    }

    private Response withoutProgression(RecistTimePoints.TimePoint point) {
        Response response = point.status().withoutNewLesions();
        if (response != Response.CR || !hasNewLesions(point)) {
            return response;
        }
        return point.status().target().isPresent() ? Response.PR : Response.NON_CR_NON_PD;
    }

    /** One that was seen stays until it is recorded as gone. */
    private boolean hasNewLesions(RecistTimePoints.TimePoint point) {
        return read.lesions(Lesion.Role.NEW).stream()
                .anyMatch(lesion -> knownNewLesions.contains(lesion.id())
                        && !lesion.isGone(point.evaluation().of(lesion), settings));
    }

    private boolean targetsWorsened(RecistTimePoints.TimePoint point, Judged unconfirmed) {
        return isProgression(point.status().target())
                && (!isProgression(unconfirmed.status().target())
                        || grew(read.lesions(Lesion.Role.TARGET), unconfirmed.evaluation(), point.evaluation()));
    }

    private boolean nonTargetsWorsened(RecistTimePoints.TimePoint point, Judged unconfirmed) {
        return isProgression(point.status().nonTarget())
                && (!isProgression(unconfirmed.status().nonTarget())
                        || increased(Lesion.Role.NON_TARGET, point.evaluation()));
    }

    private boolean newLesionsGrew(RecistTimePoints.TimePoint point) {
        return !knownNewLesions.containsAll(point.status().newLesions())
                || increased(Lesion.Role.NEW, point.evaluation())
                || previous.filter(last -> grew(
                                read.lesions(Lesion.Role.NEW).stream()
                                        .filter(lesion -> knownNewLesions.contains(lesion.id()))
                                        .toList(),
                                last.evaluation(),
                                point.evaluation()))
                        .isPresent();
    }

    private boolean increased(Lesion.Role role, Evaluation evaluation) {
        return read.lesions(role).stream()
                .anyMatch(lesion -> evaluation.of(lesion).state() == Finding.State.INCREASED);
    }

    /** Over the lesions that were measured both times. */
    private boolean grew(List<Lesion> lesions, Evaluation before, Evaluation now) {
        return lesions.stream()
                .flatMap(lesion ->
                        now
                                .of(lesion)
                                .size()
                                .flatMap(size -> before.of(lesion).size().map(size::subtract))
                                .stream())
                .reduce(BigDecimal::add)
                .filter(rise -> rise.compareTo(settings.progressionMm()) >= 0)
                .isPresent();
    }

    private static boolean isProgression(Optional<Response> response) {
        return response.equals(Optional.of(Response.PD));
    }
}
