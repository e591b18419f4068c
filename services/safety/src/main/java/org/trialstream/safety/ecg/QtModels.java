package org.trialstream.safety.ecg;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Timing;
import org.trialstream.events.Figure;
import org.trialstream.plan.safety.EcgSettings;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.View;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.statistics.Correlation;
import org.trialstream.statistics.MixedModel;

/** How QT depends on heart rate, and how the change in QTc depends on drug concentration. */
final class QtModels {
    record Pair(String test, String against, double x, double y) {}

    record Exposure(String panel, double concentration, double change) {}

    private static final Rule DRUG_FREE =
            new Rule("ecg.qt-rr", "ln QT and ln RR of a single tracing before the first dose.");
    private static final Rule AT_BASELINE =
            new Rule("ecg.correlation", "A single tracing of the baseline, not averaged.");
    private static final Rule PAIRED = new Rule(
            "ecg.concentration",
            "The change in mean QTc, with the blood sample of the same day and time point, or else the nearest in time. Below quantification counts as zero.");
    private static final String NO_FIT = "The model cannot be fitted to these data.";

    private QtModels() {}

    static StudyValue<MixedModel.Point, Optional<MixedModel>> studyCorrection(EcgSettings settings) {
        return new StudyValue<>(
                AnalysisSets.SAFETY,
                QtModels::drugFree,
                section -> MixedModel.fit(section.total().values(), settings.randomSlope()));
    }

    static Table<MixedModel.Point> studyCorrection(
            View view, StudyValue<MixedModel.Point, Optional<MixedModel>> model) {
        return view.<MixedModel.Point>table(
                        QtModels::drugFree,
                        (section, cells) -> write(cells, section.total(), section.input(model), "Exponent b (slope)"))
                .footnote(
                        "ln QT on ln RR, by REML, from the single tracings before the first dose of all treated subjects. QTcP is QT / RR^b; Fridericia's b is 1/3 and Bazett's 1/2.");
    }

    /** The table's tests are the rates to correlate QT with. Each correction is correlated with heart rate. */
    static Table<Pair> correlation(View view, Function<Subject, List<Tracing>> tracings) {
        List<List<EcgTest>> pairs = Stream.concat(
                        Stream.of(EcgTest.RR, EcgTest.HR)
                                .filter(rate -> view.table().tests().isEmpty()
                                        || view.table().tests().contains(rate.name()))
                                .map(rate -> List.of(EcgTest.QT, rate)),
                        Stream.of(EcgTest.QTCF, EcgTest.QTCB, EcgTest.QTCP)
                                .map(correction -> List.of(correction, EcgTest.HR)))
                .toList();
        return view.<Pair>table(
                        subject ->
                                EcgResults.baseline(
                                                subject,
                                                EcgResults.timePoints(subject, tracings.apply(subject)),
                                                EcgTest.QT)
                                        .stream()
                                        .flatMap(point -> point.tracings().stream())
                                        .flatMap(tracing -> pairs.stream()
                                                .flatMap(pair -> tracing
                                                        .value(pair.get(0))
                                                        .flatMap(y -> tracing.value(pair.get(1))
                                                                .map(x -> new Fact<>(
                                                                        new Pair(
                                                                                pair.get(0)
                                                                                        .name(),
                                                                                pair.get(1)
                                                                                        .name(),
                                                                                x,
                                                                                y),
                                                                        AT_BASELINE,
                                                                        tracing.sources())))
                                                        .stream()))
                                        .toList(),
                        (section, cells) ->
                                pairs.forEach(pair -> section.groups().forEach(group -> {
                                    Group<Pair> own = group.where(one -> one.test()
                                                    .equals(pair.get(0).name())
                                            && one.against().equals(pair.get(1).name()));
                                    var found = Correlation.of(
                                            own.values().stream()
                                                    .mapToDouble(Pair::x)
                                                    .toArray(),
                                            own.values().stream()
                                                    .mapToDouble(Pair::y)
                                                    .toArray());
                                    cells.at(pair.get(0) + " with " + pair.get(1), own)
                                            .put("tracings", found.pairs())
                                            .put("estimate", found.r())
                                            .put("p", found.p());
                                })))
                .footnote(
                        "Pearson's correlation over single baseline tracings. The p-value treats a subject's tracings as independent.");
    }

    static Dataset<Exposure> concentrationPlot(View view) {
        return Dataset.<Exposure>of(view.id(), view.title(), view.population(), subject -> exposures(view, subject))
                .arm("GROUP", "Actual Treatment")
                .text("PANEL", "Correction and Analyte", Exposure::panel)
                .number("X", "Concentration", Exposure::concentration)
                .number("Y", "Change from Baseline (ms)", Exposure::change)
                .drawnAs(Figure.of(Figure.Shape.SCATTER, "Concentration", "Change in QTc from baseline (ms)")
                        .withYLines(0.0))
                .footnote(PAIRED.text());
    }

    static Table<Exposure> concentrationModel(View view, EcgSettings settings) {
        return view.<Exposure>table(
                        subject -> exposures(view, subject),
                        (section, cells) -> write(
                                cells,
                                section.total(),
                                MixedModel.fit(
                                        section.total().facts().stream()
                                                .map(fact -> new MixedModel.Point(
                                                        fact.subject(),
                                                        fact.value().concentration(),
                                                        fact.value().change()))
                                                .toList(),
                                        settings.randomSlope()),
                                "Slope (ms per unit of concentration)"))
                .sectionedBy(Exposure::panel)
                .slow()
                .footnote("A linear mixed model, by REML, of all arms together. " + PAIRED.text());
    }

    private static void write(Cells cells, Group<?> all, Optional<MixedModel> fit, String slope) {
        Function<ToDoubleFunction<MixedModel>, Double> of =
                term -> fit.map(term::applyAsDouble).orElse(Double.NaN);
        Map.of(
                        "data",
                        "Subjects and observations",
                        "slope",
                        slope,
                        "intercept",
                        "Intercept",
                        "intercept-variance",
                        "Variance of intercepts",
                        "slope-variance",
                        "Variance of slopes",
                        "residual-variance",
                        "Residual variance")
                .forEach(cells::labelRow);
        cells.at("data", all).count().put("observations", all.facts().size());
        cells.at("slope", all)
                .put("estimate", of.apply(MixedModel::slope), NO_FIT)
                .put("se", of.apply(MixedModel::slopeError), NO_FIT);
        cells.at("intercept", all)
                .put("estimate", of.apply(MixedModel::intercept), NO_FIT)
                .put("se", of.apply(MixedModel::interceptError), NO_FIT);
        cells.at("intercept-variance", all).put("estimate", of.apply(MixedModel::interceptVariance), NO_FIT);
        cells.at("slope-variance", all).put("estimate", of.apply(MixedModel::slopeVariance), NO_FIT);
        cells.at("residual-variance", all).put("estimate", of.apply(MixedModel::residualVariance), NO_FIT);
    }

    private static List<Fact<MixedModel.Point>> drugFree(Subject subject) {
        return subject.get(Tracing.ALL).stream()
                .filter(tracing -> tracing.timing().phase() == Timing.Phase.PRE_DOSE)
                .flatMap(tracing -> tracing
                        .value(EcgTest.QT)
                        .flatMap(qt -> tracing.rrSeconds(EcgResults.settings(subject))
                                .map(rr -> new Fact<>(
                                        new MixedModel.Point(subject.id(), StrictMath.log(rr), StrictMath.log(qt)),
                                        DRUG_FREE,
                                        tracing.sources())))
                        .stream())
                .toList();
    }

    private static List<Fact<Exposure>> exposures(View view, Subject subject) {
        Map<String, List<SdtmRecord>> analytes = subject.records("PC").stream()
                .filter(sample -> !sample.term("PCSPEC").contains("URINE")
                        && concentration(sample).isPresent())
                .collect(Collectors.groupingBy(sample -> sample.term("PCTESTCD"), TreeMap::new, Collectors.toList()));
        long limit = EcgResults.settings(subject).matchMinutes();
        var facts = new ArrayList<Fact<Exposure>>();
        for (Finding ecg : view.series(subject).stream()
                .flatMap(series -> series.where(view.during(subject)).stream())
                .filter(finding -> finding.change().isPresent())
                .toList()) {
            analytes.forEach((analyte, samples) -> samples.stream()
                    .filter(sample -> minutesApart(ecg.timing(), sample) <= limit)
                    .min(Comparator.comparingLong(sample -> minutesApart(ecg.timing(), sample)))
                    .ifPresent(sample -> {
                        String unit = samples.stream()
                                .filter(other -> sample.has("PCSTRESU") ? other.equals(sample) : other.has("PCSTRESU"))
                                .map(other -> " (" + other.text("PCSTRESU") + ")")
                                .findFirst()
                                .orElse("");
                        facts.add(new Fact<>(
                                new Exposure(
                                        ecg.parameter().code() + " and " + analyte + unit,
                                        concentration(sample).orElseThrow(),
                                        ecg.change().orElseThrow().doubleValue()),
                                PAIRED,
                                Stream.concat(ecg.sources().stream(), Stream.of(sample))
                                        .toList()));
                    }));
        }
        return facts;
    }

    /** Below zero for a sample of the same day and time point, which so comes before any other. */
    private static long minutesApart(Timing ecg, SdtmRecord sample) {
        if (!ecg.timePoint().isEmpty()
                && sample.is("PCTPT", ecg.timePoint())
                && sample.completeDate("PCDTC").equals(ecg.day())) {
            return -1;
        }
        return ecg.date()
                .flatMap(PartialDate::dateTime)
                .flatMap(recorded -> sample.date("PCDTC")
                        .flatMap(PartialDate::dateTime)
                        .map(drawn -> Math.abs(ChronoUnit.MINUTES.between(recorded, drawn))))
                .orElse(Long.MAX_VALUE);
    }

    private static Optional<Double> concentration(SdtmRecord sample) {
        String text = sample.term("PCSTRESC");
        if (text.startsWith("<") || text.contains("BLQ") || text.contains("BQL")) {
            return Optional.of(0.0);
        }
        return sample.number("PCSTRESN")
                .or(() -> sample.number("PCSTRESC"))
                .filter(any -> sample.occurred())
                .map(BigDecimal::doubleValue);
    }
}
