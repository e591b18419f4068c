package org.trialstream.ingestion.readers;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.CsvWriter;
import org.trialstream.sdtm.InputException;

/** CSV and its kin, with commas, semicolons, tabs or bars. */
final class DelimitedText {
    private static final Pattern NAMES =
            Pattern.compile("(?i)(^|[,;\\t|])[\"' ]*(USUBJID|STUDYID|DOMAIN)[\"' ]*([,;\\t|]|$)");

    private DelimitedText() {}

    static RawTable table(DataFile file, InputSettings settings) throws IOException {
        Charset charset = Encodings.of(file, settings.fallbackEncoding());
        List<String> lines = Encodings.start(file.head(1 << 18))
                .lines()
                .filter(line -> !line.isBlank())
                .limit(Header.SEARCHED_ROWS)
                .toList();
        if (lines.isEmpty()) {
            throw new InputException(
                    file.name(), "the file is empty; even a dataset with no records has a line of variable names");
        }
        String names = lines.stream()
                .filter(line -> NAMES.matcher(line).find())
                .findFirst()
                .orElse(lines.get(0));
        char delimiter = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong(
                        candidate -> names.chars().filter(c -> c == candidate).count()))
                .orElseThrow();
        CSVFormat.Builder format =
                CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true);
        if (names.startsWith("\"")) {
            // R quotes all text, and writes a missing value as a bare NA.
            format.setNullString("NA").setQuoteMode(QuoteMode.ALL_NON_NULL);
        }
        return new RawTable(
                file.name(),
                file.stem(),
                delimiter == ';' ? RawTable.Style.SEMICOLON_TEXT : RawTable.Style.TEXT,
                sink -> read(file, charset, format.get(), sink));
    }

    private static void read(DataFile file, Charset charset, CSVFormat format, RawTable.Sink sink) throws IOException {
        try (var text = new BoundedRows(Encodings.reader(file, charset), file.name());
                CSVParser parser = format.parse(text)) {
            Iterator<CSVRecord> rows = parser.iterator();
            while (hasNext(rows, file, text.line)) {
                String[] cells = rows.next().values();
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = cells[i] == null ? "" : CsvWriter.unguarded(cells[i]);
                }
                sink.row(text.line, Arrays.asList(cells));
                text.startRow(parser.getCurrentLineNumber() + 1);
            }
        }
    }

    private static boolean hasNext(Iterator<CSVRecord> rows, DataFile file, long line) {
        try {
            return rows.hasNext();
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                throw Encodings.undecodable(file.name());
            }
            throw new InputException(
                    file.name(),
                    line,
                    String.valueOf(e.getMessage()).contains("EOF")
                            ? "a quoted value starts here and is never closed"
                            : "text follows a closing quote; a quote inside a quoted value must be doubled");
        }
    }

    /** Keeps the parser from reading a whole file into one cell. */
    private static final class BoundedRows extends FilterReader {
        private final String name;
        private long line = 1;
        private long characters;

        BoundedRows(Reader in, String name) {
            super(in);
            this.name = name;
        }

        void startRow(long next) {
            line = next;
            characters = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            characters += read;
            if (characters > 10L * Limits.RECORD_CHARACTERS) {
                throw new InputException(
                        name,
                        line,
                        "the row that starts here is over " + Limits.RECORD_CHARACTERS
                                + " characters long. Is a quote not closed?");
            }
            return read;
        }
    }
}
