package org.trialstream.ingestion.records;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trialstream.events.Json;
import org.trialstream.ingestion.readers.IncomingRecord;

/** A transfer's records on disk, to be read back subject by subject, so that memory does not grow with the transfer. */
public final class Spool implements AutoCloseable {
    /** Pairs of start and end; neighbouring records of one subject share a pair. */
    private static final class Runs {
        private long[] bounds = new long[2];
        private int size;

        void add(long start, long end) {
            if (size == 0 || bounds[size - 1] != start || start - bounds[size - 2] > 1 << 24) {
                bounds = size == bounds.length ? Arrays.copyOf(bounds, size * 2) : bounds;
                bounds[size] = start;
                size += 2;
            }
            bounds[size - 1] = end;
        }
    }

    private final Map<String, SortedMap<String, Runs>> index = new HashMap<>();
    private final OutputStream out;
    private final RandomAccessFile in;
    private long position;

    public Spool(Path file) throws IOException {
        out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
        in = new RandomAccessFile(file.toFile(), "r");
    }

    public void add(IncomingRecord record) {
        byte[] json = Json.write(record);
        try {
            out.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        index.computeIfAbsent(record.domain(), any -> new TreeMap<>())
                .computeIfAbsent(record.subject(), any -> new Runs())
                .add(position, position + json.length);
        position += json.length;
    }

    public Set<String> subjects(String domain) {
        return index.getOrDefault(domain, Collections.emptySortedMap()).keySet();
    }

    public List<IncomingRecord> records(String domain, String subject) {
        Runs runs = index.getOrDefault(domain, Collections.emptySortedMap()).getOrDefault(subject, new Runs());
        var records = new ArrayList<IncomingRecord>();
        try {
            out.flush();
            for (int i = 0; i < runs.size; i += 2) {
                byte[] json = new byte[Math.toIntExact(runs.bounds[i + 1] - runs.bounds[i])];
                in.seek(runs.bounds[i]);
                in.readFully(json);
                Json.MAPPER
                        .readerFor(IncomingRecord.class)
                        .<IncomingRecord>readValues(json)
                        .readAll(records);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return records;
    }

    @Override
    public void close() throws IOException {
        try (in) {
            out.close();
        }
    }
}
