package org.trialstream.reporting.html;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.trialstream.reporting.figures.Drawing;
import org.trialstream.sdtm.Numbers;

/** Writes a drawing as SVG. */
final class Svg {
    private Svg() {}

    static void write(Html html, Drawing drawing, String title) {
        html.add(
                "<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">",
                number(Drawing.WIDTH), number(drawing.height()), title);
        for (Drawing.Mark mark : drawing.marks()) {
            if (mark instanceof Drawing.Trace trace) {
                trace(html, trace);
            } else if (mark instanceof Drawing.Text text) {
                html.add(
                        "<text transform=\"translate(%s %s)%s\" font-size=\"%s\" fill=\"%s\" text-anchor=\"%s\">%s</text>",
                        number(text.at().x()),
                        number(text.at().y()),
                        text.upright() ? " rotate(-90)" : "",
                        number(text.size()),
                        colour(text.colour()),
                        List.of("start", "middle", "end").get((int) (2 * text.anchor())),
                        text.text());
            }
        }
        html.add("</svg>");
    }

    private static void trace(Html html, Drawing.Trace trace) {
        html.add(
                "<polyline points=\"%s\"",
                trace.points().stream()
                        .map(point -> number(point.x()) + "," + number(point.y()))
                        .collect(Collectors.joining(" ")));
        if (trace.width() == 0) {
            html.add(" fill=\"%s\"", colour(trace.colour()));
        } else {
            html.add(" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"", colour(trace.colour()), number(trace.width()));
        }
        if (trace.dash() > 0) {
            html.add(" stroke-dasharray=\"%s 2.5\"", number(trace.dash()));
        }
        if (trace.subject().isEmpty()) {
            html.add("/>");
        } else {
            html.add(" data-subject=\"%s\"><title>%s</title></polyline>", trace.subject(), trace.subject());
        }
    }

    private static String number(double value) {
        return Numbers.text(Math.round(value * 10) / 10.0);
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
