package org.trialstream.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.trialstream.analysis.engine.Batch;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.reporting.figures.Figures;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.StudyRecords;
import org.trialstream.simulator.SimulatedRecord;
import org.trialstream.simulator.Simulator;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.TrialResults;

/** Each preset on a simulated trial, with its dirt, against that plan's column of the requirements. */
class PlansInFullTest {
    private static final int SUBJECTS = 160;
    /** Tables of zeros in a believable trial of this size. */
    private static final String TOO_RARE = "irr-fatal.*";

    private static final Map<String, List<StudyOutput>> OUTPUTS = new HashMap<>();

    @ParameterizedTest
    @FieldSource("org.trialstream.plan.Plans#PRESETS")
    void everyOutputIsFilled(String preset) {
        List<StudyOutput> outputs = outputs(preset);
        assertThat(outputs)
                .filteredOn(output -> output.rows().isEmpty() && output.cells().isEmpty())
                .map(StudyOutput::id)
                .isEmpty();
        assertThat(outputs)
                .filteredOn(output -> !isFilled(output) && !output.id().matches(TOO_RARE))
                .map(StudyOutput::id)
                .isEmpty();
        assertThat(outputs)
                .filteredOn(output -> output.heading().figure() != null
                        && Figures.draw(output).isEmpty())
                .map(StudyOutput::id)
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("org.trialstream.plan.Plans#PRESETS")
    void everyRequiredOutputIsThereAndFilled(String preset) {
        Map<String, String> required = required(preset);
        List<String> filled = outputs(preset).stream()
                .filter(PlansInFullTest::isFilled)
                .map(StudyOutput::id)
                .toList();
        assertThat(required).hasSizeGreaterThan(50);
        assertThat(required.entrySet())
                .filteredOn(
                        named -> Arrays.stream(named.getValue().split("\\|")).noneMatch(filled::contains))
                .isEmpty();
    }

    private static List<StudyOutput> outputs(String preset) {
        return OUTPUTS.computeIfAbsent(
                preset,
                any -> StudyOutput.of(run(preset).sound().all()).stream()
                        .filter(output -> !output.isIssueList())
                        .map(output -> output.heading().figure() != null
                                ? output
                                : new StudyOutput(
                                        output.id(),
                                        output.heading(),
                                        output.sections(),
                                        output.rows().stream().limit(1).toList()))
                        .toList());
    }

    /** As entered, late records and corrections included, and at the final look, which alone has a decision. */
    private static TrialResults run(String preset) {
        Plan plan = Plans.preset(preset);
        var records = new StudyRecords();
        var ids = new HashMap<String, Long>();
        for (SimulatedRecord entry : Simulator.entries(plan, SUBJECTS, 1)) {
            String key = entry.values().get("USUBJID") + new SdtmRecord(0, entry.domain(), entry.values()).reference();
            records.put(
                    new SdtmRecord(ids.computeIfAbsent(key, any -> (long) ids.size()), entry.domain(), entry.values()));
        }
        return new TrialResults(
                Batch.run(plan.asCut("final", LocalDate.of(2024, 12, 31)), Catalog.registered(), records.snapshot()));
    }

    /** By the requirement's id. */
    private static Map<String, String> required(String preset) {
        Set<String> own = SharedFiles.csv("saps/requirements.csv").stream()
                .filter(row -> !row.get(preset).isEmpty() && row.get("kind").matches("table|listing|figure"))
                .map(row -> row.get("id"))
                .collect(Collectors.toSet());
        return SharedFiles.csv(SharedFiles.project().resolve("docs/traceability.csv")).stream()
                .filter(row -> own.contains(row.get("id")))
                .collect(Collectors.toMap(row -> row.get("id"), row -> row.get("output")));
    }

    /** Zeros and sizes of analysis sets fill nothing. */
    private static boolean isFilled(StudyOutput output) {
        return !output.rows().isEmpty()
                || output.cells().stream()
                        .anyMatch(cell -> !cell.statistic().equals("N")
                                && !cell.value().text().matches("0?"));
    }
}
