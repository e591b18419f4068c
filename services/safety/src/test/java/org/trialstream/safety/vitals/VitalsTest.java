package org.trialstream.safety.vitals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.total;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class VitalsTest {
    private static String result(String domain, String test, int day, Object value) {
        return domain + "TESTCD=" + test + "; " + domain + "STRESC=" + value + "; " + domain + "DTC=@" + day
                + "; VISIT=" + (day < 0 ? "Screening" : "Day " + day) + "; ";
    }

    private static TrialResults measured(String preset) {
        return Trial.of(preset)
                .treated("S", "A")
                .add("VS", "S", result("VS", "SYSBP", -1, 120) + "VSPOS=Supine")
                .add("VS", "S", result("VS", "SYSBP", -1, 100) + "VSPOS=Standing")
                .add("VS", "S", result("VS", "SYSBP", 8, 130) + "VSPOS=Supine")
                .add("VS", "S", result("VS", "SYSBP", 40, 90) + "VSPOS=Supine")
                .add("VS", "S", result("VS", "WEIGHT", -1, 70) + "VSSTRESU=kg")
                .add("VS", "S", result("VS", "WEIGHT", 8, 154) + "VSSTRESU=stone")
                .add("VS", "S", result("VS", "WEIGHT", 20, 67) + "VSSTRESU=kg; VISIT=End of Treatment")
                .run(new VitalOutputs());
    }

    @ParameterizedTest
    @CsvSource({"B1641003, false", "B1641004, false", "B0601002, true"})
    void summarisesEachPositionApart(String preset, boolean hasDayForty) {
        TrialResults results = measured(preset);

        assertThat(results.value("vs-by-visit", "SYSBP, SUPINE", "DAY 8", "change", "A", "mean"))
                .isEqualTo(10);
        assertThat(results.cells("vs-by-visit").stream()
                        .anyMatch(cell -> cell.row().equals("DAY 40")))
                .isEqualTo(hasDayForty);
        assertThat(results.row("advs", "VSSEQ=6")).containsEntry("CHG", "");
        assertThat(results.checks("S")).containsExactly("vital-unit-unexpected");
        assertThat(Stream.of("value", "change")
                        .map(column -> results.value("vs-by-visit", "WEIGHT", "END OF TREATMENT", column, "A", "mean")))
                .containsExactly(67.0, -3.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "CA209743"})
    void listsEveryMeasurementAndFlagsThoseOutsideThePeriod(String preset) {
        TrialResults results = measured(preset);

        assertThat(results.dataset("vs-listing"))
                .extracting(row -> row.get("AVAL") + row.get("OUTTRTFL"))
                .containsExactlyInAnyOrder("120Y", "100Y", "130", "90Y", "70Y", "154", "67");
        if (preset.equals("CA209743")) {
            assertThat(column(results, "vs-baseline-listing", "AVAL")).containsExactly("100", "120", "70");
        }
    }

    @ParameterizedTest(name = "{0} from {1} to {2}")
    @CsvSource({
        "SYSBP, 119, 90, ",
        "SYSBP, 100, 89, <90",
        "SYSBP, 130, 100, <=BASE - 30",
        "SYSBP, 130, 160, >=BASE + 30",
        "DIABP, 69, 50, ",
        "DIABP, 60, 49, <50",
        "DIABP, 80, 60, <=BASE - 20",
        "DIABP, 80, 100, >=BASE + 20",
        "PULSE, 60, 40, ",
        "PULSE, 60, 39, <40",
        "PULSE, 60, 120, ",
        "PULSE, 60, 121, >120"
    })
    void findsOutliers(String test, int baseline, int value, String limit) {
        TrialResults results = Trial.of("A9421018")
                .treated("S", "A")
                .add("VS", "S", result("VS", test, -1, baseline))
                .add("VS", "S", result("VS", test, 8, value))
                .add("VS", "S", result("VS", "PULSE", 9, 150) + "VSPOS=STANDING")
                .run(new VitalOutputs());
        List<String> expected = Stream.ofNullable(limit).toList();
        assertThat(results.cells("vs-outliers").stream()
                        .filter(cell -> cell.group().equals("A")
                                && cell.statistic().equals("pct")
                                && cell.value().text().equals("100"))
                        .map(cell -> cell.row().split(",")[0]))
                .containsExactlyElementsOf(expected);
        assertThat(column(results, "vs-outliers-listing", "CRIT").stream().map(words -> words.split(",")[0]))
                .containsExactlyElementsOf(expected);
    }

    @Test
    void followsVentricularFunction() {
        TrialResults results = Trial.of("B0601002")
                .treated("1", "A")
                .treated("2", "A")
                .add("CM", "1", "CMDECOD=Doxorubicin hydrochloride")
                .add("CV", "1", result("CV", "LVEF", -5, 60) + "CVSTRESU=%")
                .add("CV", "1", result("CV", "LVEF", 90, 48) + "CVSTRESU=%")
                .add("CV", "1", result("CV", "WALLMOT", 90, "HYPOKINETIC"))
                .add("CV", "2", result("CV", "LVEF", 90, 70) + "CVSTRESU=%")
                .run(new VitalOutputs());
        assertThat(results.value("echo-by-visit", "LVEF (%)", "DAY 90", "value", "A", "mean"))
                .isEqualTo(59);
        assertThat(results.value("echo-by-visit-anthracycline", "LVEF (%)", "DAY 90", "value", "A", "mean"))
                .isEqualTo(48);
        assertThat(results.value("echo-by-visit-anthracycline", "LVEF (%)", "DAY 90", "change", "A", "mean"))
                .isEqualTo(-12);
        assertThat(column(results, "echo-listing", "AVALC", "USUBJID=1")).containsExactly("60", "48", "HYPOKINETIC");
        for (String volume : List.of("LVESV", "LVEDV")) {
            TrialResults volumes = Trial.of("B0601002")
                    .treated("1", "A")
                    .add("CV", "1", result("CV", volume, -5, 50) + "CVSTRESU=mL")
                    .add("CV", "1", result("CV", volume, 90, 65) + "CVSTRESU=mL")
                    .run(new VitalOutputs());
            assertThat(volumes.value("echo-by-visit", volume + " (mL)", "DAY 90", "change", "A", "mean"))
                    .isEqualTo(15);
        }
    }

    @Test
    void countsAndListsAbnormalExaminations() {
        Function<String, TrialResults> under = preset -> Trial.of(preset)
                .treated("S", "A")
                .add("PE", "S", result("PE", "SKIN", -1, "Scar"))
                .add("PE", "S", result("PE", "SKIN", -1, "Normal"))
                .add("PE", "S", result("PE", "LUNGS", -1, "NORMAL"))
                .add("PE", "S", result("PE", "LUNGS", 8, "Wheeze"))
                .add("PE", "S", result("PE", "SKIN", 8, "NORMAL"))
                .run(new VitalOutputs());
        assertThat(Stream.of("LUNGS", "SKIN")
                        .map(system -> total(under.apply("B1641003"), "pe-abnormal", "", system, "")))
                .containsExactly(1, 0);
        assertThat(Stream.of("LUNGS", "SKIN")
                        .map(system -> total(under.apply("B1641004"), "pe-abnormal", "", system, "")))
                .containsExactly(0, 1);
        assertThat(column(under.apply("CA209743"), "pe-listing", "AVALC")).containsExactly("Scar");
        assertThat(under.apply("B0601002").dataset("pe-listing")).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({"B1641003, 2, 1 2 1 4", "B1641004, 2, 1 2 1 4", "B0601002, 4, 1 2", "A9421018, 4, 1 2"})
    void shiftsEcogToTheWorstScore(String preset, String worst, String listed) {
        Trial trial =
                Trial.of(preset).treated("1", "A").treated("2", "A").add("RS", "2", result("RS", "ECOG101", -1, 2));
        Map.of(-1, 1, 8, 2, 15, 1, 40, 4)
                .forEach((day, score) -> trial.add("QS", "1", result("QS", "ECOG", day, score)));
        TrialResults results = trial.run(new VitalOutputs());
        assertThat(results.value("ecog-shift", "ECOG", "1", worst, "A", "pct")).isEqualTo(50);
        assertThat(total(results, "ecog-shift", "ECOG", "2", "missing")).isEqualTo(1);
        assertThat(column(results, "ecog-listing", "AVAL")).containsExactly(listed.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "TEMP, 37, C, 102.2, °F, 39, 2",
        "TEMP, 98.6, F, 36, °C, 36, -1",
        "WEIGHT, 45, kg, 100, lb, 45.359237, 0.359237",
        "HEIGHT, 70, in, 1.8, m, 180, 2.2"
    })
    void convertsToTheUsualUnit(
            String test,
            String before,
            String beforeUnit,
            String after,
            String afterUnit,
            double value,
            double change) {
        TrialResults results = Trial.of("B1641003")
                .treated("S", "A")
                .add("VS", "S", result("VS", test, -1, before) + "VSSTRESU=" + beforeUnit)
                .add("VS", "S", result("VS", test, 8, after) + "VSSTRESU=" + afterUnit)
                .run(new VitalOutputs());
        Map<String, String> row = results.row("advs", "VSSEQ=2");
        assertThat(Double.parseDouble(row.get("AVAL"))).isCloseTo(value, within(1e-5));
        assertThat(Double.parseDouble(row.get("CHG"))).isCloseTo(change, within(1e-5));
        assertThat(results.checks("S")).isEmpty();
    }
}
