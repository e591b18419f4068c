package org.trialstream.clinical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.testkit.Trial.day;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Population;
import org.trialstream.testkit.Trial;

class TimelineTest {
    private static LocalDate date(Trial trial, Derivation<Optional<Dated>> milestone) {
        return trial.derive("S", milestone).map(Dated::date).orElse(null);
    }

    private static LocalDate dayOrNull(Integer studyDay) {
        return studyDay == null ? null : day(studyDay);
    }

    @Test
    void firstAndLastDoseAreNonZeroAndNeverImputed() {
        Trial trial = Trial.of("B1641004")
                .add("EX", "S", "EXTRT=X; EXDOSE=0; EXSTDTC=@1; EXENDTC=@1")
                .add("EX", "S", "EXTRT=X; EXDOSE=5; EXSTDTC=2023-12")
                .add("EX", "S", "EXTRT=X; EXDOSE=5; EXSTDTC=@2T10:00; EXENDTC=@2")
                .add("EX", "S", "EXTRT=Y; EXDOSE=5; EXSTDTC=@2T09:00; EXENDTC=@9")
                .add("EX", "S", "EXTRT=X; EXDOSE=0; EXSTDTC=@30");
        assertThat(date(trial, Dosing.FIRST_DOSE)).isEqualTo(day(2));
        assertThat(trial.derive("S", Dosing.FIRST_DOSE).orElseThrow().time()).contains(LocalTime.of(9, 0));
        assertThat(date(trial, Dosing.LAST_DOSE)).isEqualTo(day(9));
        assertThat(date(trial.add("EX", "S", "EXTRT=Placebo; EXDOSE=0; EXSTDTC=@40"), Dosing.LAST_DOSE))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, , 31",
        "B1641004, , 31",
        "B1641003, 20, 19",
        "B1641003, 1, 31",
        "B1641003, 40, 31",
        "CA209743, 20, 31",
        "B0601002, 20, ",
        "A9421018, 20, "
    })
    void theOnTreatmentPeriodEndsAsThePlanSays(String preset, Integer newDrug, Integer lastDay) {
        Trial trial = Trial.of(preset)
                .treated("S", "A")
                .add("PR", "S", "PRCAT=ANTI-CANCER THERAPY; PRSTDTC=@5")
                .add("CM", "S", "CMCAT=ANTI-CANCER THERAPY; CMSTDTC=@60");
        if (newDrug != null) {
            trial.add("CM", "S", "CMCAT=Anti-cancer therapy; CMSTDTC=@" + newDrug);
        }
        OnTreatment period = trial.derive("S", OnTreatment.PERIOD).orElseThrow();
        assertThat(period.lastDay().orElse(null)).isEqualTo(dayOrNull(lastDay));
        assertThat(period.contains(day(-1))).isFalse();
        assertThat(period.contains(day(1))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, PRSTDTC=@9; PROUT=Resected, 9",
        "B1641003, PRSTDTC=@9; PROUT=Unresected, ",
        "B1641003, PRSTDTC=@9; PRINDC=Palliative, 9",
        "B1641004, PRSTDTC=@9; PRINDC=Palliative, ",
        "B1641004, PRSTDTC=@9; PRLESION=Non-target, ",
        "B1641004, PRSTDTC=@9; PRINDC=Palliative; PROUT=Resected, 9",
        "B1641004, PRSTDTC=@9; PRLESION=Non-target; PROUT=Partially resected, 9",
        "B1641004, PRSTDTC=@9; PROUT=Unknown, ",
        "B1641003, PRSTDTC=@9; PROUT=Unknown, ",
        "CA209743, PRSTDTC=@9, 9",
        "A9421018, PRSTDTC=@-9, ",
        "B1641003, PRSTDTC=2024-02, 32",
        "B1641004, PRSTDTC=2025, 367",
        "B1641003, PRSTDTC=, "
    })
    void findsNewTherapy(String preset, String procedure, Integer expected) {
        assertThat(date(
                        Trial.of(preset).treated("S", "A").add("PR", "S", "PRCAT=ANTI-CANCER THERAPY; " + procedure),
                        Timeline.NEW_THERAPY))
                .isEqualTo(dayOrNull(expected));
        Trial withDrug = Trial.of(preset)
                .treated("S", "A")
                .add("PR", "S", "PRCAT=ANTI-CANCER THERAPY; " + procedure)
                .add("CM", "S", "CMCAT=ANTI-CANCER THERAPY; CMSTDTC=@20");
        assertThat(date(withDrug, Timeline.NEW_THERAPY)).isEqualTo(day(expected == null ? 20 : Math.min(20, expected)));
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, SS, SSTESTCD=SURVSTAT; SSSTRESC=ALIVE; SSDTC=@50, 50",
        "B1641004, SS, SSTESTCD=SURVSTAT; SSSTRESC=ALIVE; SSDTC=@50, 1",
        "B1641003, SS, SSTESTCD=SURVSTAT; SSSTRESC=UNKNOWN; SSDTC=@50, 1",
        "B1641003, DS, DSDECOD=LOST TO FOLLOW-UP; DSSTDTC=@50, 1",
        "B0601002, DS, DSDECOD=DEATH; DSSTDTC=@50, 1",
        "B1641003, DS, DSDECOD=ADVERSE EVENT; DSSTDTC=@50, 50",
        "B1641003, LB, LBDTC=2024-02, 1",
        "B1641003, LB, LBSTAT=NOT DONE; LBDTC=@50, 1",
        "CA209743, AE, AESTDTC=@2; AEENDTC=@50, 50",
        "B0601002, PR, PRCAT=ANTI-CANCER THERAPY; PRSTDTC=@50, 50",
        "B0601002, PR, PRTRT=Hip replacement; PRSTDTC=@50, 50",
        "B1641003, PR, PRTRT=Hip replacement; PRSTDTC=@50, 1",
        "B1641003, VS, VSDTC=@101, 1"
    })
    void lastContactIsTheLatestCompleteDateOfAnActualContact(
            String preset, String domain, String record, int expected) {
        assertThat(date(
                        Trial.of(preset, "cutoff: @100").treated("S", "A").add(domain, "S", record),
                        Timeline.LAST_CONTACT))
                .isEqualTo(day(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, DTHDTC=2024-02, 2024-02-11",
        "B1641003, DTHDTC=2024-03, 2024-03-01",
        "B1641004, DTHDTC=2024, 2024-02-11",
        "B1641003, DTHDTC=2025, 2025-01-01",
        "B1641003, DTHFL=Y, ",
        "A9421018, DTHDTC=2024-02, 2024-02-10",
        "A9421018, DTHDTC=2024-03, 2024-03-01",
        "A9421018, DTHDTC=2024, 2024-02-10",
        "A9421018, DTHDTC=2025, 2025-01-01",
        "CA209743, DTHDTC=2024-02, 2024-02-10",
        "CA209743, DTHDTC=2024-03, 2024-03-01",
        "CA209743, DTHDTC=2025, 2024-02-10",
        "CA209743, DTHCAUS=Stroke, 2024-02-10",
        "CA209743, DTHFL=, "
    })
    void imputesTheDateOfDeath(String preset, String death, LocalDate expected) {
        assertThat(date(Trial.of(preset).treated("S", "A", death).add("VS", "S", "VSDTC=2024-02-10"), Timeline.DEATH))
                .isEqualTo(expected);
    }

    @Test
    void anImputedDeathStaysInsideTheCut() {
        Trial trial = Trial.of("B1641003", "cutoff: 2024-02-10")
                .treated("S", "A", "DTHDTC=2024-02")
                .add("VS", "S", "VSDTC=2024-02-10");
        assertThat(date(trial, Timeline.DEATH)).isEqualTo("2024-02-10");
    }

    @Test
    void thereIsNoDayZero() {
        assertThat(Stream.of(-1, 0, 1).map(days -> Days.studyDay(day(1), day(1).plusDays(days))))
                .containsExactly(-1, 1, 2);
    }

    @ParameterizedTest
    @CsvSource({"B1641003, , B, A", "B1641004, , B, A", "B0601002, , B, A", "A9421018, A, B, B", "CA209743, A, A, A"})
    void analysisSetsGroupAsThePlanSays(String preset, String neverDosed, String misallocated, String amongRandomized) {
        Trial trial = Trial.of(preset)
                .enrolled("screened", "A")
                .enrolled("undosed", "a", "ACTARM=Not Treated")
                .add("DS", "undosed", "DSDECOD=Randomized; DSSTDTC=@1")
                .treated("wrong", "A", "ACTARM=B")
                .add("EX", "no DM", "EXTRT=X; EXDOSE=1; EXSTDTC=@1");
        BiFunction<String, Population, String> arm = (subject, set) ->
                trial.derive(subject, set.membership()).map(Fact::value).orElse(null);
        assertThat(arm.apply("undosed", AnalysisSets.FULL)).isEqualTo(neverDosed);
        assertThat(arm.apply("wrong", AnalysisSets.FULL)).isEqualTo(misallocated);
        assertThat(Stream.of("screened", "undosed", "wrong", "no DM")
                        .map(subject -> arm.apply(subject, AnalysisSets.SAFETY)))
                .containsExactly(null, null, "B", null);
        assertThat(Stream.of("screened", "undosed", "wrong")
                        .map(subject -> arm.apply(subject, AnalysisSets.RANDOMIZED)))
                .containsExactly(null, "A", "A");
        assertThat(arm.apply("wrong", AnalysisSets.RANDOMIZED_AS_ANALYSED)).isEqualTo(amongRandomized);
        assertThat(arm.apply("screened", AnalysisSets.ENROLLED)).isEqualTo("A");
    }

    /** B1641003 and B1641004 5.3.3.1, and B0601002 5.8. */
    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002"})
    void eachListedDateIsAContact(String preset) {
        for (String date :
                "LBDTC PCDTC VSDTC QSDTC EGDTC TRDTC RSDTC AESTDTC AEENDTC EXSTDTC EXENDTC CMSTDTC CMENDTC PRSTDTC PRENDTC DSSTDTC"
                        .split(" ")) {
            String domain = date.substring(0, 2);
            String category = domain.matches("CM|PR") ? domain + "CAT=ANTI-CANCER THERAPY; " : "";
            Trial trial = Trial.of(preset).treated("S", "A").add(domain, "S", category + date + "=@50");
            assertThat(date(trial, Timeline.LAST_CONTACT)).as(date).isEqualTo(day(50));
        }
        Trial medication = Trial.of(preset).treated("S", "A").add("CM", "S", "CMTRT=Aspirin; CMSTDTC=@50");
        assertThat(date(medication, Timeline.LAST_CONTACT)).isEqualTo(day(1));
    }
}
