package org.trialstream.clinical;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;

class BaselineTest {
    /** Records are numbered from 1 in the order given; the first dose is on day 1. */
    private static String baseline(String preset, String doseTime, String records) {
        Trial trial = Trial.of(preset)
                .add("EX", "S", "EXTRT=X; EXDOSE=1; EXSTDTC=@1" + (doseTime == null ? "" : "T" + doseTime));
        for (String record : records.split(",")) {
            String[] parts = record.strip().split("/");
            trial.add(
                    "LB",
                    "S",
                    "LBDTC=" + parts[0] + "; VISIT=" + parts[1] + "; LBTPT=" + (parts.length > 2 ? parts[2] : ""));
        }
        return trial.derive(
                        "S",
                        subject -> Baseline.of(subject, subject.records("LB"), record -> Timing.of(subject, record)))
                .map(record -> record.text("LBSEQ"))
                .orElse(null);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | situation                         | dose  | records                              | baseline
            B1641003 | unscheduled visits count          |       | @-2/Unscheduled, @-9/Screening       | 1
            B1641003 | planned on day 1, untimed         |       | @-9/Screening, @1/C1D1               | 2
            B1641004 | unscheduled on day 1, untimed     | 09:00 | @-9/Screening, @1/Unscheduled        | 1
            B1641004 | unscheduled, timed before         | 09:00 | @-9/Screening, @1T08:00/Unscheduled  | 2
            B1641003 | planned before, taken after       | 09:00 | @-9/Screening, @1T09:30/C1D1         | 1
            B1641003 | planned after the dose            |       | @1/C1D1/Pre-dose, @1/C1D1/1h post    | 1
            A9421018 | time points that are bare times   |       | @1/C1D1/0 h, @1/C1D1/0.5 hr          | 1
            B1641003 | End of Treatment                  | 09:00 | @-9/Screening, @1T08:00/EOT          | 1
            B1641003 | a month that holds the first dose |       | 2024-01/Screening                    |
            B0601002 | the planned Baseline visit first  |       | @-3/Baseline, @-1/Unscheduled        | 1
            B0601002 | else the last value               |       | @-9/Screening, @-1/Unscheduled       | 2
            A9421018 | the same minute is not before     | 09:00 | @-1/Screening, @1T09:00/C1D1         | 1
            CA209743 | the same minute                   | 09:00 | @-1/Screening, @1T09:00/C1D1         | 2
            CA209743 | a minute later                    | 09:00 | @-1/Screening, @1T09:01/C1D1         | 1
            CA209743 | unscheduled on day 1, untimed     | 09:00 | @-1/Screening, @1/Unscheduled        | 2
            CA209743 | a tie takes the first record      |       | @-1/Screening, @-1/Screening         | 1
            """)
    void picksTheLastAssessmentBeforeTheFirstDose(
            String preset, String situation, String doseTime, String records, String expected) {
        assertThat(baseline(preset, doseTime, records)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"B1641003, Pre-dose, UNSCHEDULED", "B1641003, 1h post-dose, SCHEDULED", "A9421018, Pre-dose, SCHEDULED"
    })
    void aLatePreDoseValueBecomesUnscheduled(String preset, String timePoint, Timing.Visit expected) {
        Trial trial = Trial.of(preset)
                .add("EX", "S", "EXTRT=X; EXDOSE=1; EXSTDTC=@1T09:00")
                .add("VS", "S", "VSDTC=@1T10:00; VISIT=C1D1; VSTPT=" + timePoint);
        Timing timing = trial.derive(
                "S", subject -> Timing.of(subject, subject.records("VS").get(0)));
        assertThat(timing.kind()).isEqualTo(expected);
        assertThat(timing.phase()).isEqualTo(Timing.Phase.POST_DOSE);
    }
}
