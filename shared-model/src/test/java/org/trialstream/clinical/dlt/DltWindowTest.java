package org.trialstream.clinical.dlt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;

class DltWindowTest {
    /** The subject is first dosed on 1 January 2024, and last seen on day 20. */
    @ParameterizedTest
    @CsvSource({"@-20, 20", "2023-12, 20", "2023, 20", "'', 20", "2024-01, 1", "@9, 9"})
    void aPageThatSurelyPrecedesTheFirstDoseDoesNotEndTreatment(String date, int daysOnTreatment) {
        Trial trial = Trial.of("B1641003")
                .treated("S", "A")
                .add("VS", "S", "VSDTC=@20")
                .add("DS", "S", "DSSCAT=END OF STUDY; DSSTDTC=" + date);

        assertThat(trial.derive("S", DltWindow.OF).daysOnTreatment()).isEqualTo(daysOnTreatment);
    }
}
