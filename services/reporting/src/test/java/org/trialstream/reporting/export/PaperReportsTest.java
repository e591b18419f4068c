package org.trialstream.reporting.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trialstream.events.Figure;
import org.trialstream.reporting.Exhibits;
import org.trialstream.reporting.layout.Grid;
import org.trialstream.reporting.report.Exhibit;
import org.trialstream.reporting.report.Report;
import org.trialstream.reporting.report.StudyOutput;

class PaperReportsTest {
    private static byte[] write(ReportFormat format, StudyOutput... outputs) throws IOException {
        var bytes = new ByteArrayOutputStream();
        format.write(
                new Report(
                        "S",
                        "Typed",
                        Arrays.stream(outputs)
                                .map(output -> Exhibit.of(output, "", 10))
                                .toList(),
                        List.of(outputs)),
                bytes);
        return bytes.toByteArray();
    }

    private static StudyOutput listing(String id, String term) {
        return new StudyOutput(id, Exhibits.heading(null, "USUBJID", "TERM"), List.of(), List.of(List.of("S1", term)));
    }

    @Test
    void thePdfSpellsOutWhatItsFontLacksAndSaysSoOnThatPage() throws IOException {
        var pages = new PdfTextExtractor(
                new PdfReader(write(ReportFormat.PDF, listing("a", "発熱"), listing("b", "Übelkeit"))));
        assertThat(pages.getTextFromPage(2)).contains("[U+767A][U+71B1]", "this font lacks");
        assertThat(pages.getTextFromPage(3)).contains("Übelkeit").doesNotContain("U+");
    }

    @Test
    void aPageOfThePdfThatStartsWithinASectionNamesIt() throws IOException {
        var lines = new ArrayList<Grid.Line>();
        for (String test : List.of("Albumin", "Sodium")) {
            lines.add(new Grid.Line(test, 0, true, List.of()));
            for (int week = 1; week <= 50; week++) {
                lines.add(new Grid.Line("Week " + week, 1, false, List.of(List.of(Grid.Entry.BLANK))));
            }
        }
        var grid = new Grid("", List.of(new Grid.Band("A", "", List.of(""))), lines, false);
        var table = new Exhibit("t", "", Exhibits.heading(null), Optional.of(grid), List.of(), List.of());
        var bytes = new ByteArrayOutputStream();
        ReportFormat.PDF.write(new Report("S", "Typed", List.of(table), List.of()), bytes);

        var pages = new PdfTextExtractor(new PdfReader(bytes.toByteArray()));
        assertThat(pages.getTextFromPage(2)).contains("Albumin").doesNotContain("continued");
        assertThat(pages.getTextFromPage(3)).contains("Albumin (continued)", "Sodium");
        assertThat(pages.getTextFromPage(4)).contains("Sodium (continued)").doesNotContain("Albumin");
    }

    @Test
    void aPictureInTheRtfSaysSoToo() throws IOException {
        var figure = new StudyOutput(
                "f",
                Exhibits.heading(Figure.of(Figure.Shape.SCATTER, "発熱", "y"), "USUBJID", "GROUP", "X", "Y"),
                List.of(),
                List.of(List.of("S1", "A", "1", "1")));
        assertThat(new String(write(ReportFormat.RTF, figure), ISO_8859_1)).contains("this font lacks");
    }

    @Test
    void eachLineOfTheRtfContentsRefersToThePageOfItsTitle() throws IOException {
        assertThat(new String(write(ReportFormat.RTF, listing("a", "x"), listing("b", "y")), ISO_8859_1))
                .containsSubsequence(
                        "PAGEREF exhibit0 ", "PAGEREF exhibit1 ", "\\bkmkstart exhibit0}", "\\bkmkstart exhibit1}");
    }
}
