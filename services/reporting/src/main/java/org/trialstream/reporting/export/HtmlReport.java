package org.trialstream.reporting.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.trialstream.reporting.html.ExhibitHtml;
import org.trialstream.reporting.html.Html;
import org.trialstream.reporting.report.Exhibit;
import org.trialstream.reporting.report.Report;

/** One file that needs nothing else. */
final class HtmlReport {
    private HtmlReport() {}

    static void write(Report report, OutputStream out) throws IOException {
        var head = new Html()
                .add(
                        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\"><title>%s</title><style>",
                        report.study())
                .add(new String(Resources.bytes("/META-INF/resources/reporting/exhibit.css"), UTF_8))
                .add(
                        "</style><body class=\"report\"><h1>%s</h1><p>%s</p><nav><h2>Contents</h2><ul>",
                        report.study(), report.basis());
        report.exhibits()
                .forEach(exhibit -> head.add("<li><a href=\"#output-%s\">%s</a></li>", exhibit.id(), exhibit.title()));
        out.write(head.add("</ul></nav>").toString().getBytes(UTF_8));
        for (Exhibit exhibit : report.exhibits()) {
            var html = new Html();
            new ExhibitHtml(html, false).write(exhibit);
            out.write(html.add("\n").toString().getBytes(UTF_8));
        }
        out.write("</body></html>".getBytes(UTF_8));
    }
}
