package org.trialstream.ingestion.readers;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;

/** Recognises a file by its content, and unpacks archives. */
final class Formats {
    private static final Pattern HIDDEN =
            Pattern.compile("(.*[/\\\\])?(__MACOSX/.*|(\\.|~\\$)[^/\\\\]*|Thumbs\\.db|desktop\\.ini)");
    private static final Pattern DOCUMENT = Pattern.compile(
            "(?i).*\\.(md|pdf|ya?ml|html?|xslt?|xsd|docx?|rtf|log|sas|r|py|sh|png|jpe?g|sas7bcat)|(.*[/\\\\])?(readme|licen[sc]e|notice|define)[^/\\\\]*");

    @FunctionalInterface
    interface Reading<T> {
        T read() throws IOException;
    }

    private final InputSettings settings;
    private final Scratch scratch;
    private final Consumer<String> notes;

    Formats(InputSettings settings, Scratch scratch, Consumer<String> notes) {
        this.settings = settings;
        this.scratch = scratch;
        this.notes = notes;
    }

    static boolean isData(String name, Consumer<String> notes) {
        if (DOCUMENT.matcher(name).matches() && !HIDDEN.matcher(name).matches()) {
            notes.accept(name + ": left out, as it is not a dataset");
            return false;
        }
        return !HIDDEN.matcher(name).matches();
    }

    /** Whatever a parser cannot make sense of is the file's fault. */
    static <T> T guarded(String source, Reading<T> reading) {
        try {
            return reading.read();
        } catch (CharacterCodingException e) {
            throw Encodings.undecodable(source);
        } catch (FileSystemException e) {
            throw new InputException(
                    source, "it cannot be read (" + e.getClass().getSimpleName() + ")");
        } catch (JsonProcessingException e) {
            throw JsonErrors.of(source, e);
        } catch (IOException e) {
            throw new InputException(
                    source,
                    "the file is damaged or cut short (" + Objects.requireNonNullElse(e.getMessage(), "it ends early")
                            + ")");
        }
    }

    List<RawTable> tables(DataFile file) {
        return tables(file, 0);
    }

    private List<RawTable> tables(DataFile file, int depth) {
        if (depth > Limits.ARCHIVE_DEPTH) {
            throw new InputException(file.name(), "archives are nested over " + Limits.ARCHIVE_DEPTH + " deep");
        }
        return guarded(file.name(), () -> {
            byte[] head = file.head(4096);
            String bytes = new String(head, StandardCharsets.ISO_8859_1);
            if (bytes.startsWith("PK\3\4") || bytes.startsWith("PK\5\6")) {
                return zip(file, depth);
            } else if (bytes.startsWith("\37\213") || bytes.matches("(?s)x[\1\234\332].*")) {
                try (InputStream in = head[0] == 'x'
                        ? new InflaterInputStream(file.open())
                        : new GZIPInputStream(file.open(), 1 << 16)) {
                    return tables(scratch.unpack(file.name(), in, file), depth + 1);
                }
            }
            return text(file, Encodings.start(head).stripLeading());
        });
    }

    private List<RawTable> text(DataFile file, String start) throws IOException {
        if (start.indexOf(0) >= 0 || start.startsWith("%PDF")) {
            throw new InputException(file.name(), "this is not a dataset in a known format");
        }
        return List.of(DelimitedText.table(file, settings));
    }

    private List<RawTable> zip(DataFile file, int depth) throws IOException {
        var tables = new ArrayList<RawTable>();
        try (var zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry :
                    zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                if (!entry.isDirectory() && isData(entry.getName(), notes)) {
                    tables.addAll(tables(unpack(file, zip, entry), depth + 1));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new ZipException("an entry's name cannot be read");
        }
        return tables;
    }

    private DataFile unpack(DataFile archive, ZipFile zip, ZipEntry entry) throws IOException {
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            DataFile file = scratch.unpack(entry.getName().replaceAll("\\p{Cntrl}", "?"), in, archive);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + file.name() + " is wrong");
            }
            return file;
        }
    }
}
