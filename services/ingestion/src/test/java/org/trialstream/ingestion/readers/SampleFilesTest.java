package org.trialstream.ingestion.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.Values;
import org.trialstream.testkit.SharedFiles;

/** Every sample against what an independent reader gave for it. */
class SampleFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"xpt", "sas7bdat", "dataset-json/v1.0", "dataset-json/v1.1", "xlsx"})
    void readsAsExpected(String folder) throws IOException {
        try (Stream<Path> files = Files.list(SharedFiles.path("formats/" + folder))) {
            List<Path> samples = files.filter(file -> !file.toString().matches(".*(\\.csv|two-members\\.xpt)"))
                    .toList();
            assertThat(samples).isNotEmpty();
            for (Path sample : samples) {
                List<List<List<String>>> tables = Read.raw(sample);
                assertThat(tables).hasSize(1);
                assertMatches(
                        tables.get(0),
                        sample.resolveSibling(
                                sample.getFileName().toString().replaceAll("(-zlib)?\\..*", ".expected.csv")));
            }
        }
    }

    @Test
    void aTransportFileMayHoldSeveralDatasets() throws IOException {
        List<List<List<String>>> tables = Read.raw(SharedFiles.path("formats/xpt/v5-two-members.xpt"));
        assertThat(tables).hasSize(2);
        assertMatches(tables.get(0), SharedFiles.path("formats/xpt/v5-short-rows.expected.csv"));
        assertMatches(tables.get(1), SharedFiles.path("formats/xpt/v5-short-numerics.expected.csv"));
    }

    @Test
    void theSameDatasetGivesTheSameRecordsInEveryFormat() throws IOException {
        List<Values> transport =
                Read.values("ae.xpt", Files.readAllBytes(SharedFiles.path("formats/xpt/cdisc-ae.xpt")));
        assertThat(transport).hasSize(74);
        for (String other : List.of("ae.json", "ae.ndjson", "ae.dsjc", "ae.expected.csv")) {
            assertThat(Read.values(
                            "ae.any", Files.readAllBytes(SharedFiles.path("formats/dataset-json/v1.1/" + other))))
                    .as(other)
                    .isEqualTo(transport);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xpt/v5-special-missing.xpt",
                "xpt/v8-long-names.xpt",
                "xpt/v5-two-members.xpt",
                "sas7bdat/dates.sas7bdat",
                "dataset-json/v1.1/types.json",
                "dataset-json/v1.0/ta.json",
                "dataset-json/v1.1/dm.ndjson",
                "dataset-json/v1.1/dm.dsjc",
                "odm/transactional.xml",
                "odm/typed-items.xml",
                "xpt/v5-utf8.expected.csv",
                "xlsx/ae-title-and-label-rows.xlsx"
            })
    void aDamagedFileIsReadOrRefusedCleanly(String sample) throws IOException {
        byte[] whole = Files.readAllBytes(SharedFiles.path("formats/" + sample));
        var random = new Random(sample.hashCode());
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int flips = random.nextInt(4); flips >= 0; flips--) {
                damaged[random.nextInt(damaged.length)] =
                        random.nextBoolean() ? (byte) random.nextInt(256) : damaged[random.nextInt(damaged.length)];
            }
            try {
                Read.values(
                        sample.matches(".*(special-missing).*")
                                ? "tr"
                                : sample.matches(".*/dm.*") ? "dm" : sample.matches(".*(utf8|xlsx).*") ? "ae" : "ta",
                        damaged);
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThanOrEqualTo(30);
    }

    private static void assertMatches(List<List<String>> rows, Path expectedFile) throws IOException {
        List<List<String>> expected =
                new ArrayList<>(CSVFormat.RFC4180.parse(new StringReader(Files.readString(expectedFile))).stream()
                        .map(CSVRecord::toList)
                        .toList());
        if (expected.get(0).get(0).equals("ITEMGROUPDATASEQ")) {
            expected.forEach(row -> row.remove(0));
        }
        // A row that is wholly missing is no record.
        expected.removeIf(row -> row.stream().allMatch(cell -> cell.matches("(\\.[A-Z_])?")));
        assertThat(rows).as("%s", expectedFile).hasSameSizeAs(expected);
        assertThat(rows.get(0))
                .isEqualTo(expected.get(0).stream()
                        .map(name -> name.toUpperCase(Locale.ROOT))
                        .toList());
        for (int row = 1; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(0).size(); column++) {
                String found = column < rows.get(row).size() ? rows.get(row).get(column) : "";
                // SAS's special missing values are missing, and a decimal loses its thousands comma.
                String wanted = expected.get(row)
                        .get(column)
                        .replaceAll("^\\.[A-Z_]$", "")
                        .replace("1,234.5", "1234.5");
                String place = expectedFile.getFileName() + " row " + row + " "
                        + rows.get(0).get(column);
                if (!found.equals(wanted) && Numbers.parse(wanted).isPresent() && !wanted.matches("0\\d+")) {
                    assertThat(Double.parseDouble(found))
                            .as(place)
                            .isCloseTo(
                                    Double.parseDouble(wanted), within(Math.abs(Double.parseDouble(wanted)) * 1e-13));
                } else {
                    assertThat(found).as(place).isEqualTo(wanted);
                }
            }
        }
    }
}
