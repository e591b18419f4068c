package org.trialstream.survival.monitoring;

import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Section;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.Monitoring;
import org.trialstream.statistics.sequential.EfficacyBoundaries;
import org.trialstream.survival.comparisons.Comparison;
import org.trialstream.survival.endpoints.Parameter;

/** The outputs of a plan's group-sequential test. */
public final class InterimMonitoring {
    static final String OTHER_PART =
            "The test is of the whole study, or of the part that owns the endpoint, and not of this part.";

    private InterimMonitoring() {}

    public static List<Output<?>> outputs(Plan plan, Monitoring monitoring, List<Parameter> parameters) {
        Parameter primary = named(monitoring.endpoint(), parameters);
        List<Parameter> evaluators = parameters.stream()
                .filter(other -> other.endpoint().equals(primary.endpoint())
                        && other.reading().criteria() == primary.reading().criteria())
                .filter(other -> other.equals(primary) || monitoring.evaluatorsMustAgree())
                .toList();
        List<Parameter> later = monitoring.thenTest().stream()
                .map(test -> named(test.endpoint(), parameters))
                .toList();
        return List.of(
                EventProgress.counts(primary, monitoring), EventProgress.forecast(primary, plan, monitoring),
                Boundaries.table(primary, plan, monitoring), new Decision(plan, monitoring, evaluators, later).table());
    }

    /** The confidence of the interval that goes with the boundary, on a cut that is a look at this endpoint. */
    public static Optional<Double> adjustedConfidence(Parameter parameter, Section<?> section, Comparison comparison) {
        Plan plan = section.plan();
        return plan.survival()
                .monitoring()
                .filter(monitoring -> monitoring.endpoint().equals(parameter.id())
                        && Looks.named(plan, monitoring).isPresent()
                        && isTested(section, monitoring))
                .flatMap(monitoring ->
                        Looks.of(plan, monitoring, comparison.eventDates()).deciding())
                .map(EfficacyBoundaries.Look::confidence)
                .filter(confidence -> confidence > 0 && confidence < 1);
    }

    /** False in the copy of a table for a study part that does not own the endpoint. */
    static boolean isTested(Section<?> section, Monitoring monitoring) {
        return section.part().map(part -> part.isOwnerOf(monitoring.endpoint())).orElse(true);
    }

    private static Parameter named(String id, List<Parameter> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.endpoint().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
