package org.trialstream.reporting.figures;

import java.util.List;

/** A figure as lines, areas and text, in points from the top left: defined once, and written by each format. */
public record Drawing(double height, List<Mark> marks) {
    public static final double WIDTH = 760;

    public sealed interface Mark {}

    public record Point(double x, double y) {}

    /**
     * @param width of the line; 0 fills the area instead
     * @param dash the length of a dash; 0 for a solid line
     * @param subject whose data it shows, or empty
     */
    public record Trace(List<Point> points, int colour, double width, double dash, String subject) implements Mark {}

    /** @param anchor the share of the text that lies before its point: 0, 0.5 or 1 */
    public record Text(Point at, String text, double size, double anchor, boolean upright, int colour)
            implements Mark {}
}
