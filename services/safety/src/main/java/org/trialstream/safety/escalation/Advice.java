package org.trialstream.safety.escalation;

import java.util.Optional;
import org.trialstream.plan.dosefinding.Escalation;

/**
 * What a design recommends. Levels count from 0.
 *
 * @param next empty where nobody should be enrolled now
 * @param reason the rule that bound it, with its numbers
 */
public record Advice(Action action, Optional<Integer> next, Bound bound, String reason, Selection mtd) {
    public enum Action {
        START,
        ESCALATE,
        STAY,
        DE_ESCALATE,
        WAIT,
        STOP
    }

    public enum Bound {
        STARTING_DOSE,
        NOT_OPEN,
        MODEL,
        TABLE,
        NO_SKIPPING,
        TOO_FEW_TO_ESCALATE,
        TOO_TOXIC_TO_ESCALATE,
        COHORT_INCOMPLETE,
        WINDOW_OPEN,
        LEVEL_CLOSED,
        HIGHEST_LEVEL,
        LOWEST_LEVEL,
        ALL_TOO_TOXIC,
        ENOUGH_AT_MTD,
        MAXIMUM_SIZE
    }

    /** @param isMtd false for the highest tolerated level where none lies in the plan's interval */
    public record Selection(Optional<Integer> level, boolean isMtd) {
        static final Selection NONE = new Selection(Optional.empty(), false);
    }

    static Advice start(Escalation plan) {
        return new Advice(
                Action.START,
                Optional.of(plan.startLevel()),
                Bound.STARTING_DOSE,
                "Nobody has been treated yet.",
                Selection.NONE);
    }

    static Advice move(int from, int to, Bound bound, String reason, Selection mtd) {
        Action change = to > from ? Action.ESCALATE : Action.DE_ESCALATE;
        return new Advice(to == from ? Action.STAY : change, Optional.of(to), bound, reason, mtd);
    }

    static Advice stop(Bound bound, String reason, Selection mtd) {
        return new Advice(Action.STOP, Optional.empty(), bound, reason, mtd);
    }
}
