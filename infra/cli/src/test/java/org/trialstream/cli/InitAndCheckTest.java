package org.trialstream.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.plan.schema.PlanSchema;

class InitAndCheckTest {
    private static final String FITTING =
            "study: S\narms: [Placebo, 'High: 5, #1']\ndrugs: [{name: DRUG A}, {name: TABLET}]\nresponse: {evaluators: central}\n";

    @TempDir
    Path folder;

    private Path data;
    private final StringWriter said = new StringWriter();

    @BeforeEach
    void writeData() throws IOException {
        data = Files.createDirectory(folder.resolve("the data"));
        Files.writeString(data.resolve("dm.csv"), """
                STUDYID,USUBJID,ARM,SEX
                MY 7,S1,"High: 5, #1",F
                MY 7,S2,Placebo,M
                MY 7,S3,Screen Failure,M
                """);
        Files.writeString(data.resolve("suppdm.csv"), "USUBJID,RDOMAIN,QNAM,QVAL\nS1,DM,HISTOL,A\nS2,DM,HISTOL,B\n");
        Files.writeString(data.resolve("ex.csv"), """
                USUBJID,EXSEQ,EXTRT,EXDOSE,EXDOSU,EXDOSFRQ,EXSTDTC,EXENDTC
                S1,1,DRUG A,5,mg/kg,,2024-01-01,2024-01-01
                S1,2,DRUG A,5,mg/kg,,2024-01-22,2024-01-22
                S2,1,DRUG A,1,mg/kg,,2024-01-01,2024-01-01
                S2,2,TABLET,10,mg,BID,2024-01-01,2024-02-01
                """);
        Files.writeString(
                data.resolve("rs.csv"),
                "USUBJID,RSSEQ,RSTESTCD,RSSTRESC,RSEVAL,RSDTC\nS1,1,OVRLRESP,PD,INDEPENDENT ASSESSOR,2024-03-01\n");
        Files.writeString(data.resolve("ae.csv"), "USUBJID,AESEQ,AEDECOD,AESER,AESTDTC\nS1,1,Rash,N,2024-01-03\n");
    }

    private int execute(Object... arguments) {
        return new Terminal(said, said).execute(arguments);
    }

    private int check(String yaml) throws IOException {
        return execute("check", "--plan", Files.writeString(folder.resolve("plan.yaml"), yaml), "--data", data);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "B1641003", "CA209743"})
    void theDraftHasWhatTheDataHoldAndRuns(String preset) throws IOException {
        Path file = folder.resolve("plan.yaml");
        assertThat(execute("init", "--data", data, "--out", file, "--extends", preset))
                .as(said::toString)
                .isZero();
        Plan plan = PlanFile.of(file).plan();
        assertThat(plan.study()).isEqualTo("MY-7");
        assertThat(plan.arms()).containsExactly("Placebo", "High: 5, #1");
        assertThat(plan.control()).contains("Placebo");
        assertThat(plan.response().evaluators()).containsExactly(Evaluator.CENTRAL);
        assertThat(plan.drugs())
                .map(drug -> List.of(
                        drug.name(),
                        drug.plannedDose("High: 5, #1").orElseThrow().intValue(),
                        drug.everyDays().orElseThrow(),
                        drug.timesADay()))
                .containsExactly(List.of("DRUG A", 5, 21, 1), List.of("TABLET", 20, 1, 2));
        assertThat(Files.readString(file))
                .contains("#   DM.HISTOL: A (1), B (1)", "#   DM.SEX: F (1), M (2)", "strata: []");
        assertThat(PlanSchemaTest.faults(Files.readString(file))).isEmpty();
        assertThat(folder.resolve("plan.schema.json")).hasContent(PlanSchema.text());

        assertThat(execute("check", "--plan", file, "--data", data))
                .as(said::toString)
                .isZero();
        assertThat(execute("run", "--plan", file, "--data", data, "--out", folder.resolve("out"), "--formats", "csv"))
                .isZero();
        assertThat(Files.readString(folder.resolve("out/results.csv"))).contains("analysis-sets,,treated,,Total,n,2");
    }

    @ParameterizedTest
    @CsvSource({"DAILY, 10, 1", "Q12H, 20, 2", "TID, 30, 3", "Q6H, 40, 4"})
    void theDraftReadsAFrequencyAsTheAnalysesDo(String frequency, int dailyDose, int timesADay) throws IOException {
        Path ex = data.resolve("ex.csv");
        Files.writeString(ex, Files.readString(ex).replace("BID", frequency));
        Path file = folder.resolve("plan.yaml");
        assertThat(execute("init", "--data", data, "--out", file)).isZero();

        Drug tablet = PlanFile.of(file).plan().drugs().get(1);
        assertThat(tablet.plannedDose("Placebo").orElseThrow().intValue()).isEqualTo(dailyDose);
        assertThat(tablet.everyDays()).contains(1);
        assertThat(tablet.timesADay()).isEqualTo(timesADay);
    }

    @Test
    void initOverwritesNoPlanAndNeedsSubjects() throws IOException {
        Path own = Files.writeString(folder.resolve("own.yaml"), "mine");
        assertThat(execute("init", "--data", data, "--out", own)).isEqualTo(2);
        assertThat(own).hasContent("mine");
        Files.delete(data.resolve("dm.csv"));
        assertThat(execute("init", "--data", data, "--out", folder.resolve("new.yaml")))
                .isEqualTo(2);
        assertThat(said.toString()).contains("own.yaml exists", "no DM record");
    }

    @Test
    void whatWouldMakeTablesWrongIsAnError() throws IOException {
        assertThat(
                        check(
                                "study: S\narms: [Plazebo, 'High: 5, #1']\ndrugs: [{name: DRUG A}]\nstrata: [DM.HISTO]\nresponse: {evaluators: investigator}\n"))
                .isEqualTo(2);
        assertThat(said.toString())
                .contains(
                        "line 2: arms: 'Placebo' has 1 subject(s) in DM, and is not in the plan",
                        "Did you mean 'Plazebo'?",
                        "no subject(s) in DM for Plazebo",
                        "line 3: drugs: 'TABLET' has 1 record(s) in EX",
                        "line 4: strata: no subject has a value of DM.HISTO. Did you mean 'HISTOL'?",
                        "line 5: response: RS and TR hold no assessment by the evaluator 'investigator'",
                        "4 error(s)")
                .doesNotContain("Screen Failure");
    }

    @Test
    void whatMayStillComeIsANote() throws IOException {
        assertThat(check(FITTING + """
                safety:
                  adverseEvents:
                    lists: {skin: {terms: [{terms: [rash, Itchh]}], where: {AESER: Y, AEIRAE: Y}}}
                  labs: {tables: {liver: {title: Liver, kind: listing, tests: [ALTT]}}}
                survival: {subgroups: [{variable: SUPPDM.HISTOL}, {variable: DM.SMOKER}]}
                """)).as(said::toString).isZero();
        assertThat(said.toString())
                .contains(
                        "line 7: safety.adverseEvents.lists.skin.terms.terms: no record has the term(s) Itchh\n",
                        "variable(s) AESER = Y, AEIRAE\n",
                        "line 8: safety.labs.tables.liver.tests: no record has the test(s) ALTT\n",
                        "line 9: survival.subgroups.variable: no record has the variable(s) DM.SMOKER\n",
                        "0 error(s)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            parts: [{id: p, arms: A, owns: [os, pfz]}] | parts.owns: the plan has no output 'pfz'. Did you mean 'pfs'?
            drugs: [{name: X, doseByArm: {A: 1, Bb: 2}}] | drugs.doseByArm: 'Bb' is neither in arms nor a dose level. Did you mean 'B'?
            drugs: [{name: X, unitByArm: {C: mg}}] | drugs.unitByArm: 'C'
            drugs: [{name: X, arms: [C]}] | drugs.arms: 'C'
            doseFinding: {otherArms: [C]} | doseFinding.otherArms: 'C'
            drugs: [{name: X, partner: Z}] | drugs.partner: 'Z' is not in drugs
            drugs: [{name: X, insteadOf: Z}] | drugs.insteadOf: 'Z'
            analysisSets: {companionDrugs: [MK-3457]} | 'MK-3457' is not in drugs. Did you mean 'MK-3475'?
            safety: {adverseEvents: {drugVariables: {Z: {relationship: R, action: A}}}} | drugVariables: 'Z'
            safety: {adverseEvents: {tables: {t: {title: T, kind: rechallenge, drugs: [Z]}}}} | tables.t.drugs: 'Z'
            survival: {endpoints: {pfs: {from: maintenance, maintenance: {stops: MK-3475, continues: [[Z]]}}}} | maintenance.continues: 'Z'
            population: {sets: [per-protocl]} | Did you mean 'per-protocol'?
            """)
    void aNameThatThePlanDoesNotHaveIsRefused(String setting, String cause) throws IOException {
        assertThat(check("study: S\nextends: B1641003\narms: [A, B]\n" + setting))
                .isEqualTo(2);
        assertThat(said.toString()).contains("plan.yaml, line 4: ", cause).hasLineCount(1);
    }

    @Test
    void aStoredPlanWithSuchANameStillOpens() {
        assertThat(Plans.read("stored", "study: S\narms: [A]\nparts: [{id: p, arms: A, owns: [pfz]}]")
                        .parts())
                .hasSize(1);
    }
}
