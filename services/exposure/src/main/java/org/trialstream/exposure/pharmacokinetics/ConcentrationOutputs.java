package org.trialstream.exposure.pharmacokinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.events.Figure;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.PkSettings;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Descriptive;

/** Concentrations by nominal time, as a table and as profiles. */
final class ConcentrationOutputs {
    private record Level(String analyte, Occasion occasion, TimePoint point, Quantity actualHours, Quantity value) {
        String section() {
            return PkSummaries.section(analyte, occasion);
        }
    }

    private record Plotted(String panel, String line, double hours, double value) {}

    private static final Derivation<List<Fact<Level>>> LEVELS = subject -> subject.get(Samples.ALL).stream()
            .filter(Sample::analysed)
            .map(sample -> Fact.of(
                    new Level(
                            sample.analyte(),
                            sample.occasion(),
                            sample.point(),
                            sample.actualHours(),
                            sample.summarised()),
                    Sample.RULE,
                    sample.record()))
            .toList();

    private ConcentrationOutputs() {}

    static List<Output<?>> of(PkSettings rules) {
        var outputs = new ArrayList<Output<?>>();
        outputs.add(Table.of(
                        "pk-concentrations",
                        "Concentrations (" + rules.unit() + ") by dose and nominal time",
                        PkSets.CONCENTRATIONS,
                        LEVELS,
                        ConcentrationOutputs::summarise)
                .sectionedBy(Level::section)
                .footnote(PkSummaries.BLQ)
                .footnote("Samples that were not done, mistimed or anomalous are missing. A time point with over "
                        + Numbers.text(rules.mostMissingPercent()) + "% missing has no statistics."));
        for (boolean log : List.of(false, true)) {
            outputs.add(average(rules, "median", Descriptive::median, log));
            outputs.add(average(rules, "mean", Descriptive::mean, log));
            outputs.add(individual(rules, false, log));
            outputs.add(individual(rules, true, log));
        }
        return outputs;
    }

    /** The section's time points in order, each with its hours: the nominal ones, or else the median of the actual. */
    private static List<Map.Entry<String, Double>> timePoints(Section<Level> section, Cells cells) {
        Level any = section.total().facts().get(0).value();
        cells.rank(PkSummaries.rank(section.plan(), any.analyte(), any.occasion()));
        return section.total().by(level -> level.point().id()).entrySet().stream()
                .map(entry -> Map.entry(
                        entry.getKey(),
                        entry.getValue()
                                .facts()
                                .get(0)
                                .value()
                                .point()
                                .hours()
                                .orElseGet(() -> Descriptive.of(PkSummaries.known(entry.getValue(), Level::actualHours))
                                        .median())))
                .sorted(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }

    private static Optional<String> suppression(Section<Level> section, Group<Level> group, double[] values) {
        return PkSummaries.suppression(
                values.length,
                group.facts().size(),
                section.plan().exposure().pharmacokinetics().mostMissingPercent(),
                1);
    }

    private static void summarise(Section<Level> section, Cells cells) {
        int decimals = PkSummaries.decimals(PkSummaries.known(section.total(), Level::value));
        for (Map.Entry<String, Double> time : timePoints(section, cells)) {
            cells.rawDecimals(time.getKey(), decimals);
            for (Group<Level> arm : PkSummaries.doseGroups(section)) {
                Group<Level> group = arm.where(level -> level.point().id().equals(time.getKey()));
                double[] values = PkSummaries.known(group, Level::value);
                Cells.Place place = cells.at(time.getKey(), group);
                PkSummaries.describe(place, values, PkSummaries.Detail.GEOMETRIC, suppression(section, group, values));
                place.put("above-lloq", (double)
                        Arrays.stream(values).filter(value -> value > 0).count());
                if (values.length < group.facts().size()) {
                    place.put("missing", group.facts().size() - values.length);
                }
            }
        }
    }

    private static Table<Level> average(
            PkSettings rules, String name, ToDoubleFunction<Descriptive> statistic, boolean log) {
        return Table.of(
                        "pk-" + name + (log ? "-log" : ""),
                        "The " + name + " concentration against nominal time" + (log ? ", semi-logarithmic" : ""),
                        PkSets.CONCENTRATIONS,
                        LEVELS,
                        (section, cells) -> {
                            List<Map.Entry<String, Double>> times = timePoints(section, cells).stream()
                                    .filter(time -> !time.getValue().isNaN())
                                    .toList();
                            for (Map.Entry<String, Double> time :
                                    times.size() > 1 ? times : List.<Map.Entry<String, Double>>of()) {
                                for (Group<Level> arm : PkSummaries.doseGroups(section)) {
                                    Group<Level> group = arm.where(
                                            level -> level.point().id().equals(time.getKey()));
                                    double[] values = PkSummaries.known(group, Level::value);
                                    double y = statistic.applyAsDouble(Descriptive.of(values));
                                    if (suppression(section, group, values).isEmpty() && (y > 0 || !log)) {
                                        cells.at(time.getKey(), group)
                                                .put("x", time.getValue())
                                                .put("y", y);
                                    }
                                }
                            }
                        })
                .inSections(level -> level.occasion().isSummarised(rules) ? List.of(level.section()) : List.of())
                .drawnAs(figure(rules, "Nominal time after dose (h)", log))
                .footnote(PkSummaries.BLQ);
    }

    private static Dataset<Plotted> individual(PkSettings rules, boolean bySubject, boolean log) {
        return Dataset.<Plotted>of(
                        (bySubject ? "pk-subject" : "pk-individual") + (log ? "-log" : ""),
                        "Individual concentrations, by " + (bySubject ? "subject" : "dose")
                                + (log ? ", semi-logarithmic" : ""),
                        PkSets.CONCENTRATIONS,
                        subject -> points(subject, bySubject, log))
                .text("PANEL", "Panel", Plotted::panel)
                .text("GROUP", "Line", Plotted::line)
                .number("X", "Hours after Dose", Plotted::hours)
                .number("Y", "Concentration", Plotted::value)
                .drawnAs(figure(rules, "Time after dose (h)", log))
                .footnote(PkSummaries.BLQ);
    }

    private static List<Fact<Plotted>> points(Subject subject, boolean bySubject, boolean log) {
        PkSettings rules = subject.plan().exposure().pharmacokinetics();
        String arm = subject.get(AnalysisSets.SAFETY.membership())
                .map(Fact::value)
                .filter(name -> !name.isEmpty())
                .orElse(Plan.TOTAL);
        List<Sample> timed = subject.get(Samples.ALL).stream()
                .filter(sample -> sample.dose().isPresent()
                        && sample.usable().isKnown()
                        && sample.hours(rules.time()).isKnown()
                        && sample.occasion().isSummarised(rules))
                .toList();
        Set<String> profiles = timed.stream()
                .filter(sample -> !sample.point().preDose())
                .map(Sample::profile)
                .collect(Collectors.toSet());
        return timed.stream()
                .filter(sample -> profiles.contains(sample.profile())
                        && (!log || sample.usable().number() > 0))
                .map(sample -> Fact.of(
                        new Plotted(
                                bySubject
                                        ? sample.analyte() + ": " + subject.id()
                                        : PkSummaries.section(sample.analyte(), sample.occasion()) + ", " + arm,
                                bySubject ? sample.occasion().label() : arm,
                                sample.hours(rules.time()).number(),
                                sample.usable().number()),
                        Sample.RULE,
                        sample.record()))
                .toList();
    }

    private static Figure figure(PkSettings rules, String time, boolean log) {
        Figure linear = Figure.of(Figure.Shape.LINE, time, "Concentration (" + rules.unit() + ")");
        return log ? linear.logY() : linear;
    }
}
