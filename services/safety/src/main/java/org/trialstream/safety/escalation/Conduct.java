package org.trialstream.safety.escalation;

import java.util.List;
import org.trialstream.plan.dosefinding.Escalation;

/** A design at work: from the subjects so far to the advice. An instance is not thread-safe. */
public sealed interface Conduct permits TiteCrm, IntervalConduct {
    static Conduct of(Escalation plan, int windowDays) {
        return plan.design() == Escalation.Design.TITE_CRM
                ? new TiteCrm(plan, windowDays, TiteCrm.FINE)
                : new IntervalConduct(plan, windowDays);
    }

    Advice advise(List<Participant> all);

    /** From the lowest level up. */
    List<LevelEstimate> estimates(List<Participant> all);
}
