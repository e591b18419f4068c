package org.trialstream.reporting.population.conduct;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.PerProtocol;
import org.trialstream.plan.Plan;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.population.CountedSet;
import org.trialstream.plan.population.DeviationSettings;
import org.trialstream.plan.population.Level;
import org.trialstream.reporting.population.PopulationAnalysis;
import org.trialstream.reporting.population.conduct.ProgrammedDeviations.Found;
import org.trialstream.reporting.population.history.Interval;
import org.trialstream.sdtm.SdtmRecord;

/** Protocol deviations: those that DV records, and those that the plan has programmed. */
public final class DeviationOutputs extends PopulationAnalysis {
    private static final Rule RECORDED = new Rule("deviation.recorded", "A record in DV.");

    private record Deviation(String category, boolean important) {}

    private record Line(Deviation deviation, Interval when, boolean excludes) {}

    private static final Derivation<List<Fact<Line>>> LINES = subject -> subject.records("DV").stream()
            .map(record -> Fact.of(
                    new Line(
                            deviation(subject.plan().population().deviations(), record),
                            Interval.of(subject, record),
                            hasPerProtocolSet(subject.plan())
                                    && subject.get(PerProtocol.EXCLUSIONS).contains(record)),
                    RECORDED,
                    record))
            .toList();

    @Override
    protected List<Output<?>> all(Plan plan) {
        Dataset<Line> listing = Interval.columns(
                Dataset.listing("deviations-listing", "Protocol deviations", AnalysisSets.FULL, LINES)
                        .arm("ARM", "Treatment group")
                        .sources("RECORD", "Record")
                        .text("CATEGORY", "Category", line -> line.deviation().category())
                        .text(
                                "DVTERM",
                                "Deviation",
                                line -> line.when().record().text("DVTERM"))
                        .flag("IMPFL", "Important", line -> line.deviation().important()),
                Line::when);
        var outputs = new ArrayList<Output<?>>(List.of(
                Table.<Deviation>of(
                        "deviations",
                        "Protocol deviations by category",
                        AnalysisSets.FULL,
                        subject -> subject.get(LINES).stream()
                                .map(fact -> fact.map(Line::deviation))
                                .toList(),
                        DeviationOutputs::countRecorded),
                hasPerProtocolSet(plan)
                        ? listing.flag("EXCLPPFL", "Excludes from the per-protocol set", Line::excludes)
                        : listing));
        if (!plan.population().deviations().programmed().isEmpty()) {
            outputs.add(Table.of(
                    "relevant-deviations",
                    "Relevant protocol deviations",
                    AnalysisSets.FULL,
                    ProgrammedDeviations.ALL,
                    DeviationOutputs::countProgrammed));
            outputs.add(Dataset.listing(
                            "relevant-deviations-listing",
                            "Relevant protocol deviations",
                            AnalysisSets.FULL,
                            ProgrammedDeviations.ALL)
                    .arm("ARM", "Treatment group")
                    .text("DEVIATION", "Deviation", found -> ProgrammedDeviations.label(found.kind(), plan))
                    .text("DETAIL", "Detail", Found::detail)
                    .text("COUNTED", "Counted as a deviation", found -> yesNo(found.certain()))
                    .sources("RECORDS", "Records"));
        }
        return outputs;
    }

    private static boolean hasPerProtocolSet(Plan plan) {
        return plan.population().sets().contains(CountedSet.PER_PROTOCOL);
    }

    private static Deviation deviation(DeviationSettings settings, SdtmRecord record) {
        List<String> terms = Stream.of("DVDECOD", "DVCAT")
                .filter(record::has)
                .map(record::term)
                .toList();
        String category = Stream.concat(
                        terms.stream()
                                .flatMap(term -> settings.categories().stream().filter(level -> level.holds(term)))
                                .map(Level::label),
                        terms.stream())
                .findFirst()
                .orElse(Level.MISSING);
        return new Deviation(category, settings.important().anyHolds(record));
    }

    private static void countRecorded(Section<Deviation> section, Cells cells) {
        var rows = new ArrayList<Category<Deviation>>(List.of(
                new Category<>("any", "Subjects with a deviation", any -> true),
                new Category<>("important", "Subjects with an important deviation", Deviation::important)));
        Stream.concat(
                        section.plan().population().deviations().categories().stream()
                                .map(Level::label),
                        section.total().by(Deviation::category).keySet().stream()
                                .sorted())
                .distinct()
                .forEach(category -> rows.add(
                        new Category<>(category, category, one -> one.category().equals(category))));
        Category.counts(rows).summarise(section, cells);
    }

    private static void countProgrammed(Section<Found> section, Cells cells) {
        var rows = new ArrayList<Category<Found>>(
                List.of(new Category<>("any", "Subjects with a relevant deviation", Found::certain)));
        section.plan()
                .population()
                .deviations()
                .programmed()
                .forEach(kind -> rows.add(new Category<>(
                        Scalars.spelling(kind),
                        ProgrammedDeviations.label(kind, section.plan()),
                        found -> found.certain() && found.kind() == kind)));
        rows.add(new Category<>(
                "not-assessable",
                "Baseline lesions or ECOG missing, so not fully assessed",
                found -> !found.certain()));
        Category.counts(rows).summarise(section, cells);
    }
}
