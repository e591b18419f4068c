package org.trialstream.reporting.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.trialstream.events.Cell;
import org.trialstream.events.CellValue;
import org.trialstream.reporting.layout.Grid;
import org.trialstream.reporting.report.Exhibit;
import org.trialstream.reporting.report.Report;

/** A sheet for each table and listing as it is shown, and one of all the unrounded cells. No cell is a formula. */
final class WorkbookReport {
    private static final int SHEET_ROWS = 1_048_576;
    private static final int CELL_CHARACTERS = 32_767;

    private WorkbookReport() {}

    static void write(Report report, OutputStream out) throws IOException {
        var workbook = new Workbook(out, "Trialstream", "0.1");
        Worksheet contents = workbook.newWorksheet("Contents");
        contents.value(0, 0, report.study() + ": " + report.basis());
        contents.width(0, 16);
        List<Exhibit> exhibits = report.exhibits().stream()
                .filter(exhibit -> exhibit.grid().isPresent())
                .toList();
        for (int i = 0; i < exhibits.size(); i++) {
            contents.value(i + 2, 0, name(exhibits.get(i)));
            contents.value(i + 2, 1, exhibits.get(i).heading().title());
        }
        contents.finish();
        for (Exhibit exhibit : exhibits) {
            sheet(workbook.newWorksheet(name(exhibit)), exhibit, exhibit.grid().orElseThrow());
        }
        List<Cell> cells = report.outputs().stream()
                .flatMap(output -> output.cells().stream())
                .toList();
        for (int at = 0; at < cells.size(); at += SHEET_ROWS - 1) {
            results(workbook.newWorksheet("Results"), cells.subList(at, Math.min(cells.size(), at + SHEET_ROWS - 1)));
        }
        workbook.finish();
    }

    private static String name(Exhibit exhibit) {
        return exhibit.number().isEmpty() ? exhibit.id() : exhibit.number();
    }

    private static void sheet(Worksheet sheet, Exhibit exhibit, Grid grid) throws IOException {
        sheet.value(0, 0, exhibit.title());
        sheet.style(0, 0).bold().set();
        sheet.value(1, 0, exhibit.heading().analysisSet());
        float[] widths = grid.widths();
        IntStream.range(0, widths.length).forEach(column -> sheet.width(column, widths[column] + 3));
        PaperRows rows = PaperRows.of(grid);
        int row = 3;
        for (List<PaperRows.Box> boxes :
                Stream.concat(rows.head().stream(), rows.body().stream()).toList()) {
            int column = 0;
            for (PaperRows.Box box : boxes) {
                String text = "  ".repeat(box.indent()) + box.text().replace('\n', ' ');
                sheet.value(row, column, text.substring(0, Math.min(text.length(), CELL_CHARACTERS)));
                if (box.strong()) {
                    sheet.style(row, column).bold().set();
                }
                column += box.span();
            }
            row++;
        }
        sheet.freezePane(1, 3 + rows.head().size());
        for (String footnote : exhibit.footnotes()) {
            sheet.value(++row, 0, footnote);
        }
        sheet.finish();
    }

    private static void results(Worksheet sheet, List<Cell> cells) throws IOException {
        IntStream.range(0, Cell.COLUMNS.size()).forEach(column -> sheet.value(0, column, Cell.COLUMNS.get(column)));
        for (int row = 1; row <= cells.size(); row++) {
            Cell cell = cells.get(row - 1);
            List<String> texts = cell.texts();
            for (int column = 0; column < texts.size(); column++) {
                if (column == texts.size() - 1 && cell.value() instanceof CellValue.Numeric numeric) {
                    sheet.value(row, column, numeric.number());
                } else if (!texts.get(column).isEmpty()) {
                    sheet.value(row, column, texts.get(column));
                }
            }
        }
        sheet.finish();
    }
}
