package org.trialstream.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class InterimMonitoringTest {
    /** So many events in each arm, spread over days 2 to 51, in arms of one size; the rest are censored on day 60. */
    private static Trial trial(String preset, int inA, int inB, String step, String... settings) {
        Trial trial = Trial.of(
                preset,
                Stream.concat(Stream.of("control: A"), Stream.of(settings)).toArray(String[]::new));
        int size = Math.max(inA, inB) + 20;
        Map.of("A", inA, "B", inB).forEach((arm, events) -> {
            for (int i = 0; i < size; i++) {
                int day = 2 + 50 * i / events;
                Courses.add(
                        trial,
                        arm + i,
                        arm,
                        "dose60 " + (i < events ? step.replace("#", String.valueOf(day)) : "SD60"));
            }
        });
        return trial;
    }

    private static String looks(String interim, String rest) {
        return "survival: {monitoring: {looks: [{cut: interim-1, " + interim + "}, {cut: final, events: " + rest
                + "}]}}";
    }

    private static String verdict(TrialResults results, String output, String row) {
        return results.cell(output, "", row, "", "B", "verdict").text();
    }

    @Test
    void theLiveViewHasPlannedBoundariesAndPooledEventsButNoDecision() {
        for (String cut : List.of("title: live", "cut: safety-review")) {
            TrialResults results =
                    trial("A9421018", 30, 4, "PD#", "cutoff: @70", cut).run();
            assertThat(results.cell("pfs-decision", "", "decision", "", "Total", "verdict")
                            .toString())
                    .contains("only on a frozen cut");
            assertThat(results.value("pfs-events", "", "events", "final", "Total", "pct"))
                    .isCloseTo(100.0 * 34 / 57, within(1e-12));
            assertThat(results.cells("pfs-events"))
                    .allMatch(cell -> cell.group().equals("Total"));
            assertThat(results.value("pfs-boundaries", "", "efficacy", "interim-1", "B", "z"))
                    .isCloseTo(-1.836, within(5e-4));
            assertThat(results.value("pfs-boundaries", "", "efficacy", "final", "B", "hazard-ratio"))
                    .isCloseTo(0.701, within(5e-4));
            assertThat(results.value("pfs-boundaries", "", "efficacy", "final", "B", "p"))
                    .isCloseTo(0.0903, within(5e-5));
            assertThat(results.value("pfs-boundaries", "", "alpha", "final", "B", "spent"))
                    .isCloseTo(0.067, within(5e-4));
            assertThat(results.value("pfs-boundaries", "", "futility", "interim-1", "B", "z"))
                    .isCloseTo(-0.429, within(5e-4));
            assertThat(results.value("pfs-boundaries", "", "futility", "interim-1", "B", "hazard-ratio"))
                    .isCloseTo(0.863, within(5e-4));
        }
    }

    /** As printed in A9421018 5.2.2 and in Table 5-1 of CA209743. */
    @ParameterizedTest(name = "{0} {2} {3} {4}")
    @CsvSource({
        "A9421018, pfs, efficacy, interim-1, z, -1.836",
        "A9421018, pfs, efficacy, interim-1, p, 0.033",
        "A9421018, pfs, efficacy, interim-1, hazard-ratio, 0.533",
        "A9421018, pfs, efficacy, final, z, -1.339",
        "A9421018, pfs, efficacy, final, hazard-ratio, 0.701",
        "A9421018, pfs, futility, interim-1, z, -0.429",
        "A9421018, pfs, futility, interim-1, hazard-ratio, 0.863",
        "A9421018, pfs, futility, final, z, -1.339",
        "A9421018, pfs, futility, final, hazard-ratio, 0.701",
        "CA209743, os, efficacy, interim-1, p, 0.030",
        "CA209743, os, efficacy, final, p, 0.041"
    })
    void thePlannedBoundariesAreThePrintedOnes(
            String preset, String endpoint, String boundary, String look, String scale, double printed) {
        TrialResults results = trial(preset, 1, 1, "death#").run();

        assertThat(results.value(endpoint + "-boundaries", "", boundary, look, "B", scale))
                .isCloseTo(printed, within(5e-4));
    }

    /** CA209743 7.5.10. */
    @ParameterizedTest
    @CsvSource({"300, 103, efficacy", "202, 201, continue"})
    void aTrialStoppedAtTheInterimHasThatPValueAsItsPrimary(int inA, int inB, String verdict) {
        TrialResults results = trial("CA209743", inA, inB, "death#", "cutoff: @70", "cut: interim-1")
                .run();

        assertThat(verdict(results, "os-decision", "decision")).isEqualTo(verdict);
        if (verdict.equals("efficacy")) {
            assertThat(results.value("os-decision", "primary-p", "B", "p"))
                    .isLessThan(0.03)
                    .isEqualTo(results.value("os", "log-rank", "B", "p"));
        } else {
            assertThat(results.cells("os-decision"))
                    .noneMatch(cell -> cell.row().equals("primary-p"));
        }
    }

    @Test
    void theForecastIsOfTheNextLook() {
        TrialResults results = trial("A9421018", 30, 4, "PD#", "cutoff: @60").run();
        assertThat(results.cell("pfs-forecast", "", "reached", "interim-1", "Total", "date")
                        .text())
                .isEqualTo(Trial.day(50).toString());
        // 34 events in about 4,800 days at risk; 23 of the 66 left then take ln(66/43) / rate, some 60 days.
        List<LocalDate> dates = Stream.of("lower", "estimate", "upper")
                .map(statistic ->
                        LocalDate.parse(results.cell("pfs-forecast", "", "forecast", "final", "Total", statistic)
                                .text()))
                .toList();
        assertThat(dates.get(1)).isBetween(Trial.day(112), Trial.day(128));
        assertThat(dates.get(0)).isBetween(Trial.day(85), Trial.day(105));
        assertThat(dates.get(2)).isBetween(Trial.day(145), Trial.day(185));
    }

    @ParameterizedTest
    @CsvSource({
        "28, 6, PD#, efficacy",
        "19, 15, PD#, continue",
        "17, 17, PD#, futility",
        "28, 6, centralPD# siteSD60, inconsistent"
    })
    void theInterimVerdictNeedsBothEvaluators(int inA, int inB, String step, String verdict) {
        TrialResults results = trial("A9421018", inA, inB, step, "cutoff: @70", "cut: interim-1")
                .run();
        assertThat(verdict(results, "pfs-decision", "decision")).isEqualTo(verdict);
        assertThat(verdict(results, "pfs-decision", "then-os")).isEqualTo("not-tested");
        assertThat(results.cells("pfs-decision").stream()
                        .anyMatch(cell -> cell.row().equals("primary-p")))
                .isEqualTo(verdict.equals("efficacy"));
        assertThat(results.footnotes("pfs-decision")).anyMatch(note -> note.contains("does not stop"));
    }

    @ParameterizedTest
    @CsvSource({"45, 12, efficacy, efficacy", "29, 28, not-significant, not-tested"})
    void overallSurvivalIsTestedOnlyAfterPfs(int inA, int inB, String pfs, String os) {
        TrialResults results = trial(
                        "A9421018",
                        inA,
                        inB,
                        "death#",
                        "cutoff: @70",
                        "cut: final",
                        looks("events: 34, observedEvents: 34", "57"))
                .run();
        assertThat(verdict(results, "pfs-decision", "decision")).isEqualTo(pfs);
        assertThat(verdict(results, "pfs-decision", "then-os")).isEqualTo(os);
        assertThat(results.value("pfs-decision", "primary-p", "B", "p"))
                .isEqualTo(results.value("pfs", "log-rank", "B", "p"));
    }

    @Test
    void overallSurvivalWaitsForItsDeaths() {
        TrialResults results = trial(
                        "A9421018",
                        45,
                        12,
                        "PD#",
                        "cutoff: @70",
                        "cut: final",
                        looks("events: 34, observedEvents: 34", "57"))
                .run();
        assertThat(results.footnotes("pfs-decision")).anyMatch(note -> note.contains("0 of the 50 events"));
    }

    @Test
    void boundariesFollowTheEventsSeen() {
        TrialResults interim = trial("CA209743", 210, 209, "death#", "cutoff: @70", "cut: interim-1")
                .run();
        assertThat(interim.value("os-boundaries", "", "efficacy", "interim-1", "B", "p"))
                .isCloseTo(0.03449, within(5e-6));
        assertThat(interim.value("os-boundaries", "", "efficacy", "final", "B", "p"))
                .isCloseTo(0.04044, within(5e-6));
        assertThat(verdict(interim, "os-decision", "decision")).isEqualTo("continue");

        TrialResults last = trial(
                        "CA209743",
                        280,
                        210,
                        "death#",
                        "cutoff: @70",
                        "cut: final",
                        looks("events: 403, observedEvents: 419", "473"))
                .run();
        assertThat(last.value("os-decision", "efficacy", "B", "z")).isCloseTo(-2.071744, within(2e-6));
        assertThat(verdict(last, "os-decision", "decision")).isEqualTo("efficacy");
        double ratio = last.value("os", "", "hazard-ratio", "95", "B", "estimate");
        double widening = Math.log(last.value("os", "", "hazard-ratio", "96.17", "B", "upper") / ratio)
                / Math.log(last.value("os", "", "hazard-ratio", "95", "B", "upper") / ratio);
        assertThat(widening).isCloseTo(2.071744 / 1.959964, within(1e-5));
    }

    @Test
    void anEarlierLookComesFromThePlan() {
        String[] cut = {"cutoff: @70", "cut: final"};
        TrialResults unknown = trial("CA209743", 10, 10, "death#", cut).run();
        assertThat(unknown.cell("os-decision", "", "decision", "", "B", "verdict")
                        .toString())
                .contains("observedEvents");

        TrialResults dated = trial("CA209743", 10, 10, "death#", cut[0], cut[1], looks("events: 10, cutoff: @27", "20"))
                .run();
        assertThat(dated.value("os-boundaries", "", "events", "interim-1", "B", "n"))
                .isEqualTo(12);

        TrialResults claimed = trial(
                        "CA209743",
                        10,
                        10,
                        "death#",
                        cut[0],
                        cut[1],
                        looks("events: 10, observedEvents: 11, claimedP: 0.002", "20"))
                .run();
        assertThat(verdict(claimed, "os-decision", "decision")).isEqualTo("claimed-earlier");
        assertThat(claimed.value("os-decision", "primary-p", "B", "p")).isEqualTo(0.002);

        TrialResults misdated = trial(
                        "CA209743", 10, 10, "death#", cut[0], "cut: interim-1", looks("events: 10, cutoff: @27", "20"))
                .run();
        assertThat(misdated.cell("os-decision", "", "decision", "", "B", "verdict")
                        .toString())
                .contains("another cut-off");
    }

    @Test
    void aBetterControlIsNoEfficacyAndAPartDecidesNothing() {
        TrialResults results = trial(
                        "CA209743",
                        5,
                        45,
                        "death#",
                        "cutoff: @70",
                        "cut: interim-1",
                        looks("events: 50", "60"),
                        "parts: [{id: p, arms: [A, B]}]")
                .run();
        assertThat(verdict(results, "os-decision", "decision")).isEqualTo("control-better");
        assertThat(results.cell("os-decision.p", "", "decision", "", "Total", "verdict")
                        .toString())
                .contains("not of this part");
    }

    @ParameterizedTest
    @CsvSource({"A9421018, pfs-events, 34, 57", "CA209743, os-events, 403, 473"})
    void eachLookWaitsForThePlansEvents(String preset, String output, int interim, int last) {
        TrialResults results = trial(preset, 1, 1, "death#").run();
        Map.of("interim-1", interim, "final", last)
                .forEach((look, events) -> assertThat(results.value(output, "", "events", look, "Total", "pct"))
                        .isCloseTo(200.0 / events, within(1e-12)));
    }
}
