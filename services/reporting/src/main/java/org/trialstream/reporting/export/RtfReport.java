package org.trialstream.reporting.export;

import com.lowagie.text.Cell;
import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.Table;
import com.lowagie.text.rtf.RtfWriter2;
import com.lowagie.text.rtf.direct.RtfDirectContent;
import com.lowagie.text.rtf.field.RtfPageNumber;
import com.lowagie.text.rtf.field.RtfTotalPageNumber;
import com.lowagie.text.rtf.headerfooter.RtfHeaderFooter;
import com.lowagie.text.rtf.style.RtfFont;
import com.lowagie.text.rtf.style.RtfParagraphStyle;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialstream.reporting.figures.Drawing;
import org.trialstream.reporting.layout.Grid;
import org.trialstream.reporting.report.Exhibit;
import org.trialstream.reporting.report.Report;

/** Landscape pages with repeated headings and "page x of y". The word processor breaks the pages. */
final class RtfReport {
    private static final Font SMALL = font(7, false);

    private final Document document = new Document(PageSize.A4.rotate(), 40, 40, 56, 48);
    private final RtfParagraphStyle heading = new RtfParagraphStyle("heading 1", "Arial", 10, Font.BOLD, Color.BLACK);
    private @Nullable Png png;

    private RtfReport() {}

    static void write(Report report, OutputStream out) throws IOException {
        var rtf = new RtfReport();
        Document document = rtf.document;
        RtfWriter2 writer = RtfWriter2.getInstance(document, out);
        writer.setCloseStream(false);

        writer.getDocumentSettings().setAlwaysUseUnicode(true);
        writer.getDocumentSettings().registerParagraphStyle(rtf.heading);
        var footer = new Paragraph("Page ", SMALL);
        footer.add(new RtfPageNumber(SMALL));
        footer.add(new Chunk(" of ", SMALL));
        footer.add(new RtfTotalPageNumber(SMALL));
        footer.setAlignment(Element.ALIGN_RIGHT);
        document.setHeader(new RtfHeaderFooter(paragraph(report.study() + "  ·  " + report.basis(), SMALL)));
        document.setFooter(new RtfHeaderFooter(footer));
        document.open();
        document.add(paragraph(report.study() + ": contents", font(14, true)));
        for (int i = 0; i < report.exhibits().size(); i++) {
            document.add(contentsLine(report.exhibits().get(i), "exhibit" + i));
        }
        for (int i = 0; i < report.exhibits().size(); i++) {
            rtf.exhibit(report.exhibits().get(i), "exhibit" + i);
        }
        document.close();
    }

    /** The page number is a field, since only the word processor knows where the pages break. */
    private static Paragraph contentsLine(Exhibit exhibit, String bookmark) {
        Paragraph line = paragraph(exhibit.title(), font(8, false));
        line.add(0, new RtfDirectContent("\\tqr\\tldot\\tx15200 "));
        line.add(new RtfDirectContent(
                "\\tab{\\field\\flddirty{\\*\\fldinst PAGEREF " + bookmark + " \\\\h}{\\fldrslt ?}}"));
        return line;
    }

    private Paragraph title(Exhibit exhibit, String bookmark) {
        Paragraph title = paragraph(exhibit.title(), heading);
        title.add(new RtfDirectContent("{\\*\\bkmkstart " + bookmark + "}{\\*\\bkmkend " + bookmark + "}"));
        return title;
    }

    private void exhibit(Exhibit exhibit, String bookmark) throws IOException {
        List<Grid> panels = exhibit.grid().map(Grid::panels).orElse(List.of());
        for (int i = 0; i < Math.max(1, panels.size() + exhibit.drawings().size()); i++) {
            document.newPage();
            document.add(
                    i == 0 ? title(exhibit, bookmark) : paragraph(exhibit.title() + " (continued)", font(10, true)));
            document.add(paragraph(exhibit.heading().analysisSet(), font(8, false)));
            if (i < panels.size()) {
                document.add(table(panels.get(i)));
                // LibreOffice ignores a page break that follows a table directly.
                document.add(paragraph(" ", font(2, false)));
            } else if (i < exhibit.drawings().size()) {
                png = png == null ? new Png() : png;
                byte[] picture = png.of(exhibit.drawings().get(i));
                // Only the bytes go into the file, so the library is spared decoding them.
                Image image = Image.getInstance(
                        (int) Drawing.WIDTH, (int) exhibit.drawings().get(i).height(), 1, 8, new byte[0]);
                image.setOriginalType(Image.ORIGINAL_PNG);
                image.setOriginalData(picture);
                image.scaleToFit(740, (float) Math.min(exhibit.drawings().get(i).height(), 400));
                document.add(image);
            }
        }
        if (exhibit.isEmpty()) {
            document.add(paragraph(Exhibit.NOTHING, font(9, false)));
        }
        exhibit.footnotes().forEach(footnote -> document.add(paragraph(footnote, SMALL)));
        Optional.ofNullable(png).flatMap(Png::takeNote).ifPresent(note -> document.add(paragraph(note, SMALL)));
    }

    private static Table table(Grid grid) {
        PaperRows rows = PaperRows.of(grid);
        var table = new Table(grid.width() + 1, rows.head().size() + rows.body().size());
        table.setWidth(100);
        table.setWidths(grid.widths());
        table.setBorder(Rectangle.NO_BORDER);
        Font plain = font(grid.listing() ? 7 : 8, false);
        Font bold = font(grid.listing() ? 7 : 8, true);
        for (List<List<PaperRows.Box>> part : List.of(rows.head(), rows.body())) {
            for (int i = 0; i < part.size(); i++) {
                for (PaperRows.Box box : part.get(i)) {
                    Paragraph text = paragraph(box.text(), box.strong() ? bold : plain);
                    text.setIndentationLeft(10f * box.indent());
                    text.setAlignment(box.centred() ? Element.ALIGN_CENTER : Element.ALIGN_LEFT);
                    var cell = new Cell(text);
                    cell.setColspan(box.span());
                    cell.setBorder(i == part.size() - 1 ? Rectangle.BOTTOM : Rectangle.NO_BORDER);
                    cell.setBorderWidth(0.5f);
                    table.addCell(cell);
                }
            }
        }
        table.setLastHeaderRow(rows.head().size() - 1);
        return table;
    }

    /** The library lets two sequences through as RTF, whatever its settings. A word joiner keeps them text. */
    private static Paragraph paragraph(String text, Font font) {
        return new Paragraph(text.replace("$newpage$", "$\u2060newpage$").replace("\\rtf1", "\\\u2060rtf1"), font);
    }

    private static Font font(float size, boolean bold) {
        return new RtfFont("Arial", size, bold ? Font.BOLD : Font.NORMAL);
    }
}
