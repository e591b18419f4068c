package org.trialstream.reporting.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Each check against records that it must report, and records just short of that. A slash parts records. */
class DataChecksTest {
    private static final String SUBJECT = "SEX=F; AGE=60; RFICDTC=@-10; ";

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            date-invalid | LB LBDTC=2023-02-29 | LB LBDTC=2024-02-29T10:30
            date-invalid | DM BRTHDTC=unknown | DM BRTHDTC=1963
            key-repeated | LB LBSEQ=3 / LB LBSEQ=3.0; LBTESTCD=ALT | LB LBSEQ=3 / VS VSSEQ=3
            key-repeated | SV VISITNUM=2 / SV VISITNUM=2 | SV VISITNUM=2 / SV VISITNUM=2.1
            key-repeated | SUPPDM QNAM=A; QVAL=1 / SUPPDM QNAM=a; QVAL=1 | SUPPDM QNAM=A; QVAL=1 / SUPPDM QNAM=B; QVAL=1
            record-repeated | CM CMTRT=X; CMSTDTC=@3 / CM CMTRT=X; CMSTDTC=@3 | CM CMTRT=X; CMSTDTC=@3 / CM CMTRT=X; CMSTDTC=@4
            qualifier-without-parent | SUPPXX IDVAR=XXSEQ; IDVARVAL=1; QNAM=A | XX XXSEQ=1 / SUPPXX IDVAR=XXSEQ; IDVARVAL=1; QNAM=A
            qualifier-without-parent | SUPPQUAL RDOMAIN=XX; QNAM=A | SUPPQUAL RDOMAIN=DM; QNAM=A
            ends-before-start | CM CMSTDTC=@40; CMENDTC=2024-01 | CM CMSTDTC=@20; CMENDTC=2024-01
            ends-before-start | PR PRSTDTC=@4T10:00; PRENDTC=@4T09:00 | PR PRSTDTC=@4T10:00; PRENDTC=@4
            starts-after-collection | AE AESTDTC=@9; AEDTC=@8 | AE AESTDTC=@9; AEDTC=@9
            ongoing-with-end | CM CMENRF=ONGOING; CMENDTC=@4 | CM CMENRF=ONGOING
            result-not-done | LB LBSTAT=NOT DONE; LBSTRESN=4 | RS RSSTAT=NOT DONE; RSORRES=NE
            range-inverted | LB LBSTNRLO=10; LBSTNRHI=9 | LB LBSTNRLO=9; LBSTNRHI=10
            date-after-death | DM DTHDTC=@30 / LB LBDTC=@31 | DM DTHDTC=@30 / LB LBDTC=@30T23:00 / AE AESTDTC=@3; AEDTC=@40
            date-after-death | DM DTHDTC=2024-01 / SS SSSTRESC=ALIVE; SSDTC=@32 | DM DTHDTC=2024-01 / SS SSSTRESC=DEAD; SSDTC=@32 / LB LBDTC=@31
            assessed-after-withdrawal | DS DSDECOD=WITHDRAWAL BY SUBJECT; DSSTDTC=@9 / VS VSDTC=@10 | DS DSDECOD=WITHDRAWAL BY SUBJECT; DSSCAT=END OF TREATMENT; DSSTDTC=@9 / VS VSDTC=@10
            date-before-birth | DM BRTHDTC=1963-06-01 / MH MHSTDTC=1962 | DM BRTHDTC=1963-06-01 / MH MHSTDTC=1963
            date-far-ahead | LB LBDTC=@732 | LB LBDTC=@731
            date-far-ahead | AE AESTDTC=@5; AEENDTC=2042-01-09 | LB LBDTC=@900 / VS VSDTC=@400
            visits-out-of-order | SV VISITNUM=9; SVSTDTC=@9 / SV VISITNUM=10; SVSTDTC=@8 | SV VISITNUM=9; SVSTDTC=@9 / SV VISITNUM=9.1; SVSTDTC=@8 / SV VISITNUM=10; SVSTDTC=@9
            demographics-missing | DM AGE= | DM AGE=; BRTHDTC=1963
            age-differs | DM BRTHDTC=1961-01-01 | DM BRTHDTC=1962-01-01
            randomized-before-consent | DM RFICDTC=@2 | DM RFICDTC=@1
            dosed-before-consent | EX EXDOSE=1; EXSTDTC=@-11 | EX EXDOSE=1; EXSTDTC=@-10
            dosed-before-randomization | EX EXDOSE=1; EXSTDTC=@-1 | EX EXDOSE=0; EXSTDTC=@-1
            arms-differ | DM ACTARM=B | DM ACTARM=a
            first-dose-differs | DM RFXSTDTC=@2 | DM RFXSTDTC=@1T09:00
            screen-failure-dosed | DS DSDECOD=SCREEN FAILURE | DS DSDECOD=COMPLETED
            ineligible-without-deviation | IE IETESTCD=IN01 | IE IETESTCD=IN01 / DV DVTERM=Too young
            death-not-recorded | DS DSDECOD=DEATH | DS DSDECOD=DEATH / DM DTHFL=Y
            death-not-recorded | SS SSSTRESC=DEAD | SS SSSTRESC=ALIVE
            death-flag-conflict | DM DTHDTC=@30; DTHFL=N | DM DTHFL=N
            death-without-disposition | DM DTHDTC=@30 | DM DTHDTC=@30 / DS DSDECOD=DEATH
            death-dates-differ | DM DTHDTC=@30 / DS DSDECOD=DEATH; DSSTDTC=@31 | DM DTHDTC=2024-01 / DS DSDECOD=DEATH; DSSTDTC=@31
            fatal-event-ends-before-death | DM DTHDTC=@30 / AE AEOUT=FATAL; AEENDTC=@29 | DM DTHDTC=@30 / AE AEOUT=FATAL; AEENDTC=@30
            death-without-fatal-event | DM DTHCAUS=ADVERSE EVENT / AE AETOXGR=4 | DM DTHCAUS=ADVERSE EVENT / AE AETOXGR=5
            disposition-before-start | DS DSSCAT=STUDY; DSSTDTC=2023-12 | DS DSSCAT=STUDY; DSSTDTC=2024-01
            disposition-before-start | DS DSDECOD=WITHDRAWAL BY SUBJECT; DSSTDTC=@-1 | DS DSDECOD=WITHDRAWAL BY SUBJECT; DSSTDTC=@1
            disposition-before-start | DS DSCAT=DISPOSITION EVENT; DSSCAT=MK-3475; DSSTDTC=@-1 | DS DSCAT=DISPOSITION EVENT; EPOCH=SCREENING; DSDECOD=COMPLETED; DSSTDTC=@-1
            study-ends-twice | DS DSSCAT=STUDY; DSSTDTC=@5 / DS DSSCAT=STUDY; DSSTDTC=@6 | DS DSSCAT=TREATMENT; DSSTDTC=@5 / DS DSSCAT=STUDY; DSSTDTC=@6
            treatment-outlasts-study | DS DSSCAT=TREATMENT; DSSTDTC=@7 / DS DSSCAT=STUDY; DSSTDTC=@6 | DS DSSCAT=TREATMENT; DSSTDTC=@6 / DS DSSCAT=STUDY; DSSTDTC=@6
            dosed-after-treatment-end | DS DSSCAT=TREATMENT; DSSTDTC=@7 / EX EXDOSE=1; EXSTDTC=@8 | DS DSSCAT=TREATMENT; DSSTDTC=@7 / EX EXDOSE=1; EXSTDTC=@7
            stopped-for-event-without-event | DS DSSCAT=TREATMENT; DSDECOD=ADVERSE EVENT / AE AEACN=DOSE REDUCED | DS DSSCAT=TREATMENT; DSDECOD=ADVERSE EVENT / AE AEACN=DRUG WITHDRAWN
            stopped-for-progression-without-progression | DS DSSCAT=TREATMENT; DSDECOD=PROGRESSIVE DISEASE / RS RSTESTCD=OVRLRESP; RSSTRESC=SD; RSDTC=@43 | DS DSSCAT=TREATMENT; DSDECOD=PROGRESSIVE DISEASE / RS RSTESTCD=OVRLRESP; RSSTRESC=PD; RSDTC=@43
            body-size-implausible | VS VSTESTCD=HEIGHT; VSSTRESN=68; VSSTRESU=cm; VSDTC=@-3 | VS VSTESTCD=HEIGHT; VSSTRESN=68; VSSTRESU=in; VSDTC=@-3
            weight-jump | VS VSTESTCD=WEIGHT; VSSTRESN=80; VSSTRESU=kg; VSDTC=@1 / VS VSTESTCD=WEIGHT; VSSTRESN=176; VSSTRESU=kg; VSDTC=@22 | VS VSTESTCD=WEIGHT; VSSTRESN=80; VSSTRESU=kg; VSDTC=@1 / VS VSTESTCD=WEIGHT; VSSTRESN=176; VSSTRESU=LB; VSDTC=@22
            blood-pressure-inverted | VS VSTESTCD=SYSBP; VSSTRESN=80; VSDTC=@1 / VS VSTESTCD=DIABP; VSSTRESN=120; VSDTC=@1 | VS VSTESTCD=SYSBP; VSSTRESN=80; VSDTC=@1 / VS VSTESTCD=DIABP; VSSTRESN=90; VSDTC=@2
            pregnancy-test-positive | LB LBTESTCD=HCG; LBSTRESC=Positive | LB LBTESTCD=HCG; LBSTRESC=NEGATIVE
            history-starts-on-treatment | MH MHSTDTC=@2 | MH MHSTDTC=2024-01
            new-lesion-without-progression | TU TUSTRESC=NEW; TULNKID=N1; TUDTC=@43 / RS RSTESTCD=OVRLRESP; RSSTRESC=SD; RSDTC=@43 | TU TUSTRESC=NEW; TULNKID=N1; TUDTC=@43 / RS RSTESTCD=OVRLRESP; RSSTRESC=PD; RSDTC=@43
            new-lesion-without-progression | TU TUSTRESC=NEW; TULNKID=N1 / TR TRLNKID=N1; TRTESTCD=TUMSTATE; TRSTRESC=PRESENT; TRDTC=@43 | TU TUSTRESC=NEW; TULNKID=N1 / TR TRLNKID=N1; TRTESTCD=TUMSTATE; TRSTRESC=EQUIVOCAL; TRDTC=@43
            """)
    void firesOnlyOnTheOddRecords(String check, String odd, String fine) {
        assertThat(checks(odd)).contains(check);
        assertThat(checks(fine)).doesNotContain(check);
    }

    @Test
    void aCleanSubjectHasNoIssue() {
        assertThat(checks("LB LBDTC=@8")).isEmpty();
    }

    @Test
    void aSubjectNeedsOneDmRecordAndARandomization() {
        TrialResults results = Trial.of("CA209743", "cutoff: @100")
                .add("LB", "orphan", "LBDTC=@3")
                .enrolled("later", "A", "RFICDTC=@101")
                .add("MH", "later", "MHSTDTC=2001")
                .treated("twice", "A", SUBJECT)
                .enrolled("twice", "B", SUBJECT)
                .enrolled("dosed", "A", SUBJECT)
                .add("EX", "dosed", "EXDOSE=1; EXSTDTC=@1")
                .run(new DataChecks());
        assertThat(results.checks("orphan")).containsExactly("subject-without-dm");
        assertThat(results.checks("later")).isEmpty();
        assertThat(results.checks("twice")).containsExactly("dm-repeated");
        assertThat(results.checks("dosed")).containsExactly("dosed-not-randomized");
    }

    @Test
    void anIssueNamesItsRecordsAndClosesWithTheCorrection() {
        Trial trial = Trial.of("B1641003").treated("S", "A", SUBJECT).add("LB", "S", "LBSEQ=7; LBDTC=03/04/2024");
        assertThat(trial.run(new DataChecks()).issues())
                .singleElement()
                .satisfies(issue -> assertThat(issue)
                        .containsEntry("RECORDS", "LB 7")
                        .containsEntry("PROBLEM", "LBDTC is '03/04/2024', which is no date."));
        assertThat(trial.replace(trial.lastId(), "LB", "S", "LBSEQ=7; LBDTC=2024-04-03")
                        .run(new DataChecks())
                        .issues())
                .isEmpty();
    }

    private static List<String> checks(String records) {
        List<String[]> parts = Stream.of(records.split(" / "))
                .map(record -> record.split(" ", 2))
                .toList();
        Trial trial = Trial.of("B1641003")
                .treated(
                        "S",
                        "A",
                        SUBJECT
                                + parts.stream()
                                        .filter(part -> part[0].equals("DM"))
                                        .map(part -> part[1])
                                        .collect(Collectors.joining(";")));
        parts.stream().filter(part -> !part[0].equals("DM")).forEach(part -> trial.add(part[0], "S", part[1]));
        return trial.run(new DataChecks()).checks("S");
    }
}
