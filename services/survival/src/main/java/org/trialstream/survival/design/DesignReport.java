package org.trialstream.survival.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialstream.plan.survival.DesignAssumptions;
import org.trialstream.plan.survival.Monitoring;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Rounding;
import org.trialstream.statistics.StandardNormal;
import org.trialstream.statistics.sequential.EfficacyBoundaries;
import org.trialstream.statistics.sequential.PowerSimulation;
import org.trialstream.statistics.sequential.Schoenfeld;
import org.trialstream.statistics.sequential.TrialModel;

/** A survival design as plain text. */
public final class DesignReport {
    private static final String NONE = "-";

    private final SurvivalDesign design;
    private final List<String> lines = new ArrayList<>();

    private DesignReport(SurvivalDesign design) {
        this.design = design;
    }

    /** Boundaries, events and sample size: all that needs no simulation. */
    public static List<String> calculated(SurvivalDesign design) {
        var report = new DesignReport(design);
        report.boundaries();
        report.events();
        design.assumptions()
                .ifPresentOrElse(
                        report::subjects,
                        () -> report.lines.addAll(List.of("", "Sample size needs survival.design in the plan.")));
        return List.copyOf(report.lines);
    }

    public static List<String> simulated(SurvivalDesign design, SurvivalDesign.Simulated result, long seed) {
        var report = new DesignReport(design);
        PowerSimulation effect = result.withEffect();
        PowerSimulation none = result.withoutEffect();
        report.heading("Simulation: " + effect.trials() + " trials of "
                + design.subjects().orElseThrow() + " subjects, seed " + seed + ", unstratified log-rank test");
        report.row("Power", share(effect, effect.power()));
        report.row("Type I error", share(none, none.power() + none.harm()));
        report.lookNames();
        report.byLook(
                "First significant here", look -> percent(effect.efficacy().get(look)));
        report.byLook("Median month", look -> number(effect.medianTimes().get(look), 1));
        if (effect.shortOfEvents() > 0) {
            report.row(
                    "Never reach the last look's events",
                    percent(effect.shortOfEvents()) + ", analysed at their last event");
        }
        if (design.futility().isPresent()) {
            report.lines.add(
                    "  Power is with stopping for futility; the type I error is without, since that boundary does not bind.");
        }
        return List.copyOf(report.lines);
    }

    private void boundaries() {
        Monitoring monitoring = design.monitoring();
        List<EfficacyBoundaries.Look> looks = design.efficacy().looks();
        heading("Boundaries for " + monitoring.endpoint() + ": Lan-DeMets O'Brien-Fleming, "
                + (design.efficacy().sides() == 1 ? "one" : "two") + "-sided alpha "
                + Numbers.text(monitoring.alpha()));
        lookNames();
        byLook("Events", look -> String.valueOf(looks.get(look).events()));
        byLook(
                "Information fraction",
                look -> number(
                        (double) looks.get(look).events()
                                / monitoring.lastLook().events(),
                        3));
        byLook(
                "Alpha spent at this look",
                look -> number(
                        looks.get(look).cumulativeAlpha()
                                - (look == 0 ? 0 : looks.get(look - 1).cumulativeAlpha()),
                        4));
        scales("Efficacy", look -> looks.get(look).z());
        byLook("Adjusted confidence, %", look -> number(100 * looks.get(look).confidence(), 2));
        design.futility().ifPresent(futility -> scales("Futility", futility.z()::get));
        lines.add(
                "  A negative z favours the test arm. Compare a p-value with the nominal p, not with the alpha spent.");
        design.futility()
                .ifPresent(futility ->
                        lines.add("  Futility does not bind. It spends the beta that the planned events leave: power "
                                + percent(1 - futility.beta()) + " at hazard ratio "
                                + Numbers.text(monitoring.futilityHazardRatio().orElseThrow()) + "."));
    }

    private void scales(String boundary, IntToDoubleFunction z) {
        IntToDoubleFunction finite =
                look -> Double.isFinite(z.applyAsDouble(look)) ? z.applyAsDouble(look) : Double.NaN;
        byLook(boundary + " z", look -> number(-finite.applyAsDouble(look), 3));
        byLook(
                boundary + " nominal p",
                look -> number(design.efficacy().sides() * StandardNormal.above(finite.applyAsDouble(look)), 4));
        byLook(
                boundary + " hazard ratio",
                look -> number(
                        design.schoenfeld()
                                .hazardRatio(
                                        finite.applyAsDouble(look),
                                        design.efficacy().looks().get(look).events()),
                        3));
    }

    private void events() {
        design.assumptions().ifPresent(assumed -> {
            heading("Events for " + percent(assumed.power()) + " power");
            assumed.hazardRatio()
                    .ifPresentOrElse(
                            ratio -> {
                                row("Hazard ratio", Numbers.text(ratio));
                                row(
                                        "With one look",
                                        roundedUp(design.schoenfeld()
                                                .events(
                                                        ratio,
                                                        Schoenfeld.singleLookDrift(
                                                                design.oneSidedAlpha(), assumed.power()))));
                                row("With these looks", roundedUp(design.eventsNeeded(ratio, assumed.power())));
                            },
                            () -> lines.add(
                                    "  The plan assumes no constant hazard ratio, so no formula applies: read the simulated power."));
        });
        for (Monitoring.LaterTest test : design.monitoring().thenTest()) {
            test.events()
                    .ifPresent(events -> test.hazardRatio().ifPresent(ratio -> {
                        heading("Then " + test.endpoint() + ", with " + events + " events at hazard ratio "
                                + Numbers.text(ratio));
                        row("Power", percent(design.schoenfeld().power(ratio, events, design.oneSidedAlpha())));
                    }));
        }
    }

    private void subjects(DesignAssumptions assumed) {
        TrialModel model = design.model(assumed);
        int events = design.efficacy().last().events();
        heading("Subjects for " + events + " events, at " + Numbers.text(assumed.accrualPerMonth()) + " a month with "
                + percent(assumed.dropOutPerYear()) + " drop-out a year");
        row("Fewest, with endless follow-up", roundedUp(model.fewestSubjects(events)));
        row("Most, enrolling until the last event", roundedUp(model.mostSubjects(events)));
        assumed.studyMonths()
                .ifPresent(months -> row(
                        "For a study of " + Numbers.text(months) + " months",
                        roundedUp(model.subjectsFor(events, months))));
        design.subjects()
                .ifPresentOrElse(
                        subjects -> {
                            row(
                                    "Planned",
                                    subjects + ", enrolled in " + number(subjects / assumed.accrualPerMonth(), 1)
                                            + " months");
                            lookNames();
                            byLook(
                                    "Expected month",
                                    look -> number(
                                            model.timeTo(
                                                    design.efficacy()
                                                            .looks()
                                                            .get(look)
                                                            .events(),
                                                    subjects),
                                            1));
                        },
                        () -> lines.add(
                                "  The times of the looks and the simulation need survival.design.subjects, or a studyMonths that can be met."));
    }

    private void heading(String text) {
        lines.addAll(List.of("", text));
    }

    private void row(String label, String text) {
        lines.add(String.format(Locale.ROOT, "  %-38s%s", label, text).stripTrailing());
    }

    private void lookNames() {
        byLook("Look", look -> design.monitoring().looks().get(look).cut());
    }

    private void byLook(String label, IntFunction<String> text) {
        row(
                label,
                IntStream.range(0, design.efficacy().looks().size())
                        .mapToObj(look -> String.format(Locale.ROOT, "%-11s", text.apply(look)))
                        .collect(Collectors.joining(" ")));
    }

    private static String share(PowerSimulation simulation, double share) {
        return percent(share) + " (Monte Carlo error " + number(100 * simulation.standardError(share), 2) + ")";
    }

    private static String roundedUp(double value) {
        return Double.isFinite(value)
                ? number(Math.ceil(value - 1e-9), 0) + " (" + number(value, 1) + ")"
                : "cannot be reached";
    }

    private static String percent(double share) {
        return number(100 * share, 1) + "%";
    }

    private static String number(double value, int decimals) {
        return Double.isFinite(value) ? Rounding.text(value, decimals) : NONE;
    }
}
