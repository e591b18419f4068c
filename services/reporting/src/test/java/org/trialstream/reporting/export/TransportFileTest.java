package org.trialstream.reporting.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialstream.events.Heading;
import org.trialstream.events.Service;
import org.trialstream.plan.Plans;
import org.trialstream.reporting.report.StudyOutput;

class TransportFileTest {
    private static TransportFile file(String name, String label, String value) {
        var heading = new Heading(
                "T",
                Heading.Kind.DATASET,
                Service.SAFETY,
                1,
                "",
                List.of(),
                List.of(),
                List.of(new Heading.Column(name, label, Heading.Type.TEXT)),
                List.of(),
                Plans.preset("B1641003").display(),
                null);
        return new TransportFile(new StudyOutput("adxx", heading, List.of(), List.of(List.of(value))));
    }

    @Test
    void limitsCountBytesAndNothingIsCutToFit() {
        assertThat(file("ABCDEFGH", "e".repeat(40), "é".repeat(100)).obstacle(TransportFile.Version.V5))
                .isEmpty();
        Map.of(
                        file("ABCDEFGHI", "", ""), "the name ABCDEFGHI has 9 bytes, and the limit is 8",
                        file("AVAL", "é".repeat(40), ""), "the label of AVAL has 80 bytes, and the limit is 40",
                        file("AVAL", "", "é".repeat(101)), "a value of AVAL has 202 bytes, and the limit is 200")
                .forEach((file, message) -> {
                    assertThatThrownBy(() ->
                                    file.write(TransportFile.Version.V5, Instant.EPOCH, new ByteArrayOutputStream()))
                            .hasMessageContaining(message);
                    assertThat(file.obstacle(TransportFile.Version.V8)).isEmpty();
                });
    }
}
