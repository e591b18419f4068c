package org.trialstream.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Descriptive;

/** The table that a run ends with. Each row is also printed as it is found. */
final class Findings {
    private final List<String> rows = new ArrayList<>();

    void atMost(String measure, double millis, String against, double theirs, double aim) {
        ratio(measure, time(millis), against + ": " + time(theirs), millis / theirs, aim);
    }

    void ratio(String measure, String figure, String against, double ratio, double aim) {
        add(
                measure,
                figure,
                against,
                format("%.2f×", ratio),
                "at most " + Numbers.text(aim) + "×",
                ratio <= aim ? "met" : "missed");
    }

    void faster(String measure, double millis, String against, double theirs, double aim) {
        add(
                measure,
                time(millis),
                against + ": " + time(theirs),
                format("%.1f× faster", theirs / millis),
                "at least " + Numbers.text(aim) + "×",
                theirs / millis >= aim ? "met" : "missed");
    }

    void holds(String measure, String figure, String aim, boolean met) {
        add(measure, figure, "", "", aim, met ? "met" : "missed");
    }

    void figure(String measure, String figure) {
        add(measure, figure, "", "", "", "");
    }

    void print() {
        System.out.println("\n| Measure | Figure | Against | Ratio | Aim | |\n|---|---|---|--:|---|---|");
        rows.forEach(System.out::println);
    }

    static String time(double millis) {
        return format(millis < 100 ? "%.1f ms" : "%,.0f ms", millis);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static double percentile(Collection<Double> sample, int percent) {
        return Descriptive.of(sample.stream().mapToDouble(Double::doubleValue).toArray())
                .percentile(percent);
    }

    private void add(String... cells) {
        rows.add("| " + String.join(" | ", cells) + " |");
        System.out.println(rows.get(rows.size() - 1));
    }
}
