package org.trialstream.cli;

import java.io.PrintWriter;
import java.util.List;
import org.trialstream.plan.Plan;

/** One kind of design that the {@code design} command can work out. */
interface DesignTopic {
    /** @param trials how many to simulate; none where 0 */
    record Request(int trials, long seed, PrintWriter out, PrintWriter err) {
        void print(List<String> lines) {
            lines.forEach(out::println);
            out.flush();
        }
    }

    /** The key with which a plan asks for it. */
    String planKey();

    boolean isIn(Plan plan);

    void print(Plan plan, Request request);
}
