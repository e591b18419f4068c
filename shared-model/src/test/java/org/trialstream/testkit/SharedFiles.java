package org.trialstream.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assumptions;

/** The public data beside the checkout. Where they are absent a test skips, except in CI, where it fails. */
public final class SharedFiles {
    private SharedFiles() {}

    public static Path project() {
        return Path.of(System.getProperty("trialstream.root")).toAbsolutePath().normalize();
    }

    public static boolean areExpected() {
        return System.getenv("CI") != null || Files.exists(project().resolveSibling("shared"));
    }

    /** A path such as {@code data/cdisc-pilot/sdtm}. */
    public static Path path(String relative) {
        Path path = project().resolveSibling("shared").resolve(relative);
        if (System.getenv("CI") == null) {
            Assumptions.assumeTrue(Files.exists(path), "Skipped: ../shared/" + relative + " is absent");
        }
        assertThat(path).exists();
        return path;
    }

    public static List<Map<String, String>> csv(String relative) {
        return csv(path(relative));
    }

    public static List<Map<String, String>> csv(Path file) {
        try {
            return parseCsv(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Map<String, String>> parseCsv(String text) {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(text))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode json(String relative) {
        try {
            return new ObjectMapper().readTree(path(relative).toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
