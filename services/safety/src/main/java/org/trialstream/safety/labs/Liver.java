package org.trialstream.safety.labs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.events.Figure;
import org.trialstream.safety.findings.Amount;
import org.trialstream.safety.findings.Categories;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Measurement;
import org.trialstream.safety.findings.Series;
import org.trialstream.safety.findings.Truth;
import org.trialstream.safety.findings.View;
import org.trialstream.sdtm.SdtmRecord;

/** Signs of drug-induced liver injury that a table of plain limits cannot express. */
final class Liver {
    record Case(boolean raisedAtBaseline, Truth met) {}

    record Peaks(String test, double transaminase, double bilirubin) {}

    private static final Rule HYS_LAW = new Rule(
            "lab.hys-law",
            "ALT or AST at least 3 x ULN, with bilirubin at least 2 x ULN and no ALP above 2 x ULN. After a raised baseline, ALT or AST must reach the greater of"
                    + " 2 x baseline and 3 x ULN, or 8 x ULN if that is less; bilirubin must reach baseline + ULN, or 3 x ULN if that is less.");
    private static final Rule PEAK = new Rule(
            "lab.edish",
            "The highest multiple of the upper limit of normal in the period, for each test on its own. A bound counts as its number.");
    private static final List<String> TRANSAMINASES = List.of("ALT", "AST");

    private Liver() {}

    static Table<Case> hysLaw(View view) {
        int days = view.table().withinDays();
        return view.<Case>table(
                        subject -> hysLaw(subject.get(view.source()), view.during(subject), days).stream()
                                .toList(),
                        (section, cells) -> {
                            for (Category<Case> row : List.of(
                                    new Category<Case>("any", "Meets the criteria", any -> true),
                                    new Category<Case>(
                                            "normal-baseline",
                                            "With no liver test raised at baseline",
                                            one -> !one.raisedAtBaseline()),
                                    new Category<>(
                                            "raised-baseline",
                                            "With ALT, AST or bilirubin raised at baseline",
                                            Case::raisedAtBaseline))) {
                                cells.labelRow(row.id(), row.label());
                                section.groups()
                                        .forEach(group -> Categories.write(
                                                cells, row.id(), "", group.where(row.condition()), Case::met));
                            }
                        })
                .footnote(HYS_LAW.text() + " The results are "
                        + (days == 0 ? "of one day." : "within " + days + " day(s)."));
    }

    static Dataset<Peaks> edish(View view) {
        return Dataset.<Peaks>of(view.id(), view.title(), view.population(), subject -> {
                    Function<String, Optional<Finding>> peak =
                            test -> Series.ofTest(subject.get(view.source()), test).stream()
                                    .filter(view.during(subject))
                                    .filter(finding -> finding.result().amount().isPresent()
                                            && finding.result().upperLimit().isPresent())
                                    .max(Comparator.comparingDouble(Liver::multiple));
                    return TRANSAMINASES.stream()
                            .flatMap(test -> peak
                                    .apply(test)
                                    .flatMap(enzyme -> peak.apply("BILI")
                                            .map(bilirubin -> new Fact<>(
                                                    new Peaks(test, multiple(enzyme), multiple(bilirubin)),
                                                    PEAK,
                                                    sources(Stream.of(enzyme, bilirubin)))))
                                    .stream())
                            .toList();
                })
                .arm("GROUP", "Actual Treatment")
                .text("PANEL", "Transaminase", Peaks::test)
                .number("X", "Peak Transaminase (x ULN)", Peaks::transaminase)
                .number("Y", "Peak Bilirubin (x ULN)", Peaks::bilirubin)
                .drawnAs(Figure.of(Figure.Shape.SCATTER, "Peak ALT or AST (x ULN)", "Peak total bilirubin (x ULN)")
                        .logX()
                        .logY()
                        .withXLines(3.0)
                        .withYLines(2.0))
                .footnote(PEAK.text());
    }

    private static Optional<Fact<Case>> hysLaw(List<Series> all, Predicate<Finding> during, int days) {
        Function<String, List<Finding>> results = test -> Series.ofTest(all, test).stream()
                .filter(during.and(Finding::wasDone))
                .toList();
        List<Finding> enzymes = TRANSAMINASES.stream()
                .flatMap(test -> results.apply(test).stream())
                .toList();
        List<Finding> bilirubins = results.apply("BILI");
        if (enzymes.isEmpty() && bilirubins.isEmpty()) {
            return Optional.empty();
        }
        boolean raised = Stream.concat(enzymes.stream(), bilirubins.stream())
                .anyMatch(finding -> raisedBaseline(finding).isPresent());
        List<Finding> evidence = enzymes.stream()
                .filter(enzyme -> enzymeRaised(enzyme) == Truth.YES)
                .filter(enzyme -> results.apply("ALP").stream()
                        .noneMatch(alp ->
                                alp.isWithin(days, enzyme) && alp.result().is(">", times(2, alp)) == Truth.YES))
                .flatMap(enzyme -> bilirubins.stream()
                        .filter(bilirubin ->
                                bilirubin.isWithin(days, enzyme) && bilirubinRaised(bilirubin) == Truth.YES)
                        .flatMap(bilirubin -> Stream.of(enzyme, bilirubin)))
                .toList();
        boolean evaluable = enzymes.stream().anyMatch(enzyme -> enzymeRaised(enzyme) != Truth.UNKNOWN)
                && bilirubins.stream().anyMatch(bilirubin -> bilirubinRaised(bilirubin) != Truth.UNKNOWN);
        return Optional.of(new Fact<>(
                new Case(raised, evaluable ? Truth.of(!evidence.isEmpty()) : Truth.UNKNOWN),
                HYS_LAW,
                sources(
                        evidence.isEmpty()
                                ? Stream.concat(enzymes.stream(), bilirubins.stream())
                                : evidence.stream())));
    }

    private static Truth enzymeRaised(Finding enzyme) {
        return enzyme.result()
                .is(
                        ">=",
                        times(3, enzyme)
                                .map(usual -> raisedBaseline(enzyme)
                                        .map(base -> base.add(base)
                                                .max(usual)
                                                .min(times(8, enzyme).orElseThrow()))
                                        .orElse(usual)));
    }

    private static Truth bilirubinRaised(Finding bilirubin) {
        return bilirubin
                .result()
                .is(
                        ">=",
                        times(1, bilirubin)
                                .map(limit -> raisedBaseline(bilirubin)
                                        .map(base -> base.add(limit)
                                                .min(times(3, bilirubin).orElseThrow()))
                                        .orElse(limit.add(limit))));
    }

    private static Optional<BigDecimal> raisedBaseline(Finding finding) {
        return finding.baseline()
                .filter(base -> base.is(">", base.high().or(finding.result()::high)) == Truth.YES)
                .flatMap(Measurement::amount)
                .map(Amount::number);
    }

    private static Optional<BigDecimal> times(int multiple, Finding finding) {
        return finding.result().upperLimit().map(BigDecimal.valueOf(multiple)::multiply);
    }

    private static double multiple(Finding finding) {
        return finding.result()
                .amount()
                .orElseThrow()
                .number()
                .divide(finding.result().upperLimit().orElseThrow(), MathContext.DECIMAL64)
                .doubleValue();
    }

    private static List<SdtmRecord> sources(Stream<Finding> findings) {
        return findings.flatMap(finding -> finding.sources().stream())
                .distinct()
                .toList();
    }
}
