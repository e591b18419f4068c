package org.trialstream.tumorresponse.burden;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Measure;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Reading;
import org.trialstream.events.Figure;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.LesionSettings;
import org.trialstream.plan.response.ResponseTableSettings;
import org.trialstream.statistics.Descriptive;

/** The sum of diameters over time: its summary, the waterfall and spider plots, and ADTR. */
public final class BurdenOutputs implements Analysis {
    private static final String COMPLETE_ONLY =
            "Only time points at which every target lesion was measured as at baseline are used.";

    private record Change(String visit, int day, double sum, OptionalDouble percent) {}

    private record Bar(double percent, String response) {}

    @Override
    public Service service() {
        return Service.TUMOR_RESPONSE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        return Reading.all(plan).stream()
                .flatMap(reading -> Stream.<Output<?>>of(
                        change(plan, reading), waterfall(plan, reading), spider(plan, reading), dataset(plan, reading)))
                .toList();
    }

    private static Table<Change> change(Plan plan, Reading reading) {
        List<Measure<Change>> measures = List.of(
                new Measure<>("sum", "Sum of diameters (mm)", 0, change -> OptionalDouble.of(change.sum())),
                new Measure<>("percent-change", "Change from baseline (%)", 0, Change::percent));
        return Table.<Change>of(
                        "tumor-change" + reading.suffix(plan),
                        "Tumor burden by time point (" + reading.title() + ")",
                        AnalysisSets.FULL,
                        subject -> firstOfEachVisit(complete(subject, reading)),
                        (section, cells) -> {
                            cells.rank(Descriptive.of(section.total().values().stream()
                                            .mapToDouble(Change::day)
                                            .toArray())
                                    .median());
                            Measure.describe(measures, Statistic.USUAL).summarise(section, cells);
                        })
                .sectionedBy(Change::visit)
                .footnote(COMPLETE_ONLY);
    }

    private static List<Fact<Change>> firstOfEachVisit(List<Fact<BurdenPoint>> points) {
        var byVisit = new LinkedHashMap<String, Fact<Change>>();
        points.forEach(fact -> byVisit.putIfAbsent(
                fact.value().visit(),
                fact.map(point -> new Change(
                        point.visit(), point.day(), point.sum().orElseThrow().doubleValue(), point.percent()))));
        return List.copyOf(byVisit.values());
    }

    private static Dataset<Bar> waterfall(Plan plan, Reading reading) {
        return Dataset.<Bar>listing(
                        "waterfall" + reading.suffix(plan),
                        "Best change in tumor burden (" + reading.title() + ")",
                        plotted(plan, reading),
                        subject -> complete(subject, reading).stream()
                                .filter(point -> point.value().best())
                                .map(fact -> fact.map(point -> new Bar(
                                        point.percent().orElseThrow(),
                                        subject.get(reading.best()).response().term(reading.criteria()))))
                                .toList())
                .arm("GROUP", "Arm")
                .number("Y", "Best change from baseline (%)", Bar::percent)
                .text("MARK", "Best response", Bar::response)
                .footnote(COMPLETE_ONLY + " Those after progression or new anti-cancer therapy are left out.")
                .drawnAs(withThresholds(plan, Figure.of(Figure.Shape.BAR, "Subject", "Best change from baseline (%)")));
    }

    private static Dataset<BurdenPoint> spider(Plan plan, Reading reading) {
        return Dataset.<BurdenPoint>listing(
                        "spider" + reading.suffix(plan),
                        "Change in tumor burden over time (" + reading.title() + ")",
                        plotted(plan, reading),
                        subject -> complete(subject, reading))
                .arm("GROUP", "Arm")
                .number("X", "Weeks after start", point -> point.isBaseline() ? 0 : (point.day() - 1) / Days.PER_WEEK)
                .number("Y", "Change from baseline (%)", BurdenPoint::percent)
                .footnote(COMPLETE_ONLY)
                .drawnAs(withThresholds(
                        plan, Figure.of(Figure.Shape.LINE, "Weeks after start", "Change from baseline (%)")));
    }

    private static Dataset<BurdenPoint> dataset(Plan plan, Reading reading) {
        return Dataset.of(
                        "adtr" + reading.suffix(plan),
                        "Tumor burden dataset (" + reading.title() + ")",
                        AnalysisSets.FULL,
                        new BurdenPoint.Series(reading))
                .arm("TRTP", "Treatment")
                .text("PARAMCD", "Parameter Code", point -> "SDIAM")
                .text("AVISIT", "Analysis Visit", BurdenPoint::visit)
                .date("ADT", "Analysis Date", point -> point.dates().first())
                .text(
                        "ADTF",
                        "Analysis Date Imputation Flag",
                        point -> point.dates().flag())
                .number("ADY", "Analysis Relative Day", BurdenPoint::day)
                .number("AVAL", "Sum of Diameters (mm)", BurdenPoint::sum)
                .flag("ABLFL", "Baseline Record Flag", BurdenPoint::isBaseline)
                .number("BASE", "Baseline Value", BurdenPoint::baseline)
                .number("CHG", "Change from Baseline", point -> point.sum().map(sum -> sum.subtract(point.baseline())))
                .number("PCHG", "Percent Change from Baseline", BurdenPoint::percent)
                .number("NADIR", "Least Earlier Complete Sum", BurdenPoint::nadir)
                .number("PCHGNAD", "Percent Change from Nadir", BurdenPoint::percentFromNadir)
                .flag("ANL01FL", "Every Target Lesion Measured", BurdenPoint::complete)
                .flag("ANL02FL", "Best Percent Change", BurdenPoint::best)
                .sources("SRCRECS", "Source Records");
    }

    private static List<Fact<BurdenPoint>> complete(Subject subject, Reading reading) {
        return subject.get(new BurdenPoint.Series(reading)).stream()
                .filter(point -> point.value().complete())
                .toList();
    }

    private static Population plotted(Plan plan, Reading reading) {
        ResponseTableSettings.Waterfall who = plan.response().tables().waterfall();
        boolean adequate = who == ResponseTableSettings.Waterfall.ADEQUATE_ASSESSMENT;
        boolean anySize = who == ResponseTableSettings.Waterfall.RESPONSE_EVALUABLE;
        return AnalysisSets.FULL.where(
                "Subjects with " + (anySize ? "target lesions" : "measurable disease") + " and "
                        + (adequate ? "an adequate" : "a") + " post-baseline assessment",
                subject -> (anySize || subject.get(reading).baseline().measurable())
                        && subject.get(new BurdenPoint.Series(reading)).size() > 1
                        && (!adequate
                                || subject.get(reading).assessments().stream().anyMatch(Assessment::isAdequate)));
    }

    private static Figure withThresholds(Plan plan, Figure figure) {
        LesionSettings lesions = plan.response().lesions();
        return figure.withYLines(
                -lesions.responsePercent().doubleValue(),
                lesions.progressionPercent().doubleValue());
    }
}
