package org.trialstream.reporting.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trialstream.events.Heading;
import org.trialstream.reporting.report.StudyOutput;

/** Writes a SAS transport file in UTF-8. Limits count bytes, and nothing is ever cut to fit one. */
public final class TransportFile {
    private static final int CARD = 80;
    private static final int SHORT_LABEL = 40;
    private static final long SAS_EPOCH = LocalDate.of(1960, 1, 1).toEpochDay();

    public enum Version {
        V5(8, SHORT_LABEL, 200),
        V8(32, 256, 32_767);

        private final int name;
        private final int label;
        private final int value;

        Version(int name, int label, int value) {
            this.name = name;
            this.label = label;
            this.value = value;
        }
    }

    private final StudyOutput dataset;
    private final List<TypedColumn> columns;

    public TransportFile(StudyOutput dataset) {
        this.dataset = dataset;
        columns = TypedColumn.of(dataset);
    }

    /** Why the dataset does not fit the version, if it does not. */
    public Optional<String> obstacle(Version version) {
        var found = new ArrayList<>(over(
                "the name " + TypedColumn.datasetName(dataset), size(TypedColumn.datasetName(dataset)), version.name));
        for (TypedColumn column : columns) {
            found.addAll(over("the name " + column.name(), size(column.name()), version.name));
            found.addAll(over("the label of " + column.name(), size(column.label()), version.label));
            found.addAll(over("a value of " + column.name(), width(column), version.value));
        }
        return found.stream()
                .findFirst()
                .map(reason -> dataset.id() + " does not fit a version "
                        + version.name().substring(1) + " transport file: " + reason);
    }

    public void write(Version version, Instant created, OutputStream out) throws IOException {
        obstacle(version).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        boolean v8 = version == Version.V8;
        String time = DateTimeFormatter.ofPattern("ddMMMyy:HH:mm:ss", Locale.ENGLISH)
                .format(created.atOffset(ZoneOffset.UTC))
                .toUpperCase(Locale.ROOT);
        String title = size(dataset.heading().title()) <= SHORT_LABEL
                ? dataset.heading().title()
                : "";
        out.write(header(v8 ? "LIBV8" : "LIBRARY", ""));
        out.write(text(
                "%-8s%-8s%-8s%-8s%-32s%s%s".formatted("SAS", "SAS", "SASLIB", "9.4", "Java", time, time), 2 * CARD));
        out.write(header(v8 ? "MEMBV8" : "MEMBER", "000000000000000001600000000140"));
        out.write(header(v8 ? "DSCPTV8" : "DSCRPTR", ""));
        out.write(text(
                (v8 ? "%-8s%-32s%-8s%-8s%-8s%s%-32s%s" : "%-8s%-8s%-8s%-8s%-32s%s%-32s%s")
                        .formatted(
                                "SAS", TypedColumn.datasetName(dataset), "SASDATA", "9.4", "Java", time, time, title),
                2 * CARD));
        out.write(header(v8 ? "NAMSTV8" : "NAMESTR", String.format(Locale.ROOT, "%010d%020d", columns.size(), 0)));
        pad(out, descriptors(v8, out));
        longLabels(out);
        out.write(header(
                v8 ? "OBSV8" : "OBS",
                v8 ? String.format(Locale.ROOT, "%15d", dataset.rows().size()) : ""));
        for (List<String> row : dataset.rows()) {
            for (int i = 0; i < row.size(); i++) {
                out.write(value(columns.get(i), row.get(i)));
            }
        }
        pad(
                out,
                (long) dataset.rows().size()
                        * columns.stream().mapToInt(TransportFile::width).sum());
    }

    private long descriptors(boolean v8, OutputStream out) throws IOException {
        int position = 0;
        for (int i = 0; i < columns.size(); i++) {
            TypedColumn column = columns.get(i);
            boolean date = column.type() == Heading.Type.DATE;
            ByteBuffer descriptor = ByteBuffer.allocate(140)
                    .putShort((short) (column.type() == Heading.Type.TEXT ? 2 : 1))
                    .putShort((short) 0)
                    .putShort((short) width(column))
                    .putShort((short) (i + 1))
                    .put(text(column.name(), 8))
                    .put(text(size(column.label()) > SHORT_LABEL ? "" : column.label(), SHORT_LABEL))
                    .put(text(date ? "DATE" : "", 8))
                    .putShort((short) (date ? 9 : 0))
                    .put(new byte[6])
                    .put(text("", 8))
                    .putInt(0)
                    .putInt(position);
            if (v8) {
                descriptor.put(text(column.name(), 32)).putShort((short) size(column.label()));
            }
            out.write(descriptor.array());
            position += width(column);
        }
        return 140L * columns.size();
    }

    private void longLabels(OutputStream out) throws IOException {
        List<TypedColumn> labelled = columns.stream()
                .filter(column -> size(column.label()) > SHORT_LABEL)
                .toList();
        if (!labelled.isEmpty()) {
            out.write(header("LABELV8", String.valueOf(labelled.size())));
            long written = 0;
            for (TypedColumn column : labelled) {
                byte[] texts = (column.name() + column.label()).getBytes(UTF_8);
                out.write(ByteBuffer.allocate(6 + texts.length)
                        .putShort((short) (columns.indexOf(column) + 1))
                        .putShort((short) size(column.name()))
                        .putShort((short) size(column.label()))
                        .put(texts)
                        .array());
                written += 6 + texts.length;
            }
            pad(out, written);
        }
    }

    private static byte[] value(TypedColumn column, String value) {
        if (column.type() == Heading.Type.TEXT) {
            return text(value, column.bytes());
        }
        long bits = (long) '.' << 56;
        if (!value.isEmpty()) {
            bits = ibm(
                    column.type() == Heading.Type.DATE
                            ? (double) (LocalDate.parse(value).toEpochDay() - SAS_EPOCH)
                            : Double.parseDouble(value));
        }
        return ByteBuffer.allocate(8).putLong(bits).array();
    }

    /** A sign, a power of 16 biased by 64, and a 56-bit fraction, which holds any double's digits. */
    private static long ibm(double value) {
        if (value == 0) {
            return 0;
        }
        int power = Math.floorDiv(Math.getExponent(value), 4) + 1;
        return (value < 0 ? 1L << 63 : 0) | ((power + 64L) << 56) | (long) Math.scalb(Math.abs(value), 56 - 4 * power);
    }

    private static byte[] header(String kind, String numbers) {
        return text(
                "HEADER RECORD*******%-8sHEADER RECORD!!!!!!!%s"
                        .formatted(kind, numbers.isEmpty() ? "0".repeat(30) : numbers),
                CARD);
    }

    private static void pad(OutputStream out, long written) throws IOException {
        out.write(text("", Math.floorMod(-written, CARD)));
    }

    private static byte[] text(String text, int width) {
        byte[] bytes = text.getBytes(UTF_8);
        byte[] padded = Arrays.copyOf(bytes, width);
        Arrays.fill(padded, Math.min(width, bytes.length), width, (byte) ' ');
        return padded;
    }

    private static int width(TypedColumn column) {
        return column.type() == Heading.Type.TEXT ? column.bytes() : 8;
    }

    private static int size(String text) {
        return text.getBytes(UTF_8).length;
    }

    private static List<String> over(String what, int bytes, int limit) {
        return bytes > limit ? List.of(what + " has " + bytes + " bytes, and the limit is " + limit) : List.of();
    }
}
