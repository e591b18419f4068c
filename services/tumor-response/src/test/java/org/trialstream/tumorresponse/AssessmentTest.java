package org.trialstream.tumorresponse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.Response;
import org.trialstream.clinical.response.TumorCourse;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class AssessmentTest {
    private static TumorCourse course(Trial trial) {
        return trial.derive("S1", Reading.primary(trial.plan()));
    }

    private static Trial report(Trial trial, String variables) {
        return trial.add("RS", "S1", "RSTESTCD=OVRLRESP; " + variables);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({
        "B1641003,lesions,41",
        "B1641003,reported,41",
        "B1641004,reported,41",
        "A9421018,lesions,46",
        "A9421018,reported,46"
    })
    void scansSpreadOverDaysAreOneAssessment(String preset, String source, int censored) {
        Trial trial = Trial.of(preset, "response: {evaluators: [investigator], source: " + source + "}")
                .treated("S1", "A");
        report(
                Cases.scans(trial, "S1", "T1=50 T2=50; day=46 T1=30 day=41 T2=30"),
                "RSSTRESC=PR; VISITNUM=1; RSDTC=@48");
        assertThat(course(trial).assessments()).singleElement().satisfies(scan -> {
            assertThat(scan.response()).isEqualTo(Response.PR);
            assertThat(scan.date()).isEqualTo(Trial.day(41));
            assertThat(scan.censoringDate()).isEqualTo(Trial.day(censored));
        });
    }

    @Test
    void scansThatNameNoVisitAreGatheredByDate() {
        Trial trial = Cases.lesions("B1641003", "T1=50 T2=50", "");
        for (String scan : List.of("T1; TRDTC=@43", "T2; TRDTC=@50", "T1; TRDTC=@85", "T2; TRDTC=@93")) {
            trial.add("TR", "S1", "TRTESTCD=LDIAM; TRSTRESN=50; TRLNKID=" + scan);
        }
        assertThat(Cases.timePoints(trial.run(), "adrs")).isEqualTo("SD NE NE");
    }

    @ParameterizedTest
    @CsvSource({"2024-03, 2024-03-01 2024-04-20", "2024, 2024-04-20", "2024-05, 2024-04-20 2024-04-25"})
    void aPlanMayCompleteOnlyTheDayOfProgressionAndNotPastTheDeath(String recorded, String expected) {
        Trial trial =
                Trial.of("CA209743", "response: {evaluators: [investigator]}").treated("S1", "A", "DTHDTC=2024-04-25");
        report(trial, "RSSTRESC=PD; VISITNUM=1; RSDTC=" + recorded);
        report(trial, "RSSTRESC=SD; VISITNUM=2; RSDTC=2024-04-20");
        assertThat(course(trial).assessments().stream().map(scan -> scan.date().toString()))
                .containsExactly(expected.split(" "));
    }

    @Test
    void partialDatesAreCompletedOrTheAssessmentIsLeftOut() {
        Trial trial = Cases.subject("B1641003", "");
        List<String> dates = List.of("2024-03", "2024", "2024-05-30", "2024");
        for (int i = 0; i < dates.size(); i++) {
            report(trial, "RSSTRESC=SD; VISITNUM=" + (i + 1) + "; RSDTC=" + dates.get(i));
        }
        TrialResults results = trial.run();
        assertThat(results.dataset("adrs", "PARAMCD=OVR").stream().map(row -> row.get("ADT") + row.get("ADTF")))
                .containsExactly("2024-03-01D", "2024-04-15M", "2024-05-30");
        assertThat(results.issues())
                .hasSize(3)
                .allMatch(issue -> issue.get("CHECK").equals("scan-date-incomplete"));

        Trial mixed = Cases.lesions("B1641004", "T1=50 T2=50; T1=30", "")
                .add("TR", "S1", "TRLNKID=T2; TRTESTCD=LDIAM; TRSTRESN=30; VISITNUM=1; TRDTC=2024-02");
        assertThat(mixed.run().row("adrs", "PARAMCD=OVR"))
                .containsEntry("ADT", Cases.date(43))
                .containsEntry("AVALC", "PR");
    }

    @Test
    void onlyNeIsNotAnAdequateAssessment() {
        assertThat(course(Cases.subject("CA209743", "10:SD 20:NON-CR/NON-PD 30:UTD 40:PR 50:CR 60:NE 70:PD"))
                        .assessments()
                        .stream()
                        .map(Assessment::isAdequate))
                .containsExactly(true, true, false, true, true, false, true);
    }

    @Test
    void modifiedRecistAndRecistAreOneSeries() {
        Trial trial = Cases.subject("CA209743", "");
        report(trial, "RSCAT=mRECIST; RSEVAL=Independent Assessor; RSSTRESC=PR; RSDTC=@43");
        report(trial, "RSCAT=RECIST 1.1; RSEVAL=Independent Assessor; RSSTRESC=PR; RSDTC=@85");
        assertThat(Cases.best(trial.run(), "adrs")).containsEntry("AVALC", "PR");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # reader:response:accepted | setting              | used | issue
            R1:PD: R2:SD:Y             |                      | SD   |
            R1:PD:N R2:SD:             |                      | SD   |
            R1:SD: R2:SD:              |                      | SD   |
            R1:PD: R2:SD:              |                      | NE   | readers-disagree
            R1:PD:Y R2:SD:Y            |                      | NE   | readers-disagree
            R1:PD: R2:SD:              | preferredReader: R2  | SD   |
            R1:PD:N                    |                      | ''   | no-accepted-read
            R1:SD: R1:PD:              |                      | PD   | response-conflict
            """)
    void theAcceptedReaderCounts(String reads, String setting, String used, String issue) {
        Trial trial = Cases.subject("CA209743", "", "response: {assessments: {" + Objects.toString(setting, "") + "}}");
        for (String read : reads.split(" ")) {
            report(
                    trial,
                    "RSEVAL=INDEPENDENT ASSESSOR; RSDTC=@43; RSEVALID=%s; RSSTRESC=%s; RSACPTFL=%s"
                            .formatted((Object[]) read.split(":", -1)));
        }
        TrialResults results = trial.run();
        assertThat(Cases.timePoints(results, "adrs")).isEqualTo(used);
        assertThat(results.checks("S1")).isEqualTo(Stream.ofNullable(issue).toList());
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            # besides SD on day 43 and death on day 100
            RS | RSTESTCD=OVRLRESP; RSSTRESC=PD; RSDTC=@101                   | scan-after-death
            RS | RSTESTCD=OVRLRESP; RSSTRESC=CHECK; RSDTC=@85                 | response-unknown
            RS | RSTESTCD=OVRLRESP; RSSTRESC=PD; RSDTC=@1                     | response-before-start
            RS | RSTESTCD=OVRLRESP; RSSTRESC=PD; RSDTC=@85; RSEVAL=SPONSOR    | response-unassigned
            RS | RSTESTCD=OVRLRESP; RSSTRESC=PD; RSDTC=@85; RSCAT=LUGANO      | response-unassigned
            TR | TRTESTCD=LDIAM; TRSTRESN=9; TRDTC=@43                        | lesion-unassigned
            TR | TRLNKID=Q; TRTESTCD=LDIAM; TRSTRESN=9; TRDTC=@43             | lesion-not-identified
            TR | TRLNKID=T1; TRTESTCD=LDIAM; TRSTRESN=2; TRSTRESU=in; TRDTC=@43 | lesion-size-unusable
            TR | TRLNKID=T1; TRTESTCD=LDIAM; TRSTRESN=-2; TRDTC=@43           | lesion-size-unusable
            TR | TRLNKID=T1; TRTESTCD=TUMSTATE; TRSTRESC=ODD; TRDTC=@43       | lesion-state-unknown
            TR | TRLNKID=T1; TRTESTCD=LDIAM; TRSTRESN=9; VISITNUM=0; TRDTC=@-3 | lesion-measured-twice
            TU | TULNKID=T1; TUSTRESC=NON-TARGET                              | lesion-identified-twice
            TU | TULNKID=T2; TUSTRESC=TARGET                                  | lesion-without-baseline
            """)
    void anOddRecordIsAnIssueAndChangesNoResponse(String domain, String record, String check) {
        TrialResults results = Cases.subject("B1641003", "43:SD 100:death")
                .add(domain, "S1", record)
                .run();
        assertThat(Cases.timePoints(results, "adrs")).isEqualTo("SD");
        assertThat(results.checks("S1")).contains(check);
    }

    @Test
    void responsesThatThePlanDoesNotAskForAreAnIssueOnlyWhereTheyStandAlone() {
        assertThat(Cases.responses(Cases.subject("B1641003", "43:SD"), "S1", Cases.CENTRAL, "43:PD")
                        .run()
                        .issues())
                .isEmpty();
        assertThat(Cases.responses(Cases.subject("B1641003", ""), "S1", Cases.CENTRAL, "43:PD")
                        .run()
                        .checks("S1"))
                .containsExactly("response-not-in-plan");
    }

    @Test
    void responsesWaitForTheStartDate() {
        TrialResults results = Cases.responses(
                        Trial.of("CA209743").enrolled("S1", "A").add("DS", "S1", "DSDECOD=RANDOMIZED"),
                        "S1",
                        "43:PR 85:PR")
                .run();
        assertThat(results.value("bor-ne-reasons", "no-start-date", "A", "n")).isEqualTo(1);
        assertThat(results.checks("S1")).contains("response-without-start");
    }

    @Test
    void aScanAfterDeathIsInNoSum() {
        TrialResults results = Cases.scans(
                        Trial.of("B1641003").treated("S1", "A", "DTHDTC=@43"), "S1", "T1=50; T1=40; T1=10")
                .run();
        assertThat(results.dataset("adtr").stream().map(row -> row.get("AVAL"))).containsExactly("50", "40");
        assertThat(results.checks("S1")).containsExactly("scan-after-death");
    }

    /** B1641003 and B1641004 5.3.1. */
    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004"})
    void everyListingFlagsItsImputedDates(String preset) {
        Trial trial = Cases.measurable(Trial.of(preset), "S1", "A", "DTHDTC=2025")
                .add("TR", "S1", "TRLNKID=T1; TRTESTCD=LDIAM; TRSTRESN=30; VISITNUM=1; TRDTC=2024-03");
        report(trial, "RSSTRESC=PR; VISITNUM=1; RSDTC=2024-03");
        report(trial, "RSSTRESC=PR; VISITNUM=2; RSDTC=2024-04-20");
        TrialResults results =
                report(trial, "RSSTRESC=PD; VISITNUM=3; RSDTC=2024-06").run();
        assertThat(results.row("bor-listing"))
                .containsEntry("PDDT", "2024-06-01")
                .containsEntry(
                        "IMPUTED", "First response (D); First PR (D); Progression (D); Last assessment (D); Death (M)");
        assertThat(results.dataset("response-listing"))
                .extracting(row -> row.get("ADT") + row.get("ADTF"))
                .containsExactly("2024-03-01D", "2024-04-20", "2024-06-01D");
        assertThat(results.row("lesion-responses")).containsEntry("ADTF", "D");
        for (String parameter : List.of("BOR", "RSP", "CB", "PD", "LSTA")) {
            assertThat(results.row("adrs", "PARAMCD=" + parameter))
                    .as(parameter)
                    .containsEntry("ADTF", "D");
        }
        assertThat(Cases.subject(preset, "43:PR 85:PD 99:death").run().row("bor-listing"))
                .containsEntry("IMPUTED", "");
    }
}
