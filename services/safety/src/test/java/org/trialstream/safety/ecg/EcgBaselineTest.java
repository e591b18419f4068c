package org.trialstream.safety.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.total;
import static org.trialstream.safety.ecg.EcgTablesTest.ecg;
import static org.trialstream.safety.ecg.EcgTablesTest.fromTo;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** At 60 beats a minute QT and both corrections are equal. */
class EcgBaselineTest {
    /** The worst ECG is an unscheduled one between two others. A9421018 goes by the grades of CTCAE 4.03. */
    @ParameterizedTest(name = "{0}: from {1} to {2}")
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 B1641004 | 450 | 451 | At most 450      | Above 450 to 480
            B1641003 B1641004 | 480 | 481 | Above 450 to 480 | Above 480 to 500
            B1641003 B1641004 | 500 | 501 | Above 480 to 500 | Above 500
            B1641003 B1641004 | 501 | 450 | Above 500        | At most 450
            A9421018          | 449 | 450 | Grade 0          | Grade 1
            A9421018          | 480 | 481 | Grade 1          | Grade 2
            A9421018          | 500 | 501 | Grade 2          | Grade 3
            """)
    void shiftsToTheWorstQtc(String presets, int baseline, int worst, String from, String to) {
        for (String preset : presets.split(" ")) {
            Trial trial = ecg(fromTo(preset, "HR=60 QT=" + baseline, "HR=60 QT=400"), "S", 15, "HR=60 QT=400");
            TrialResults results =
                    ecg(trial, "S", 9, "HR=60 QT=" + worst, "VISIT=Unscheduled").run(new EcgOutputs());

            assertThat(Stream.of("QTCF", "QTCB").map(test -> total(results, "qtc-shift", test, from, to)))
                    .as(preset)
                    .containsExactly(1, 1);
        }
    }

    /** A9421018 6.4. */
    @ParameterizedTest
    @CsvSource({"B1641003, 2", "B1641004, 2", "B0601002, 2", "A9421018, 1"})
    void onePlanSummarisesOnlyThoseWithABaselineAndALaterEcg(String preset, int subjects) {
        Trial trial = fromTo(preset, "HR=60 QT=400", "HR=60 QT=410")
                .treated("before", "A")
                .treated("after", "A");
        TrialResults results = ecg(ecg(trial, "before", 1, "HR=60 QT=420"), "after", 8, "HR=60 QT=430")
                .run(new EcgOutputs());

        assertThat(Stream.of("Baseline", "DAY 8").map(visit -> total(results, "eg-by-visit", "QTCF", visit, "value")))
                .containsExactly(subjects, subjects);
    }
}
