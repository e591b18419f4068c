package org.trialstream.exposure.pharmacokinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.events.Cell;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Which samples count, and who is in a set for having them. */
class SampleRulesTest {
    private static final String DOSE = "EXTRT=X; EXDOSE=2; EXDOSU=mg; EXSTDTC=@1T08:00";

    private static Trial dosed(String preset, String... subjects) {
        Trial trial = Trial.of(preset, "arms: [A, B]", "drugs: [{name: X, dose: 2, unit: mg, everyDays: 21}]");
        for (String subject : subjects) {
            trial.enrolled(subject, subject.substring(0, 1)).add("EX", subject, DOSE);
        }
        return trial;
    }

    private static TrialResults sampled(Trial trial, String result) {
        return trial.add("PC", "A1", "PCTEST=X; PCSTRESU=ug/mL; PCLLOQ=0.1; PCTPT=1 H; PCDTC=@1T09:00; " + result)
                .run();
    }

    @ParameterizedTest
    @CsvSource({"PCSTRESN=0.05, 0", "PCORRES=<0.1; PCSTRESN=0.1, 0", "PCSTRESN=0.1, 0.1"})
    void aNumberBelowTheLimitIsZero(String result, double expected) {
        assertThat(sampled(dosed("B1641004", "A1"), result)
                        .value("pk-concentrations", "X: Cycle 1 Day 1", "1 h", "", "A", "mean"))
                .isEqualTo(expected);
    }

    /** One result for each of the subjects A1, A2 and so on, drawn so many hours after the dose. */
    private static void draw(Trial trial, int hours, String... results) {
        for (int i = 0; i < results.length; i++) {
            trial.add(
                    "PC",
                    "A" + (i + 1),
                    "PCTEST=X; PCSTRESU=ug/mL; PCLLOQ=0.1; PCTPT=%d H; PCDTC=@1T%02d:00; PCSTRESC=%s"
                            .formatted(hours, 8 + hours, results[i]));
        }
    }

    private static Trial four(String preset, String... settings) {
        Trial trial = Trial.of(
                preset,
                "drugs: [{name: X, dose: 2, unit: mg, everyDays: 21}]",
                "exposure: {pharmacokinetics: {unit: ug/mL, cycles: [1], " + String.join(", ", settings) + "}}");
        for (String subject : List.of("A1", "A2", "A3", "A4")) {
            trial.enrolled(subject, "A").add("EX", subject, DOSE);
        }
        draw(trial, 1, "10", "20", "30", "40");
        return trial;
    }

    private static Double level(TrialResults results, String time, String statistic) {
        return results.value("pk-concentrations", "X: Cycle 1 Day 1", time, "", "A", statistic);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018"})
    void belowQuantificationIsZeroButNotInLogarithms(String preset) {
        Trial trial = four(preset);
        draw(trial, 2, "BLQ", "2", "4", "8");
        TrialResults results = trial.run(new PkOutputs());

        assertThat(Stream.of("n", "mean", "min", "above-lloq").map(statistic -> level(results, "2 h", statistic)))
                .containsExactly(4.0, 3.5, 0.0, 3.0);
        assertThat(level(results, "2 h", "geometric-mean")).isCloseTo(4, within(1e-9));
        assertThat(results.dataset("pk-individual", "USUBJID=A1"))
                .extracting(row -> row.get("Y"))
                .containsExactly("10", "0");
        assertThat(results.dataset("pk-individual-log", "USUBJID=A1"))
                .extracting(row -> row.get("Y"))
                .containsExactly("10");
        assertThat(results.row("pk-concentration-listing", "USUBJID=A1", "ATPT=2 h"))
                .containsEntry("RESULT", "<0.1");
        assertThat(Stream.of("pk-concentrations", "pk-median", "pk-individual-log"))
                .allSatisfy(output ->
                        assertThat(results.footnotes(output)).anyMatch(note -> note.contains("taken as zero")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018"})
    void aTimePointNeedsHalfOfItsValues(String preset) {
        Trial trial = four(preset, "mistimedBeyondPercent: 10");
        draw(trial, 2, "4", "8", "ND", "NS");
        draw(trial, 4, "3", "99; PCEXCLFL=Y", "3; PCDTC=@1T13:00", "ND");
        TrialResults results = trial.run(new PkOutputs());

        assertThat(Stream.of("n", "missing", "mean").map(statistic -> level(results, "2 h", statistic)))
                .containsExactly(2.0, 2.0, 6.0);
        assertThat(Stream.of("n", "missing", "mean").map(statistic -> level(results, "4 h", statistic)))
                .containsExactly(1.0, 3.0, null);
        assertThat(results.cells("pk-median")).extracting(Cell::row).containsOnly("1 h", "2 h");
    }

    /** A9421018 5.4.3 calls it anomalous, and leaves its exclusion to the analyst. */
    @ParameterizedTest
    @CsvSource({"zero, 4, 4.5", "missing, 3, 6"})
    void aValueBelowQuantificationInMidProfileIsReportedAndCanBeLeftOut(String setting, double values, double mean) {
        Trial trial = four("A9421018", "embeddedBlq: " + setting);
        draw(trial, 2, "BLQ", "4", "6", "8");
        draw(trial, 4, "2", "2", "2", "2");
        TrialResults results = trial.run(new PkOutputs());

        assertThat(Stream.of("n", "mean").map(statistic -> level(results, "2 h", statistic)))
                .containsExactly(values, mean);
        assertThat(results.checks("A1")).contains("embedded-blq");
    }

    @ParameterizedTest
    @CsvSource({"BLQ, 4.5", "BLQ; PCEXCLFL=Y, 6"})
    void thePresetLeavesAValueBelowQuantificationInMidProfileToTheAnalyst(String result, double mean) {
        Trial trial = four("A9421018");
        draw(trial, 2, result, "4", "6", "8");
        draw(trial, 4, "2", "2", "2", "2");

        assertThat(level(trial.run(new PkOutputs()), "2 h", "mean")).isEqualTo(mean);
    }

    /** A4 is flagged, and A5 had three quarters of its dose, which the two plans' 5.3.1.2 gives as a cause of bias. */
    @ParameterizedTest
    @CsvSource({"B1641003, 3, 30, 2", "B1641004, 3, 30, 2", "A9421018, 4, 50, 1"})
    void aBiasedParameterIsListedAndFootnotedButNotSummarised(String preset, double values, double highest, int notes) {
        Trial trial =
                four(preset).enrolled("A5", "A").add("EX", "A5", "EXTRT=X; EXDOSE=1.5; EXDOSU=mg; EXSTDTC=@1T08:00");
        draw(trial, 2, "1", "1", "1", "1; PCBIASFL=Y; PCBIASRS=Vomited", "50");
        TrialResults results = trial.run(new PkOutputs());

        assertThat(Stream.of("n", "max")
                        .map(statistic ->
                                results.value("pk-parameters", "X: Cycle 1 Day 1", "CMAX", "", "A", statistic)))
                .containsExactly(values, highest);
        assertThat(results.footnotes("pk-parameters"))
                .filteredOn(note -> note.contains("as biased"))
                .hasSize(notes);
        assertThat(results.row("pk-parameter-listing", "USUBJID=A4", "PARAMCD=CMAX"))
                .containsEntry("RESULT", "40")
                .containsEntry("BIASRS", "Vomited");
    }

    /** A9421018 4.4.2 is of Phase 1b alone. A sample before the first dose gives no parameter. */
    @ParameterizedTest
    @CsvSource({"B1641003, A1 A2", "B1641004, A1 A2", "B0601002, A1 A2", "A9421018, A1"})
    void theParameterSetNeedsOneParameter(String preset, String members) {
        Trial trial = dosed(preset, "A1", "A3", "A4")
                .enrolled("A2", "A", "PHASE=2")
                .add("EX", "A2", DOSE)
                .add("PC", "A4", "PCTEST=X; PCSTRESU=ug/mL; PCTPT=PRE-DOSE; PCDTC=@1T07:00; PCSTRESN=1");
        draw(trial, 1, "5", "5", "ND");

        assertThat(trial.run().dataset("exposure-sets-listing", "PKPFL=Y"))
                .extracting(row -> row.get("USUBJID"))
                .containsExactly(members.split(" "));
    }

    @Test
    void theSetsHavePercentagesAndAListing() {
        // B1641003 6.5.2.1: of the treated, so the screened subject is in no denominator.
        TrialResults results = sampled(dosed("B1641003", "A1", "A2", "B1", "B2").enrolled("A3", "A"), "PCSTRESN=5");
        assertThat(results.value("exposure-sets", "pk-concentration", "A", "pct"))
                .isEqualTo(50);
        assertThat(results.value("exposure-sets", "pk-parameter", "Total", "pct"))
                .isEqualTo(25);
        assertThat(results.row("exposure-sets-listing", "USUBJID=A1"))
                .containsEntry("PKCFL", "Y")
                .containsEntry("ADAFL", "N");
        assertThat(results.row("exposure-sets-listing", "USUBJID=A3")).containsEntry("PKCFL", "N");
    }

    @Test
    void anArmWithoutTheDrugIsNotInItsIncidenceOfAntibodies() {
        // B0601002 5.12: antibodies to utomilumab are of Part B alone.
        TrialResults results = dosed("B0601002", "A1", "A2", "B1", "B2")
                .add("IS", "B1", "ISTESTCD=ADA_BAB; ISBDAGNT=X; ISTSTOPO=CONFIRM; ISSTRESC=POSITIVE; ISDTC=@15")
                .run();
        assertThat(results.value("ada-incidence", "X: ADA", "post-dose", "", "Total", "pct"))
                .isEqualTo(50);
        assertThat(results.value("ada-incidence", "X: ADA", "post-dose", "", "A", "pct"))
                .isNull();
    }

    @Test
    void theSecondMorningsTroughIsNoPartOfTheFirstDose() {
        // A9421018 6.3.2 lets it stand in on Day 15 only: on Day 2 it is what two doses have left.
        Trial trial = Trial.of("A9421018")
                .enrolled("S", "A")
                .add(
                        "EX",
                        "S",
                        "EXTRT=PF-04136309; EXDOSE=500; EXDOSU=mg; EXDOSFRQ=BID; EXSTDTC=@1T08:00; EXENDTC=@28");
        for (String sample : List.of(
                "2 H; PCDTC=@1T10:00; PCSTRESN=900",
                "4 H; PCDTC=@1T12:00; PCSTRESN=500",
                "8 H; PCDTC=@1T16:00; PCSTRESN=300",
                "PRE-DOSE; PCDTC=@2T07:45; PCSTRESN=280")) {
            trial.add("PC", "S", "PCTEST=PF-04136309; PCSTRESU=ng/mL; PCTPT=" + sample);
        }
        TrialResults results = trial.run();
        assertThat(results.row("adpp", "AVISIT=Cycle 1 Day 1", "PARAMCD=TLST")).containsEntry("AVAL", "8");
        assertThat(results.row("adpp", "AVISIT=Cycle 1 Day 1", "PARAMCD=AUCTAU"))
                .containsEntry("AVALC", "NC");
    }

    /** A9421018 5.4.1. As the 1st of the month, the sample would be 2 hours after the dose, and the peak. */
    @ParameterizedTest
    @CsvSource({"2024-01-01T10:00, 2, 99", "2024-01, '', 10", "2024, '', 10"})
    void aPartialDateOfASampleIsNotCompleted(String date, String hours, String peak) {
        Trial trial =
                four("A9421018").add("PC", "A1", "PCTEST=X; PCSTRESU=ug/mL; PCTPT=2 H; PCSTRESN=99; PCDTC=" + date);
        TrialResults results = trial.run(new PkOutputs());

        assertThat(results.row("adpc", "USUBJID=A1", "ATPT=2 h"))
                .containsEntry("ARRLT", hours)
                .containsEntry("PCDTC", date);
        assertThat(results.row("adpp", "USUBJID=A1", "PARAMCD=CMAX")).containsEntry("AVAL", peak);
    }
}
