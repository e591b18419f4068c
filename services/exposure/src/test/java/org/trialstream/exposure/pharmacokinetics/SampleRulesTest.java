package org.trialstream.exposure.pharmacokinetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Which samples count, and who is in a set for having them. */
class SampleRulesTest {
    private static Trial dosed(String preset, String... subjects) {
        Trial trial = Trial.of(preset, "arms: [A, B]", "drugs: [{name: X, dose: 2, unit: mg, everyDays: 21}]");
        for (String subject : subjects) {
            trial.enrolled(subject, subject.substring(0, 1))
                    .add("EX", subject, "EXTRT=X; EXDOSE=2; EXDOSU=mg; EXSTDTC=@1T08:00");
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
}
