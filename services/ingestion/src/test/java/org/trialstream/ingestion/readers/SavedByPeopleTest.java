package org.trialstream.ingestion.readers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Values;

class SavedByPeopleTest {
    private static final String CLEAN =
            "USUBJID,LBSEQ,LBTEST,LBSTRESN,LBTOXGR,LBDTC\nS1,1,Créatinine,1.5,3,2024-01-03\nS1,2,Sodium,,,2024-01\n";

    static Stream<Named<byte[]>> sameData() throws IOException {
        return Stream.of(
                Named.of("byte-order mark", utf8("\uFEFF" + CLEAN)),
                Named.of("UTF-16 with tabs", ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE)),
                Named.of("UTF-16 with no mark", CLEAN.getBytes(StandardCharsets.UTF_16BE)),
                Named.of("Windows-1252 and CRLF", CLEAN.replace("\n", "\r\n").getBytes("windows-1252")),
                Named.of("CR alone", utf8(CLEAN.replace("\n", "\r"))),
                Named.of(
                        "semicolons and decimal commas",
                        utf8("sep=;\n" + CLEAN.replace(',', ';').replace("1.5", "1,500"))),
                Named.of(
                        "small letters and padding",
                        utf8(CLEAN.replace("USUBJID,LBSEQ", " usubjid , LbSeq").replace("S1,", "\u00a0S1 , "))),
                Named.of(
                        "title, labels and empty rows",
                        utf8("Lab listing,,\n\n"
                                + CLEAN.replace(
                                        "LBDTC\n", "LBDTC\nUnique Subject Identifier,Seq,Test,Result,Grade,Date\n")
                                + ",,,,,\n\n")),
                Named.of(
                        "numbers as floats",
                        utf8(CLEAN.replace(",1,", ",1.0,")
                                .replace("1.5,3", "1.50,3.0")
                                .replace(",,,", ",.,,"))),
                Named.of(
                        "SAS and EDC dates",
                        utf8(CLEAN.replace("2024-01-03", "03jan2024").replace("2024-01\n", "UN-JAN-2024\n"))),
                Named.of(
                        "R's write.csv",
                        utf8(
                                "\"\",\"USUBJID\",\"LBSEQ\",\"LBTEST\",\"LBSTRESN\",\"LBTOXGR\",\"LBDTC\"\n"
                                        + "\"1\",\"S1\",1,\"Créatinine\",1.5,\"3\",\"2024-01-03\"\n\"2\",\"S1\",2,\"Sodium\",NA,NA,\"2024-01\"\n")),
                Named.of(
                        "readr's write_csv",
                        utf8(CLEAN.replace(",,,", ",NA,NA,")
                                .replace("\n", ",NA\n")
                                .replace("LBDTC,NA", "LBDTC,LBSPEC"))),
                Named.of("gzip", Read.gzip(utf8(CLEAN))),
                Named.of(
                        "split, zipped with clutter",
                        Read.zip(Map.of(
                                "sdtm/lbch.csv",
                                utf8(CLEAN.replaceAll("S1,2.*\n", "")),
                                "sdtm/LBHE.txt",
                                utf8(CLEAN.replaceAll("S1,1.*\n", "")),
                                "__MACOSX/sdtm/._lbch.csv",
                                new byte[9],
                                "define.xml",
                                utf8("<ODM/>"),
                                "README.md",
                                utf8("Hello")))));
    }

    @ParameterizedTest
    @MethodSource
    void sameData(byte[] saved) throws IOException {
        assertThat(Read.values("lb.csv", saved))
                .containsExactlyInAnyOrder(
                        Values.of(Map.of(
                                "USUBJID",
                                "S1",
                                "LBSEQ",
                                "1",
                                "LBTEST",
                                "Créatinine",
                                "LBSTRESN",
                                "1.5",
                                "LBTOXGR",
                                "3",
                                "LBDTC",
                                "2024-01-03")),
                        Values.of(Map.of("USUBJID", "S1", "LBSEQ", "2", "LBTEST", "Sodium", "LBDTC", "2024-01")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03JAN2024:09:05:00  | 2024-01-03T09:05:00
            3 January 2024      | 2024-01-03
            Jan 3, 2024 1:05 PM | 2024-01-03T13:05
            2024/1/3            | 2024-01-03
            20240103            | 2024-01-03
            2024-01-03 09:05    | 2024-01-03T09:05
            UN UNK 2024         | 2024
            01 NNN 2008         | 2008
            2024-UN-UN          | 2024
            2024-02-UK          | 2024-02
            FEB2024             | 2024-02
            UN/02/2024          | 2024-02
            2024---15           | 2024---15
            25.03.2024          | 2024-03-25
            03/25/2024          | 2024-03-25
            30FEB2024           | 30FEB2024
            ongoing             | ongoing
            """)
    void datesAreRespelledAndWhatIsNoDateIsKept(String written, String iso) throws IOException {
        assertThat(Read.values("ae.tsv", utf8("USUBJID\tAESTDTC\nS1\t" + written))
                        .get(0)
                        .get("AESTDTC"))
                .isEqualTo(iso);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ; | 1.500   | 2,5  | 1500
            ; | 1.500   | 2.5  | 1.5
            ; | 1,500   | 2.5  | 1500
            ; | 1.500,5 | 2    | 1500.5
            ; | 1 500,5 | 2    | 1500.5
            , | 1.500   | 2    | 1.5
            """)
    void theFilesOtherNumbersSettleTheDecimalMark(String delimiter, String written, String other, String read)
            throws IOException {
        String file = "USUBJID~EXDOSE\nS1~" + written + "\nS2~" + other;
        assertThat(Read.values("ex.csv", utf8(file.replace("~", delimiter)))
                        .get(0)
                        .get("EXDOSE"))
                .isEqualTo(read);
        assertThatThrownBy(() -> Read.values("ex.csv", utf8("USUBJID;EXDOSE\nS1;1.500")))
                .hasMessageContaining("input.decimalMark");
    }

    @Test
    void ourOwnGuardAgainstFormulasIsTakenOffAgain() throws IOException {
        assertThat(Read.values("pc.csv", utf8("USUBJID,PCELTM,PCNAM\nS1,'-PT30M,'t Hart"))
                        .get(0))
                .isEqualTo(Values.of(Map.of("USUBJID", "S1", "PCELTM", "-PT30M", "PCNAM", "'t Hart")));
    }

    @Test
    void anotherDateOrThePlanSettlesTheOrder() throws IOException {
        String unsettled = "USUBJID,AESTDTC,AEENDTC\nS1,03/04/2024,\n";
        assertThatThrownBy(() -> Read.values("ae.csv", utf8(unsettled)))
                .hasMessageContainingAll("ae.csv, line 2", "AESTDTC", "input.dateOrder");
        assertThat(Read.values("ae.csv", utf8(unsettled + "S2,,13/04/2024\n"))
                        .get(0)
                        .get("AESTDTC"))
                .isEqualTo("2024-04-03");
        assertThatThrownBy(() -> Read.values("ae.csv", utf8(unsettled + "S2,04/13/2024,13/04/2024\n")))
                .hasMessageContaining("input.dateOrder");
        IncomingRecord record = Read.records("ae.csv", utf8(unsettled), Read.settings("dateOrder: month-first"))
                .get(0);
        assertThat(record.values().get("AESTDTC")).isEqualTo("2024-03-04");
        assertThat(record.sent()).isEqualTo(Values.of(Map.of("AESTDTC", "03/04/2024")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ae.csv      | ''                                     | ae.csv: the file is empty
            ae.csv      | SUBJECT,AESEQ~S1,1                     | line 1: there is no variable USUBJID
            ae.csv      | USUBJID,AESEQ,aeseq                    | line 1: the variable AESEQ is there twice
            ae.csv      | USUBJID,AETERM~S1,"a~b"~S2             | line 4: there are 1 values for 2 variables
            ae.csv      | USUBJID,AESEQ~,1                       | line 2: USUBJID is empty
            ae.csv      | USUBJID,,AESEQ~S1,x,1                  | line 2: column 2 has a value but no name
            ae.csv      | USUBJID,AETERM~S1,ok~S2,"open~S3,x     | line 3: a quoted value starts here and is never closed
            ae.csv      | USUBJID,AESTDTC~S1,03-JAN-24           | four digits
            lb.csv      | USUBJID,LBSTRESN~S1,"1,500"            | input.decimalMark
            suppae.csv  | USUBJID,RDOMAIN~S1,DM                  | RDOMAIN is 'DM'
            ae copy.csv | USUBJID~S1                             | is not the name of a domain
            ae.json     | {"columns": [{"name": "USUBJID"}], "records": 2, "rows": [["S1"]]} | there are 1 rows
            ae.json     | {"columns": [{"name": "USUBJID"}],~"rows": [["S1", 2]]}            | line 2: row 1 does not have one value for each
            ae.xml      | <!DOCTYPE ODM [<!ENTITY a "b">]><ODM>&a;</ODM>                     | document type
            ae.xpt      | **COMPRESSED** **COMPRESSED**          | CPORT
            """)
    void whatCannotBeSettledIsRefusedWithItsPlace(String name, String text, String message) {
        assertThatThrownBy(() -> Read.values(name, utf8(text.replace('~', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void limitsAreEnforced() throws IOException {
        Map<String, byte[]> over = Map.of(
                "times its packed size",
                Read.gzip(new byte[70 << 20]),
                "over 2000 columns",
                utf8("USUBJID" + ",A".repeat(2000)),
                "AETERM is over 32767",
                utf8("USUBJID,AETERM\nS1," + "x".repeat(32_768)),
                "nested over 3",
                Read.gzip(Read.gzip(Read.gzip(Read.gzip(utf8(CLEAN))))),
                "nesting depth",
                utf8("{\"a\":".repeat(40)),
                "nested over 32",
                utf8("<ODM>" + "<a>".repeat(40)),
                "is the whole of it",
                Read.zip(Map.of("lb.csv", utf8(CLEAN), "lbold.csv", utf8(CLEAN))),
                "the same dataset as",
                Read.zip(Map.of("lb.csv", utf8(CLEAN), "LB.txt", utf8(CLEAN))));
        over.forEach((message, bytes) -> assertThatThrownBy(() -> Read.values("ae", bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
    }

    @Test
    void aFileInTwoEncodingsIsRefusedAndThePlanCanNameAnother() throws IOException {
        var mixed = new ByteArrayOutputStream();
        mixed.write(utf8(CLEAN));
        mixed.write("S1,3,Urée,,,\n".getBytes("windows-1252"));
        assertThatThrownBy(() -> Read.values("lb.csv", mixed.toByteArray())).hasMessageContaining("line 4");
        assertThat(Read.records(
                                "ae.csv",
                                "USUBJID,AETERM\nS1,頭痛\n".getBytes("Shift_JIS"),
                                Read.settings("encoding: Shift_JIS"))
                        .get(0)
                        .values()
                        .get("AETERM"))
                .isEqualTo("頭痛");
    }

    private static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }
}
