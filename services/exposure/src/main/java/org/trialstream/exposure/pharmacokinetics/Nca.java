package org.trialstream.exposure.pharmacokinetics;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.pharmacokinetics.Curve.Area;
import org.trialstream.exposure.pharmacokinetics.Curve.Point;
import org.trialstream.plan.exposure.PkSettings;
import org.trialstream.plan.exposure.PkSettings.LastConcentration;

/** Non-compartmental analysis of one profile. A value below quantification is given as zero. */
final class Nca {
    enum Route {
        EXTRAVASCULAR,
        INFUSION,
        BOLUS
    }

    /** @param dose in the concentration's unit of mass times the unit of volume wanted */
    record Dosed(Route route, Quantity dose, Quantity infusionHours, boolean steadyState, Quantity tau) {}

    /** An area that may not be known. */
    record Moments(Quantity auc, Quantity aumc) {
        static Moments of(Area area) {
            return new Moments(Quantity.of(area.auc()), Quantity.of(area.aumc()));
        }

        static Moments missing(String reason) {
            return new Moments(Quantity.missing(reason), Quantity.missing(reason));
        }
    }

    private static final String NONE_MEASURABLE = "No concentration is measurable.";

    private final List<Point> observed;
    private final Dosed dosed;
    private final Curve curve;
    private final Point peak;
    private final Optional<Point> last;
    private final Optional<TerminalPhase> terminal;
    private final String noTerminal;

    /** @param observed at least one, in order of time */
    Nca(List<Point> observed, Dosed dosed, PkSettings.Trapezoids trapezoids, PkSettings.TerminalPoints choice) {
        this.observed = observed;
        this.dosed = dosed;
        Point highest = observed.stream()
                .reduce((one, next) -> next.concentration() > one.concentration() ? next : one)
                .orElseThrow();
        this.peak = highest;
        List<Point> measurable =
                observed.stream().filter(point -> point.concentration() > 0).toList();
        this.last = measurable.stream().reduce((one, next) -> next);
        boolean withPeak = dosed.route() == Route.BOLUS || choice == PkSettings.TerminalPoints.FROM_PEAK;
        List<Point> candidates = measurable.stream()
                .filter(point -> point.hours() > highest.hours() || (withPeak && point.equals(highest)))
                .toList();
        this.terminal = TerminalPhase.of(candidates, choice);
        this.noTerminal = candidates.size() < TerminalPhase.FEWEST
                ? "Fewer than 3 measurable concentrations follow the peak."
                : "The last concentrations do not fall.";
        this.curve = new Curve(
                Stream.concat(
                                Stream.of(new Point(0, atTimeZero(observed, dosed))),
                                observed.stream().filter(point -> point.hours() > 0))
                        .toList(),
                trapezoids);
    }

    private static double atTimeZero(List<Point> observed, Dosed dosed) {
        List<Point> after = observed.stream().filter(point -> point.hours() > 0).toList();
        if (dosed.route() == Route.BOLUS && !after.isEmpty()) {
            Point one = after.get(0);
            Point two = after.get(Math.min(1, after.size() - 1));
            return two.concentration() > 0 && two.concentration() < one.concentration()
                    ? one.concentration()
                            * Math.pow(
                                    one.concentration() / two.concentration(),
                                    one.hours() / (two.hours() - one.hours()))
                    : one.concentration();
        } else if (observed.get(0).hours() == 0) {
            return observed.get(0).concentration();
        }
        return dosed.steadyState() ? lowest(observed, dosed.tau()) : 0;
    }

    private static double lowest(List<Point> observed, Quantity tau) {
        // The sample that closes an interval is seldom drawn on the hour, so the first one beyond it counts too.
        long within = observed.stream()
                .filter(point -> !tau.isKnown() || point.hours() < tau.number())
                .count();
        return observed.stream()
                .limit(within + 1)
                .mapToDouble(Point::concentration)
                .min()
                .orElseThrow();
    }

    double c0() {
        return curve.points().get(0).concentration();
    }

    Quantity cmax() {
        return Quantity.of(peak.concentration());
    }

    Quantity tmax() {
        return last.isPresent() ? Quantity.of(peak.hours()) : Quantity.missing(NONE_MEASURABLE);
    }

    Quantity cmin() {
        return Quantity.of(lowest(observed, dosed.tau()));
    }

    Quantity last(ToDoubleFunction<Point> value) {
        return last.map(point -> Quantity.of(value.applyAsDouble(point))).orElse(Quantity.missing(NONE_MEASURABLE));
    }

    Quantity terminal(ToDoubleFunction<TerminalPhase> value) {
        return terminal.map(fit -> Quantity.of(value.applyAsDouble(fit))).orElse(Quantity.missing(noTerminal));
    }

    Quantity halfLife() {
        return terminal(fit -> Math.log(2) / fit.rate());
    }

    Moments toLast() {
        return Moments.of(curve.upTo(last.map(Point::hours).orElse(0.0)));
    }

    Moments toInfinity(LastConcentration from) {
        return terminal.map(fit -> Moments.of(
                        curve.upTo(last.orElseThrow().hours()).plus(Area.tail(anchor(fit, from), fit.rate()))))
                .orElse(Moments.missing(noTerminal));
    }

    /** Interpolated within the measurable concentrations, and extrapolated from the last where there is a terminal phase. */
    Moments toTau() {
        double tau = dosed.tau().number();
        if (!dosed.tau().isKnown()) {
            return Moments.missing(dosed.tau().reason());
        } else if (terminal.isPresent() && tau > last.orElseThrow().hours()) {
            double rate = terminal.get().rate();
            Point anchor = last.orElseThrow();
            Area whole = curve.upTo(anchor.hours()).plus(Area.tail(anchor, rate));
            Area beyond =
                    Area.tail(new Point(tau, anchor.concentration() * Math.exp(-rate * (tau - anchor.hours()))), rate);
            return Moments.of(new Area(whole.auc() - beyond.auc(), whole.aumc() - beyond.aumc()));
        }
        return tau <= curve.end()
                ? Moments.of(curve.upTo(tau))
                : Moments.missing("Sampling ends before the dosing interval does, and there is no terminal phase.");
    }

    Quantity percentExtrapolated(LastConcentration from) {
        return toInfinity(from).auc().with(toLast().auc(), (whole, seen) -> 100 * (whole - seen) / whole);
    }

    Quantity average() {
        return toTau().auc().over(dosed.tau());
    }

    Quantity clearance(LastConcentration from) {
        return dosed.dose().over((dosed.steadyState() ? toTau() : toInfinity(from)).auc());
    }

    Quantity terminalVolume(LastConcentration from) {
        return clearance(from).over(terminal(TerminalPhase::rate));
    }

    Quantity residenceTime(LastConcentration from) {
        Moments whole = toInfinity(from);
        Quantity mean = whole.aumc().over(whole.auc());
        if (dosed.steadyState()) {
            Moments interval = toTau();
            mean = whole.auc()
                    .with(interval.auc(), (all, within) -> all - within)
                    .times(dosed.tau())
                    .with(interval.aumc(), Double::sum)
                    .over(interval.auc());
        }
        return dosed.route() == Route.INFUSION
                ? mean.with(dosed.infusionHours(), (time, infusion) -> time - infusion / 2)
                : mean;
    }

    Quantity steadyStateVolume(LastConcentration from) {
        return clearance(from).times(residenceTime(from));
    }

    private Point anchor(TerminalPhase fit, LastConcentration from) {
        Point seen = last.orElseThrow();
        return from == LastConcentration.OBSERVED ? seen : new Point(seen.hours(), fit.predicted(seen.hours()));
    }
}
