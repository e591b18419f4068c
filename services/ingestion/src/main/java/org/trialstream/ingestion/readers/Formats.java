package org.trialstream.ingestion.readers;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.trialstream.ingestion.edc.OdmReader;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;

/** Recognises a file by its content, and unpacks archives. */
final class Formats {
    private static final Pattern HIDDEN =
            Pattern.compile("(.*[/\\\\])?(__MACOSX/.*|(\\.|~\\$)[^/\\\\]*|Thumbs\\.db|desktop\\.ini)");
    private static final Pattern DOCUMENT = Pattern.compile(
            "(?i).*\\.(md|pdf|ya?ml|html?|xslt?|xsd|docx?|rtf|log|sas|r|py|sh|png|jpe?g|sas7bcat)|(.*[/\\\\])?(readme|licen[sc]e|notice|define)[^/\\\\]*");

    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

    @FunctionalInterface
    interface Reading<T> {
        T read() throws IOException;
    }

    private final InputSettings settings;
    private final Scratch scratch;
    private final Transfer.Contents contents;

    Formats(InputSettings settings, Scratch scratch, Transfer.Contents contents) {
        this.settings = settings;
        this.scratch = scratch;
        this.contents = contents;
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
            if (bytes.startsWith(SasTransport.HEADER + "LIB")) {
                return SasTransport.tables(file, settings);
            } else if (SasDataset.starts(head)) {
                return List.of(SasDataset.table(file));
            } else if (bytes.startsWith("**COMPRESSED**") || bytes.startsWith("\320\317\21\340")) {
                throw new InputException(
                        file.name(),
                        head[0] == '*'
                                ? "this was written by PROC CPORT; write a transport file with the XPORT engine"
                                : "this is an old or password-protected Excel file; save it as xlsx with no password");
            }
            return text(file, Encodings.start(head).stripLeading());
        });
    }

    private List<RawTable> text(DataFile file, String start) throws IOException {
        if (start.indexOf(0) >= 0 || start.startsWith("%PDF")) {
            throw new InputException(file.name(), "this is not a dataset in a known format");
        } else if (start.startsWith("{") || start.startsWith("[")) {
            return DatasetJson.tables(file, settings);
        } else if (start.startsWith("<")) {
            Matcher declared = XML_ENCODING.matcher(start);
            Charset fallback = declared.lookingAt() && Charset.isSupported(declared.group(1))
                    ? Charset.forName(declared.group(1))
                    : settings.fallbackEncoding();
            try (Reader xml = Encodings.reader(file, Encodings.of(file, fallback))) {
                contents.edc().add(OdmReader.read(file.name(), xml));
            }
            return List.of();
        }
        return List.of(DelimitedText.table(file, settings));
    }

    private List<RawTable> zip(DataFile file, int depth) throws IOException {
        var tables = new ArrayList<RawTable>();
        try (var zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("xl/workbook.xml") != null) {
                return Workbook.tables(file, contents.notes()::add);
            }
            for (ZipEntry entry :
                    zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                if (!entry.isDirectory() && isData(entry.getName(), contents.notes()::add)) {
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
