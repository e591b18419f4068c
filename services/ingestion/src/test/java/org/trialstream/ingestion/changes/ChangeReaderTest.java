package org.trialstream.ingestion.changes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.events.Json;
import org.trialstream.ingestion.edc.Debezium;
import org.trialstream.ingestion.edc.EdcRows;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.Edits;
import org.trialstream.ingestion.records.StoredRecord;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Values;
import org.trialstream.testkit.SharedFiles;

class ChangeReaderTest {
    private static final String REQUEST = """
            {"id": "a", "actor": "site", "changes": [
              {"op": "upsert", "domain": "ae", "record": {"usubjid": "S1", "AESEQ": 3.0, "AETERM": "Rash"}},
              {"op": "patch", "domain": "AE", "record": {"USUBJID": "S1", "AESEQ": "3", "AETOXGR": 2}},
              {"op": "upsert", "domain": "AE", "key": "k", "record": {"USUBJID": "S2", "AETERM": "Cough"}},
              {"op": "delete", "domain": "AE", "key": "gone"}]}""";

    private final ChangeReader reader = new ChangeReader("changes", InputSettings.NONE);

    @Test
    void changesApplyInOrderAndAKeyFollowsItsRecordToAnotherSubject() {
        var moved = new StoredRecord(7, "AE", Values.of(Map.of("USUBJID", "S1", "AETERM", "Cough")), "k");
        var notes = new ArrayList<String>();

        assertThat(Edits.apply(reader.read("X", REQUEST.getBytes(UTF_8)).edits(), List.of(moved), notes::add))
                .containsExactly(
                        new Difference.Removed(moved),
                        new Difference.Added(
                                new IncomingRecord(
                                        "AE",
                                        Values.of(Map.of(
                                                "USUBJID", "S1", "AESEQ", "3", "AETERM", "Rash", "AETOXGR", "2")),
                                        null),
                                null),
                        new Difference.Added(
                                new IncomingRecord("AE", Values.of(Map.of("USUBJID", "S2", "AETERM", "Cough")), null),
                                "k"));
        assertThat(notes).containsExactly("changes, change 4, line 5: there is no such record to delete");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "changes"      | "chnages"                | Did you mean 'changes'
            "AESEQ": 3.0,  | ''                       | change 1, line 2: the record has no AESEQ
            "Rash"         | {"a": 1}                 | must be text, a number or null
            "Rash"         | "Rash", "aeterm": "Itch" | AETERM is there twice
            "Rash"         | "Ra\\u0000sh"            | NUL
            "USUBJID": "S2"| "X": 1                   | change 3, line 4: USUBJID is empty
            """)
    void aBrokenChangeIsNamed(String from, String to, String message) {
        assertThatThrownBy(() -> reader.read("X", REQUEST.replace(from, to).getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damagedRequestsAndEnvelopesAreReadOrRefusedCleanly() throws IOException {
        byte[] envelope = Json.write(Json.MAPPER
                .readTree(Files.readAllLines(SharedFiles.path("formats/debezium/with-schema.ndjson"))
                        .get(0))
                .get("value"));
        var random = new Random(8);
        int refused = 0;
        for (int i = 0; i < 4000; i++) {
            byte[] damaged = i % 2 == 0 ? REQUEST.getBytes(UTF_8) : envelope.clone();
            damaged[random.nextInt(damaged.length)] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : damaged[random.nextInt(damaged.length)];
            try {
                if (i % 2 == 0) {
                    Edits.apply(reader.read("X", damaged).edits(), List.of(), note -> {});
                } else {
                    EdcRows.of(List.of(Debezium.read("event", "{\"id\": 1}".getBytes(UTF_8), damaged)
                            .batch()));
                }
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 3900);
    }
}
