package org.trialstream.clinical.response.lesions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.response.LesionSettings;

/** The target, non-target and new lesions of each of a reader's evaluations, judged by RECIST 1.1. */
final class RecistTimePoints {
    record TimePoint(Evaluation evaluation, LesionStatus status, boolean targetsGone) {}

    private final Subject subject;
    private final LesionSettings settings;
    private final Read read;

    private RecistTimePoints(Subject subject, Read read) {
        this.subject = subject;
        this.settings = subject.plan().response().lesions();
        this.read = read;
    }

    static List<TimePoint> of(Subject subject, Read read) {
        return new RecistTimePoints(subject, read).all();
    }

    private List<TimePoint> all() {
        var targets = new TargetLesions(subject, read);
        var points = new ArrayList<TimePoint>();
        boolean wasComplete = false;
        for (int i = 0; i < read.followUps().size(); i++) {
            Evaluation evaluation = read.followUps().get(i);
            Optional<TargetLesions.Result> target = targets.next(evaluation);
            var notes = new ArrayList<>(target.map(TargetLesions.Result::notes).orElse(List.of()));
            Optional<Response> nonTarget = nonTarget(evaluation, wasComplete, notes);
            List<String> newLesions = newLesions(i, notes);
            var status = new LesionStatus(
                    target.map(TargetLesions.Result::burden),
                    target.map(TargetLesions.Result::response),
                    nonTarget,
                    newLesions,
                    List.copyOf(notes));
            points.add(new TimePoint(
                    evaluation,
                    status,
                    target.map(TargetLesions.Result::allGone).orElse(true)));
            wasComplete |= status.overall() == Response.CR;
        }
        return points;
    }

    private Optional<Response> nonTarget(Evaluation evaluation, boolean wasComplete, List<String> notes) {
        List<Response> responses = read.lesions(Lesion.Role.NON_TARGET).stream()
                .map(lesion -> nonTarget(lesion, evaluation.of(lesion), wasComplete, notes))
                .toList();
        Optional<Response> worst = Stream.of(Response.PD, Response.NE, Response.NON_CR_NON_PD, Response.CR)
                .filter(responses::contains)
                .findFirst();
        if (worst.orElse(Response.CR) == Response.CR
                && settings.tumorMarkers().stream().anyMatch(marker -> isRaised(marker, evaluation))) {
            notes.add("A tumor marker is above its normal limit");
            return Optional.of(Response.NON_CR_NON_PD);
        }
        return worst;
    }

    private Response nonTarget(Lesion lesion, Finding finding, boolean wasComplete, List<String> notes) {
        if (finding.state().isProgression()) {
            return Response.PD;
        } else if (finding.state() == Finding.State.NOT_ASSESSED || finding.state() == Finding.State.TREATED) {
            return Response.NE;
        }
        boolean gone = lesion.isGone(finding, settings);
        if (!gone && wasComplete && settings.reappearanceIsProgression() && finding.state() == Finding.State.PRESENT) {
            notes.add(lesion.id() + " came back after a complete response");
            return Response.PD;
        } else if (!finding.isComparableWith(read.atBaseline(lesion), settings)) {
            notes.add(lesion.id() + " was assessed by another method");
            return Response.NE;
        }
        return gone ? Response.CR : Response.NON_CR_NON_PD;
    }

    private boolean isRaised(String marker, Evaluation evaluation) {
        LocalDate until = evaluation
                .dates()
                .last()
                .plusDays(subject.plan().response().assessments().spreadDays());
        return subject.records("LB").stream()
                .filter(record -> record.is("LBTESTCD", marker)
                        && record.number("LBSTRESN").isPresent())
                .filter(record -> record.completeDate("LBDTC")
                        .filter(day -> !day.isAfter(until))
                        .isPresent())
                .max(Comparator.comparing(record -> record.text("LBDTC")))
                .flatMap(record -> record.number("LBSTNRHI")
                        .map(limit -> record.number("LBSTRESN").orElseThrow().compareTo(limit) > 0))
                .orElse(false);
    }

    /** An equivocal lesion counts from its first sighting if the next clear look finds it. */
    private List<String> newLesions(int index, List<String> notes) {
        var present = new ArrayList<String>();
        for (Lesion lesion : read.lesions(Lesion.Role.NEW)) {
            Finding.State state = newLesionState(lesion, index);
            if (state == Finding.State.EQUIVOCAL) {
                Optional<Evaluation> confirming = read.followUps().stream()
                        .skip(index + 1L)
                        .filter(later -> later.of(lesion).state() != Finding.State.EQUIVOCAL
                                && later.of(lesion).state() != Finding.State.NOT_ASSESSED)
                        .findFirst()
                        .filter(later -> later.of(lesion).state() != Finding.State.ABSENT);
                confirming.ifPresent(later -> present.add(lesion.id()));
                notes.add(lesion.id() + " is equivocal, and "
                        + confirming
                                .map(later ->
                                        "was confirmed on " + later.dates().first())
                                .orElse("is not confirmed"));
            } else if (state != Finding.State.ABSENT && state != Finding.State.NOT_ASSESSED) {
                present.add(lesion.id());
            }
        }
        return List.copyOf(present);
    }

    /** TU does not say how sure a sighting was. It was no surer than the first result that follows it. */
    private Finding.State newLesionState(Lesion lesion, int index) {
        Finding finding = read.followUps().get(index).of(lesion);
        boolean onlySighted = finding.state() == Finding.State.PRESENT
                && finding.records().stream().allMatch(record -> record.domain().equals("TU") || !record.occurred());
        return onlySighted
                ? read.followUps().stream()
                        .skip(index + 1L)
                        .map(later -> later.of(lesion).state())
                        .filter(state -> state != Finding.State.NOT_ASSESSED)
                        .findFirst()
                        .filter(Finding.State.EQUIVOCAL::equals)
                        .orElse(finding.state())
                : finding.state();
    }
}
