package org.trialstream.exposure.immunogenicity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.exposure.biomarkers.MarkerSeries;
import org.trialstream.exposure.immunogenicity.AntibodySample.Result;
import org.trialstream.exposure.measures.Outcomes;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.measures.Summaries;
import org.trialstream.exposure.pharmacokinetics.Estimated;
import org.trialstream.plan.exposure.PkParameter;
import org.trialstream.sdtm.SdtmRecord;

/** A subject's response, safety, exposure and biomarkers beside the antibody status after dosing. */
record AntibodyImpact(
        String section,
        boolean positive,
        boolean responder,
        boolean severeEvent,
        boolean seriousEvent,
        Map<String, Quantity> measures) {
    static Table<AntibodyImpact> table(Population set) {
        return Table.<AntibodyImpact>of(
                        "ada-impact",
                        "Response, safety, exposure and biomarkers by antibody status",
                        set,
                        AntibodyImpact::derive,
                        AntibodyImpact::summarise)
                .sectionedBy(AntibodyImpact::section)
                .footnote(
                        "Positive: at least one positive sample after dosing. Subjects with no result after dosing are left out.")
                .footnote("Adverse events are all those that may have begun on or after the day of first dose.")
                .slow();
    }

    private static List<Fact<AntibodyImpact>> derive(Subject subject) {
        return subject.get(AntibodyStatus.ALL).stream()
                .filter(fact -> fact.value().postDose() != Result.UNKNOWN)
                .map(fact -> {
                    var sources = new LinkedHashSet<>(fact.sources());
                    var measures = new TreeMap<String, Quantity>();
                    for (PkParameter parameter : List.of(PkParameter.CTROUGH, PkParameter.CMAX, PkParameter.AUCTAU)) {
                        Estimated.unbiased(subject, fact.value().drug(), parameter)
                                .forEach(found -> {
                                    measures.put(
                                            parameter.label() + " ("
                                                    + found.value().unit() + "), "
                                                    + found.value().occasion().label(),
                                            found.value().value());
                                    sources.addAll(found.sources());
                                });
                    }
                    for (MarkerSeries series : subject.get(MarkerSeries.ALL)) {
                        if (series.lastPercentChange().isKnown()) {
                            measures.put(series.name() + ", last percent change", series.lastPercentChange());
                            sources.addAll(series.sources());
                        }
                    }
                    List<SdtmRecord> events = Outcomes.adverseEvents(subject);
                    sources.addAll(events);
                    sources.addAll(Outcomes.response(subject).sources());
                    return new Fact<>(
                            new AntibodyImpact(
                                    fact.value().section(),
                                    fact.value().postDose() == Result.POSITIVE,
                                    Outcomes.response(subject).isResponder(),
                                    Outcomes.worstGrade(subject) >= 3,
                                    events.stream().anyMatch(event -> event.is("AESER", "Y", "YES")),
                                    Map.copyOf(measures)),
                            fact.rule(),
                            List.copyOf(sources));
                })
                .toList();
    }

    private static void summarise(Section<AntibodyImpact> section, Cells cells) {
        cells.labelRow("response", "Objective response");
        cells.labelRow("grade-3-plus", "Adverse event of grade 3 or more");
        cells.labelRow("serious", "Serious adverse event");
        List<String> measures = section.total().values().stream()
                .flatMap(one -> one.measures().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        for (boolean positive : List.of(true, false)) {
            String column = positive ? "positive" : "negative";
            for (Group<AntibodyImpact> arm : section.groups()) {
                Group<AntibodyImpact> group = arm.where(one -> one.positive() == positive);
                Summaries.share(cells, "response", column, group, AntibodyImpact::responder);
                Summaries.share(cells, "grade-3-plus", column, group, AntibodyImpact::severeEvent);
                Summaries.share(cells, "serious", column, group, AntibodyImpact::seriousEvent);
                for (String measure : measures) {
                    cells.rawDecimals(measure, 2);
                    Summaries.describe(
                            cells,
                            measure,
                            column,
                            group.where(one -> one.measures().containsKey(measure)),
                            one -> Objects.requireNonNull(one.measures().get(measure)));
                }
            }
        }
    }
}
