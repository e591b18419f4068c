package org.trialstream.clinical.dlt;

import java.util.Optional;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.dosefinding.DoseFindingSettings;

/**
 * The dose level on which a subject began.
 *
 * @param index counted from 0 within the escalation
 */
public record DoseLevel(String escalation, int index, String name) {
    public static final Derivation<Optional<DoseLevel>> OF = DoseLevel::find;

    /** False for a subject of an arm that the plan keeps out of dose finding. One on an unknown level takes part. */
    public static boolean takesPart(Subject subject) {
        return subject.plan()
                .doseFinding()
                .filter(settings -> subject.get(OF).isPresent()
                        || settings.otherArms().stream().noneMatch(arm(subject)::equalsIgnoreCase))
                .isPresent();
    }

    /** As treated, else as planned. */
    public static String arm(Subject subject) {
        return subject.get(Timeline.DEMOGRAPHICS)
                .map(dm -> dm.text(dm.has("ACTARM") ? "ACTARM" : "ARM"))
                .orElse("");
    }

    private static Optional<DoseLevel> find(Subject subject) {
        return subject.plan()
                .doseFinding()
                .flatMap(settings -> settings.levelFrom().stream()
                        .map(variable ->
                                variable.qualifiedName().equals("DM.ACTARM") ? arm(subject) : subject.value(variable))
                        .flatMap(name -> named(settings, name).stream())
                        .findFirst());
    }

    public static Optional<DoseLevel> named(DoseFindingSettings settings, String name) {
        return settings.escalations().entrySet().stream()
                .flatMap(entry -> entry
                        .getValue()
                        .levelOf(name)
                        .map(index -> new DoseLevel(
                                entry.getKey(), index, entry.getValue().name(index)))
                        .stream())
                .findFirst();
    }
}
