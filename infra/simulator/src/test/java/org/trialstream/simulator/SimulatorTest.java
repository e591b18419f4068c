package org.trialstream.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.analysis.engine.Batch;
import org.trialstream.analysis.engine.SubjectMemo;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.safety.escalation.EscalationOutputs;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.StudyRecords;
import org.trialstream.sdtm.Values;
import org.trialstream.testkit.TrialResults;

class SimulatorTest {
    private static final Plan PLAN = Plans.read("plan", """
            study: SIM
            arms: [Control, Active]
            control: Control
            strata: [DM.SEX, SUPPDM.REGION]
            drugs: [{name: DRUG A, dose: 2, unit: mg/kg, everyDays: 21}]
            """);

    @Test
    void theSeedFixesTheTrial() {
        assertThat(Simulator.simulate(PLAN, 10, 7))
                .isEqualTo(Simulator.simulate(PLAN, 10, 7))
                .isNotEqualTo(Simulator.simulate(PLAN, 10, 8));
        assertThat(Simulator.simulate(PLAN, 0, 7)).isEmpty();
    }

    @Test
    void everyPresetGetsEveryDomainInOrderOfEntryUnderUniqueKeys() {
        for (String preset : Plans.PRESETS) {
            List<SimulatedRecord> records = Simulator.simulate(Plans.preset(preset), 30, 1);
            assertThat(records).isSortedAccordingTo(Comparator.comparing(SimulatedRecord::entered));
            assertThat(byKey(records)).hasSameSizeAs(records);
            assertThat(records.stream().map(SimulatedRecord::domain).distinct())
                    .contains(
                            "DM", "DS", "SV", "EX", "VS", "AE", "LB", "EG", "TU", "TR", "RS", "CM", "PR", "MH", "SS",
                            "QS");
        }
    }

    @Test
    void entriesEndAsTheFinishedTrialAndForetellNoDeath() {
        List<SimulatedRecord> entries = Simulator.entries(PLAN, 30, 2);
        assertThat(byKey(entries)).isEqualTo(byKey(Simulator.simulate(PLAN, 30, 2)));
        assertThat(entries)
                .filteredOn(entry -> !entry.values().get("DTHDTC").isEmpty())
                .isNotEmpty()
                .allMatch(entry ->
                        entry.entered().toString().startsWith(entry.values().get("DTHDTC")));
    }

    @Test
    void followsThePlansDrugsAndStrata() {
        List<SimulatedRecord> records = Simulator.simulate(PLAN, 40, 3);
        assertThat(found(records, "EX", "EXTRT")).containsOnly("DRUG A");
        assertThat(found(records, "EX", "EXDOSE")).contains("2").isSubsetOf("2", "1.5", "1", "0.75", "0.5", "0");
        assertThat(found(records, "DM", "REGION")).containsOnly("A", "B");
    }

    @Test
    void theControlArmProgressesSooner() {
        var protocol = new Protocol(PLAN, 2000, 4);
        Map<String, Double> mean = IntStream.range(0, 2000)
                .mapToObj(number -> Patient.draw(protocol, number))
                .collect(Collectors.groupingBy(
                        Patient::arm,
                        Collectors.averagingInt(patient -> patient.course().progression() - 14)));
        assertThat(mean.get("Control") / mean.get("Active")).isBetween(0.52, 0.68);
    }

    @Test
    void reportedResponsesAreWhatTheLesionsGiveButForAFewOverlookedOnes() {
        String yaml = "study: SIM\nextends: B1641004\nresponse: {evaluators: [investigator, central], source: %s}";
        Plan reported = Plans.read("plan", yaml.formatted("reported"));
        Plan measured = Plans.read("plan", yaml.formatted("lesions"));
        StudyRecords records = stored(Simulator.simulate(reported, 150, 5));
        var seen = new HashSet<Response>();
        var differences = new ArrayList<List<Response>>();
        records.snapshot().forEach((subject, own) -> {
            for (var reading : org.trialstream.clinical.response.Reading.all(reported)) {
                List<List<Response>> both = Stream.of(reported, measured)
                        .map(plan -> new SubjectMemo(subject, plan, own)
                                .get(reading).assessments().stream()
                                        .map(Assessment::response)
                                        .toList())
                        .toList();
                assertThat(both.get(0)).as("%s by %s", subject, reading).hasSameSizeAs(both.get(1));
                IntStream.range(0, both.get(0).size())
                        .mapToObj(i -> List.of(both.get(0).get(i), both.get(1).get(i)))
                        .filter(pair -> pair.get(0) != pair.get(1))
                        .forEach(differences::add);
                seen.addAll(both.get(0));
            }
        });
        assertThat(differences).containsOnly(List.of(Response.SD, Response.PR)).hasSizeLessThan(40);
        assertThat(seen).contains(Response.CR, Response.PR, Response.SD, Response.PD, Response.NE);
    }

    @Test
    void sitesEnterPartialDatesLateRecordsAndCorrections() {
        List<SimulatedRecord> entries = Simulator.entries(PLAN, 30, 2);
        assertThat(found(entries, "CM", "CMSTDTC")).anyMatch(date -> date.matches("\\d{4}-\\d{2}"));
        List<SimulatedRecord> labs =
                entries.stream().filter(entry -> entry.domain().equals("LB")).toList();
        assertThat(labs)
                .anyMatch(lab -> lab.entered()
                        .minusDays(30)
                        .isAfter(LocalDate.parse(lab.values().get("LBDTC"))));
        Map<String, Values> last = byKey(labs);
        assertThat(labs)
                .anyMatch(lab -> !last.get(lab.values().get("USUBJID") + "LB "
                                + lab.values().get("LBSEQ"))
                        .get("LBSTRESN")
                        .equals(lab.values().get("LBSTRESN")));
    }

    @Test
    void eachSubjectOfAnEscalationGetsTheDoseThatWasAdvisedTheDayBefore() {
        for (String preset : List.of("B1641003", "A9421018")) {
            Plan plan = Plans.preset(preset);
            List<SimulatedRecord> all = Simulator.simulate(plan, preset.equals("B1641003") ? 14 : 96, 2);
            StudyRecords records = stored(all);
            List<Values> enrolled = all.stream()
                    .map(SimulatedRecord::values)
                    .filter(dm -> !dm.get("DOSELVL").isEmpty())
                    .toList();
            assertThat(enrolled.stream().map(dm -> dm.get("DOSELVL")).distinct())
                    .hasSizeGreaterThan(1);
            for (Values dm : enrolled) {
                Plan before =
                        plan.withCutoff(LocalDate.parse(dm.get("RFXSTDTC")).minusDays(1));
                var results = new TrialResults(Batch.run(before, List.of(new EscalationOutputs()), records.snapshot()));
                assertThat(results.cell("dose-recommendation", "", "next-dose", "", "Total", "text")
                                .text())
                        .as(dm.get("USUBJID"))
                        .isEqualTo(dm.get("DOSELVL"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", """
            arms: [500 mg BID, 750 mg BID, 1000 mg BID, Placebo, PF-04136309]
            control: ~
            parts:
              - {id: phase-1b, arms: [500 mg BID, 750 mg BID, 1000 mg BID]}
              - {id: phase-2, arms: [Placebo, PF-04136309], control: Placebo}
            """})
    void anEscalationsSubjectsAreInNoRandomizedArm(String settings) {
        List<SimulatedRecord> records = Simulator.simulate(Plans.read("plan", "extends: A9421018\n" + settings), 24, 2);
        List<String> randomized = subjects(records, "DSDECOD", "RANDOMIZED");
        List<String> onPlacebo = subjects(records, "EXTRT", "PLACEBO");
        Map<Boolean, List<Values>> escalated = records.stream()
                .map(SimulatedRecord::values)
                .filter(dm -> !dm.get("ARM").isEmpty())
                .collect(Collectors.partitioningBy(dm -> dm.get("ARM").endsWith("BID")));

        assertThat(escalated.get(true))
                .isNotEmpty()
                .allSatisfy(
                        dm -> assertThat(dm.get("USUBJID")).isNotIn(randomized).isNotIn(onPlacebo));
        assertThat(escalated.get(false)).isNotEmpty().allSatisfy(dm -> {
            assertThat(dm.get("DOSELVL")).isEmpty();
            assertThat(dm.get("USUBJID")).isIn(randomized);
        });
    }

    @Test
    void treatmentIsCompletedAfterItsPlannedCycles() {
        Plan plan = Plans.read("plan", "study: SIM\ndrugs: [{name: X, everyDays: 21, cycles: 6}]");
        List<SimulatedRecord> records = Simulator.simulate(plan, 40, 1);

        assertThat(found(records, "SV", "VISIT")).doesNotContain("CYCLE 7 DAY 1");
        assertThat(subjects(records, "DSDECOD", "COMPLETED"))
                .hasSizeGreaterThan(10)
                .isSubsetOf(subjects(records, "VISIT", "CYCLE 6 DAY 1"));
    }

    private static StudyRecords stored(List<SimulatedRecord> simulated) {
        var records = new StudyRecords();
        simulated.forEach(one -> records.put(new SdtmRecord(records.size(), one.domain(), one.values())));
        return records;
    }

    private static List<String> subjects(List<SimulatedRecord> records, String variable, String value) {
        return records.stream()
                .filter(record -> record.values().get(variable).equals(value))
                .map(record -> record.values().get("USUBJID"))
                .toList();
    }

    private static List<String> found(List<SimulatedRecord> records, String domain, String variable) {
        return records.stream()
                .filter(record -> record.domain().equals(domain))
                .map(record -> record.values().get(variable))
                .toList();
    }

    private static Map<String, Values> byKey(List<SimulatedRecord> records) {
        var latest = new HashMap<String, Values>();
        records.forEach(record -> latest.put(
                record.values().get("USUBJID") + new SdtmRecord(0, record.domain(), record.values()).reference(),
                record.values()));
        return latest;
    }
}
