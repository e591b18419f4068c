package org.trialstream.reporting.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialstream.reporting.population.Tables.counts;
import static org.trialstream.reporting.population.Tables.rows;
import static org.trialstream.reporting.population.Tables.sections;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class HistoryTablesTest {
    private static final String ANTI_CANCER = "CMCAT=ANTI-CANCER THERAPY; ";

    @Test
    void countsMedicalHistoryOncePerTermInAlphabeticalOrder() {
        TrialResults results = Trial.of("B1641003")
                .treated("1", "A")
                .treated("2", "B")
                .add("MH", "1", "MHBODSYS=Lungs; MHDECOD=Wheeze; MHSTDTC=2023-12; MHENRF=ONGOING")
                .add("MH", "1", "MHBODSYS=Lungs; MHDECOD=wheeze")
                .add("MH", "1", "MHBODSYS=Lungs; MHDECOD=Asthma")
                .add("MH", "2", "MHBODSYS=Lungs; MHDECOD=Wheeze")
                .add("MH", "2", "MHBODSYS=Heart; MHTERM=Flutter")
                .add("MH", "2", "MHBODSYS=Skin; MHDECOD=Rash; MHOCCUR=N")
                .run();
        assertThat(sections(results, "medical-history")).containsExactly("", "HEART", "LUNGS");
        assertThat(counts(results, "medical-history", "LUNGS")).containsExactly("=2", "ASTHMA=1", "WHEEZE=2");
        assertThat(counts(results, "medical-history", "HEART")).containsExactly("=1", "FLUTTER (uncoded)=1");
        assertThat(rows(results, "medical-history-listing", "MHDECOD", "ASTDT", "ASTDTF", "ASTDY", "ONGOFL"))
                .hasSize(5)
                .startsWith("Wheeze,2023-12-01,D,-31,Y", "wheeze,,,,");
        assertThat(rows(results, "admh", "ANL01FL")).containsExactly("Y", "Y", "Y", "Y", "Y", "");
        assertThat(results.checks("2")).contains("history-uncoded");
        assertThat(results.checks("1")).doesNotContain("history-uncoded");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # the only dose is on day 1      | record                                    | prior,concomitant
            over the day before              | CMSTDTC=@-9; CMENDTC=@-1                  | Y,
            ends on the day of the dose      | CMSTDTC=@-9; CMENDTC=@1                   | Y,Y
            no end                           | CMSTDTC=2019                              | Y,Y
            no end, but over before          | CMSTDTC=2019; CMENRF=BEFORE               | Y,
            starts on the day of the dose    | CMSTDTC=@1                                | ,Y
            starts 30 days after it          | CMSTDTC=@31                               | ,Y
            starts 31 days after it          | CMSTDTC=@32                               | ,
            premedication                    | CMSTDTC=@-1; CMENDTC=@1; CMCAT=PREMEDICATION | ,Y
            study medication                 | CMSTDTC=@-1; CMCAT=STUDY MEDICATION       | ,
            no start, ended before           | CMENDTC=2023                              | Y,
            no dates                         | CMTRT=X                                   | ,Y
            """)
    void placesAMedication(String situation, String record, String flags) {
        TrialResults results =
                Trial.of("B1641003").treated("S", "A").add("CM", "S", record).run();
        assertThat(rows(results, "adcm", "PREFL", "ONTRTFL")).containsExactly(flags);
        assertThat(results.checks("S").contains("intervention-undated")).isEqualTo(situation.equals("no dates"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | 2015-01    | 2024-02 | 2015-01-01,D,2024-02-29,D,60
            B1641004 | 2014       | 2023    | 2014-01-01,M,2023-12-31,M,-1
            B1641003 | ''         | ''      | ,,,,
            A9421018 | 2024-01-05 | 2024-02 | 2024-01-05,,2024-02-01,D,32
            A9421018 | 2024-01-05 | 2024-01 | 2024-01-05,,2024-01-05,D,5
            """)
    void imputesAndFlagsPartialDates(String preset, String start, String end, String expected) {
        TrialResults results = Trial.of(preset)
                .treated("S", "A")
                .add("CM", "S", "CMSTDTC=" + start + "; CMENDTC=" + end)
                .run();
        assertThat(rows(results, "adcm", "ASTDT", "ASTDTF", "AENDT", "AENDTF", "AENDY"))
                .containsExactly(expected);
    }

    @Test
    void countsMedicationsUnderEachClassByFallingFrequency() {
        TrialResults results = Trial.of("B1641003")
                .treated("1", "A")
                .treated("2", "B")
                .add("CM", "1", "CMDECOD=Zeta; CMCLAS=MULTIPLE; CMSTDTC=@-5")
                .add("SUPPCM", "1", "IDVAR=CMSEQ; IDVARVAL=1; QNAM=CMCLAS1; QVAL=Pain")
                .add("SUPPCM", "1", "IDVAR=CMSEQ; IDVARVAL=1; QNAM=CMCLAS2; QVAL=Blood")
                .add("CM", "1", "CMDECOD=Zeta; CMCLAS=Pain; CMSTDTC=@4")
                .add("CM", "2", "CMDECOD=Zeta; CMCLAS=Too broad; CMATC2=Pain; CMSTDTC=@4")
                .add("CM", "2", "CMDECOD=Beta; CMCLAS=Pain; CMSTDTC=@4")
                .add("CM", "2", "CMDECOD=Alpha; CMCLAS=Pain; CMSTDTC=@4")
                .add("CM", "2", "CMTRT=Herbs; CMSTDTC=@-9; CMENDTC=@-2")
                .add("CM", "2", ANTI_CANCER + "CMDECOD=Next; CMSTDTC=@20")
                .add("CM", "2", "CMDECOD=Late; CMCLAS=Pain; CMSTDTC=@20")
                .run();
        assertThat(sections(results, "concomitant-medications")).containsExactly("", "PAIN", "BLOOD");
        assertThat(counts(results, "concomitant-medications", "PAIN"))
                .containsExactly("=2", "ZETA=2", "ALPHA=1", "BETA=1");
        assertThat(sections(results, "prior-medications"))
                .containsExactly("", "BLOOD", "PAIN", "Unavailable ATC classification");
        assertThat(counts(results, "prior-medications", "Unavailable ATC classification"))
                .containsExactly("=1", "HERBS (uncoded)=1");
        assertThat(rows(results, "prior-medications-listing", "RECORD", "CLASS", "ASTDY"))
                .containsExactly("CM 1,BLOOD; PAIN,-5", "CM 4,,-9");
        assertThat(rows(results, "concomitant-medications-listing", "DECOD", "ONTRTFL"))
                .hasSize(6)
                .endsWith("Alpha,Y", "Late,");
        assertThat(results.checks("2")).contains("medication-uncoded");
    }

    @Test
    void countsProceduresOfTheOnTreatmentPeriodByReason() {
        TrialResults results = Trial.of("B1641003")
                .treated("1", "A")
                .treated("2", "B")
                .add("PR", "1", "PRTRT=Drainage; PRINDC=Effusion; PRSTDTC=@31")
                .add("PR", "1", "PRTRT=Massage; PRSTDTC=@-9; PRENRF=ONGOING")
                .add("PR", "2", "PRTRT=Biopsy; PRINDC=Diagnosis; PRSTDTC=@-9")
                .add("PR", "2", "PRTRT=Stent; PRINDC=Stenosis; PRSTDTC=@32")
                .run();
        assertThat(counts(results, "procedures", "")).containsExactly("any=1", "EFFUSION=1", "missing=1");
        assertThat(rows(results, "procedures-listing", "TRT", "ASTDY", "ONTRTFL"))
                .containsExactly("Drainage,31,Y", "Massage,-9,Y", "Biopsy,-9,", "Stent,32,");
    }

    @Test
    void summarisesAndListsPriorTherapy() {
        TrialResults results = Trial.of("B1641003")
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "B")
                .treated("4", "B")
                .add(
                        "CM",
                        "1",
                        ANTI_CANCER
                                + "CMDECOD=Cisplatin; CMCLAS=Cytotoxic; CMSCAT=Chemotherapy; CMGRPID=2; CMSTDTC=2021; CMINTENT=NEOADJUVANT; CMBRESP=PR")
                .add(
                        "CM",
                        "1",
                        ANTI_CANCER
                                + "CMDECOD=Docetaxel; CMCLAS=Cytotoxic; CMSCAT=Chemotherapy; CMGRPID=2; CMSTDTC=2021; CMBRESP=PR")
                .add(
                        "CM",
                        "1",
                        ANTI_CANCER
                                + "CMDECOD=Avelumab; CMCLAS=PD-1 or PD-L1; CMGRPID=1; CMSTDTC=2023-03; CMINTENT=Metastatic; CMBRESP=Progressive disease")
                .add("CM", "2", "CMCAT=PRIOR SYSTEMIC THERAPY; CMDECOD=Docetaxel; CMCLAS=Cytotoxic")
                .add("PR", "2", "PRCAT=ANTI-CANCER THERAPY; PRTRT=Radical nephrectomy; PRSTDTC=2020-05")
                .add("PR", "3", "PRCAT=ANTI-CANCER THERAPY; PRSCAT=Radiotherapy; PRTRT=SBRT; PRLOC=Lung; PRSTDTC=@-30")
                .add("PR", "3", "PRCAT=ANTI-CANCER THERAPY; PRTRT=Ablation; PRSTDTC=@-30")
                .add("CM", "4", ANTI_CANCER + "CMDECOD=Docetaxel; CMSTDTC=@50")
                .run();
        assertThat(counts(results, "prior-therapy", ""))
                .containsExactly("any=3", "systemic=2", "radiotherapy=1", "surgery=1");
        assertThat(counts(results, "prior-drug-therapy", "regimens"))
                .containsExactly("1=0", "2=1", "3=0", ">=4=0", "missing=1");
        assertThat(counts(results, "prior-drug-therapy", "therapy-type"))
                .containsExactly("CHEMOTHERAPY=1", "missing=1");
        assertThat(counts(results, "prior-drug-therapy", "immune-therapy"))
                .containsExactly("Any=1", "PD-1=0", "PD-L1=1", "CTLA-4=0", "Other=0");
        assertThat(counts(results, "prior-drug-therapy", "intent"))
                .containsExactly("Neo-adjuvant=1", "Adjuvant=0", "Advanced or metastatic=1", "missing=1");
        assertThat(counts(results, "prior-drug-therapy", "prior-response")).contains("PR=0", "PD=1", "missing=1");
        assertThat(results.value("prior-drug-therapy", "regimens", "2", "", "Total", "pct"))
                .isEqualTo(25);
        assertThat(counts(results, "prior-drugs", "CYTOTOXIC")).containsExactly("=2", "DOCETAXEL=2", "CISPLATIN=1");
        assertThat(rows(results, "prior-drugs-listing", "DECOD", "REGIMEN", "ASTDT", "ASTDTF"))
                .hasSize(4)
                .startsWith("Cisplatin,2,2021-01-01,M");
        assertThat(rows(results, "prior-radiotherapy-listing", "USUBJID", "TRT", "LOC", "ASTDY"))
                .containsExactly("3,SBRT,Lung,-30");
        assertThat(rows(results, "prior-surgery-listing", "USUBJID", "ASTDT")).containsExactly("2,2020-05-01");
        assertThat(counts(results, "prior-medications", "")).containsExactly("any=0");
        assertThat(results.checks("3")).contains("therapy-kind-unknown");
    }

    @Test
    void aLastRegimenThatCannotBeToldHasNoResponse() {
        TrialResults results = Trial.of("B1641004")
                .treated("S", "A")
                .add("CM", "S", "CMCAT=PRIOR CANCER THERAPY; CMGRPID=X; CMBRESP=CR")
                .add("CM", "S", "CMCAT=PRIOR CANCER THERAPY; CMGRPID=Y; CMBRESP=PD; CMSTDTC=2020")
                .run();
        assertThat(counts(results, "prior-drug-therapy", "prior-response")).contains("CR=0", "PD=0", "missing=1");
        assertThat(results.checks("S")).contains("prior-response-unclear");
    }

    @Test
    void countsSubsequentTherapyAfterTheStartDate() {
        TrialResults results = Trial.of("B1641004")
                .treated("1", "A")
                .treated("2", "A")
                .treated("3", "B")
                .add("CM", "1", ANTI_CANCER + "CMSTDTC=2024-03; CMENDTC=2024")
                .add("PR", "1", "PRCAT=ANTI-CANCER THERAPY; PRSCAT=RADIOTHERAPY; PRINDC=PALLIATIVE; PRSTDTC=@9")
                .add("EX", "2", "EXDOSE=1; EXSTDTC=@29; EXENDTC=@29")
                .add("CM", "2", ANTI_CANCER + "CMSTDTC=@2")
                .add("PR", "2", "PRCAT=ANTI-CANCER THERAPY; PRSCAT=SURGERY; PRSTDTC=@90")
                .add("CM", "3", ANTI_CANCER + "CMSTDTC=@1")
                .run();
        assertThat(counts(results, "subsequent-therapy", ""))
                .containsExactly("any=2", "systemic=2", "systemic-after-treatment=1", "radiotherapy=1", "surgery=1");
        assertThat(rows(results, "subsequent-therapy-listing", "KIND", "ASTDT", "AENDT", "SUBSEQFL"))
                .hasSize(5)
                .startsWith("Systemic therapy,2024-03-01,2024-12-31,Y", "Radiotherapy,2024-01-09,,Y")
                .endsWith("Systemic therapy,2024-01-01,,");
        assertThat(results.row("adsl", "USUBJID=1")).containsEntry("NACTDT", "2024-03-01");
        assertThat(results.checks("3")).contains("therapy-on-start-date");
        // CA209743 counts a subject who was randomized and never dosed.
        TrialResults undosed = Trial.of("CA209743")
                .treated("1", "A")
                .enrolled("2", "A")
                .add("DS", "2", "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .add("CM", "2", ANTI_CANCER + "CMSTDTC=@9")
                .run();
        assertThat(undosed.value("subsequent-therapy", "systemic", "A", "pct")).isEqualTo(50);
        assertThat(rows(undosed, "subsequent-therapy-listing", "USUBJID", "SUBSEQFL"))
                .containsExactly("2,Y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B1641003 | 2024-02 | 2024-02 | 2024-02-01 | 2024-02-29
            B1641004 | 2025    | 2025    | 2025-01-01 | 2025-12-31
            B1641004 | 2024-03 | ''      | 2024-03-01 | ''
            """)
    void completesThePartialDatesOfNewTherapy(String preset, String start, String end, String from, String to) {
        TrialResults results = Trial.of(preset)
                .treated("S", "A")
                .add("CM", "S", ANTI_CANCER + "CMDECOD=Undated")
                .add("CM", "S", ANTI_CANCER + "CMDECOD=Next; CMSTDTC=" + start + "; CMENDTC=" + end)
                .run();

        assertThat(results.row("subsequent-therapy-listing", "SUBSEQFL=Y"))
                .containsEntry("ASTDT", from)
                .containsEntry("AENDT", to);
        assertThat(results.row("adsl")).containsEntry("NACTDT", from);
    }
}
