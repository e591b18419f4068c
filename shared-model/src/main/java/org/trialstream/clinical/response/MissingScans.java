package org.trialstream.clinical.response;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.ResponseSettings;

/** Says, under each table that rests on a reading, what kind of tumor data the whole study lacks. */
public final class MissingScans {
    private record Has(boolean baselineAssumed, boolean adequateBaseline, boolean assessment) {}

    private static final Rule RULE = new Rule("response.data", "The kinds of tumor data that the subject has.");

    private final StudyValue<Has, List<String>> footnotes;

    public MissingScans(Reading reading) {
        footnotes = new StudyValue<>(
                AnalysisSets.FULL,
                subject -> {
                    TumorCourse course = subject.get(reading);
                    return List.of(Fact.of(
                            new Has(
                                    BaselineRule.isAssumed(subject),
                                    course.baseline().adequate(),
                                    !course.assessments().isEmpty()),
                            RULE));
                },
                section -> footnotes(section.total().values(), section.plan(), reading));
    }

    /** A table gains the footnotes; a dataset stays as it is. */
    public <F> Output<F> noteUnder(Output<F> output) {
        if (!(output instanceof Table<F> table)) {
            return output;
        }
        return new Table<>(
                        table.declaration(),
                        table.facts(),
                        table.sectionsOf(),
                        table.fixedSections(),
                        table.summary()
                                .and((section, cells) ->
                                        section.input(footnotes).forEach(cells::footnote)))
                .needs(footnotes);
    }

    private static List<String> footnotes(List<Has> subjects, Plan plan, Reading reading) {
        if (subjects.isEmpty()) {
            return List.of();
        }
        var notes = new ArrayList<String>();
        if (subjects.stream().noneMatch(Has::assessment)) {
            boolean reported = plan.response().source() == ResponseSettings.Source.REPORTED;
            notes.add("No subject has a post-baseline assessment (" + reading.title() + ") in "
                    + (reported ? "RS" : "TU and TR")
                    + ", so this table can show no response and no documented progression.");
        }
        if (subjects.stream().anyMatch(Has::baselineAssumed)) {
            notes.add("The study has no lesion data (TU, TR), so baselines could not be checked."
                    + " Each is taken as adequate, with measurable disease.");
        } else if (subjects.stream().noneMatch(Has::adequateBaseline)) {
            notes.add(
                    "No subject has an adequate baseline tumor assessment, and the plan's rules for that apply to all."
                            + " See the data issues.");
        }
        return List.copyOf(notes);
    }
}
