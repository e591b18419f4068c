package org.trialstream.blinding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.events.Service;
import org.trialstream.plan.Blinding;
import org.trialstream.plan.Plans;

class ClearedOutputsTest {
    @ParameterizedTest
    @CsvSource({"B1641003, OUTCOME", "A9421018, SAFETY"})
    void aTableOfThoseStillInTheStudyTellsOfOutcomes(String preset, Content expected) {
        var cleared = new ClearedOutputs(Plans.preset(preset), Blinding.RESULTS_HIDDEN);

        assertThat(cleared.of(Service.SAFETY, "lab-range")).isEqualTo(expected);
    }
}
