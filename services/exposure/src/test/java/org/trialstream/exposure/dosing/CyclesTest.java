package org.trialstream.exposure.dosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trialstream.exposure.dosing.Pages.assertMean;
import static org.trialstream.exposure.dosing.Pages.assertOne;
import static org.trialstream.exposure.dosing.Pages.dose;
import static org.trialstream.exposure.dosing.Pages.total;
import static org.trialstream.exposure.dosing.Pages.weighing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class CyclesTest {
    /** 6.5.3 to 6.5.3.2. Cycles 3, 4 and 6 have no dose, and only Cycle 4's page has no date. */
    @ParameterizedTest
    @CsvSource({"B1641003, Cohort 2, MK-3475, 21", "B1641004, Level 1, MOGAMULIZUMAB, 28"})
    void aCycleStartsWithADoseElseItsPageElseItsVitalSigns(String preset, String arm, String partner, int length) {
        String drug = "PF-05082566";
        List<Integer> starts = List.of(1, length + 2, 2 * length + 5, 3 * length + 6, 4 * length + 7);
        Trial trial = weighing(80, preset, arm)
                .add("VS", "S1", "VSTESTCD=PULSE; VISIT=CYCLE 2 DAY 1; VSDTC=@" + (starts.get(1) - 1))
                .add("VS", "S1", "VSTESTCD=PULSE; VISIT=CYCLE 3 DAY 1; VSDTC=@" + (starts.get(2) - 1))
                .add("VS", "S1", "VSTESTCD=PULSE; VISIT=CYCLE 4 DAY 1; VSDTC=@" + starts.get(3))
                .add("EX", "S1", "EXTRT=PF-05082566; EXDOSE=0; VISIT=CYCLE 4 DAY 1");
        for (int cycle : List.of(1, 2, 5)) {
            dose(trial, partner, cycle, 1, starts.get(cycle - 1), 80);
            dose(trial, drug, cycle, 1, starts.get(cycle - 1) + cycle - 1, 72);
        }
        dose(trial, drug, 3, 1, starts.get(2), 0);
        dose(trial, drug, 6, 1, 5 * length + 20, 0);
        TrialResults results = trial.run(new ExposureOutputs());

        int end = starts.get(4) + length - 1;
        assertThat(results.dataset("cycle-listing", "EXTRT=" + drug))
                .extracting(row -> row.get("ASTDT") + " " + row.get("AENDT"))
                .isEqualTo(IntStream.range(0, 5)
                        .mapToObj(i -> Trial.day(starts.get(i)) + " " + Trial.day(i < 4 ? starts.get(i + 1) - 1 : end))
                        .toList());
        for (String each : List.of(drug, partner)) {
            assertThat(Double.valueOf(results.row("adex", "PARCAT1=" + each, "PARAMCD=INTDURW")
                            .get("AVAL")))
                    .isCloseTo(end / 7.0, within(1e-6));
        }
        assertMean(results, "exposure", drug, "duration-weeks", (starts.get(4) + 4 - 1 + length) / 7.0);
        assertMean(results, "exposure", drug, "cumulative-dose", 3 * 0.9);
    }

    /** B0601002 7.2.3, A9421018 6.1. */
    @ParameterizedTest
    @CsvSource({"B0601002, PF-04518600, 14", "A9421018, GEMCITABINE, 28"})
    void aCycleStartsWithItsFirstDoseAndNotItsFirstVisit(String preset, String drug, int length) {
        Trial trial = weighing(80, preset, "A");
        dose(trial, drug, 1, 1, 1, 100);
        dose(trial, drug, 2, 1, length + 1, 0);
        dose(trial, drug, 2, 8, length + 8, 100);

        assertThat(trial.run(new ExposureOutputs()).row("cycle-listing", "CYCLE=2"))
                .containsEntry("ASTDT", Trial.day(length + 8).toString())
                .containsEntry("DAYS", String.valueOf(length));
    }

    /**
     * S1 starts Cycle 3 two days late, has 60% in Cycle 4, skips the last dose of Cycle 5 and misses one of unknown date
     * in Cycle 6. S2 has one dose. With one dose in a cycle, S1 never starts Cycle 5.
     */
    @ParameterizedTest
    @CsvSource({
        "B0601002, 250 mg, PF-04518600, 250, mg, 14, 1, 5, Adverse event",
        "A9421018, A, NAB-PACLITAXEL, 125, mg/m2, 28, 3, 6, Drug-related adverse event"
    })
    void countsAndListsCyclesWithTheirChanges(
            String preset,
            String arm,
            String drug,
            int planned,
            String unit,
            int length,
            int doses,
            int started,
            String reason) {
        String page =
                "EXTRT=" + drug + "; EXDOSU=" + unit + "; EXDOSE=" + planned + "; VISIT=CYCLE %d DAY %d; EXSTDTC=@%d; ";
        Trial trial = weighing(80, preset, arm).enrolled("S2", arm).add("EX", "S2", page.formatted(1, 1, 1));
        for (int cycle = 1; cycle <= 6; cycle++) {
            for (int week = 0; week < doses; week++) {
                String change = switch (cycle) {
                    case 4 -> "EXDOSE=" + planned * 3 / 5;
                    case 5 -> week == doses - 1 ? "EXDOSE=0; EXADJ=Drug-related AE" : "";
                    case 6 -> week == 0 ? "EXMISS=1; EXADJ=Holiday" : "";
                    default -> "";
                };
                int day = 1 + 7 * week;
                trial.add(
                        "EX",
                        "S1",
                        page.formatted(cycle, day, (cycle - 1) * length + day + (cycle > 2 ? 2 : 0)) + change);
            }
        }
        TrialResults results = trial.run(new ExposureOutputs());

        assertThat(Stream.of("total", "cycle-1", "cycle-2").map(row -> total(results, "cycles", drug, row, "n")))
                .containsExactly(started + 1.0, 2.0, 1.0);
        assertThat(Stream.of("median", "min", "max")
                        .map(statistic -> total(results, "cycles", drug, "started", statistic)))
                .containsExactly((started + 1) / 2.0, 1.0, (double) started);
        assertThat(Stream.of("delay", "reduction", "interruption")
                        .map(change -> total(results, "cycles", drug, "before-" + change, "median")))
                .containsExactly(2.0, 3.0, 4.0);
        assertOne(
                results,
                "dose-interruptions",
                drug,
                "2",
                "known-date",
                "unknown-date",
                "reason: " + reason,
                "reason: Other");
        assertThat(results.dataset("cycle-listing", "USUBJID=S1"))
                .extracting(row -> row.get("DELAYED") + row.get("REDUCED") + row.get("INTERRUP"))
                .startsWith("NNN", "NNN", "YNN", "NYN", "NNY");
        assertThat(results.row("cycle-listing", "CYCLE=2")).containsEntry("DAYS", String.valueOf(length + 2));
        assertThat(results.row("cycle-listing", "CYCLE=4"))
                .containsEntry("PLANNED", String.valueOf(planned * doses))
                .containsEntry("GIVEN", String.valueOf(planned * doses * 3 / 5))
                .containsEntry("PERCENT", "60");
    }
}
