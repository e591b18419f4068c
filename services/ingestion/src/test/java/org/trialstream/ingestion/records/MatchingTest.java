package org.trialstream.ingestion.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.sdtm.Values;

class MatchingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # situation (SEQ:term:key)     | key    | stored              | resent              | what happens to which id
            shuffled                       |        | 1:Rash 2:Cough      | 2:Cough 1:Rash      | ''
            renumbered                     |        | 1:Rash 2:Cough      | 1:Cough 2:Rash      | Renumbered 1, Renumbered 2
            corrected in place             |        | 1:Rash 2:Cough      | 1:Rash 2:Fever      | Edited 2
            the first deleted              |        | 1:Rash 2:Cough      | 1:Cough             | Removed 1, Renumbered 2
            one put in front               |        | 1:Rash              | 1:Fever 2:Rash      | Added, Renumbered 1
            equal twins keep their numbers |        | 1:Rash 2:Rash       | 2:Rash              | Removed 1
            corrected and renumbered       | AESPID | 1:Rash:a 2:Cough:b  | 1:Fever:b 2:Rash:a  | Edited 2, Renumbered 1
            another key at the same number | AESPID | 1:Rash:a            | 1:Fever:b           | Added, Removed 1
            """)
    void onlyRealDifferencesRemain(String situation, String key, String stored, String resent, String expected) {
        var ids = new AtomicLong();
        List<Difference> differences = Matching.between(
                "AE",
                events(stored)
                        .map(values -> new StoredRecord(ids.incrementAndGet(), "AE", values, null))
                        .toList(),
                events(resent)
                        .map(values -> new IncomingRecord("AE", values, null))
                        .toList(),
                Optional.ofNullable(key),
                UnaryOperator.identity());

        assertThat(differences.stream()
                        .map(difference -> difference
                                .toString()
                                .replaceAll("(\\w+)\\[(before=StoredRecord\\[id=(\\d+))?.*", "$1 $3")
                                .strip())
                        .sorted()
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }

    @Test
    void aDeletedParentsQualifierDoesNotPassToTheRecordThatTookItsNumber() {
        var renumbering = new Renumbering();
        renumbering.note(new Difference.Renumbered(
                new StoredRecord(2, "AE", events("2:Cough").findFirst().orElseThrow(), null),
                events("1:Cough").findFirst().orElseThrow()));

        assertThat(Stream.of("1", "2", "3")
                        .map(parent -> renumbering
                                .relinking("SUPPAE")
                                .apply(Values.of(Map.of("USUBJID", "S1", "IDVAR", "AESEQ", "IDVARVAL", parent)))
                                .get("IDVARVAL")))
                .containsExactly("deleted 1", "1", "3");
    }

    private static Stream<Values> events(String text) {
        return Arrays.stream(text.split(" "))
                .map(event -> (event + ":").split(":", -1))
                .map(parts ->
                        Values.of(Map.of("USUBJID", "S1", "AESEQ", parts[0], "AETERM", parts[1], "AESPID", parts[2])));
    }
}
