package org.trialstream.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/** Pairs of trips, and their table. */
final class Timings {
    private record Pair(ChangeMix.Kind kind, double floor, double real, double everything, boolean moved) {}

    private final List<Pair> pairs = new ArrayList<>();

    void add(ChangeMix.Kind kind, Served.Trip floor, Served.Trip real) {
        pairs.add(new Pair(
                kind,
                floor.millis(),
                real.millis(),
                real.everythingMillis(),
                !floor.table().equals(real.table())));
    }

    void print(PrintStream out) {
        out.println(
                "change   table            moved it   p50 ms  floor  ratio   p95 ms  floor  ratio  every output, p50 ms");
        for (ChangeMix.Kind kind : ChangeMix.Kind.values()) {
            line(
                    out,
                    kind.name().toLowerCase(Locale.ROOT),
                    kind.table(),
                    pairs.stream().filter(pair -> pair.kind() == kind).toList());
        }
        line(out, "all", "", pairs);
    }

    private static void line(PrintStream out, String change, String table, List<Pair> pairs) {
        out.printf(
                Locale.ROOT,
                "%-8s %-16s %4d/%-4d",
                change,
                table,
                pairs.stream().filter(Pair::moved).count(),
                pairs.size());
        for (double percent : new double[] {50, 95}) {
            double real =
                    StatUtils.percentile(pairs.stream().mapToDouble(Pair::real).toArray(), percent);
            double floor =
                    StatUtils.percentile(pairs.stream().mapToDouble(Pair::floor).toArray(), percent);
            out.printf(Locale.ROOT, " %7.1f %6.1f %6.2f ", real, floor, real / floor);
        }
        out.printf(
                Locale.ROOT,
                " %7.0f%n",
                StatUtils.percentile(
                        pairs.stream().mapToDouble(Pair::everything).toArray(), 50));
    }
}
