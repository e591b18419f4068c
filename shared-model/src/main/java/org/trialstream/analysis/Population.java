package org.trialstream.analysis;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * An analysis set.
 *
 * @param membership empty for a subject outside the set; else the subject's arm, which is empty text where it is none
 *     of the plan's
 */
public record Population(String title, Derivation<Optional<Fact<String>>> membership) {
    /** Every subject with a record, whatever else is known. */
    public static final Population EVERYONE = new Population(
            "All subjects", subject -> Optional.of(Fact.of("", new Rule("set.everyone", "The subject has a record."))));

    /** The members who also meet a condition, under the same arms. */
    public Population where(String narrowerTitle, Predicate<Subject> condition) {
        return new Population(
                narrowerTitle, subject -> subject.get(membership).filter(member -> condition.test(subject)));
    }

    public boolean contains(Subject subject) {
        return subject.get(membership).isPresent();
    }
}
