package org.trialstream.reporting.export;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.trialstream.reporting.figures.Drawing;
import org.trialstream.reporting.layout.Grid;
import org.trialstream.reporting.report.Exhibit;
import org.trialstream.reporting.report.Report;

/** Landscape pages with contents, bookmarks, repeated headings and "page x of y". */
final class PdfReport extends PdfPageEventHelper {
    private static final float MARGIN = 40;
    private static final float SMALL = 7;

    private final Report report;
    private final Document document = new Document(PageSize.A4.rotate(), MARGIN, MARGIN, MARGIN + 6, MARGIN);
    private final PdfWriter writer;
    private final BaseFont plain = font(Resources.FONT);
    private final BaseFont bold = font(Resources.BOLD_FONT);
    private final Glyphs glyphs = new Glyphs(character -> plain.charExists(character) && bold.charExists(character));
    private final PdfTemplate pageCount;

    private PdfReport(Report report, OutputStream out) {
        this.report = report;
        writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        document.addTitle(report.study());
        document.open();
        pageCount = writer.getDirectContent().createTemplate(30, 10);
    }

    static void write(Report report, OutputStream out) {
        var pdf = new PdfReport(report, out);
        pdf.writer.setPageEvent(pdf);
        List<PdfTemplate> pageNumbers = pdf.contents();
        for (int i = 0; i < report.exhibits().size(); i++) {
            pdf.exhibit(report.exhibits().get(i), pageNumbers.get(i));
        }
        pdf.document.close();
    }

    @Override
    public void onEndPage(PdfWriter same, Document page) {
        PdfContentByte content = writer.getDirectContent();
        text(
                content,
                report.study() + "  ·  " + report.basis(),
                SMALL,
                Element.ALIGN_LEFT,
                MARGIN,
                document.top() + 16,
                0);
        text(
                content,
                "Page " + writer.getPageNumber() + " of ",
                SMALL,
                Element.ALIGN_RIGHT,
                document.right() - 20,
                MARGIN - 18,
                0);
        content.addTemplate(pageCount, document.right() - 20, MARGIN - 20);
    }

    @Override
    public void onCloseDocument(PdfWriter same, Document closed) {
        text(pageCount, String.valueOf(writer.getPageNumber() - 1), SMALL, Element.ALIGN_LEFT, 0, 2, 0);
    }

    /** Returns the blanks for the page numbers, which are filled in as the pages come. */
    private List<PdfTemplate> contents() {
        document.add(new Paragraph(report.study() + ": contents", new Font(bold, 14)));
        var table = new PdfPTable(new float[] {10, 84, 6});
        table.setWidthPercentage(100);
        table.setSpacingBefore(10);
        var blanks = new ArrayList<PdfTemplate>();
        for (Exhibit exhibit : report.exhibits()) {
            PdfTemplate blank = writer.getDirectContent().createTemplate(36, 10);
            blanks.add(blank);
            for (Chunk chunk : List.of(
                    new Chunk(exhibit.number(), new Font(plain, 8)),
                    new Chunk(glyphs.shown(exhibit.heading().title()), new Font(plain, 8)),
                    new Chunk(Image.getInstance(blank), 0, -2))) {
                var cell = new PdfPCell(new Phrase(chunk.setLocalGoto(exhibit.id())));
                cell.setBorder(Rectangle.NO_BORDER);
                table.addCell(cell);
            }
        }
        document.add(table);
        footnotes(List.of());
        return blanks;
    }

    private void exhibit(Exhibit exhibit, PdfTemplate pageNumber) {
        document.newPage();
        text(pageNumber, String.valueOf(writer.getPageNumber()), 8, Element.ALIGN_RIGHT, 36, 2, 0);
        writer.getDirectContent().localDestination(exhibit.id(), new PdfDestination(PdfDestination.FIT));
        PdfOutline bookmark =
                new PdfOutline(writer.getRootOutline(), new PdfDestination(PdfDestination.FIT), exhibit.title());
        bookmark.setOpen(false);
        List<Grid> panels = exhibit.grid().map(Grid::panels).orElse(List.of());
        for (int i = 0; i < Math.max(1, panels.size() + exhibit.drawings().size()); i++) {
            if (i > 0) {
                document.newPage();
            }
            if (panels.isEmpty()) {
                document.add(title(exhibit, i));
                exhibit.drawings().stream().skip(i).findFirst().ifPresent(drawing -> document.add(image(drawing)));
            } else {
                document.add(table(panels.get(i), title(exhibit, i)));
            }
        }
        if (exhibit.isEmpty()) {
            document.add(new Paragraph(Exhibit.NOTHING, new Font(plain, 9)));
        }
        footnotes(exhibit.footnotes());
    }

    private void footnotes(List<String> footnotes) {
        footnotes.forEach(footnote -> document.add(new Paragraph(glyphs.shown(footnote), new Font(plain, SMALL))));
        glyphs.takeNote().ifPresent(note -> document.add(new Paragraph(note, new Font(plain, SMALL))));
    }

    private Paragraph title(Exhibit exhibit, int panel) {
        var title = new Paragraph(
                13, glyphs.shown(exhibit.title()) + (panel > 0 ? " (continued)" : "") + "\n", new Font(bold, 10));
        title.add(new Chunk(glyphs.shown(exhibit.heading().analysisSet()), new Font(plain, 8)));
        return title;
    }

    private PdfPTable table(Grid grid, Paragraph title) {
        var table = new PdfPTable(grid.widths());
        table.setWidthPercentage(100);
        table.setSpacingAfter(4);
        var top = new PdfPCell(title);
        top.setColspan(grid.width() + 1);
        top.setBorder(Rectangle.BOTTOM);
        top.setLeading(0, 1.3f);
        top.setPaddingBottom(14);
        // Only the library knows where a page ends, so each line tells the next page's title that it was drawn.
        var drawn = new AtomicInteger();
        top.setCellEvent((cell, place, canvases) -> text(
                canvases[PdfPTable.TEXTCANVAS],
                grid.headingsOver(drawn.get()).stream().map(Grid.Line::label).collect(Collectors.joining("  ·  ")),
                7.5f,
                Element.ALIGN_LEFT,
                place.getLeft() + 2,
                place.getBottom() + 3,
                0));
        table.addCell(top);
        PaperRows rows = PaperRows.of(grid);
        float size = grid.listing() ? 6.5f : 7.5f;
        for (int i = 0; i < rows.head().size(); i++) {
            cells(rows.head(), i, size).forEach(table::addCell);
        }
        for (int i = 0; i < rows.body().size(); i++) {
            int lines = i + 1;
            List<PdfPCell> cells = cells(rows.body(), i, size);
            cells.get(0).setCellEvent((cell, place, canvases) -> drawn.set(lines));
            cells.forEach(table::addCell);
        }
        // A table of headings alone would not be drawn.
        table.setHeaderRows(rows.body().isEmpty() ? 0 : 1 + rows.head().size());
        return table;
    }

    /** The last row is ruled off. */
    private List<PdfPCell> cells(List<List<PaperRows.Box>> rows, int row, float size) {
        var cells = new ArrayList<PdfPCell>();
        for (PaperRows.Box box : rows.get(row)) {
            var cell = new PdfPCell(new Phrase(glyphs.shown(box.text()), new Font(box.strong() ? bold : plain, size)));
            cell.setColspan(box.span());
            cell.setBorder(row == rows.size() - 1 ? Rectangle.BOTTOM : Rectangle.NO_BORDER);
            cell.setHorizontalAlignment(box.centred() ? Element.ALIGN_CENTER : Element.ALIGN_LEFT);
            cell.setPaddingLeft(2 + 10f * box.indent());
            cell.setPaddingBottom(3);
            cells.add(cell);
        }
        return cells;
    }

    private Image image(Drawing drawing) {
        float height = (float) drawing.height();
        PdfTemplate canvas = writer.getDirectContent().createTemplate((float) Drawing.WIDTH, height);
        for (Drawing.Mark mark : drawing.marks()) {
            if (mark instanceof Drawing.Text text) {
                canvas.setColorFill(new Color(text.colour()));
                text(
                        canvas,
                        text.text(),
                        (float) text.size(),
                        (int) (2 * text.anchor()),
                        (float) text.at().x(),
                        height - (float) text.at().y(),
                        text.upright() ? 90 : 0);
            } else if (mark instanceof Drawing.Trace trace && !trace.points().isEmpty()) {
                trace(canvas, trace, height);
            }
        }
        Image image = Image.getInstance(canvas);
        image.scaleToFit(document.right() - document.left(), Math.min(height, 420));
        return image;
    }

    private static void trace(PdfContentByte canvas, Drawing.Trace trace, float height) {
        if (trace.width() == 0) {
            canvas.setColorFill(new Color(trace.colour()));
        } else {
            canvas.setColorStroke(new Color(trace.colour()));
            canvas.setLineWidth((float) trace.width());
            canvas.setLineDash(trace.dash() == 0 ? new float[0] : new float[] {(float) trace.dash(), 2.5f}, 0);
        }
        canvas.moveTo(
                (float) trace.points().get(0).x(),
                height - (float) trace.points().get(0).y());
        trace.points().stream().skip(1).forEach(point -> canvas.lineTo((float) point.x(), height - (float) point.y()));
        if (trace.width() == 0) {
            canvas.fill();
        } else {
            canvas.stroke();
        }
    }

    private void text(PdfContentByte canvas, String text, float size, int alignment, float x, float y, float angle) {
        canvas.beginText();
        canvas.setFontAndSize(plain, size);
        canvas.showTextAligned(alignment, glyphs.shown(text), x, y, angle);
        canvas.endText();
    }

    private static BaseFont font(String path) {
        try {
            return BaseFont.createFont(path, BaseFont.IDENTITY_H, true, true, Resources.bytes(path), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
