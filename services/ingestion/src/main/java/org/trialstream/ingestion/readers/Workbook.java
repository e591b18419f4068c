package org.trialstream.ingestion.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Numbers;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** xlsx workbooks, streamed through POI. Each sheet of records is a table. */
final class Workbook {
    static {
        // POI logs through Log4j, which otherwise complains that it has no implementation.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    }

    @FunctionalInterface
    private interface SheetAction {
        void take(String name, InputStream sheet, XSSFReader workbook, OPCPackage whole)
                throws IOException, OpenXML4JException, SAXException, ParserConfigurationException;
    }

    private Workbook() {}

    static List<RawTable> tables(DataFile file, Consumer<String> notes) throws IOException {
        var all = new ArrayList<String>();
        eachSheet(file, (name, sheet, workbook, whole) -> all.add(name));
        var names = new ArrayList<String>();
        for (String name : all) {
            if (all.size() == 1 || hasIdentifiers(file, name)) {
                names.add(name);
            } else {
                notes.accept(file.name() + ": the sheet " + Variables.quoted(name)
                        + " is left out, as it has no USUBJID, STUDYID or DOMAIN");
            }
        }
        if (names.isEmpty()) {
            throw new InputException(
                    file.name(),
                    "no sheet has USUBJID, STUDYID or DOMAIN in its first " + Header.SEARCHED_ROWS + " rows");
        }
        return names.stream()
                .map(name ->
                        RawTable.within(file, name, names.size(), RawTable.Style.SHEET, sink -> read(file, name, sink)))
                .toList();
    }

    private static boolean hasIdentifiers(DataFile file, String sheet) throws IOException {
        var rows = new ArrayList<List<String>>();
        try {
            read(file, sheet, (line, cells) -> {
                rows.add(cells);
                if (rows.size() == Header.SEARCHED_ROWS) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException enough) {
            return rows.stream().anyMatch(Header::hasIdentifier);
        }
        return rows.stream().anyMatch(Header::hasIdentifier);
    }

    private static void read(DataFile file, String wanted, RawTable.Sink sink) throws IOException {
        eachSheet(file, (name, sheet, workbook, whole) -> {
            if (name.equals(wanted)) {
                XMLReader xml = XMLHelper.newXMLReader();
                xml.setContentHandler(new XSSFSheetXMLHandler(
                        workbook.getStylesTable(),
                        new ReadOnlySharedStringsTable(whole, false),
                        new SheetRows(sink),
                        new StoredValues(countsFrom1904(workbook)),
                        false));
                xml.parse(new InputSource(sheet));
            }
        });
    }

    private static boolean countsFrom1904(XSSFReader workbook) throws IOException, OpenXML4JException {
        try (InputStream in = workbook.getWorkbookData()) {
            return Pattern.compile("date1904=[\"'](1|true)")
                    .matcher(new String(in.readNBytes(1 << 20), UTF_8))
                    .find();
        }
    }

    private static void eachSheet(DataFile file, SheetAction action) throws IOException {
        OPCPackage whole = null;
        try {
            whole = OPCPackage.open(file.path().toFile(), PackageAccess.READ);
            var workbook = new XSSFReader(whole);
            XSSFReader.SheetIterator sheets = workbook.getSheetIterator();
            while (sheets.hasNext()) {
                try (InputStream sheet = sheets.next()) {
                    action.take(sheets.getSheetName(), sheet, workbook, whole);
                }
            }
        } catch (InputException | UncheckedIOException | CancellationException e) {
            throw e;
        } catch (OpenXML4JException | SAXException | ParserConfigurationException | RuntimeException e) {
            throw new IOException("it is not a readable workbook", e);
        } finally {
            if (whole != null) {
                whole.revert();
            }
        }
    }

    /** Numbers as they are stored and not as they are rounded for the eye; dates and leading zeros as the format says. */
    private static final class StoredValues extends DataFormatter {
        private final boolean from1904;

        StoredValues(boolean from1904) {
            this.from1904 = from1904;
        }

        @Override
        public String formatRawCellContents(double value, int index, String format) {
            if (DateUtil.isADateFormat(index, format) && DateUtil.isValidExcelDate(value)) {
                LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
                String shown = format.replaceAll("\\[[^]]*]|\"[^\"]*\"", "").toLowerCase(Locale.ROOT);
                if (value < 1) {
                    return DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
                } else if (shown.contains("y") && !shown.contains("d")) {
                    // Excel makes the 1st of the month out of a partial date.
                    return moment.toLocalDate().toString().substring(0, shown.contains("m") ? 7 : 4);
                }
                return value == Math.floor(value)
                        ? moment.toLocalDate().toString()
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
            }
            String text = Numbers.text(new BigDecimal(value, new MathContext(15)));
            return format.matches("0{2,}") && text.matches("\\d+")
                    ? "0".repeat(Math.max(0, format.length() - text.length())) + text
                    : text;
        }
    }

    private static final class SheetRows implements XSSFSheetXMLHandler.SheetContentsHandler {
        private final RawTable.Sink sink;
        private List<String> cells = new ArrayList<>();

        SheetRows(RawTable.Sink sink) {
            this.sink = sink;
        }

        @Override
        public void startRow(int row) {
            cells = new ArrayList<>();
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String value, @Nullable XSSFComment comment) {
            if (value != null && !value.isEmpty()) {
                int column = reference == null ? cells.size() : new CellReference(reference).getCol();
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, value);
            } else if (reference == null) {
                cells.add("");
            }
        }

        @Override
        public void endRow(int row) {
            sink.row(row + 1L, cells);
        }
    }
}
