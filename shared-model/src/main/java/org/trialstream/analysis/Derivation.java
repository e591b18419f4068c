package org.trialstream.analysis;

/**
 * A pure function of one subject's records and the plan.
 *
 * <p>{@link Subject#get} remembers the value until a domain that it read changes, and finds it again by {@code equals}.
 * So keep a derivation in a constant or an output, or make it a record of its parameters; a lambda made anew on each
 * call is never found again. Values are shared, so they must be immutable.
 */
@FunctionalInterface
public interface Derivation<T> {
    T derive(Subject subject);
}
