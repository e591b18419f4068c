package org.trialstream.ingestion.readers;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trialstream.sdtm.InputException;

/** sas7bdat files, through Parso. */
final class SasDataset {
    private static final String MAGIC = "c2ea8160b31411cfbd92080009c7318c181f1011";
    private static final int LARGEST_PAGE = 1 << 26;

    private SasDataset() {}

    static boolean starts(byte[] head) {
        return head.length >= 32 && HexFormat.of().formatHex(head, 12, 32).equals(MAGIC);
    }

    static RawTable table(DataFile file) throws IOException {
        checkSizes(file);
        return new RawTable(file.name(), file.stem(), RawTable.Style.TYPED, sink -> {
            try (InputStream in = file.open()) {
                rows(new SasFileReaderImpl(in, null, OutputDateType.SAS_VALUE), sink);
            } catch (InputException | UncheckedIOException e) {
                throw e;
            } catch (RuntimeException e) {
                throw new IOException("its pages cannot be read", e);
            }
        });
    }

    /** Parso allocates what the header asks for, and reads a file that was cut short as a shorter one. */
    private static void checkSizes(DataFile file) throws IOException {
        ByteBuffer head = ByteBuffer.wrap(Arrays.copyOf(file.head(288), 288));
        head.order(head.get(37) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int at = head.get(35) == 0x33 ? 200 : 196;
        long header = head.getInt(at);
        long page = head.getInt(at + 4);
        long pages = head.get(32) == 0x33 ? head.getLong(at + 8) : head.getInt(at + 8);
        if (header < 288
                || page < 1
                || page > LARGEST_PAGE
                || pages < 1
                || pages > (Files.size(file.path()) - header) / page) {
            throw new IOException("it is shorter than its header says");
        }
    }

    private static void rows(SasFileReader reader, RawTable.Sink sink) throws IOException {
        List<Column> columns = reader.getColumns();
        SasFileProperties properties = reader.getSasFileProperties();
        if (columns.isEmpty()
                || properties.getRowCount() < 0
                || properties.getRowCount() > properties.getPageCount() * properties.getPageLength()) {
            throw new IOException("its variables cannot be read");
        }
        List<SasValues> kinds = columns.stream()
                .map(column -> SasValues.of(column.getFormat().getName()))
                .toList();
        sink.row(0, columns.stream().map(Column::getName).toList());
        long live = 0;
        for (long number = 1; number <= properties.getRowCount(); number++) {
            Object[] row = reader.readNext();
            // A deleted row stays in the count, and comes as null.
            if (row != null) {
                sink.row(
                        ++live,
                        IntStream.range(0, row.length)
                                .mapToObj(i -> row[i] instanceof Number value
                                        ? kinds.get(i).text(value.doubleValue())
                                        : Objects.toString(row[i], ""))
                                .toList());
            }
        }
    }
}
