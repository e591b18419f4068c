package org.trialstream.ingestion.readers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trialstream.ingestion.edc.EdcBatch;
import org.trialstream.ingestion.edc.EdcRows;
import org.trialstream.ingestion.edc.Mapper;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;

/** Reads a set of datasets, for {@code run}, {@code load} and HTTP alike. Records are handed on one by one. */
public final class Transfer {
    /** What messages call a body that came without a name. */
    public static final String UNNAMED = "the transfer";

    /**
     * @param columns by domain, including domains with no records
     * @param edc what its ODM files do, in the order of their names
     * @param notes what was left out, and why
     */
    public record Contents(SortedMap<String, Set<String>> columns, List<EdcBatch> edc, List<String> notes) {
        public boolean isEmpty() {
            return columns.isEmpty() && edc.isEmpty();
        }
    }

    private Transfer() {}

    /** @param domain where given, the one dataset that the files must hold */
    public static Contents read(
            List<DataFile> files,
            Optional<String> domain,
            InputSettings settings,
            Scratch scratch,
            Consumer<IncomingRecord> records)
            throws IOException {
        var contents = new Contents(new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
        var formats = new Formats(settings, scratch, contents);
        var tables = new ArrayList<RawTable>();
        for (DataFile file : files) {
            tables.addAll(formats.tables(file));
        }
        var sources = new HashMap<String, String>();
        var parts = new TreeMap<String, String>();
        for (RawTable table : domain.map(named -> only(named, tables, contents)).orElse(tables)) {
            String earlier = sources.put(Variables.name(table.name()), table.source());
            if (earlier != null) {
                throw new InputException(
                        table.source(), "this is the same dataset as " + earlier + "; send only one of them");
            }
            var reader = new TableReader(table, domain, settings, contents, records);
            Formats.guarded(table.source(), () -> {
                Header.read(table, reader, contents.notes()::add);
                return true;
            });
            if (!Variables.name(table.name()).equals(reader.domain()) && (domain.isEmpty() || tables.size() > 1)) {
                parts.put(reader.domain(), table.source());
                contents.notes().add(table.source() + ": taken as a part of " + reader.domain());
            }
        }
        parts.forEach((whole, part) -> {
            if (sources.containsKey(whole)) {
                throw new InputException(
                        part,
                        "this is a part of " + whole + ", and " + sources.get(whole)
                                + " is the whole of it; send only one or the other");
            }
        });
        if (domain.isPresent() && !contents.edc().isEmpty()) {
            mapEdc(contents, settings, domain, records);
        }
        return contents;
    }

    /** Hands on the records that the ODM files give on their own, with nothing stored before them. */
    public static void mapEdc(
            Contents contents, InputSettings settings, Optional<String> domain, Consumer<IncomingRecord> records) {
        var mapper = new Mapper(settings);
        EdcRows.of(contents.edc())
                .subjects()
                .forEach((subject, rows) -> mapper.map(subject, rows).values().stream()
                        .filter(record -> domain.orElse(record.domain()).equals(record.domain()))
                        .forEach(record -> {
                            contents.columns()
                                    .computeIfAbsent(record.domain(), any -> new LinkedHashSet<>())
                                    .addAll(record.values().names());
                            records.accept(record);
                        }));
        if (domain.isPresent() && contents.columns().isEmpty()) {
            throw new InputException(
                    domain.get(), "nothing in this ODM file maps to the domain. " + String.join(". ", mapper.notes()));
        }
        contents.edc().clear();
        contents.notes().addAll(mapper.notes());
    }

    /** The files of a folder, without those of its subfolders and those that are plainly not data. */
    public static List<DataFile> filesIn(Path folder, Consumer<String> notes) throws IOException {
        if (Files.isRegularFile(folder)) {
            return List.of(new DataFile(folder.toString(), folder));
        } else if (!Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "there is no such folder");
        }
        try (Stream<Path> all = Files.list(folder)) {
            List<DataFile> files = all.filter(Files::isRegularFile)
                    .sorted()
                    .map(path -> new DataFile(path.toString(), path))
                    .filter(file -> Formats.isData(file.name(), notes))
                    .toList();
            if (files.isEmpty() && Files.isDirectory(folder.resolve("sdtm"))) {
                return filesIn(folder.resolve("sdtm"), notes);
            }
            return files;
        }
    }

    private static List<RawTable> only(String domain, List<RawTable> tables, Contents contents) {
        if (tables.size() <= 1) {
            return tables;
        }
        List<RawTable> named = tables.stream()
                .filter(table -> Variables.name(table.name()).startsWith(domain))
                .toList();
        if (named.isEmpty()) {
            throw new InputException(
                    domain,
                    "the file holds " + tables.size() + " datasets and none is named " + domain
                            + ". Send several as a transfer");
        }
        tables.stream()
                .filter(table -> !named.contains(table))
                .forEach(table -> contents.notes().add(table.source() + ": left out, as it is not " + domain));
        return named;
    }
}
