package org.trialstream.exposure.immunogenicity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class ImmunogenicityTest {
    private static final String ADA = "DRUG: ADA";

    private static Trial trial(String preset) {
        Trial trial = Trial.of(preset, "drugs: [{name: DRUG, dose: 100, unit: mg, everyDays: 21}]")
                .treated("UNSAMPLED", "A");
        Map.of(
                        "NEVER",
                        "NEGATIVE NEGATIVE NEGATIVE",
                        "INDUCED",
                        "NEGATIVE 16 64",
                        "BOOSTED",
                        "8 32 8",
                        "STEADY",
                        "8 16 NEGATIVE",
                        "LOW",
                        "NEGATIVE 0.5 <1")
                .forEach((subject, titers) -> {
                    trial.treated(subject, "A");
                    String[] results = titers.split(" ");
                    for (int i = 0; i < 3; i++) {
                        trial.add(
                                "IS",
                                subject,
                                "ISTESTCD=ADA_BAB; ISBDAGNT=Drug; VISIT=CYCLE %d; ISDTC=@%d; ISSTRESC=%s"
                                        .formatted(i + 1, 21 * i + 1, results[i]));
                    }
                });
        return trial.add("IS", "INDUCED", "ISTESTCD=ADA_NAB; ISDTC=@43; ISSTRESC=POSITIVE")
                .add("AE", "INDUCED", "AETOXGR=3; AESTDTC=@30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void statusIncidenceAndCourse(String preset) {
        TrialResults results = trial(preset).run();
        assertThat(Stream.of("baseline", "post-dose", "induced", "boosted", "emergent", "any-time")
                        .map(row -> results.value("ada-incidence", ADA, row, "", "A", "n")
                                        .intValue() + "/"
                                + results.value("ada-incidence", ADA, row, "", "A", "N")
                                        .intValue()))
                .containsExactly("2/5", "4/5", "2/3", "1/2", "3/5", "4/5");
        assertThat(results.value("exposure-sets", "immunogenicity", "A", "n")).isEqualTo(5);
        assertThat(results.value("ada-incidence", "DRUG: NAB", "induced", "", "Total", "n"))
                .isEqualTo(1);
        assertThat(results.value("ada-response", ADA, "peak-titer", "", "A", "max"))
                .isEqualTo(64);
        assertThat(results.value("ada-response", ADA, "onset-days", "", "A", "median"))
                .isEqualTo(22);
        assertThat(results.value("ada-response", ADA, "duration-days", "", "A", "mean"))
                .isEqualTo((22 + 22 + 1 + 1) / 4.0);
        assertThat(results.value("ada-impact", ADA, "grade-3-plus", "positive", "A", "pct"))
                .isEqualTo(25);
        assertThat(results.row("adab", "USUBJID=BOOSTED", "ABLFL=Y"))
                .containsEntry("AVAL", "8")
                .containsEntry("BOOSTFL", "Y");
    }

    /** B2 has only a NAb result, and B3 none. B0601002 7.2.7 counts in the safety set. */
    @ParameterizedTest
    @CsvSource({"B1641003, 4, 1", "B1641004, 4, 1", "B0601002, 5, 3"})
    void incidenceIsByDrugAndDoseAndOverall(String preset, int set, int ofArmB) {
        Trial trial = Trial.of(preset, "drugs: [{name: DRUG, everyDays: 21}, {name: OTHER, everyDays: 21}]");
        Stream.of("A1", "A2", "B1", "B2", "B3")
                .forEach(
                        id -> trial.treated(id, id.substring(0, 1)).add("EX", id, "EXTRT=OTHER; EXDOSE=1; EXSTDTC=@1"));
        String sample = "VISIT=CYCLE 2; ISDTC=@22; ISTESTCD=%s; ISBDAGNT=%s; ISSTRESC=%s";
        TrialResults results = trial.add("IS", "A1", sample.formatted("ADA", "DRUG", "POSITIVE"))
                .add("IS", "A1", sample.formatted("ADA", "OTHER", "NEGATIVE"))
                .add("IS", "A2", sample.formatted("ADA", "DRUG", "NEGATIVE"))
                .add("IS", "B1", sample.formatted("ADA", "DRUG", "POSITIVE"))
                .add("IS", "B2", sample.formatted("NAB", "DRUG", "POSITIVE"))
                .run();

        assertThat(results.value("exposure-sets", "immunogenicity", "Total", "n"))
                .isEqualTo(set);
        Map.of("ada-incidence", "post-dose", "ada-by-visit", "CYCLE 2")
                .forEach((table, row) -> assertThat(Stream.of("A", "B", "Total")
                                .map(group -> results.value(table, ADA, row, "", group, "pct")))
                        .as(table)
                        .containsExactly(50.0, 100.0 / ofArmB, 200.0 / (2 + ofArmB)));
        assertThat(Stream.of("OTHER: ADA", "DRUG: NAB")
                        .map(section -> results.value("ada-incidence", section, "post-dose", "", "Total", "n")))
                .containsExactly(0.0, 1.0);
    }

    /** Four subjects are positive after dosing, and NEVER is not. */
    @ParameterizedTest
    @ValueSource(strings = {"Y", "Yes"})
    void setsResponseSafetyExposureAndBiomarkersAgainstTheStatus(String serious) {
        Trial trial = trial("B1641003").add("AE", "NEVER", "AETOXGR=2; AESTDTC=@30; AESER=" + serious);
        for (String responder : List.of("BOOSTED", "STEADY")) {
            Stream.of(43, 85)
                    .forEach(day -> trial.add("RS", responder, "RSTESTCD=OVRLRESP; RSSTRESC=PR; RSDTC=@" + day));
        }
        Map.of("NEVER", 30, "INDUCED", 12)
                .forEach((subject, value) -> trial.add(
                                "PC", subject, "PCTEST=DRUG; PCTPT=1 H; PCDTC=@1; PCSTRESU=ug/mL; PCSTRESN=" + value)
                        .add("CP", subject, "CPTESTCD=CD3; CPDTC=@-5; CPSTRESN=10")
                        .add("CP", subject, "CPTESTCD=CD3; CPDTC=@8; VISIT=DAY 8; CPSTRESN=" + value));
        TrialResults results = trial.run();
        BiFunction<String, String, List<Double>> byStatus = (row, statistic) -> Stream.of("positive", "negative")
                .map(status -> results.value("ada-impact", ADA, row, status, "A", statistic))
                .toList();

        assertThat(byStatus.apply("response", "pct")).containsExactly(50.0, 0.0);
        assertThat(byStatus.apply("grade-3-plus", "pct")).containsExactly(25.0, 0.0);
        assertThat(byStatus.apply("serious", "pct")).containsExactly(0.0, 100.0);
        assertThat(byStatus.apply("Cmax (ug/mL), Cycle 1 Day 1", "mean")).containsExactly(12.0, 30.0);
        assertThat(byStatus.apply("CD3, last percent change", "mean")).containsExactly(20.0, 200.0);
    }

    @Test
    void byVisitInTheSafetySetWithTitersUnderOneNegative() {
        TrialResults results = trial("B0601002")
                .add("IS", "NEVER", "ISTESTCD=ADA_BAB; ISDTC=@64; ISTSTOPO=SCREEN; ISSTRESC=POSITIVE")
                .add("IS", "NEVER", "ISTESTCD=ADA_BAB; ISDTC=@64; ISTSTOPO=CONFIRM; ISSTRESC=NEGATIVE")
                .run();
        assertThat(results.value("ada-by-visit", ADA, "CYCLE 2", "", "A", "pct"))
                .isEqualTo(100 * 3 / 6.0);
        assertThat(results.row("ada-listing", "ADY=64"))
                .containsEntry("SCREEN", "POSITIVE")
                .containsEntry("CONFIRM", "NEGATIVE")
                .containsEntry("AVALC", "NEGATIVE");
        assertThat(results.dataset("ada-listing", "USUBJID=INDUCED"))
                .extracting(
                        row -> String.join(" ", row.get("PARAMCD"), row.get("ADY"), row.get("AVALC"), row.get("AVAL"))
                                .strip())
                .containsExactlyInAnyOrder(
                        "ADA 1 NEGATIVE", "ADA 22 POSITIVE 16", "ADA 43 POSITIVE 64", "NAB 43 POSITIVE");
    }

    @Test
    void baselineCanBeThatOfEachDrug() {
        TrialResults results = Trial.of("CA209743")
                .enrolled("S", "A")
                .add("EX", "S", "EXTRT=NIVOLUMAB; EXDOSE=3; EXDOSU=mg/kg; EXSTDTC=@1T09:00")
                .add("EX", "S", "EXTRT=IPILIMUMAB; EXDOSE=1; EXDOSU=mg/kg; EXSTDTC=@1T11:00")
                .add("IS", "S", "ISTESTCD=ADA; ISBDAGNT=NIVOLUMAB; ISDTC=@1T11:00; ISSTRESC=NEGATIVE")
                .add("IS", "S", "ISTESTCD=ADA; ISBDAGNT=IPILIMUMAB; ISDTC=@1T11:00; ISSTRESC=NEGATIVE")
                .run();
        assertThat(results.row("adab", "ABLFL=Y")).containsEntry("PARCAT1", "IPILIMUMAB");
    }
}
