package org.trialstream.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.IntConsumer;

/** A bar that only ever grows to the right, so that it reads the same on a terminal and in a log. */
final class ProgressBar implements IntConsumer {
    private static final int WIDTH = 50;

    private final String label;
    private final int total;
    private final PrintWriter out;
    private int drawn = -1;

    ProgressBar(String label, int total, PrintWriter out) {
        this.label = label;
        this.total = total;
        this.out = out;
    }

    @Override
    public void accept(int done) {
        int due = (int) ((long) WIDTH * done / total);
        if (due <= drawn) {
            return;
        }
        if (drawn < 0) {
            out.printf(Locale.ROOT, "%n%s%n%-" + (WIDTH - 4) + "s100%%%n", label, "0%");
        }
        out.print("#".repeat(due - Math.max(drawn, 0)));
        drawn = due;
        if (drawn == WIDTH) {
            out.println();
        }
        out.flush();
    }
}
