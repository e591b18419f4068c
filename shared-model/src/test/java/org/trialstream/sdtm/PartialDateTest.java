package org.trialstream.sdtm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartialDateTest {
    @ParameterizedTest
    @CsvSource({
        "2024-02, 2024-02-01, 2024-02-29, D, ",
        "2023-02, 2023-02-01, 2023-02-28, D, ",
        "2024, 2024-01-01, 2024-12-31, M, ",
        "2024---15, 2024-01-01, 2024-12-31, M, ",
        "2024-03--T08:00, 2024-03-01, 2024-03-31, D, ",
        "2024-06-15T16:30, 2024-06-15, 2024-06-15, '', 16:30",
        "2024-06-15 16:30:05.2+02:00, 2024-06-15, 2024-06-15, '', 16:30:05",
        "2024-06-15T-:30, 2024-06-15, 2024-06-15, '', "
    })
    void knowsItsFirstAndLastDay(String text, LocalDate first, LocalDate last, String flag, LocalTime time) {
        PartialDate date = PartialDate.parse(text).orElseThrow();
        assertThat(date.earliest()).isEqualTo(first);
        assertThat(date.latest()).isEqualTo(last);
        assertThat(date.imputationFlag()).isEqualTo(flag);
        assertThat(date.time()).isEqualTo(Optional.ofNullable(time));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2023-02-29",
                "2024-13",
                "2024-00-10",
                "2024-01-00",
                "15/06/2024",
                "20240615",
                "2024-06-15T25:00",
                "UNK"
            })
    void refusesWhatIsNoDate(String text) {
        assertThat(PartialDate.parse(text)).isEmpty();
    }
}
