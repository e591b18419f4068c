package org.trialstream.reporting.population.baseline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Baseline;
import org.trialstream.clinical.Timing;
import org.trialstream.plan.population.ContinuousModel;
import org.trialstream.sdtm.SdtmRecord;

/** Least squares for a continuous endpoint: each arm against the control, adjusted for baseline and covariates. */
record EndpointModel(ContinuousModel model) {
    private static final Rule COMPLETE =
            new Rule("model.complete", "The subject has the endpoint, its baseline and every covariate.");
    private static final double SINGULAR = 1e-8;

    /** @param covariates the endpoint's baseline first */
    private record Case(double outcome, List<Double> covariates) {}

    Table<?> table(String id) {
        return Table.<Case>of(id, model.title(), AnalysisSets.FULL, this::complete, this::summarise)
                .footnote(
                        "Least squares on arm, baseline"
                                + model.covariates().stream()
                                        .map(one -> ", " + one)
                                        .collect(Collectors.joining())
                                + ", over the subjects of the two arms who have every value; 95% limits and two-sided p-values.");
    }

    private List<Fact<Case>> complete(Subject subject) {
        List<SdtmRecord> results = subject.records(model.endpoint().domain()).stream()
                .filter(record -> model.where().allHold(record)
                        && record.number(model.endpoint().name()).isPresent())
                .toList();
        Optional<SdtmRecord> before = Baseline.of(subject, results, record -> Timing.of(subject, record));
        Optional<SdtmRecord> after = results.stream()
                .filter(record -> record.is("VISIT", model.visit())
                        && Timing.of(subject, record).phase() == Timing.Phase.POST_DOSE)
                .min(Comparator.comparing(record -> Timing.of(subject, record), Timing.ORDER));
        if (before.isEmpty() || after.isEmpty()) {
            return List.of();
        }
        List<Double> covariates = Stream.concat(
                        Stream.of(value(before.get())),
                        model.covariates().stream()
                                .map(id -> Trait.of(subject, id).number().orElse(Double.NaN)))
                .toList();
        double outcome = value(after.get());
        return Double.isFinite(outcome) && covariates.stream().allMatch(Double::isFinite)
                ? List.of(Fact.of(new Case(outcome, covariates), COMPLETE, before.get(), after.get()))
                : List.of();
    }

    private double value(SdtmRecord record) {
        double value = record.number(model.endpoint().name()).orElseThrow().doubleValue();
        return isLog() ? Math.log(value) : value;
    }

    private void summarise(Section<Case> section, Cells cells) {
        cells.labelRow("subjects", "Subjects with every value");
        section.groups().forEach(group -> cells.at("subjects", group).countAndPercent());
        String row = isLog() ? "ratio" : "difference";
        cells.labelRow(row, isLog() ? "Adjusted ratio to the control" : "Adjusted difference from the control");
        for (Group<Case> arm : section.comparedArms()) {
            Group<Case> both = arm.plus(section.control().orElseThrow());
            fit(both, cells.at(row, both));
        }
    }

    private void fit(Group<Case> both, Cells.Place place) {
        int freedom = both.facts().size() - model.covariates().size() - 3;
        if (freedom < 1) {
            place.notEstimable("There are too few subjects for the model.", "estimate", "lower", "upper", "p");
            return;
        }
        var regression = new OLSMultipleLinearRegression(SINGULAR);
        regression.newSampleData(
                both.values().stream().mapToDouble(Case::outcome).toArray(),
                both.facts().stream()
                        .map(fact -> DoubleStream.concat(
                                        DoubleStream.of(fact.arm().equals(both.name()) ? 1 : 0),
                                        fact.value().covariates().stream().mapToDouble(Double::doubleValue))
                                .toArray())
                        .toArray(double[][]::new));
        try {
            double effect = regression.estimateRegressionParameters()[1];
            double error = regression.estimateRegressionParametersStandardErrors()[1];
            var t = new TDistribution(null, freedom);
            double margin = error * t.inverseCumulativeProbability(0.975);
            DoubleUnaryOperator back = isLog() ? Math::exp : DoubleUnaryOperator.identity();
            place.put("estimate", back.applyAsDouble(effect))
                    .put("lower", back.applyAsDouble(effect - margin))
                    .put("upper", back.applyAsDouble(effect + margin))
                    .put("p", error > 0 ? 2 * t.cumulativeProbability(-Math.abs(effect / error)) : Double.NaN);
        } catch (SingularMatrixException e) {
            place.notEstimable(
                    "An arm has no subjects, or a covariate does not vary on its own.",
                    "estimate",
                    "lower",
                    "upper",
                    "p");
        }
    }

    private boolean isLog() {
        return model.scale() == ContinuousModel.Scale.LOG;
    }
}
