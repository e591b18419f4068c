package org.trialstream.plan.population;

import java.util.List;
import java.util.Optional;
import org.trialstream.plan.Variable;

/** A stratification factor as the randomization system had it, and as the case report form records it. */
public record Stratification(Optional<String> label, Variable randomized, Variable recorded, List<Level> levels) {
    public Stratification {
        Level.requireDistinct(levels, "levels");
    }
}
