package org.trialstream.reporting.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trialstream.reporting.figures.Drawing.Point;

/** Collects a drawing's marks. Series differ in colour (Okabe and Ito's, safe for the colour-blind), dash and symbol. */
final class Canvas {
    static final int INK = 0x222222;
    static final int FAINT = 0xE3E3E3;
    static final int GUIDE = 0x777777;
    static final double FONT = 10;
    /** Of a character, as a share of the font's size; a little generous. */
    static final double CHARACTER = 0.6;

    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999999
    };
    private static final int[] CORNERS = {12, 3, 4, -4, -3};

    private final List<Drawing.Mark> marks = new ArrayList<>();

    static int colour(int series) {
        return COLOURS[series % COLOURS.length];
    }

    static double dash(int series) {
        return series % 3 == 0 ? 0 : 12.0 - 4.5 * (series % 3);
    }

    static String fit(String text, double width, double size) {
        int most = Math.max(2, (int) (width / (size * CHARACTER)));
        return text.length() <= most ? text : text.substring(0, most - 1) + "…";
    }

    Drawing finish(double height) {
        return new Drawing(height, marks);
    }

    void trace(List<Point> points, int colour, double width, double dash, String subject) {
        marks.add(new Drawing.Trace(points, colour, width, dash, subject));
    }

    void line(double x1, double y1, double x2, double y2, int colour, double width) {
        trace(List.of(new Point(x1, y1), new Point(x2, y2)), colour, width, 0, "");
    }

    void box(double x1, double y1, double x2, double y2, int colour, double width, String subject) {
        trace(
                List.of(new Point(x1, y1), new Point(x2, y1), new Point(x2, y2), new Point(x1, y2), new Point(x1, y1)),
                colour,
                width,
                0,
                subject);
    }

    void symbol(double x, double y, int kind, double radius, int colour, String subject) {
        int corners = Math.abs(CORNERS[kind % CORNERS.length]);
        double turn = CORNERS[kind % CORNERS.length] < 0 ? Math.PI / corners : 0;
        double reach = radius * (corners < 5 ? 1.3 : 1);
        trace(
                IntStream.rangeClosed(0, corners)
                        .mapToObj(i -> new Point(
                                x + reach * Math.sin(turn + 2 * Math.PI * i / corners),
                                y - reach * Math.cos(turn + 2 * Math.PI * i / corners)))
                        .toList(),
                colour,
                kind / CORNERS.length % 2,
                0,
                subject);
    }

    void text(double x, double y, String text, double anchor) {
        text(x, y, text, FONT, anchor, INK);
    }

    void text(double x, double y, String text, double size, double anchor, int colour) {
        marks.add(new Drawing.Text(new Point(x, y), text, size, anchor, false, colour));
    }

    void upright(double x, double y, String text, double size, double anchor) {
        marks.add(new Drawing.Text(new Point(x, y), text, size, anchor, true, INK));
    }

    @FunctionalInterface
    interface Key {
        void draw(int index, double x, double y);
    }

    /** Returns the height at which the next thing can stand. */
    double legend(double top, List<String> names, Key key) {
        double x = 12;
        double y = top;
        for (int i = 0; i < names.size(); i++) {
            String name = fit(names.get(i), 400, FONT);
            double width = 44 + name.length() * FONT * CHARACTER;
            if (x + width > Drawing.WIDTH) {
                x = 12;
                y += 15;
            }
            key.draw(i, x + 12, y + 7);
            text(x + 29, y + 10.5, name, 0);
            x += width;
        }
        return names.isEmpty() ? top : y + 17;
    }
}
