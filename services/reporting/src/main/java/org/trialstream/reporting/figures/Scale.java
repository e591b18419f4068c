package org.trialstream.reporting.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.trialstream.sdtm.Numbers;

/** An axis that ends on round numbers. */
record Scale(double least, double most, boolean logarithmic, List<Double> ticks, double from, double to) {
    static Scale over(DoubleStream values, boolean logarithmic, double from, double to) {
        DoubleSummaryStatistics range = values.filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
                .summaryStatistics();
        double low = range.getCount() == 0 ? 1 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        List<Double> ticks = logarithmic ? logTicks(low, high) : ticks(low, high);
        return new Scale(ticks.get(0), ticks.get(ticks.size() - 1), logarithmic, ticks, from, to);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    /** A value beyond the axis is drawn at its end. */
    double at(double value) {
        double within = Math.max(least, Math.min(most, value));
        return from
                + (to - from)
                        * (logarithmic
                                ? Math.log(within / least) / Math.log(most / least)
                                : (within - least) / (most - least));
    }

    static String label(double tick) {
        return Numbers.text(new BigDecimal(tick, new MathContext(10)));
    }

    private static List<Double> ticks(double low, double high) {
        double span = high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(1, Math.abs(high));
        double power = Math.pow(10, Math.floor(Math.log10(span / 8)));
        double step = power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(multiple -> span / (multiple * power) <= 10)
                        .findFirst()
                        .orElse(10);
        long first = (long) Math.floor(low / step + 1e-9);
        return LongStream.rangeClosed(first, Math.max(first + 1, (long) Math.ceil(high / step - 1e-9)))
                .mapToObj(i -> i * step)
                .toList();
    }

    private static List<Double> logTicks(double low, double high) {
        double[] multiples = high / low > 300 ? new double[] {1} : new double[] {1, 2, 5};
        List<Double> all = IntStream.rangeClosed(
                        (int) Math.floor(Math.log10(low)) - 1, (int) Math.ceil(Math.log10(high)) + 1)
                .boxed()
                .flatMap(power -> Arrays.stream(multiples).mapToObj(multiple -> multiple * Math.pow(10, power)))
                .toList();
        int first = (int) all.stream().filter(tick -> tick <= low).count() - 1;
        return all.subList(
                first,
                Math.max(first + 1, (int)
                                all.stream().filter(tick -> tick < high).count())
                        + 1);
    }
}
