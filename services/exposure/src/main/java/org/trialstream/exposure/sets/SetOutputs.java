package org.trialstream.exposure.sets;

import java.util.List;
import java.util.function.Predicate;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.events.Service;
import org.trialstream.exposure.biomarkers.BiomarkerOutputs;
import org.trialstream.exposure.immunogenicity.ImmunogenicityOutputs;
import org.trialstream.exposure.pharmacokinetics.PkSets;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.ExposureSettings.Topic;

/** Who is in this service's analysis sets. */
public final class SetOutputs implements Analysis {
    private record Counted(String id, String flag, Topic topic, Population set) {}

    private record Member(List<Counted> sets, boolean treated) {}

    private static final List<Counted> SETS = List.of(
            new Counted("pk-concentration", "PKCFL", Topic.PHARMACOKINETICS, PkSets.CONCENTRATIONS),
            new Counted("pk-parameter", "PKPFL", Topic.PHARMACOKINETICS, PkSets.PARAMETERS),
            new Counted("immunogenicity", "ADAFL", Topic.IMMUNOGENICITY, ImmunogenicityOutputs.SET),
            new Counted("biomarker", "BIOMFL", Topic.BIOMARKERS, BiomarkerOutputs.SET));

    private static final String TITLE = "Pharmacokinetic, immunogenicity and biomarker analysis sets";
    private static final Rule RULE =
            new Rule("set.sampled", "The subject is in each set for which it has the samples that the plan asks for.");

    private static final Derivation<List<Fact<Member>>> MEMBER = subject -> List.of(new Fact<>(
            new Member(
                    sets(subject.plan()).stream()
                            .filter(one -> one.set().contains(subject))
                            .toList(),
                    AnalysisSets.SAFETY.contains(subject)),
            RULE,
            subject.get(AnalysisSets.ENROLLED_AS_TREATED.membership())
                    .map(Fact::sources)
                    .orElse(List.of())));

    @Override
    public Service service() {
        return Service.EXPOSURE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        if (sets(plan).isEmpty()) {
            return List.of();
        }
        Dataset<Member> listing = Dataset.listing(
                        "exposure-sets-listing", TITLE, AnalysisSets.ENROLLED_AS_TREATED, MEMBER)
                .arm("ARM", "Treatment group");
        for (Counted one : sets(plan)) {
            listing = listing.text(
                    one.flag(), one.set().title(), member -> member.sets().contains(one) ? "Y" : "N");
        }
        return List.of(
                Table.of("exposure-sets", TITLE, AnalysisSets.ENROLLED_AS_TREATED, MEMBER, SetOutputs::count)
                        .footnote(
                                "Percentages are of the safety analysis set. A set with an untreated subject has none."),
                listing);
    }

    private static List<Counted> sets(Plan plan) {
        return SETS.stream().filter(one -> plan.exposure().asksFor(one.topic())).toList();
    }

    private static void count(Section<Member> section, Cells cells) {
        for (Counted one : sets(section.plan())) {
            cells.labelRow(one.id(), one.set().title());
            Predicate<Member> belongs = member -> member.sets().contains(one);
            boolean allTreated =
                    section.total().values().stream().filter(belongs).allMatch(Member::treated);
            for (Group<Member> group : section.groups()) {
                Cells.Place place = cells.at(
                        one.id(),
                        group.outOf(group.where(Member::treated).subjects()).where(belongs));
                if (allTreated) {
                    place.countAndPercent();
                } else {
                    place.count();
                }
            }
        }
    }
}
