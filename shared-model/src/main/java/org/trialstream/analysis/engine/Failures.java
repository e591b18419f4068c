package org.trialstream.analysis.engine;

/** Words for an exception in an analysis. */
final class Failures {
    static final String CHECK = "not-derived";

    private Failures() {}

    /** The JVM leaves out the message of a built-in exception once it is thrown often, so those go by name alone. */
    static String describe(RuntimeException e) {
        boolean builtIn = e instanceof NullPointerException
                || e instanceof IndexOutOfBoundsException
                || e instanceof ArithmeticException
                || e instanceof ClassCastException;
        return builtIn || e.getMessage() == null
                ? e.getClass().getSimpleName()
                : e.getClass().getSimpleName() + ": " + e.getMessage();
    }
}
