package org.trialstream.runtime.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.trialstream.plan.BlindingApplies;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;

/**
 * A plan may leave its blinding until there is authentication, as the presets do. Without it everyone is unblinded, and
 * programs that read such a study from the open topics must go on finding all of it there.
 */
@Singleton
public class BlindingInForce {
    private final boolean authenticated;

    BlindingInForce(Authentication authentication) {
        authenticated = authentication.isOn();
    }

    public boolean holds(Plan plan) {
        return plan.blindingLevels().ofStudy().hides()
                && (authenticated || plan.blindingApplies() == BlindingApplies.ALWAYS);
    }

    /** A stored plan, less a blinding that is not in force. */
    public Plan read(String yaml) {
        Plan plan = Plans.stored(yaml);
        return holds(plan) ? plan : plan.withoutBlinding();
    }

    /** What the sender of a blinded plan might not expect. */
    public Optional<String> note(Plan plan) {
        if (authenticated || !plan.blindingLevels().ofStudy().hides()) {
            return Optional.empty();
        }
        return Optional.of(
                holds(plan)
                        ? "The study is blinded: what trial.results and trial.subjects leave out is on their .unblinded"
                                + " topics. Authentication is off, so the routes and pages hide nothing."
                        : "Authentication is off, so the plan's blinding is not in force. To blind the open topics"
                                + " all the same, write 'blindingApplies: always' in the plan.");
    }
}
