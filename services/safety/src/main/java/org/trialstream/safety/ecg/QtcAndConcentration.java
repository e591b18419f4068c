package org.trialstream.safety.ecg;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Quantification;
import org.trialstream.clinical.Specimens;
import org.trialstream.clinical.Timing;
import org.trialstream.events.Figure;
import org.trialstream.plan.safety.EcgSettings;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.View;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.statistics.MixedModel;

/** How the change in QTc depends on drug concentration. */
final class QtcAndConcentration {
    record Exposure(String panel, double concentration, double change) {}

    private static final Rule PAIRED = new Rule(
            "ecg.concentration",
            "The change in mean QTc, with the blood sample of the same day and time point, or else the nearest in time. Below quantification counts as zero, and anomalous samples are left out.");

    private QtcAndConcentration() {}

    static Dataset<Exposure> plot(View view) {
        return Dataset.<Exposure>of(view.id(), view.title(), view.population(), subject -> exposures(view, subject))
                .arm("GROUP", "Actual Treatment")
                .text("PANEL", "Correction and Analyte", Exposure::panel)
                .number("X", "Concentration", Exposure::concentration)
                .number("Y", "Change from Baseline (ms)", Exposure::change)
                .drawnAs(Figure.of(Figure.Shape.SCATTER, "Concentration", "Change in QTc from baseline (ms)")
                        .withYLines(0.0))
                .footnote(PAIRED.text());
    }

    static Table<Exposure> model(View view, EcgSettings settings) {
        return view.<Exposure>table(
                        subject -> exposures(view, subject),
                        (section, cells) -> QtModels.write(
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
                                section.plan(),
                                "Slope (ms per unit of concentration)"))
                .sectionedBy(Exposure::panel)
                .slow()
                .footnote("A linear mixed model, by REML, of all arms together. " + PAIRED.text());
    }

    private static List<Fact<Exposure>> exposures(View view, Subject subject) {
        Map<String, List<SdtmRecord>> analytes = subject.records("PC").stream()
                .filter(sample -> !Specimens.isUrine(sample)
                        && !subject.plan()
                                .exposure()
                                .pharmacokinetics()
                                .anomalous()
                                .anyHolds(sample)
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
                        facts.add(new Fact<>(
                                new Exposure(
                                        ecg.parameter().code() + " and " + analyte + unit(sample, samples),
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
        var result = Quantification.of(sample);
        return (result.belowLimit() ? Optional.of(BigDecimal.ZERO) : result.number())
                .filter(value -> sample.occurred() && value.signum() >= 0)
                .map(BigDecimal::doubleValue);
    }

    /** A result below quantification often has none, and takes that of the subject's other samples. */
    private static String unit(SdtmRecord sample, List<SdtmRecord> samples) {
        return Stream.concat(Stream.of(sample), samples.stream())
                .map(one -> Quantification.of(one).unit())
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .map(unit -> " (" + unit + ")")
                .orElse("");
    }
}
