package org.trialstream.reporting.population.history;

import static org.trialstream.reporting.population.history.InterventionRows.drugColumns;
import static org.trialstream.reporting.population.history.InterventionRows.facts;
import static org.trialstream.reporting.population.history.InterventionRows.listing;
import static org.trialstream.reporting.population.history.InterventionRows.procedureColumns;
import static org.trialstream.reporting.population.history.InterventionRows.text;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.Plan;
import org.trialstream.plan.population.TherapySettings;
import org.trialstream.reporting.population.PopulationAnalysis;
import org.trialstream.reporting.population.baseline.CharacteristicTables;
import org.trialstream.reporting.population.history.Intervention.Kind;

/** Anti-cancer therapy before the study and after its start. */
public final class TherapyOutputs extends PopulationAnalysis {
    private static final Rule PRIOR =
            new Rule("therapy.prior", "An anti-cancer therapy that started before the start date.");
    private static final Rule SUBSEQUENT =
            new Rule("therapy.subsequent", "An anti-cancer therapy that started after the start date.");
    private static final Rule NOT_PRIOR =
            new Rule("therapy.not-prior", "An anti-cancer therapy not known to have started before the start date.");
    private static final List<Derivation<List<Intervention>>> BOTH =
            List.of(Intervention.MEDICATIONS, Intervention.PROCEDURES);

    private record Given(Kind kind, boolean afterLastDose) {}

    @Override
    protected List<Output<?>> all(Plan plan) {
        Population subjects = set(plan.population().baselineSet());
        TherapySettings settings = plan.population().therapies();
        var drugs = prior(Kind.SYSTEMIC);
        var later = new ArrayList<>(categories("subsequent"));
        later.add(
                2,
                new Category<>(
                        "systemic-after-treatment",
                        "Systemic therapy after the last dose",
                        given -> given.kind() == Kind.SYSTEMIC && given.afterLastDose()));
        return List.of(
                Table.of(
                        "prior-therapy",
                        "Prior anti-cancer therapy",
                        subjects,
                        given(facts(BOTH, PRIOR, one -> one.kind().isAntiCancer() && one.prior())),
                        Category.counts(categories("prior"))),
                CharacteristicTables.table(
                                plan,
                                "prior-drug-therapy",
                                "Prior anti-cancer drug therapy",
                                subjects,
                                plan.population().priorDrugTherapy())
                        .footnote(
                                "Subjects with no prior anti-cancer drug are in no row; prior-therapy counts those with one."),
                InterventionRows.byClass(
                        "prior-drugs", "Prior anti-cancer drugs by class and preferred term", subjects, drugs),
                drugColumns(listing("prior-drugs-listing", "Prior anti-cancer drug therapy", subjects, drugs))
                        .text("REGIMEN", "Regimen", text(settings.regimenVariable()))
                        .text("INTENT", "Intent", text(settings.intentVariable()))
                        .text("RESPONSE", "Best response", text(settings.responseVariable())),
                procedureColumns(listing(
                        "prior-radiotherapy-listing", "Prior radiotherapy", subjects, prior(Kind.RADIOTHERAPY))),
                procedureColumns(
                        listing("prior-surgery-listing", "Prior anti-cancer surgery", subjects, prior(Kind.SURGERY))),
                Table.of(
                        "subsequent-therapy",
                        "Subsequent anti-cancer therapy",
                        AnalysisSets.FULL,
                        given(facts(BOTH, SUBSEQUENT, Intervention::subsequent)),
                        Category.counts(later)),
                listing(
                                "subsequent-therapy-listing",
                                "Subsequent anti-cancer therapy",
                                AnalysisSets.FULL,
                                facts(BOTH, NOT_PRIOR, one -> one.kind().isAntiCancer() && !one.prior()))
                        .text("KIND", "Kind", row -> row.kind().title)
                        .text("OUTCOME", "Outcome", text("--OUT"))
                        .flag("SUBSEQFL", "Known to start after the start date", Intervention::subsequent));
    }

    private static Derivation<List<Fact<Intervention>>> prior(Kind kind) {
        return facts(BOTH, PRIOR, one -> one.kind() == kind && one.prior());
    }

    private static Derivation<List<Fact<Given>>> given(Derivation<List<Fact<Intervention>>> therapies) {
        return subject -> subject.get(therapies).stream()
                .map(fact -> fact.map(therapy -> new Given(
                        therapy.kind(),
                        subject.get(Dosing.LAST_DOSE)
                                .flatMap(last -> therapy.when()
                                        .start()
                                        .map(start -> start.date().isAfter(last.date())))
                                .orElse(false))))
                .toList();
    }

    private static List<Category<Given>> categories(String when) {
        return List.of(
                new Category<>("any", "Any " + when + " anti-cancer therapy", given -> true),
                new Category<>("systemic", "Systemic therapy", given -> given.kind() == Kind.SYSTEMIC),
                new Category<>("radiotherapy", "Radiotherapy", given -> given.kind() == Kind.RADIOTHERAPY),
                new Category<>("surgery", "Surgery", given -> given.kind() == Kind.SURGERY));
    }
}
