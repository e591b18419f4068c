package org.trialstream.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** A folder that a command writes. What an earlier command wrote there goes first, so that nothing stale stands beside the new. */
final class OutputFolder {
    @FunctionalInterface
    interface Content {
        void write(OutputStream out) throws IOException;
    }

    private final Path folder;
    private final Path list;

    OutputFolder(Path folder, String command) throws IOException {
        this.folder = Files.createDirectories(folder);
        list = folder.resolve(".written-by-" + command);
        for (String name : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
            if (name.matches("(\\w+/)?\\w[\\w.-]*")) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        Files.writeString(list, "");
    }

    void write(String name, Content content) {
        Path file = folder.resolve(name);
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(list, name + "\n", StandardOpenOption.APPEND);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
                content.write(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
