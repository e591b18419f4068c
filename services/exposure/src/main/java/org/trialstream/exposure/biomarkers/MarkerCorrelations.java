package org.trialstream.exposure.biomarkers;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.exposure.measures.Outcomes;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.pharmacokinetics.Estimated;
import org.trialstream.plan.exposure.PkParameter;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.statistics.Correlation;

/** One subject's biomarker, beside the exposure, response and other markers that it is correlated with. */
record MarkerCorrelations(String marker, Quantity baseline, Quantity percentChange, Map<String, Double> partners) {
    private static final Rule RULE = new Rule(
            "biomarker.correlation",
            "The marker's baseline and last percent change, the first unbiased value of each PK parameter, and the best overall response.");

    static Table<MarkerCorrelations> table(Population set) {
        return Table.<MarkerCorrelations>of(
                        "biomarker-correlations",
                        "Correlation of biomarkers with exposure, response and each other",
                        set,
                        MarkerCorrelations::derive,
                        MarkerCorrelations::summarise)
                .sectionedBy(MarkerCorrelations::marker)
                .slow()
                .footnote(
                        "All arms together. Pearson's r and Spearman's rho, each with the two-sided p of its t test, unadjusted. Response is 1 for a responder and 0 otherwise.");
    }

    private static List<Fact<MarkerCorrelations>> derive(Subject subject) {
        List<MarkerSeries> all = subject.get(MarkerSeries.ALL);
        var shared = new HashMap<String, Double>();
        var sharedSources = new LinkedHashSet<SdtmRecord>();
        if (!all.isEmpty() && AnalysisSets.SAFETY.contains(subject)) {
            shared.put("Objective response", Outcomes.response(subject).isResponder() ? 1.0 : 0.0);
            sharedSources.addAll(Outcomes.response(subject).sources());
            subject.plan()
                    .drugs()
                    .forEach(drug -> Stream.of(PkParameter.CMAX, PkParameter.AUCTAU, PkParameter.CTROUGH)
                            .flatMap(parameter -> Estimated.first(subject, drug.name(), parameter).stream())
                            .forEach(fact -> {
                                shared.put(
                                        drug.name() + " "
                                                + fact.value().parameter().label() + ", "
                                                + fact.value().occasion().label(),
                                        fact.value().value().number());
                                sharedSources.addAll(fact.sources());
                            }));
        }
        List<String> keyTests = subject.plan().exposure().biomarkers().keyTests();
        return all.stream()
                .filter(series -> series.baselineValue().isKnown())
                .map(series -> {
                    var partners = new HashMap<>(shared);
                    var sources = new LinkedHashSet<>(series.sources());
                    sources.addAll(sharedSources);
                    for (MarkerSeries other : all) {
                        if (!other.name().equals(series.name())
                                && (other.test().equals(series.test())
                                        || keyTests.stream().anyMatch(other.test()::equalsIgnoreCase))) {
                            other.baselineValue()
                                    .value()
                                    .ifPresent(value -> partners.put(other.name() + ", baseline", value));
                            other.lastPercentChange()
                                    .value()
                                    .ifPresent(value -> partners.put(other.name() + ", percent change", value));
                            sources.addAll(other.sources());
                        }
                    }
                    return new Fact<>(
                            new MarkerCorrelations(
                                    series.name(),
                                    series.baselineValue(),
                                    series.lastPercentChange(),
                                    Map.copyOf(partners)),
                            RULE,
                            List.copyOf(sources));
                })
                .toList();
    }

    private static void summarise(Section<MarkerCorrelations> section, Cells cells) {
        cells.labelColumn("baseline", "Marker at baseline");
        cells.labelColumn("percent-change", "Marker's last percent change");
        for (String partner : section.total().values().stream()
                .flatMap(one -> one.partners().keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            correlate(cells, partner, "baseline", section.total(), MarkerCorrelations::baseline);
            correlate(cells, partner, "percent-change", section.total(), MarkerCorrelations::percentChange);
        }
    }

    private static void correlate(
            Cells cells,
            String partner,
            String column,
            Group<MarkerCorrelations> all,
            Function<MarkerCorrelations, Quantity> measure) {
        Group<MarkerCorrelations> pairs =
                all.where(one -> measure.apply(one).isKnown() && one.partners().containsKey(partner));
        Cells.Place place = cells.at(partner, column, pairs).count();
        if (pairs.facts().size() < 3) {
            place.notEstimable("Fewer than 3 pairs.", "r", "p", "rho", "rho-p");
            return;
        }
        double[] x = pairs.values().stream()
                .mapToDouble(one -> measure.apply(one).number())
                .toArray();
        double[] y = pairs.values().stream()
                .mapToDouble(one -> one.partners().getOrDefault(partner, Double.NaN))
                .toArray();
        var pearson = Correlation.of(x, y);
        var spearman = Correlation.of(new NaturalRanking().rank(x), new NaturalRanking().rank(y));
        String reason = "One of the two measures does not vary.";
        place.put("r", pearson.r(), reason)
                .put("p", pearson.p(), reason)
                .put("rho", spearman.r(), reason)
                .put("rho-p", spearman.p(), reason);
    }
}
