package org.trialstream.reporting.population.history;

import static org.trialstream.reporting.population.history.InterventionRows.drugColumns;
import static org.trialstream.reporting.population.history.InterventionRows.facts;
import static org.trialstream.reporting.population.history.InterventionRows.listing;
import static org.trialstream.reporting.population.history.InterventionRows.text;

import java.util.List;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.plan.Plan;
import org.trialstream.reporting.population.PopulationAnalysis;
import org.trialstream.reporting.population.history.Intervention.Kind;

/** Prior and concomitant medications, procedures, and ADCM. */
public final class MedicationOutputs extends PopulationAnalysis {
    private static final Rule PRIOR =
            new Rule("medication.prior", "The medication started before the first dose, and is no premedication.");
    private static final Rule CONCOMITANT =
            new Rule("medication.concomitant", "It continued into the on-treatment period, or started in it.");
    private static final Rule RECORDED =
            new Rule("medication.recorded", "As recorded; a partial start is its first day.");
    private static final List<Derivation<List<Intervention>>> CM = List.of(Intervention.MEDICATIONS);
    private static final List<Derivation<List<Intervention>>> PR = List.of(Intervention.PROCEDURES);
    private static final String APART = "Anti-cancer drugs are in the outputs of prior and subsequent therapy.";

    @Override
    protected List<Output<?>> all(Plan plan) {
        Population treated = AnalysisSets.SAFETY;
        var prior = facts(CM, PRIOR, drug -> drug.kind() == Kind.MEDICATION && drug.prior());
        var concomitant = facts(CM, CONCOMITANT, drug -> drug.kind() == Kind.MEDICATION && drug.concomitant());
        return List.of(
                InterventionRows.byClass(
                                "prior-medications",
                                "Prior medications by ATC level 2 class and preferred term",
                                treated,
                                prior)
                        .footnote(APART),
                InterventionRows.byClass(
                                "concomitant-medications",
                                "Concomitant medications by ATC level 2 class and preferred term",
                                treated,
                                concomitant)
                        .footnote(APART),
                drugColumns(listing("prior-medications-listing", "Prior medications", treated, prior)),
                drugColumns(listing(
                                "concomitant-medications-listing",
                                "Concomitant and later medications",
                                treated,
                                facts(
                                        CM,
                                        RECORDED,
                                        drug -> drug.concomitant()
                                                || (drug.kind() == Kind.MEDICATION && !drug.prior()))))
                        .flag("ONTRTFL", "In the on-treatment period", Intervention::concomitant),
                procedures(),
                InterventionRows.procedureColumns(listing(
                                "procedures-listing",
                                "Non-drug treatments and procedures",
                                treated,
                                facts(PR, RECORDED, any -> true)))
                        .text("KIND", "Kind", row -> row.kind().title)
                        .flag("ONTRTFL", "In the on-treatment period", Intervention::concomitant),
                adcm());
    }

    private static Table<String> procedures() {
        var concurrent = facts(PR, CONCOMITANT, Intervention::concomitant);
        return Table.of(
                "procedures",
                "Concurrent non-drug procedures by reason",
                AnalysisSets.SAFETY,
                subject -> subject.get(concurrent).stream()
                        .map(fact -> fact.map(procedure -> procedure.record().term("PRINDC")))
                        .toList(),
                Category.<String>counts(
                                List.of(new Category<>("any", "Subjects with at least one procedure", reason -> true)))
                        .and(Category.countsBy(reason -> reason)));
    }

    private static Dataset<Intervention> adcm() {
        return Interval.columns(
                        Dataset.of(
                                        "adcm",
                                        "Concomitant medications analysis dataset",
                                        AnalysisSets.ENROLLED,
                                        facts(CM, RECORDED, any -> true))
                                .arm("TRTP", "Planned Treatment")
                                .number(
                                        "CMSEQ",
                                        "Sequence Number",
                                        row -> row.record().number("CMSEQ"))
                                .text("CMTRT", "Reported Name of Drug", text("CMTRT"))
                                .text("CMDECOD", "Standardized Medication Name", text("CMDECOD"))
                                .text("CMCAT", "Category for Medication", text("CMCAT"))
                                .text("CMINDC", "Indication", text("CMINDC"))
                                .text("ATC2", "ATC Level 2 Text", row -> String.join("; ", row.classes())),
                        Intervention::when)
                .flag("PREFL", "Pre-treatment Flag", Intervention::prior)
                .flag("ONTRTFL", "On Treatment Record Flag", Intervention::concomitant)
                .flag("ANTICAFL", "Anti-Cancer Therapy Flag", row -> row.kind().isAntiCancer())
                .flag("SUBSEQFL", "Subsequent Anti-Cancer Therapy Flag", Intervention::subsequent);
    }
}
