package org.trialstream.exposure.sets;

import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.events.Service;
import org.trialstream.exposure.biomarkers.BiomarkerOutputs;
import org.trialstream.exposure.immunogenicity.ImmunogenicityOutputs;
import org.trialstream.exposure.pharmacokinetics.PkSets;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.ExposureSettings.Topic;

/** The sizes of this service's analysis sets. */
public final class SetOutputs implements Analysis {
    private record Counted(String id, Topic topic, Population set) {}

    private static final List<Counted> SETS = List.of(
            new Counted("pk-concentration", Topic.PHARMACOKINETICS, PkSets.CONCENTRATIONS),
            new Counted("pk-parameter", Topic.PHARMACOKINETICS, PkSets.PARAMETERS),
            new Counted("immunogenicity", Topic.IMMUNOGENICITY, ImmunogenicityOutputs.SET),
            new Counted("biomarker", Topic.BIOMARKERS, BiomarkerOutputs.SET));

    private static final Population ENROLLED_AS_TREATED = new Population(
            "All enrolled subjects, as treated",
            subject -> subject.get(AnalysisSets.SAFETY.membership())
                    .or(() -> subject.get(AnalysisSets.ENROLLED.membership())));

    @Override
    public Service service() {
        return Service.EXPOSURE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        List<Counted> sets = SETS.stream()
                .filter(one -> plan.exposure().asksFor(one.topic()))
                .toList();
        return sets.isEmpty()
                ? List.of()
                : List.of(Table.<String>of(
                        "exposure-sets",
                        "Pharmacokinetic, immunogenicity and biomarker analysis sets",
                        ENROLLED_AS_TREATED,
                        subject -> sets.stream()
                                .flatMap(one -> subject.get(one.set().membership()).stream()
                                        .map(fact -> new Fact<>(
                                                one.id(),
                                                new Rule(
                                                        "set." + one.id(),
                                                        "The subject has the samples that the plan asks of this set."),
                                                fact.sources())))
                                .toList(),
                        (section, cells) -> sets.forEach(one -> {
                            cells.labelRow(one.id(), one.set().title());
                            section.groups()
                                    .forEach(group -> cells.at(one.id(), group.where(one.id()::equals))
                                            .count());
                        })));
    }
}
