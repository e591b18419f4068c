package org.trialstream.tumorresponse.review;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.response.BestResponse;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.Criteria;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.tumorresponse.bestresponse.Rates;

/** Best response by central review against that by the investigator. */
final class Concordance {
    private static final Rule BOTH =
            new Rule("bor.concordance", "The best response by central review, and that by the investigator.");

    private record Pair(Response central, Response investigator) {}

    private Concordance() {}

    static List<Table<?>> tables(Plan plan, Criteria criteria) {
        var central = new Reading(Evaluator.CENTRAL, criteria);
        var investigator = new Reading(Evaluator.INVESTIGATOR, criteria);
        String suffix = new Reading(Reading.primary(plan).evaluator(), criteria).suffix(plan);
        Derivation<List<Fact<Pair>>> pairs = subject -> {
            BestResponse one = subject.get(central.best());
            BestResponse other = subject.get(investigator.best());
            return List.of(new Fact<>(
                    new Pair(one.response(), other.response()),
                    BOTH,
                    Stream.concat(one.sources().stream(), other.sources().stream())
                            .distinct()
                            .toList()));
        };
        Population readByBoth = AnalysisSets.FULL.where(
                "Subjects assessed by both evaluators",
                subject -> !subject.get(central).assessments().isEmpty()
                        && !subject.get(investigator).assessments().isEmpty());
        return List.of(
                Table.of(
                        "bor-crosstab" + suffix,
                        "Best response by central review and by investigator (" + criteria.title() + ")",
                        AnalysisSets.FULL,
                        pairs,
                        (section, cells) -> crossTabulate(section, cells, criteria)),
                Table.of(
                                "bor-concordance" + suffix,
                                "Concordance of responders (" + criteria.title() + ")",
                                readByBoth,
                                pairs,
                                Concordance::rate)
                        .footnote("Both class the subject as a responder, or both as a non-responder or not evaluable.")
                        .footnote(Rates.footnote(plan.response().tables())));
    }

    private static void crossTabulate(Section<Pair> section, Cells cells, Criteria criteria) {
        List<Map<Pair, Group<Pair>>> split =
                section.groups().stream().map(group -> group.by(pair -> pair)).toList();
        for (Response central : Response.under(criteria)) {
            cells.labelRow(central.id(), "Central: " + central.term(criteria));
            for (Response investigator : Response.under(criteria)) {
                cells.labelColumn(investigator.id(), "Investigator: " + investigator.term(criteria));
                for (int i = 0; i < split.size(); i++) {
                    cells.at(
                                    central.id(),
                                    investigator.id(),
                                    split.get(i)
                                            .getOrDefault(
                                                    new Pair(central, investigator),
                                                    section.groups().get(i).none()))
                            .countAndPercent();
                }
            }
        }
    }

    private static void rate(Section<Pair> section, Cells cells) {
        cells.labelRow("concordance", "Concordance rate");
        section.groups()
                .forEach(group -> Rates.put(
                        cells,
                        "concordance",
                        group.where(pair -> pair.central().isResponse()
                                == pair.investigator().isResponse()),
                        section.plan().response().tables()));
    }
}
