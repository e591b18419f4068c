package org.trialstream.reporting.html;

import org.trialstream.events.Cell;
import org.trialstream.events.Json;
import org.trialstream.reporting.layout.Grid;
import org.trialstream.reporting.report.Exhibit;

/** Writes an exhibit for the live pages, where numbers and subjects are buttons, and for the report, where they are not. */
public record ExhibitHtml(Html html, boolean interactive) {
    public void write(Exhibit exhibit) {
        html.add(
                "<section class=\"exhibit\" id=\"%s\" data-output=\"%s\" data-service=\"%s\"><h2>%s</h2><p class=\"set\">%s</p>",
                "output-" + exhibit.id(),
                exhibit.id(),
                exhibit.heading().service().id(),
                exhibit.title(),
                exhibit.heading().analysisSet());
        exhibit.grid().ifPresent(this::table);
        exhibit.drawings()
                .forEach(drawing -> Svg.write(html, drawing, exhibit.heading().title()));
        if (exhibit.isEmpty()) {
            html.add("<p class=\"empty\">%s</p>", Exhibit.NOTHING);
        }
        exhibit.footnotes().forEach(footnote -> html.add("<p class=\"footnote\">%s</p>", footnote));
        html.add("</section>");
    }

    public void table(Grid grid) {
        html.add("<div class=\"scroll\"><table class=\"%s\"><thead><tr>", grid.listing() ? "listing" : "summary");
        heading(grid, 0, grid.stub(), "", "rowspan", grid.isNested() ? 2 : 1);
        for (int i = 0; i < grid.bands().size(); i++) {
            Grid.Band band = grid.bands().get(i);
            heading(
                    grid,
                    i + 1,
                    band.title(),
                    band.detail(),
                    "colspan",
                    band.columns().size());
        }
        if (grid.isNested()) {
            html.add("</tr><tr>");
            grid.bands()
                    .forEach(band -> band.columns().forEach(column -> html.add("<th scope=\"col\">%s</th>", column)));
        }
        html.add("</tr></thead><tbody>");
        grid.lines().forEach(line -> line(grid, line));
        html.add("</tbody></table></div>");
    }

    private void heading(Grid grid, int index, String title, String detail, String span, int size) {
        html.add("<th scope=\"col\" %s=\"%s\">", span, size);
        if (interactive && grid.listing()) {
            html.add("<button data-sort=\"%s\">%s</button>", index, title);
        } else {
            html.add("%s", title);
        }
        html.add("<small>%s</small></th>", detail);
    }

    private void line(Grid grid, Grid.Line line) {
        html.add(
                "<tr><th scope=\"row\" class=\"in%s%s\" colspan=\"%s\">",
                line.indent(), line.strong() ? " strong" : "", line.entries().isEmpty() ? grid.width() + 1 : 1);
        if (interactive && grid.listing() && !line.label().isEmpty()) {
            html.add("<button data-subject=\"%s\">%s</button></th>", line.label(), line.label());
        } else {
            html.add("%s</th>", line.label());
        }
        for (int band = 0; band < line.entries().size(); band++) {
            int span = grid.bands().get(band).columns().size()
                    / line.entries().get(band).size();
            line.entries().get(band).forEach(entry -> entry(entry, span));
        }
        html.add("</tr>");
    }

    private void entry(Grid.Entry entry, int span) {
        html.add(span == 1 ? "<td" : "<td colspan=\"" + span + "\"")
                .add(entry.text().length() > 32 ? " class=\"words\">" : ">");
        Cell cell = entry.cell();
        if (interactive && cell != null) {
            html.add(
                    "<button data-cell=\"%s\" title=\"%s\">%s</button></td>",
                    Json.text(cell.texts().subList(0, 6)), entry.note(), entry.text());
        } else {
            html.add("%s</td>", entry.text());
        }
    }
}
