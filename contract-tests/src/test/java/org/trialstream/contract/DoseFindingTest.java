package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DoseFindingTest {
    private static final String ADVICE = "dose-recommendation";

    @Test
    void aStreamedDltHoldsTheEscalationAndItsRetractionReleasesIt() {
        Study study = AllInOne.shared().study("ESCALATING");
        study.write("put", "plan", "study: ESCALATING\nextends: B1641003\n");
        var dm = new StringBuilder("USUBJID,ARM,ACTARM\n");
        var ex = new StringBuilder("USUBJID,EXSEQ,EXTRT,EXDOSE,EXDOSU,EXSTDTC,EXENDTC\n");
        for (String subject : List.of("S1", "S2", "S3")) {
            dm.append(subject + ",Cohort 1,Cohort 1\n");
            int sequence = 0;
            for (String day : List.of("2024-01-01", "2024-01-22", "2024-02-12")) {
                for (String dose : List.of("PF-05082566,0.45", "MK-3475,2")) {
                    ex.append("%s,%d,%s,mg/kg,%s,%4$s\n".formatted(subject, ++sequence, dose, day));
                }
            }
        }
        study.write("post", "transfers", Study.zip(Map.of("dm.csv", dm.toString(), "ex.csv", ex.toString())));
        // Three subjects came through the window, and no level may be skipped.
        Map<String, String> before = Study.values(study.table(ADVICE));
        assertThat(before).containsEntry("|next-dose||Total|text", "Cohort 2");

        study.change(Study.upsert(
                "AE",
                Map.of(
                        "USUBJID",
                        "S2",
                        "AESEQ",
                        1,
                        "AEDECOD",
                        "Colitis",
                        "AETOXGR",
                        3,
                        "AESTDTC",
                        "2024-01-10",
                        "AEDLT",
                        "Y")));
        // With one DLT in three, the posterior puts Cohort 1 at 24% and Cohort 2 at 32%.
        assertThat(Study.values(study.table(ADVICE)))
                .containsEntry("|advice||Total|text", "The design advises the committee to stay at Cohort 1.")
                .containsEntry("|next-dose||Total|text", "Cohort 1");

        study.change(Study.delete("AE", "S2", 1));
        assertThat(Study.values(study.table(ADVICE))).isEqualTo(before);
    }
}
