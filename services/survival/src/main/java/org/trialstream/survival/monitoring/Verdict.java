package org.trialstream.survival.monitoring;

import java.util.Optional;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.survival.Monitoring;
import org.trialstream.survival.comparisons.Comparison;

/** What a test says at a look. */
enum Verdict {
    EFFICACY,
    FUTILITY,
    CONTINUE,
    NOT_SIGNIFICANT,
    /** A two-sided boundary is crossed in favour of the control. */
    CONTROL_BETTER,
    /** The evaluators' data lead to different verdicts, so nothing is claimed. */
    INCONSISTENT,
    /** Efficacy was claimed at an earlier look, so this one only supports it. */
    CLAIMED_EARLIER,
    NOT_TESTED;

    /** Empty where there is no boundary or no test statistic. */
    static Optional<Verdict> of(Comparison comparison, Looks looks, Monitoring monitoring) {
        double benefit = -comparison.logRank().z();
        return looks.deciding().filter(any -> Double.isFinite(benefit)).map(boundary -> {
            int look = looks.current().orElseThrow();
            Verdict verdict = against(benefit, boundary.z(), looks.efficacy().sides());
            if (verdict != NOT_SIGNIFICANT || looks.isLast(look)) {
                return verdict;
            }
            return looks.futility(monitoring)
                            .filter(futility -> benefit < futility.z().get(look))
                            .isPresent()
                    ? FUTILITY
                    : CONTINUE;
        });
    }

    /** @param benefit z, signed so that positive favours the test arm */
    static Verdict against(double benefit, double boundary, int sides) {
        if (benefit >= boundary) {
            return EFFICACY;
        }
        return sides == 2 && benefit <= -boundary ? CONTROL_BETTER : NOT_SIGNIFICANT;
    }

    boolean isSignificant() {
        return this == EFFICACY || this == CLAIMED_EARLIER;
    }

    String id() {
        return Scalars.spelling(this);
    }
}
