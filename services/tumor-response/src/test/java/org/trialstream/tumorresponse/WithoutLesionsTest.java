package org.trialstream.tumorresponse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.analysis.engine.Batch;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.analysis.engine.Engine;
import org.trialstream.analysis.engine.Refresh;
import org.trialstream.events.Lane;
import org.trialstream.events.Result;
import org.trialstream.events.Service;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** A study that sends RS alone, and other studies that lack a whole kind of tumor data. */
class WithoutLesionsTest {
    private static final String UNCHECKED = "baselines could not be checked";

    /** By every plan's text: a confirmed PR, SD after 9 weeks, and PD within 12 weeks. */
    private static Trial reportedOnly(String preset, String... settings) {
        Trial trial = Trial.of(preset, settings);
        Cases.responses(trial.treated("S1", "A"), "S1", "64:PR 106:PR");
        Cases.responses(trial.treated("S2", "A"), "S2", "64:SD 106:PD");
        return Cases.responses(trial.treated("S3", "A"), "S3", "64:PD");
    }

    private static List<String> best(TrialResults results) {
        return results.dataset("adrs", "PARAMCD=BOR").stream()
                .map(row -> row.get("AVALC"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743"})
    void reportedResponsesStandAndTheTableSaysWhatWasNotChecked(String preset) {
        TrialResults results = reportedOnly(preset).run();
        assertThat(best(results)).containsExactly("PR", "SD", "PD");
        assertThat(results.value("bor", "ORR", "A", "n")).isEqualTo(1);
        assertThat(results.value("bor", "ORR", "A", "N")).isEqualTo(3);
        assertThat(results.footnotes("bor")).anyMatch(note -> note.contains(UNCHECKED));
        assertThat(results.checks("S1")).contains("baseline-not-checked").doesNotContain("baseline-inadequate");
    }

    @Test
    void aPlanThatRequiresNoBaselineKeepsEveryoneInAMeasurableDenominator() {
        TrialResults results = reportedOnly("A9421018", "response: {baseline: {required: false}}")
                .run();
        assertThat(results.value("bor", "ORR", "A", "N")).isEqualTo(3);
        assertThat(results.checks("S1")).doesNotContain("baseline-not-checked");
    }

    @Test
    void onceTheStudyHasLesionsAMissingBaselineIsNotEvaluableInTheLiveResultsToo() {
        Trial trial = reportedOnly("B1641003");
        var engine = new Engine(Catalog.of(trial.plan(), Service.TUMOR_RESPONSE, Lane.QUICK, Catalog.registered()));
        var published = new TreeMap<String, Result>();
        assertThat(best(refresh(engine, trial, published))).containsExactly("PR", "SD", "PD");

        Cases.scans(trial, "S2", "T1=50");
        long measurement = trial.lastId();
        TrialResults results = refresh(engine, trial, published);
        assertThat(best(results)).containsExactly("NE", "SD", "NE");
        assertThat(results.footnotes("bor")).noneMatch(note -> note.contains(UNCHECKED));

        trial.remove(measurement, "TR", "S2");
        assertThat(refresh(engine, trial, published).footnotes("bor"))
                .anyMatch(note -> note.startsWith("No subject has an adequate baseline"));

        trial.remove(measurement - 1, "TU", "S2");
        assertThat(best(refresh(engine, trial, published))).containsExactly("PR", "SD", "PD");
    }

    private static TrialResults refresh(Engine engine, Trial trial, Map<String, Result> published) {
        Refresh refresh = engine.refresh(trial.records());
        refresh.removed().forEach(key -> published.remove(key.toString()));
        refresh.changed().forEach(result -> published.put(result.key().toString(), result));
        assertThat(published.values())
                .containsExactlyInAnyOrderElementsOf(Batch.run(engine.catalog(), trial.records()));
        return new TrialResults(List.copyOf(published.values()));
    }

    @Test
    void aTableOfNeSaysWhoseAssessmentsAreMissing() {
        TrialResults results = Cases.responses(
                        Cases.measurable(Trial.of("CA209743"), "S1", "A"), "S1", "", "43:PR 85:PR")
                .run();
        assertThat(results.value("bor", "NE", "A", "n")).isEqualTo(1);
        assertThat(results.footnotes("bor")).anyMatch(note -> note.contains("(RECIST 1.1, central review) in RS"));
        assertThat(results.value("bor-investigator", "PR", "A", "n")).isEqualTo(1);
        assertThat(results.footnotes("bor-investigator")).noneMatch(note -> note.startsWith("No subject"));

        assertThat(reportedOnly("B1641003", "response: {source: lesions}").run().footnotes("bor"))
                .anyMatch(note -> note.contains("in TU and TR"));
    }
}
