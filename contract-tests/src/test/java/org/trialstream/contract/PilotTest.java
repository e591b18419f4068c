package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trialstream.testkit.NeedsSharedFiles;
import org.trialstream.testkit.Pilot;
import org.trialstream.testkit.SharedFiles;

/** CDISC's pilot study, loaded as a user would, against the independent reference results. */
@NeedsSharedFiles
class PilotTest {
    private static final String EXPECTED = "data/cdisc-pilot/expected/";
    private static Study study;

    @BeforeAll
    static void load() throws Exception {
        Path data = SharedFiles.path("data/cdisc-pilot/sdtm");
        assertThat(Programs.succeed(
                        "load",
                        "--plan",
                        Pilot.FILE,
                        "--data",
                        data,
                        "--url",
                        AllInOne.shared().url()))
                .contains("19 domains", "revision 2");
        study = AllInOne.shared().study("CDISCPILOT01");
        study.head();
    }

    @Test
    void subjectsAndEventsMatch() {
        assertThat(columns(study.dataset("adsl"), "USUBJID", "RANDDT", "TRTSDT", "DTHDT"))
                .isEqualTo(columns(SharedFiles.csv(EXPECTED + "adsl.csv"), "USUBJID", "RANDDT", "TRTSDT", "DTHDT"));
        String[] event = {"USUBJID", "AESEQ", "ASTDT", "ASTDTF", "TRTEMFL"};
        assertThat(columns(study.dataset("adae"), event))
                .isEqualTo(columns(SharedFiles.csv(EXPECTED + "adae.csv"), event));
        Map<String, String> table = Study.values(study.table("ae-soc-pt"));
        assertThat(SharedFiles.csv(EXPECTED + "teae_soc_pt.csv"))
                .allSatisfy(row -> assertThat(table.getOrDefault(
                                String.join(
                                        "|", row.get("AEBODSYS"), row.get("AEDECOD"), "any", row.get("TRT01A"), "n"),
                                "0"))
                        .isEqualTo(row.get("SUBJECTS")));
    }

    @Test
    void responseAndSurvivalMatch() {
        assertThat(columns(only(study.dataset("adrs"), "BOR"), "USUBJID", "AVALC"))
                .isEqualTo(
                        columns(only(SharedFiles.csv(EXPECTED + "adrs_onco.csv"), "CBOR"), "USUBJID", "AVALC").stream()
                                .map(row -> row.replace("MISSING", "NE"))
                                .toList());
        String[] time = {"USUBJID", "PARAMCD", "STARTDT", "ADT", "AVAL", "CNSR"};
        assertThat(columns(only(study.dataset("adtte"), "OS|PFS"), time))
                .isEqualTo(columns(only(SharedFiles.csv(EXPECTED + "adtte_onco.csv"), "OS|PFS"), time));
        for (Map<String, String> row : only(SharedFiles.csv(EXPECTED + "km_median.csv"), "OS|PFS")) {
            Map<String, String> table =
                    Study.values(study.table(row.get("PARAMCD").toLowerCase(Locale.ROOT)));
            assertThat(table.get("|events||" + row.get("TRT01P") + "|n")).isEqualTo(row.get("EVENTS"));
            Map.of("estimate", "MEDIAN", "lower", "LCL", "upper", "UCL").forEach((statistic, column) -> {
                String months = table.get("|median||" + row.get("TRT01P") + "|" + statistic);
                assertThat(months.isEmpty() ? -1 : Double.parseDouble(months) * 30.4375)
                        .isCloseTo(row.get(column).isEmpty() ? -1 : Double.parseDouble(row.get(column)), within(1e-8));
            });
        }
    }

    @Test
    void oneMoreEventComesAndGoesAndTheStreamEqualsRun() throws Exception {
        int before = Integer.parseInt(study.value("ae-overview", "|serious||Placebo|n"));
        study.change(Study.upsert(
                "AE",
                Map.of(
                        "USUBJID",
                        "01-701-1015",
                        "AESEQ",
                        99,
                        "AEBODSYS",
                        "X",
                        "AEDECOD",
                        "Y",
                        "AESER",
                        "Y",
                        "AESTDTC",
                        "2014-02-01")));
        assertThat(study.value("ae-overview", "|serious||Placebo|n")).isEqualTo("" + (before + 1));
        study.change(Study.delete("AE", "01-701-1015", 99));

        Path out = Programs.folder("pilot/out");
        Programs.succeed(
                "run",
                "--plan",
                Pilot.FILE,
                "--data",
                SharedFiles.path("data/cdisc-pilot/sdtm"),
                "--out",
                out,
                "--formats",
                "csv");
        study.assertEquals(out, "");
    }

    private static List<Map<String, String>> only(List<Map<String, String>> rows, String parameters) {
        return rows.stream()
                .filter(row -> row.get("PARAMCD").matches(parameters))
                .toList();
    }

    private static List<String> columns(List<Map<String, String>> rows, String... names) {
        assertThat(rows).isNotEmpty();
        return rows.stream()
                .map(row -> Arrays.stream(names).map(row::get).collect(Collectors.joining(",")))
                .sorted()
                .toList();
    }
}
