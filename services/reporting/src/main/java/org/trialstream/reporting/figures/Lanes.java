package org.trialstream.reporting.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.events.Figure;
import org.trialstream.reporting.figures.Panel.Datum;
import org.trialstream.statistics.Rounding;

/** Forest and swimmer plots, which have a line for each subgroup or subject, over as many pages as they need. */
final class Lanes {
    private static final int FOREST_LINES = 22;
    private static final int SWIMMERS = 40;

    private Lanes() {}

    static List<Drawing> forest(Figure figure, Panel panel) {
        return pages(panel.data(), FOREST_LINES)
                .map(data -> {
                    var chart = new Chart(figure, panel);
                    chart.legend((i, x, y) -> chart.canvas.symbol(
                            x, y, panel.look(i).symbol(), 3.2, panel.look(i).rgb(), ""));
                    chart.left = 215;
                    chart.top += 8;
                    chart.height(data.size() * 15 + 8);
                    // One wild interval of a tiny subgroup must not squeeze the others.
                    DoubleStream range = panel.values("estimate", "lower", "upper")
                            .map(value -> figure.x().logarithmic() ? Math.max(0.02, Math.min(50, value)) : value);
                    Scale x = chart.xAxis(range, 490);
                    chart.canvas.text(Chart.RIGHT + 14, chart.top - 4, "Estimate (interval)", 9, 1, Canvas.GUIDE);
                    if (panel.values("events").anyMatch(Double::isFinite)) {
                        chart.canvas.text(565, chart.top - 4, "Events/n, against control", 9, 0.5, Canvas.GUIDE);
                    }
                    IntStream.range(0, data.size())
                            .forEach(i -> estimate(chart, data.get(i), x, chart.top + 15 * i + 10));
                    return chart.finish();
                })
                .toList();
    }

    static List<Drawing> swimmer(Figure figure, Panel panel) {
        var bySubject = new LinkedHashMap<String, List<Datum>>();
        panel.data().stream()
                .filter(datum -> Double.isFinite(datum.get("x")))
                .forEach(datum -> bySubject
                        .computeIfAbsent(datum.subject(), any -> new ArrayList<>())
                        .add(datum));
        List<List<Datum>> lanes = bySubject.values().stream()
                .sorted(Comparator.<List<Datum>>comparingInt(lane -> lane.get(0).series())
                        .thenComparingDouble(lane -> -barEnd(lane)))
                .toList();
        List<String> marks = panel.data().stream()
                .map(Datum::mark)
                .filter(mark -> !mark.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return pages(lanes, SWIMMERS)
                .map(page -> {
                    var chart = new Chart(figure, panel);
                    Canvas canvas = chart.canvas;
                    chart.areaLegend();
                    chart.top =
                            canvas.legend(chart.top, marks, (i, x, y) -> canvas.symbol(x, y, i, 2.8, Canvas.INK, ""));
                    chart.left = 120;
                    double step = page.size() > 20 ? 8.5 : 14;
                    chart.height(page.size() * step + 4);
                    Scale x = chart.xAxis(DoubleStream.concat(panel.values("x"), DoubleStream.of(0)), Chart.RIGHT);
                    for (int i = 0; i < page.size(); i++) {
                        Datum first = page.get(i).get(0);
                        double y = chart.top + (i + 0.5) * step;
                        canvas.text(chart.left - 5, y + 2.5, Canvas.fit(first.subject(), 112, 7), 7, 1, Canvas.INK);
                        int colour = panel.look(first.series()).rgb();
                        canvas.line(x.at(0), y, x.at(length(page.get(i))), y, colour, 0.8);
                        canvas.box(
                                x.at(0),
                                y - step * 0.4,
                                x.at(barEnd(page.get(i))),
                                y + step * 0.4,
                                colour,
                                0,
                                first.subject());
                        for (Datum datum : page.get(i).stream()
                                .filter(datum -> !datum.mark().isEmpty())
                                .toList()) {
                            canvas.symbol(x.at(datum.get("x")), y, 0, 4, 0xFFFFFF, "");
                            canvas.symbol(
                                    x.at(datum.get("x")),
                                    y,
                                    marks.indexOf(datum.mark()),
                                    2.6,
                                    Canvas.INK,
                                    datum.subject());
                        }
                    }
                    return chart.finish();
                })
                .toList();
    }

    private static void estimate(Chart chart, Datum datum, Scale x, double y) {
        Canvas canvas = chart.canvas;
        Panel.Look look = chart.panel.look(datum.series());
        canvas.text(8, y + 3, Canvas.fit(datum.label(), chart.left - 12, 9), 9, 0, Canvas.INK);
        if (Double.isFinite(datum.get("events")) && Double.isFinite(datum.get("events-control"))) {
            canvas.text(
                    565,
                    y + 3,
                    "%s/%s, %s/%s"
                            .formatted(Stream.of("events", "n", "events-control", "n-control")
                                    .map(count -> number(datum.get(count), 0))
                                    .toArray()),
                    9,
                    0.5,
                    Canvas.INK);
        }
        canvas.text(
                Chart.RIGHT + 14,
                y + 3,
                Double.isFinite(datum.get("estimate"))
                        ? "%s (%s, %s)"
                                .formatted(Stream.of("estimate", "lower", "upper")
                                        .map(name -> number(datum.get(name), 2))
                                        .toArray())
                        : "not estimable",
                9,
                1,
                Canvas.INK);
        if (Double.isFinite(datum.get("lower")) && Double.isFinite(datum.get("upper"))) {
            canvas.line(x.at(datum.get("lower")), y, x.at(datum.get("upper")), y, look.rgb(), 1.2);
        }
        if (x.shows(datum.get("estimate"))) {
            canvas.symbol(x.at(datum.get("estimate")), y, look.symbol(), 3.2, look.rgb(), "");
        }
    }

    private static String number(double value, int decimals) {
        return Double.isFinite(value) ? Rounding.text(value, decimals) : "NA";
    }

    private static double barEnd(List<Datum> lane) {
        double given = lane.get(0).get("y");
        return Double.isFinite(given) ? given : length(lane);
    }

    private static double length(List<Datum> lane) {
        return lane.stream().mapToDouble(datum -> datum.get("x")).max().orElse(0);
    }

    private static <T> Stream<List<T>> pages(List<T> all, int size) {
        return IntStream.iterate(0, at -> at < all.size(), at -> at + size)
                .mapToObj(at -> all.subList(at, Math.min(all.size(), at + size)));
    }
}
