package org.trialstream.exposure.biomarkers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.trialstream.events.Figure;
import org.trialstream.events.Service;
import org.trialstream.exposure.biomarkers.MarkerSeries.Measured;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.measures.Summaries;
import org.trialstream.exposure.pharmacokinetics.PkSets;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.BiomarkerSettings;
import org.trialstream.plan.exposure.ExposureSettings;
import org.trialstream.statistics.Descriptive;

/** Tissue and blood biomarkers over time. */
public final class BiomarkerOutputs implements Analysis {
    private static final String TITLE = "Biomarker analysis set";
    private static final Population PAIRED = AnalysisSets.SAFETY.where(
            TITLE, subject -> subject.get(MarkerSeries.ALL).stream().anyMatch(MarkerSeries::isPaired));

    /** The plan's set. Those of its subjects who were treated are under the arm that they received. */
    public static final Population SET = new Population(TITLE, subject -> {
        BiomarkerSettings.Members members =
                subject.plan().exposure().biomarkers().set();
        return members == BiomarkerSettings.Members.PAIRED
                ? subject.get(PAIRED.membership())
                : subject.get(AnalysisSets.ENROLLED_AS_TREATED.membership())
                        .filter(any -> !subject.get(MarkerSeries.ALL).isEmpty()
                                && (members == BiomarkerSettings.Members.ANY_VALUE
                                        || PkSets.hasMeasurableConcentration(subject)));
    });

    private static final String BASELINE = "baseline";
    private static final Rule RULE = new Rule(
            "biomarker.value",
            "Baseline is the last result before the first dose. Of several results at one visit and time point, the last counts.");

    /** @param visit the row under which it is summarised, or empty text */
    private record Value(
            String marker, String visit, Measured result, Quantity baseline, Quantity change, Quantity percentChange) {}

    private static final Derivation<List<Fact<Value>>> VALUES = subject -> subject.get(MarkerSeries.ALL).stream()
            .flatMap(series -> {
                Map<String, Measured> lastAtVisit = series.results().stream()
                        .filter(Measured::isAfterDose)
                        .collect(Collectors.toMap(BiomarkerOutputs::visit, result -> result, (one, next) -> next));
                return series.results().stream().map(result -> {
                    String later = result.equals(lastAtVisit.get(visit(result))) ? visit(result) : "";
                    return new Fact<>(
                            new Value(
                                    series.name(),
                                    series.baseline().equals(Optional.of(result)) ? BASELINE : later,
                                    result,
                                    series.baselineValue(),
                                    series.change(result),
                                    series.percentChange(result)),
                            RULE,
                            Stream.concat(Stream.of(result), series.baseline().stream())
                                    .map(Measured::record)
                                    .distinct()
                                    .toList());
                });
            })
            .toList();

    @Override
    public Service service() {
        return Service.EXPOSURE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        var outputs = new ArrayList<Output<?>>();
        if (plan.exposure().asksFor(ExposureSettings.Topic.PD_L1)) {
            outputs.add(BaselinePdL1.table(plan.exposure().biomarkers()));
        }
        if (plan.exposure().asksFor(ExposureSettings.Topic.BIOMARKERS)) {
            outputs.add(table("biomarkers", "Biomarkers and their change from baseline", BiomarkerOutputs::summarise)
                    .footnote(RULE.text()));
            outputs.add(figure("biomarker-change", "change", Value::change));
            outputs.add(figure("biomarker-percent-change", "percent change", Value::percentChange));
            outputs.add(MarkerCorrelations.table(SET));
            outputs.add(Dataset.listing(
                            "biomarker-listing", "Biomarker values and changes", AnalysisSets.ENROLLED, VALUES)
                    .arm("TRTP", "Planned Treatment")
                    .text("PARAM", "Marker", Value::marker)
                    .text("VISIT", "Visit", value -> visit(value.result()))
                    .text("ADTC", "Date", value -> value.result().record().text("--DTC"))
                    .number("AVAL", "Value", value -> value.result().value().value())
                    .text("AVALC", "Result in Words", value -> value.result().text())
                    .flag("ABLFL", "Baseline", value -> value.visit().equals(BASELINE))
                    .number("BASE", "Baseline Value", value -> value.baseline().value())
                    .number("CHG", "Change", value -> value.change().value())
                    .number(
                            "PCHG",
                            "Percent Change",
                            value -> value.percentChange().value())
                    .flag(
                            "ANL01FL",
                            "Stands for Its Visit",
                            value -> !value.visit().isEmpty()));
        }
        return outputs;
    }

    private static String visit(Measured result) {
        String name = (result.timing().visit() + " " + result.timing().timePoint()).strip();
        return name.isEmpty() ? "After treatment began" : name;
    }

    private static Table<Value> table(String id, String title, Table.Summary<Value> summary) {
        return Table.of(id, title, SET, VALUES, summary)
                .inSections(value -> value.visit().isEmpty() ? List.of() : List.of(value.marker()));
    }

    private static List<String> visits(Section<Value> section) {
        return section.total().values().stream()
                .sorted(Comparator.<Value, Boolean>comparing(
                                value -> !value.visit().equals(BASELINE))
                        .thenComparingDouble(value -> value.result().timing().visitNumber())
                        .thenComparing(value ->
                                value.result().record().number("--TPTNUM").orElse(BigDecimal.ZERO))
                        .thenComparing(Value::visit))
                .map(Value::visit)
                .distinct()
                .toList();
    }

    private static void summarise(Section<Value> section, Cells cells) {
        List<Value> all = section.total().values();
        boolean numeric = all.stream().anyMatch(value -> value.result().value().isKnown());
        int decimals = all.stream()
                .map(value -> value.result().value())
                .filter(Quantity::isKnown)
                .mapToInt(value ->
                        BigDecimal.valueOf(value.number()).stripTrailingZeros().scale())
                .max()
                .orElse(0);
        List<String> words = all.stream()
                .map(value -> value.result().text())
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .toList();
        cells.labelRow(BASELINE, "Baseline");
        for (String visit : visits(section)) {
            cells.rawDecimals(visit, Math.max(0, Math.min(4, decimals)));
            for (Group<Value> arm : section.groups()) {
                Group<Value> group = arm.where(value -> value.visit().equals(visit));
                if (numeric) {
                    Summaries.describe(
                            cells,
                            visit,
                            "value",
                            group,
                            value -> value.result().value());
                }
                if (numeric && !visit.equals(BASELINE)) {
                    Summaries.describe(cells, visit, "change", group, Value::change);
                    Summaries.describe(cells, visit, "percent-change", group, Value::percentChange);
                }
                words.forEach(word -> Summaries.share(
                        cells,
                        visit,
                        word,
                        group,
                        value -> value.result().text().equals(word)));
            }
        }
    }

    private static Table<Value> figure(String id, String measure, Function<Value, Quantity> change) {
        return table(id, "Mean " + measure + " of biomarkers from baseline", (section, cells) -> {
                    for (String visit : visits(section)) {
                        for (Group<Value> arm : section.groups()) {
                            Group<Value> group =
                                    arm.where(value -> value.visit().equals(visit)
                                            && change.apply(value).isKnown());
                            var sample = Descriptive.of(group.values().stream()
                                    .mapToDouble(value -> change.apply(value).number())
                                    .toArray());
                            double error = sample.sd() / Math.sqrt(sample.count());
                            if (sample.count() > 0) {
                                cells.at(visit, group)
                                        .count()
                                        .put("y", sample.mean())
                                        .put("lower", sample.mean() - error, "Only one value.")
                                        .put("upper", sample.mean() + error, "Only one value.");
                            }
                        }
                    }
                })
                .drawnAs(Figure.of(Figure.Shape.LINE, "Visit", "Mean " + measure + " from baseline")
                        .withYLines(0.0))
                .footnote("Bars are one standard error on either side.");
    }
}
