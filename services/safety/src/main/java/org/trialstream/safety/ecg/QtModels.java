package org.trialstream.safety.ecg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Timing;
import org.trialstream.plan.Plan;
import org.trialstream.plan.safety.EcgSettings;
import org.trialstream.safety.findings.View;
import org.trialstream.statistics.Correlation;
import org.trialstream.statistics.MixedModel;

/** How QT depends on heart rate. */
final class QtModels {
    record Axes(EcgTest y, EcgTest x) {
        Optional<Fact<Pair>> of(Tracing tracing) {
            return tracing.value(y)
                    .flatMap(qt -> tracing.value(x)
                            .map(rate -> new Fact<>(new Pair(this, rate, qt), AT_BASELINE, tracing.sources())));
        }
    }

    record Pair(Axes axes, double x, double y) {}

    private static final Rule DRUG_FREE =
            new Rule("ecg.qt-rr", "ln QT and ln RR of a single tracing before the first dose.");
    private static final Rule AT_BASELINE =
            new Rule("ecg.correlation", "A single tracing of the baseline, not averaged.");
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
                        (section, cells) -> write(
                                cells, section.total(), section.input(model), section.plan(), "Exponent b (slope)"))
                .footnote(
                        "ln QT on ln RR, by REML, from the single tracings before the first dose of all treated subjects. QTcP is QT / RR^b; Fridericia's b is 1/3 and Bazett's 1/2.");
    }

    /** The table's tests are the rates to correlate QT with. Each correction is correlated with heart rate. */
    static Table<Pair> correlation(View view, Function<Subject, List<Tracing>> tracings) {
        List<Axes> rows = Stream.concat(
                        Stream.of(EcgTest.RR, EcgTest.HR)
                                .filter(rate -> view.table().tests().isEmpty()
                                        || view.table().tests().contains(rate.name()))
                                .map(rate -> new Axes(EcgTest.QT, rate)),
                        Stream.of(EcgTest.QTCF, EcgTest.QTCB, EcgTest.QTCP)
                                .map(correction -> new Axes(correction, EcgTest.HR)))
                .toList();
        return view.<Pair>table(
                        subject ->
                                EcgResults.baseline(
                                                subject,
                                                EcgResults.timePoints(subject, tracings.apply(subject)),
                                                EcgTest.QT)
                                        .stream()
                                        .flatMap(point -> point.tracings().stream())
                                        .flatMap(tracing -> rows.stream().flatMap(axes -> axes.of(tracing).stream()))
                                        .toList(),
                        (section, cells) ->
                                rows.forEach(axes -> section.groups().forEach(group -> correlate(cells, axes, group))))
                .footnote(
                        "Pearson's correlation over single baseline tracings. The p-value treats a subject's tracings as independent.");
    }

    private static void correlate(Cells cells, Axes axes, Group<Pair> group) {
        Group<Pair> own = group.where(pair -> pair.axes().equals(axes));
        var found = Correlation.of(
                own.values().stream().mapToDouble(Pair::x).toArray(),
                own.values().stream().mapToDouble(Pair::y).toArray());
        cells.at(axes.y() + " with " + axes.x(), own)
                .put("tracings", found.pairs())
                .put("estimate", found.r())
                .put("p", found.p());
    }

    static void write(Cells cells, Group<?> all, Optional<MixedModel> fit, Plan plan, String slope) {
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
        // A slope's size depends on the unit of x, so its error says how many decimals matter.
        fit.ifPresent(line -> cells.rawDecimals("slope", (int)
                Math.max(1, Math.min(10, -Math.floor(Math.log10(line.slopeError()))))));
        cells.at("data", all).count().put("observations", all.facts().size());
        cells.at("slope", all)
                .put("estimate", of.apply(MixedModel::slope), NO_FIT)
                .put("se", of.apply(MixedModel::slopeError), NO_FIT);
        cells.at("intercept", all)
                .put("estimate", of.apply(MixedModel::intercept), NO_FIT)
                .put("se", of.apply(MixedModel::interceptError), NO_FIT);
        cells.at("intercept-variance", all).put("estimate", of.apply(MixedModel::interceptVariance), NO_FIT);
        if (plan.safety().ecg().randomSlope()) {
            cells.at("slope-variance", all).put("estimate", of.apply(MixedModel::slopeVariance), NO_FIT);
        } else {
            cells.at("slope-variance", all).notEstimable("The model has no random slope.", "estimate");
        }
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
}
