package org.trialstream.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Cronbach's alpha over the rows that have every item, as PROC CORR ALPHA NOMISS. What cannot be estimated is NaN. */
public record Cronbach(int rows, double raw, double standardized) {
    /** @param answers a row for each subject, with NaN for a missing item */
    public static Cronbach of(List<double[]> answers) {
        double[][] complete = answers.stream()
                .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
                .toArray(double[][]::new);
        if (complete.length < 2 || complete[0].length < 2) {
            return new Cronbach(complete.length, Double.NaN, Double.NaN);
        }
        int items = complete[0].length;
        double ofItems = IntStream.range(0, items)
                .mapToDouble(item -> StatUtils.variance(
                        Arrays.stream(complete).mapToDouble(row -> row[item]).toArray()))
                .sum();
        double ofSum = StatUtils.variance(
                Arrays.stream(complete).mapToDouble(StatUtils::sum).toArray());
        double correlations = Arrays.stream(new PearsonsCorrelation()
                        .computeCorrelationMatrix(complete)
                        .getData())
                .mapToDouble(StatUtils::sum)
                .sum();
        return new Cronbach(complete.length, alpha(items, ofItems, ofSum), alpha(items, items, correlations));
    }

    private static double alpha(int items, double ofItems, double ofSum) {
        return ofSum > 1e-12 ? items / (items - 1.0) * (1 - ofItems / ofSum) : Double.NaN;
    }
}
