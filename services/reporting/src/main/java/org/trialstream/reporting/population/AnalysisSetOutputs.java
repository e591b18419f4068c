package org.trialstream.reporting.population;

import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;

/** How many subjects are in each analysis set. */
public final class AnalysisSetOutputs implements Analysis {
    private record Counted(String id, Population population) {}

    private record Member(String set, String arm) {}

    private static final List<Counted> SETS = List.of(
            new Counted("enrolled", AnalysisSets.ENROLLED),
            new Counted("randomized", AnalysisSets.RANDOMIZED),
            new Counted("treated", AnalysisSets.SAFETY),
            new Counted("full", AnalysisSets.FULL));

    @Override
    public Service service() {
        return Service.REPORTING;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        return List.of(Table.of(
                        "analysis-sets",
                        "Analysis sets",
                        AnalysisSets.ENROLLED,
                        AnalysisSetOutputs::memberships,
                        AnalysisSetOutputs::count)
                .footnote("Each set shows its subjects under its own arms: the safety analysis set as treated."));
    }

    private static List<Fact<Member>> memberships(Subject subject) {
        return SETS.stream()
                .flatMap(set -> subject.get(set.population().membership()).stream()
                        .map(member -> member.map(arm -> new Member(set.id(), arm))))
                .toList();
    }

    private static void count(Section<Member> section, Cells cells) {
        for (Counted set : SETS) {
            cells.labelRow(set.id(), set.population().title());
            Group<Member> members = section.total().where(member -> member.set().equals(set.id()));
            for (Group<Member> arm : section.arms()) {
                cells.at(
                                set.id(),
                                new Group<>(
                                        arm.name(),
                                        arm.size(),
                                        members.where(member -> member.arm().equals(arm.name()))
                                                .facts()))
                        .count();
            }
            cells.at(set.id(), members).count();
        }
    }
}
