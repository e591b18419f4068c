package org.trialstream.events;

import java.util.List;

/**
 * How to draw an output.
 *
 * <p>From a table: a section is a panel, a group (with the column, if any) is a series, and a row is a point with the
 * statistics {@code x} and {@code y}, and where they apply {@code lower}, {@code upper}, {@code censored} and {@code
 * at-risk}. A row without {@code x} is a category. A forest plot reads {@code estimate}, {@code lower} and {@code
 * upper}.
 *
 * <p>From a dataset: a row is a point with the columns GROUP, X and Y, and optionally PANEL and MARK (a label). Lines
 * join a subject's points. Bars are one for each subject, sorted by Y. A swimmer's lane runs to its largest X, as a bar
 * up to Y and as a line from there.
 *
 * @param xLines where to draw vertical reference lines
 */
public record Figure(Shape shape, Axis x, Axis y, List<Double> xLines, List<Double> yLines) {
    public enum Shape {
        STEP,
        LINE,
        SCATTER,
        BAR,
        SWIMMER,
        FOREST
    }

    public record Axis(String label, boolean logarithmic) {}

    public static Figure of(Shape shape, String xLabel, String yLabel) {
        return new Figure(shape, new Axis(xLabel, false), new Axis(yLabel, false), List.of(), List.of());
    }

    public Figure logX() {
        return new Figure(shape, new Axis(x.label(), true), y, xLines, yLines);
    }

    public Figure logY() {
        return new Figure(shape, x, new Axis(y.label(), true), xLines, yLines);
    }

    public Figure withXLines(Double... at) {
        return new Figure(shape, x, y, List.of(at), yLines);
    }

    public Figure withYLines(Double... at) {
        return new Figure(shape, x, y, xLines, List.of(at));
    }
}
