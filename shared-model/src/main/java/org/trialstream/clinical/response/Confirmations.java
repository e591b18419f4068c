package org.trialstream.clinical.response;

import java.util.List;
import java.util.Optional;
import org.trialstream.plan.response.BestResponseSettings;

/** Finds a response that a later assessment confirms. */
final class Confirmations {
    private Confirmations() {}

    /**
     * The first confirmed response and its confirmation; empty where there is none.
     *
     * @param level CR, or PR for "PR or better"
     */
    static List<Assessment> first(Response level, List<Assessment> counted, BestResponseSettings.Confirmation rules) {
        for (int i = 0; i < counted.size(); i++) {
            Assessment first = counted.get(i);
            if (first.response().compareTo(level) <= 0) {
                Optional<Assessment> second = confirming(level, first, counted.subList(i + 1, counted.size()), rules);
                if (second.isPresent()) {
                    return List.of(first, second.get());
                }
            }
        }
        return List.of();
    }

    private static Optional<Assessment> confirming(
            Response level, Assessment first, List<Assessment> later, BestResponseSettings.Confirmation rules) {
        int notEvaluable = 0;
        int stable = 0;
        boolean complete = first.response() == Response.CR;
        for (Assessment next : later) {
            Response response = next.response();
            boolean diseaseBackAllowed = level == Response.PR && (!complete || rules.byPartialAfterComplete());
            boolean allowed = switch (response) {
                case CR -> true;
                case PR -> diseaseBackAllowed;
                case SD, NON_CR_NON_PD ->
                    diseaseBackAllowed && ++stable <= rules.maxStableBetween().orElse(stable);
                case UPD, PD -> rules.acrossUnconfirmedProgression();
                case NE -> ++notEvaluable <= rules.maxNotEvaluableBetween().orElse(notEvaluable);
            };
            if (!allowed) {
                break;
            } else if (response.isResponse() && next.daysAfter(first.date()) >= rules.days()) {
                return Optional.of(next);
            }
            complete |= response == Response.CR;
        }
        return Optional.empty();
    }
}
