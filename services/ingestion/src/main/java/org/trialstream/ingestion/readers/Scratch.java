package org.trialstream.ingestion.readers;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.trialstream.sdtm.InputException;

/** A private folder for the files of one transfer. */
public final class Scratch implements AutoCloseable {
    private static final long ALWAYS_ALLOWED = 64L << 20;

    private final Path folder;
    private int files;
    private long unpacked;

    public Scratch() throws IOException {
        folder = Files.createTempDirectory("trialstream-");
    }

    public synchronized Path newFile() {
        return folder.resolve("file-" + ++files);
    }

    public DataFile receive(String name, InputStream body) throws IOException {
        return copy(name, body, Limits.BODY_BYTES, "the body is over " + (Limits.BODY_BYTES >> 30) + " GiB");
    }

    public DataFile unpack(String name, InputStream content, DataFile archive) throws IOException {
        if (files > Limits.FILES) {
            throw InputException.tooLarge(archive.name(), 0, "it holds over " + Limits.FILES + " files");
        }
        long allowed = Math.min(
                Limits.UNPACKED_BYTES - unpacked,
                Math.max(ALWAYS_ALLOWED, Files.size(archive.path()) * Limits.UNPACKED_RATIO));
        DataFile file = copy(
                name,
                content,
                allowed,
                "it unpacks to over " + (Limits.UNPACKED_BYTES >> 30) + " GiB, or over " + Limits.UNPACKED_RATIO
                        + " times its packed size");
        unpacked += Files.size(file.path());
        return file;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    private DataFile copy(String name, InputStream in, long allowed, String refusal) throws IOException {
        Path path = newFile();
        try (OutputStream out = Files.newOutputStream(path)) {
            byte[] chunk = new byte[1 << 16];
            long size = 0;
            for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
                size += read;
                if (size > allowed) {
                    throw InputException.tooLarge(name, 0, refusal);
                }
                out.write(chunk, 0, read);
            }
        }
        return new DataFile(name, path);
    }
}
