package org.trialstream.simulator;

import java.util.List;
import java.util.Optional;
import org.trialstream.clinical.dlt.DoseLevel;
import org.trialstream.plan.Plan;
import org.trialstream.plan.dosefinding.Escalation;

/**
 * Subjects for an escalation whose levels are not arms: the first of the trial for the plan's first escalation, and
 * the last for a later one. Their levels rise with enrolment, and do not follow the design's advice.
 */
final class DoseLevels {
    private static final int SUBJECTS = 24;

    private DoseLevels() {}

    /** The value of DM.DOSELVL, or empty text. */
    static String of(Patient patient) {
        Plan plan = patient.protocol().plan();
        return plan.doseFinding()
                .filter(settings -> !patient.screenFailure()
                        && patient.activity() > 0
                        && (settings.otherArms().contains(patient.arm())
                                || DoseLevel.named(settings, patient.arm()).isPresent()))
                .flatMap(settings ->
                        level(patient, List.copyOf(settings.escalations().values())))
                .orElse("");
    }

    private static Optional<String> level(Patient patient, List<Escalation> escalations) {
        int all = patient.protocol().subjects();
        int size = Math.min(SUBJECTS, all / 4);
        for (int i = 0; i < escalations.size(); i++) {
            Escalation escalation = escalations.get(i);
            int place = i == 0 ? patient.number() : patient.number() - (all - i * size);
            if (place >= 0
                    && place < size
                    && patient.protocol().plan().arms().stream()
                            .allMatch(arm -> escalation.levelOf(arm).isEmpty())) {
                return Optional.of(escalation.name(escalation.startLevel()
                        + place * (escalation.levels().size() - escalation.startLevel()) / size));
            }
        }
        return Optional.empty();
    }
}
