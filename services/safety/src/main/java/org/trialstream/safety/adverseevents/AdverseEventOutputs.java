package org.trialstream.safety.adverseevents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.safety.course.Footnotes;

/** ADAE, and every adverse-event output that the plan declares. */
public final class AdverseEventOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.SAFETY;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        StudyValue<String, Spellings> spellings = Spellings.ofStudy();
        var outputs = new ArrayList<Output<?>>();
        plan.safety()
                .adverseEvents()
                .tables()
                .forEach((id, table) -> Variant.of(plan, id, table)
                        .forEach(variant ->
                                outputs.add(Footnotes.add(output(plan, variant, spellings), variant.footnotes(plan)))));
        outputs.add(EventRows.adae(plan));
        return outputs;
    }

    @Override
    public List<Check> checks(Plan plan) {
        return List.of(subject -> {
            if (!subject.records("AE").isEmpty() && !AnalysisSets.ENROLLED.contains(subject)) {
                subject.report(DataIssue.of(
                        "ae-without-subject",
                        "The subject has adverse events, but no DM record.",
                        "They are in no output until it arrives.",
                        subject.records("AE")));
            }
        });
    }

    private static Output<?> output(Plan plan, Variant variant, StudyValue<String, Spellings> spellings) {
        return switch (variant.table().kind()) {
            case OVERVIEW -> Overview.table(plan, variant);
            case INCIDENCE -> Incidence.table(variant, spellings);
            case LISTING -> EventRows.listing(variant);
            case FIRST_INFUSION -> EventTimes.firstInfusion(variant);
            case BY_RESPONSE -> EventsAndResponse.table(plan, variant);
            case TERMS -> terms(plan, variant);
            case ONSET -> EventTimes.onset(variant);
            case TIME_TO_FIRST -> EventTimes.timeToFirst(variant);
            case RESOLUTION -> EventTimes.resolution(variant);
            case RESOLUTION_LISTING -> EventTimes.resolutionListing(variant);
            case RECHALLENGE -> Rechallenge.table(variant);
            case MEDICATION -> Management.table(plan, variant);
            case OCCURRENCES -> Occurrences.frequency(variant);
            case OCCURRENCE_LISTING -> Occurrences.listing(variant);
            case RATES -> Rates.table(variant, spellings);
            case RATES_OVER_TIME -> Rates.overTime(variant);
        };
    }

    /** The lists themselves. It is a table, since listings have a subject in every row. */
    private static Table<String> terms(Plan plan, Variant variant) {
        var terms = new LinkedHashMap<String, SortedSet<String>>();
        variant.events().lists(plan).stream()
                .flatMap(list -> list.categories().stream())
                .forEach(category -> terms.computeIfAbsent(
                                category.names().get(category.names().size() - 1), any -> new TreeSet<>())
                        .addAll(category.terms()));
        return variant.<String>asTable(
                subject -> List.of(),
                (section, cells) -> terms.forEach((category, listed) ->
                        cells.at(category, section.total()).words("terms", String.join("; ", listed))));
    }
}
