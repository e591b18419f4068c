package org.trialstream.safety.escalation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.trialstream.clinical.dlt.DoseLevel;
import org.trialstream.plan.dosefinding.DoseFindingSettings;
import org.trialstream.plan.dosefinding.Escalation;

/**
 * Where one escalation stands.
 *
 * @param pending subjects still in the window
 * @param unplaced subjects on no known level, and those of them with a DLT
 * @param dltsNotCounted subjects on a level whose DLT does not steer the next dose
 * @param dltsNotForMtd those whose DLT or late toxicity has no part in the MTD
 * @param unflagged subjects who meet a criterion, but have no flagged DLT
 */
record Standing(
        Advice advice,
        List<LevelEstimate> levels,
        FollowUpWeights weights,
        int treated,
        int pending,
        Tally unplaced,
        int dltsNotCounted,
        int dltsNotForMtd,
        int unflagged,
        int late) {
    static Standing of(DoseFindingSettings settings, String id, Escalation plan, List<Enrollee> everyone) {
        int windowDays = settings.dlt().windowDays();
        List<Participant> own = everyone.stream()
                .filter(one -> one.isIn(id))
                .map(Enrollee::participant)
                .toList();
        List<Participant> unplaced = everyone.stream()
                .filter(one -> one.level().isEmpty())
                .map(Enrollee::participant)
                .toList();
        Conduct conduct = Conduct.of(plan, windowDays);
        List<LevelEstimate> levels = conduct.estimates(own);
        return new Standing(
                notOpen(settings, plan, everyone, own).orElseGet(() -> conduct.advise(own)),
                levels,
                FollowUpWeights.of(plan, windowDays, own),
                own.size(),
                count(own, Participant::pending),
                new Tally(unplaced.size(), count(unplaced, Participant::hasDlt)),
                count(own, one -> one.hasDlt() && !one.counted()),
                count(own, one -> one.hasDlt() || one.late())
                        - levels.stream()
                                .mapToInt(level -> level.forMtd().dlts())
                                .sum(),
                (int) everyone.stream()
                        .filter(one -> one.isIn(id) && one.unflagged())
                        .count(),
                count(own, Participant::late));
    }

    private static Optional<Advice> notOpen(
            DoseFindingSettings settings, Escalation plan, List<Enrollee> everyone, List<Participant> own) {
        return plan.opensAfter().flatMap(gate -> {
            long evaluated = everyone.stream()
                    .filter(one -> one.level().equals(DoseLevel.named(settings, gate.level()))
                            && one.participant().counted()
                            && one.participant().isResolved(settings.dlt().windowDays()))
                    .count();
            // A DLT in an escalation that began too early still needs its answer.
            return evaluated >= gate.subjects() || own.stream().anyMatch(Participant::hasDlt)
                    ? Optional.empty()
                    : Optional.of(new Advice(
                            Advice.Action.WAIT,
                            Optional.empty(),
                            Advice.Bound.NOT_OPEN,
                            "This escalation opens once " + gate.subjects() + " subjects have been evaluated at "
                                    + gate.level() + ", which has " + evaluated + ".",
                            Advice.Selection.NONE));
        });
    }

    private static int count(List<Participant> all, Predicate<Participant> condition) {
        return (int) all.stream().filter(condition).count();
    }
}
