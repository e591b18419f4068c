package org.trialstream.analysis;

import java.util.List;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;

/**
 * A family of outputs. Implementations are listed in {@code META-INF/services}, which is all it takes for the
 * services, {@code run} and the engine's property test to include them.
 */
public interface Analysis {
    Service service();

    /** The outputs that the plan asks for, in the order of a report. */
    List<Output<?>> outputs(Plan plan);

    /** Run for every subject, in or out of an analysis set, for the data issues that they report. */
    default List<Check> checks(Plan plan) {
        return List.of();
    }

    @FunctionalInterface
    interface Check {
        void run(Subject subject);
    }
}
