package org.trialstream.safety.labs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.safety.Checks.total;
import static org.trialstream.safety.labs.GradingTest.lab;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class LabPeriodTest {
    /** The only dose is at 09:00 on day 1. CA209743 6.1 and 7.6.10; B1641003 and B1641004 3.4.1 and 3.5.1. */
    @ParameterizedTest(name = "{0}: {1} at {2}")
    @CsvSource(delimiter = '|', textBlock = """
            CA209743          | @1       | Cycle 1 Day 1    | baseline
            CA209743          | @1       | Unscheduled      | baseline
            CA209743          | @1T09:00 | Cycle 1 Day 1    | baseline
            CA209743          | @1T09:01 | Cycle 1 Day 1    | on treatment
            CA209743          | @2       | Unscheduled      | on treatment
            CA209743          | @31      | Follow-up        | on treatment
            CA209743          | @32      | Follow-up        | neither
            B1641003 B1641004 | @1       | Cycle 1 Day 1    | baseline
            B1641003 B1641004 | @1       | Unscheduled      | on treatment
            B1641003 B1641004 | @1       | End of Treatment | on treatment
            B1641003 B1641004 | @1T08:59 | Unscheduled      | baseline
            B1641003 B1641004 | @1T09:01 | Cycle 1 Day 1    | on treatment
            B1641003 B1641004 | @31      | Follow-up        | on treatment
            B1641003 B1641004 | @32      | Follow-up        | neither
            B0601002 A9421018 | @1       | Cycle 1 Day 1    | baseline
            B0601002 A9421018 | @400     | Follow-up        | on treatment
            """)
    void aResultIsTheBaselineOrOnTreatmentOrNeither(String presets, String taken, String visit, String place) {
        for (String preset : presets.split(" ")) {
            TrialResults results = Trial.of(preset)
                    .enrolled("S", "A")
                    .add("EX", "S", "EXTRT=DRUG; EXDOSE=1; EXSTDTC=@1T09:00; EXENDTC=@1T10:00")
                    .add("LB", "S", lab(-3, "PLAT 200 10^9/L 150 400"))
                    .add("LB", "S", lab(8, "PLAT 40 10^9/L 150 400") + "LBDTC=" + taken + "; VISIT=" + visit)
                    .add("LB", "S", lab(9, "PLAT 100 10^9/L 150 400"))
                    .run(new LabOutputs());

            // The platelets are of grade 0, 3 and 1.
            String from = place.equals("baseline") ? "3" : "0";
            String worst = place.equals("on treatment") ? "3" : "1";
            assertThat(total(results, "lab-grade-shift", "PLAT low", from, worst))
                    .as(preset)
                    .isEqualTo(1);
            assertThat(total(results, "lab-worst-grade", "PLAT low", worst, ""))
                    .as(preset)
                    .isEqualTo(1);
        }
    }
}
