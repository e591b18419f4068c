package org.trialstream.analysis;

import java.util.List;
import java.util.Optional;
import org.trialstream.plan.Part;
import org.trialstream.plan.Plan;

/** What a summary can see: one section's facts, by arm. */
public interface Section<F> {
    String name();

    Plan plan();

    /** The study part to which the table is limited. */
    Optional<Part> part();

    /** In the plan's order, with or without subjects. */
    List<Group<F>> arms();

    /** Everyone in the analysis set, those of no known arm included. */
    Group<F> total();

    Optional<Group<F>> control();

    /** The output must have declared that it {@link Output#needs} the value. */
    <R> R input(StudyValue<?, R> value);

    /** The arms, then the total. */
    default List<Group<F>> groups() {
        return Declaration.append(arms(), total());
    }

    /** The arms that are compared with the control; none where the plan has no control. */
    default List<Group<F>> comparedArms() {
        return control()
                .map(control -> arms().stream()
                        .filter(arm -> !arm.name().equals(control.name()))
                        .toList())
                .orElse(List.of());
    }
}
