package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersionDetector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.SharedFiles;

/** Exports, opened with other people's programs. */
class DocumentsTest {
    private static final List<String> TERMS =
            List.of("<script>alert(1)</script>", "=1+1", "Übelkeit ≥ {\\b x}", "{\\rtf1 bold}");
    private static Study study;
    private static Path folder;

    @BeforeAll
    static void load() throws IOException {
        study = AllInOne.shared().study("DOCUMENTS").withFourSubjects();
        study.change(IntStream.range(0, TERMS.size())
                .mapToObj(i -> Study.event("S" + (i + 1), 1, TERMS.get(i), 2))
                .toArray(String[]::new));
        folder = Programs.folder("documents");
    }

    @Test
    void libreOfficeOpensTheRtfAndTheWorkbookWithTermsAsText() throws Exception {
        convert("txt:Text (encoded):UTF8", download("report.rtf?output=ae-soc-pt", "table.rtf"));
        assertThat(Files.readString(folder.resolve("table.txt")).replace("\u2060", ""))
                .contains(TERMS)
                .contains("N=4", "1 (25.0%)");

        convert(
                "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,3",
                download("report.xlsx?output=ae-soc-pt", "table.xlsx"));
        assertThat(SharedFiles.csv(folder.resolve("table-Results.csv")).stream().map(row -> row.get("row")))
                .containsAll(TERMS);
    }

    @Test
    void libreOfficeNumbersTheRtfContents() throws Exception {
        convert("pdf", download("report.rtf?output=ae-overview", "numbered.rtf"));
        assertThat(Tools.textOfPdf(folder.resolve("numbered.pdf"))).containsPattern("adverse events\\.{10,} ?2\n");
    }

    @Test
    void thePdfHasContentsPageCountsAndTermsAsText() throws Exception {
        String text = Tools.textOfPdf(download("report.pdf", "whole.pdf"));
        long pages = text.chars().filter(c -> c == '\f').count();
        assertThat(text)
                .contains(
                        "DOCUMENTS: contents",
                        "Page 1 of " + pages,
                        "Page " + pages + " of " + pages,
                        "Live results at revision 3")
                .contains(TERMS);
    }

    @Test
    void havenReadsBothVersionsOfTheTransportFile() throws Exception {
        Path r = Tools.find("Rscript");
        Assumptions.assumeTrue(
                System.getenv("CI") != null
                        || Tools.run(folder, r, "-e", "cat(requireNamespace('haven'))")
                                .contains("TRUE"),
                "Skipped: haven is not installed");
        for (String query : List.of("adae.xpt?version=8", "adsl.xpt?version=5")) {
            String name = query.substring(0, 4);
            Tools.run(
                    folder,
                    r,
                    "-e",
                    "write.csv(haven::read_xpt('%s'), 'read.csv', na = '', row.names = FALSE)"
                            .formatted(
                                    download("exports/" + query, name + ".xpt").getFileName()));
            assertThat(SharedFiles.csv(folder.resolve("read.csv")))
                    .isEqualTo(study.dataset(name).stream()
                            .peek(row -> row.replaceAll((column, value) -> value.replace("'=", "=")))
                            .toList());
        }
    }

    @Test
    void htmlAndCsvKeepTermsAsText() throws IOException {
        assertThat(Files.readString(download("report.html", "whole.html")))
                .contains("&lt;script&gt;alert(1)")
                .doesNotContain("<script", "src=", "href=\"http");
        assertThat(study.table("ae-soc-pt"))
                .map(cell -> cell.get("row"))
                .contains("'=1+1")
                .doesNotContain("=1+1");
        assertThat(study.json("reporting", "results?output=ae-soc-pt").findValuesAsText("row"))
                .containsAll(TERMS);
    }

    @Test
    void datasetJsonFollowsCdiscsSchema() throws IOException {
        JsonNode schema = SharedFiles.json("formats/dataset-json/schema/dataset-1.1.schema.json");
        JsonNode dataset = study.json("reporting", study.current("exports/adsl.json"));
        assertThat(JsonSchemaFactory.getInstance(SpecVersionDetector.detect(schema))
                        .getSchema(schema)
                        .validate(dataset))
                .isEmpty();
        assertThat(dataset.path("rows")).hasSize(4);
    }

    private static void convert(String format, Path file) throws Exception {
        Tools.run(
                folder,
                Tools.find("soffice", "libreoffice"),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                format,
                file);
    }

    private static Path download(String path, String name) throws IOException {
        return Files.write(folder.resolve(name), study.bytes("reporting", study.current(path)));
    }
}
