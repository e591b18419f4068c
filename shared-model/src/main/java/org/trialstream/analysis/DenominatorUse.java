package org.trialstream.analysis;

/**
 * Tells whether a summary looked at a group's size. One that did not, such as a table of means, need not run again when
 * a subject with no facts in its section joins the analysis set.
 */
public final class DenominatorUse {
    private static final ThreadLocal<boolean[]> READ = ThreadLocal.withInitial(() -> new boolean[1]);

    private DenominatorUse() {}

    public static void reset() {
        READ.get()[0] = false;
    }

    /** Since the last reset on this thread. */
    public static boolean wasRead() {
        return READ.get()[0];
    }

    static void note() {
        READ.get()[0] = true;
    }
}
