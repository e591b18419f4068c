package org.trialstream.cli;

import java.util.Locale;

/** Numbers of things, in a command's messages. */
final class Counts {
    private Counts() {}

    /** Such as "1 record" or "1,200 records". */
    static String of(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
