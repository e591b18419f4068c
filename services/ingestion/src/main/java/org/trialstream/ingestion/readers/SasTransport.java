package org.trialstream.ingestion.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;

/** SAS transport files, versions 5 and 8: 80-byte cards that hold one dataset or several. */
final class SasTransport {
    static final String HEADER = "HEADER RECORD*******";
    private static final int CARD = 80;

    private record Column(String name, boolean numeric, int width, int position, SasValues kind) {}

    private record Member(String name, List<Column> columns, long start, long end) {}

    private final DataFile file;
    private final Charset fallback;
    private long position;

    private SasTransport(DataFile file, Charset fallback) {
        this.file = file;
        this.fallback = fallback;
    }

    static List<RawTable> tables(DataFile file, InputSettings settings) throws IOException {
        var reader = new SasTransport(file, settings.fallbackEncoding());
        if (Files.size(file.path()) % CARD != 0) {
            throw new IOException("its length is not a whole number of 80-byte cards");
        }
        List<Member> members = reader.members();
        return members.stream()
                .map(member -> RawTable.within(
                        file, member.name(), members.size(), RawTable.Style.TYPED, sink -> reader.rows(member, sink)))
                .toList();
    }

    private List<Member> members() throws IOException {
        var members = new ArrayList<Member>();
        try (var in = new DataInputStream(file.open())) {
            read(in, 3 * CARD);
            String card = read(in, CARD);
            do {
                if (!isMemberHeader(card) || members.size() > Limits.FILES) {
                    throw new IOException("a dataset's header is missing");
                }
                boolean v8 = card.startsWith(HEADER + "MEMBV8");
                int descriptor = card.startsWith("136", 75) ? 136 : 140;
                String name = read(in, 3 * CARD)
                        .substring(CARD + 8, CARD + (v8 ? 40 : 16))
                        .strip();
                List<Column> columns = columns(in, descriptor, v8);
                // Long labels may come first.
                while (!card.startsWith(HEADER + "OBS")) {
                    card = read(in, CARD);
                }
                long start = position;
                long size = Files.size(file.path());
                while (position < size && !isMemberHeader(card)) {
                    card = read(in, CARD);
                }
                members.add(new Member(name, columns, start, isMemberHeader(card) ? position - CARD : position));
            } while (isMemberHeader(card));
        }
        return members;
    }

    private List<Column> columns(DataInputStream in, int size, boolean v8) throws IOException {
        String header = read(in, CARD);
        if (!header.startsWith(HEADER + "NAM") || !header.substring(52, 58).matches("\\d{6}")) {
            throw new IOException("the variables' header is missing");
        }
        int count = Integer.parseInt(header.substring(52, 58));
        if (count > Limits.COLUMNS) {
            throw InputException.tooLarge(file.name(), 0, "there are over " + Limits.COLUMNS + " columns");
        }
        var columns = new ArrayList<Column>();
        int offset = 0;
        for (int i = 0; i < count; i++) {
            String text = read(in, size);
            ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1));
            String longName = v8 ? text.substring(88, 120).trim() : "";
            var column = new Column(
                    longName.isEmpty() ? text.substring(8, 16).trim() : longName,
                    bytes.getShort(0) == 1,
                    bytes.getShort(4),
                    offset,
                    SasValues.of(text.substring(56, 64)));
            if (column.width() < 1 || (column.numeric() ? column.width() > 8 : bytes.getShort(0) != 2)) {
                throw new IOException("variable " + (i + 1) + " has no valid type or width");
            }
            columns.add(column);
            offset += column.width();
        }
        read(in, Math.floorMod(-count * size, CARD));
        return columns;
    }

    private void rows(Member member, RawTable.Sink sink) throws IOException {
        sink.row(0, member.columns().stream().map(Column::name).toList());
        byte[] row = new byte[member.columns().stream().mapToInt(Column::width).sum()];
        try (var in = new DataInputStream(file.open())) {
            in.skipNBytes(member.start());
            long left = member.end() - member.start();
            for (long number = 1; row.length > 0 && left >= row.length; number++, left -= row.length) {
                in.readFully(row);
                // There is no row count: blanks fill the last card, and short rows fit into them.
                if (left >= CARD || !isBlank(row)) {
                    sink.row(
                            number,
                            member.columns().stream()
                                    .map(column -> value(column, row))
                                    .toList());
                }
            }
            if (left >= CARD || !isBlank(in.readNBytes((int) left))) {
                throw new IOException("it ends in the middle of a row");
            }
        }
    }

    private String value(Column column, byte[] row) {
        if (!column.numeric()) {
            int length = column.width();
            while (length > 0
                    && (row[column.position() + length - 1] == ' ' || row[column.position() + length - 1] == 0)) {
                length--;
            }
            String text = new String(row, column.position(), length, UTF_8);
            return text.indexOf(0xFFFD) < 0 ? text : new String(row, column.position(), length, fallback);
        }
        long bits = ByteBuffer.wrap(Arrays.copyOf(
                        Arrays.copyOfRange(row, column.position(), column.position() + column.width()), 8))
                .getLong();
        long fraction = bits & ((1L << 56) - 1);
        int first = (int) (bits >>> 56);
        if (fraction == 0 && (first == '.' || first == '_' || (first >= 'A' && first <= 'Z'))) {
            return "";
        }
        return column.kind().text(Math.scalb((double) fraction, 4 * ((first & 0x7F) - 64) - 56) * (bits < 0 ? -1 : 1));
    }

    private String read(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        position += length;
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static boolean isMemberHeader(String card) {
        return card.startsWith(HEADER + "MEMB") && card.startsWith("HEADER RECORD!!!!!!!", 28);
    }

    private static boolean isBlank(byte[] bytes) {
        return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] == ' ');
    }
}
