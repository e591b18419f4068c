package org.trialstream.ingestion.readers;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trialstream.plan.Plans;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.Values;

/** Reads bytes as a named file. */
final class Read {
    private Read() {}

    static InputSettings settings(String yaml) {
        return Plans.read("plan", "study: X\ninput: {" + yaml + "}").input();
    }

    static List<IncomingRecord> records(String name, byte[] bytes, InputSettings settings) throws IOException {
        var records = new ArrayList<IncomingRecord>();
        try (var scratch = new Scratch()) {
            Transfer.Contents contents = Transfer.read(
                    List.of(scratch.receive(name, new ByteArrayInputStream(bytes))),
                    Optional.empty(),
                    settings,
                    scratch,
                    records::add);
            Transfer.mapEdc(contents, settings, Optional.empty(), records::add);
        }
        return records;
    }

    static List<Values> values(String name, byte[] bytes) throws IOException {
        return records(name, bytes, InputSettings.NONE).stream()
                .map(IncomingRecord::values)
                .toList();
    }

    /** Each table's rows as its format gives them, the names first. */
    static List<List<List<String>>> raw(Path file) throws IOException {
        var tables = new ArrayList<List<List<String>>>();
        try (var scratch = new Scratch()) {
            var formats = new Formats(
                    InputSettings.NONE,
                    scratch,
                    new Transfer.Contents(new TreeMap<>(), new ArrayList<>(), new ArrayList<>()));
            for (RawTable table : formats.tables(new DataFile(file.toString(), file))) {
                var rows = new ArrayList<List<String>>();
                Header.read(
                        table,
                        new Header.Data() {
                            @Override
                            public void names(long line, List<String> names) {
                                rows.add(names);
                            }

                            @Override
                            public void row(long line, List<String> cells) {
                                rows.add(cells);
                            }
                        },
                        note -> {});
                tables.add(rows);
            }
        }
        return tables;
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        }
        return bytes.toByteArray();
    }
}
