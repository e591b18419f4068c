package org.trialstream.ingestion.edc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Json;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.plan.Plans;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.Values;
import org.trialstream.testkit.SharedFiles;

class EdcSamplesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "transactional",
                "typed-items",
                "rave-snapshot",
                "rave-style-audit",
                "openclinica-style-snapshot",
                "odmlib-1.3.2-snapshot",
                "redcap-repeating",
                "redcap-checkboxes"
            })
    void odmLeavesTheExpectedItems(String sample) throws IOException {
        var batches = new ArrayList<EdcBatch>();
        for (String page : sample.endsWith("audit") ? List.of("-page1", "-page2") : List.of("")) {
            batches.add(odm(sample + page));
        }
        assertThat(items(EdcRows.of(batches)))
                .containsExactlyInAnyOrderElementsOf(SharedFiles.csv("formats/odm/" + sample + ".expected.csv").stream()
                        .filter(row -> !row.get("Value").isEmpty())
                        .map(row -> List.copyOf(row.values()))
                        .toList());
    }

    @Test
    void odm2HasNestedGroupsAndValueElements() throws IOException {
        assertThat(items(EdcRows.of(List.of(odm("cdisc-2.0-snapshot")))))
                .contains(List.of(
                        "1", "SE.MEDHIS", "", "F.MEDHIST", "", "IG.MEDHIST", "2", "I.MH.TERM", "some other problem"));
    }

    @Test
    void anAuditRecordIsFoundByAnIdThatIsDefinedLater() throws IOException {
        assertThat(odm("typed-items").steps())
                .filteredOn(step -> step.item().equals("AETERM"))
                .map(step -> step.audit().user())
                .containsExactly("user1");
    }

    @ParameterizedTest
    @CsvSource({"Insert, exists already", "Update, does not exist"})
    void aTransactionThatContradictsTheDataIsRefused(String type, String message) {
        String xml =
                "<ODM FileType='Transactional'><ClinicalData><SubjectData SubjectKey='1' TransactionType='Insert'/>\n<SubjectData SubjectKey='%s' TransactionType='%s'/></ClinicalData></ODM>"
                        .formatted(type.equals("Insert") ? 1 : 2, type);
        assertThatThrownBy(() -> EdcRows.of(List.of(OdmReader.read("x.xml", new StringReader(xml)))))
                .hasMessageContainingAll("x.xml, line 2", message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void debeziumEndsInTheFinalState(boolean schemas) throws IOException {
        var batches = new ArrayList<EdcBatch>();
        for (String line : Files.readAllLines(
                SharedFiles.path("formats/debezium/" + (schemas ? "with" : "without") + "-schema.ndjson"))) {
            JsonNode record = Json.MAPPER.readTree(line);
            if (record.hasNonNull("value")) {
                batches.add(Debezium.read("event", Json.write(record.get("key")), Json.write(record.get("value")))
                        .batch());
            }
        }
        var mapper = new Mapper(Plans.read("plan", schemas ? "study: X" : """
                study: X
                input:
                  edc:
                    forms:
                      - form: ex
                        domain: EX
                        variables:
                          ID: {item: id}
                          USUBJID: {item: usubjid}
                          EXSEQ: {item: exseq}
                          EXSTDT: {item: exstdt, sentAs: epoch-days}
                          EXDOSE: {item: exdose, sentAs: decimal, scale: 2}
                          NOTE: {item: note}
                          UPDATED_AT: {item: updated_at, sentAs: epoch-micros}""").input());

        assertThat(EdcRows.of(batches).subjects().entrySet().stream()
                        .flatMap(row -> mapper.map(row.getKey(), row.getValue()).values().stream())
                        .map(IncomingRecord::values))
                .containsExactlyElementsOf(SharedFiles.csv("formats/debezium/final-state.expected.csv").stream()
                        .map(row -> Values.of(row.entrySet().stream()
                                .collect(Collectors.toMap(
                                        cell -> cell.getKey().toUpperCase(Locale.ROOT),
                                        cell -> Numbers.canonical(cell.getValue())))))
                        .toList());
    }

    private static EdcBatch odm(String name) throws IOException {
        return OdmReader.read(
                name, new StringReader(Files.readString(SharedFiles.path("formats/odm/" + name + ".xml"))));
    }

    private static List<List<String>> items(EdcRows rows) {
        var items = new ArrayList<List<String>>();
        rows.subjects()
                .values()
                .forEach(subject -> subject.forEach((path, values) -> values.forEach((name, value) -> {
                    if (name.startsWith(":")) {
                        items.add(Stream.concat(path.steps().stream(), Stream.of(name.substring(1), value))
                                .toList());
                    }
                })));
        return items;
    }
}
