package org.trialstream.reporting.figures;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.trialstream.reporting.figures.Panel.Datum;

/** Waterfalls and bar charts. */
final class Bars {
    private Bars() {}

    static Drawing bars(Chart chart) {
        chart.areaLegend();
        chart.height(290);
        Scale y = chart.yAxis(DoubleStream.concat(chart.panel.values("y"), DoubleStream.of(0)));
        List<Datum> data = chart.panel.data().stream()
                .filter(datum -> y.shows(datum.get("y")))
                .toList();
        if (data.stream().allMatch(datum -> datum.subject().isEmpty())) {
            ToDoubleFunction<Datum> x = chart.categories();
            data.forEach(datum -> bar(chart, datum, x.applyAsDouble(datum), chart.slot(), y));
            return chart.finish();
        }
        List<Datum> sorted = data.stream()
                .sorted(Comparator.comparingDouble(datum -> -datum.get("y")))
                .toList();
        double step = (Chart.RIGHT - chart.left) / Math.max(12, sorted.size());
        for (int i = 0; i < sorted.size(); i++) {
            bar(chart, sorted.get(i), chart.left + (i + 0.5) * step, step, y);
        }
        chart.canvas.line(chart.left, y.at(0), Chart.RIGHT, y.at(0), Canvas.INK, 0.8);
        chart.bottom += 30;
        chart.canvas.text(
                (chart.left + Chart.RIGHT) / 2,
                chart.bottom - 4,
                chart.figure.x().label() + " (" + sorted.size() + ")",
                0.5);
        return chart.finish();
    }

    private static void bar(Chart chart, Datum datum, double x, double step, Scale y) {
        Canvas canvas = chart.canvas;
        double end = y.at(datum.get("y"));
        // With no height, a subject whose tumors did not change would look like a gap.
        double reach = datum.get("y") == 0 && !datum.subject().isEmpty() ? 1.2 : 0;
        canvas.box(
                x - step * 0.43,
                y.at(0) + reach,
                x + step * 0.43,
                end - reach,
                chart.panel.look(datum.series()).rgb(),
                0,
                datum.subject());
        if (step >= 7 && !datum.mark().isEmpty()) {
            boolean down = datum.get("y") < 0;
            canvas.upright(x + 2.4, end + (down ? 3 : -3), Canvas.fit(datum.mark(), 40, 6.5), 6.5, down ? 1 : 0);
        }
    }
}
