package org.trialstream.exposure.pharmacokinetics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.exposure.dosing.Administration;
import org.trialstream.exposure.dosing.Body;
import org.trialstream.exposure.dosing.DoseUnit;
import org.trialstream.exposure.dosing.DrugCourse;
import org.trialstream.exposure.dosing.DrugCourse.Dose;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.pharmacokinetics.Curve.Point;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.PkParameter;
import org.trialstream.plan.exposure.PkSettings;
import org.trialstream.plan.exposure.PkSettings.LastConcentration;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/** The parameters of each dose that has samples. */
final class Profiles {
    private static final Rule RULE = new Rule(
            "pk.parameter",
            "Non-compartmental analysis of the samples of one dose, by the plan's times, trapezoids and terminal phase.");
    private static final Set<PkParameter> OBSERVED = EnumSet.of(PkParameter.CMAX, PkParameter.TMAX);
    private static final Map<PkParameter, PkParameter> NORMALIZED = Map.of(
            PkParameter.CMAX,
            PkParameter.CMAXD,
            PkParameter.CTROUGH,
            PkParameter.CTROUGHD,
            PkParameter.AUCLST,
            PkParameter.AUCLSTD,
            PkParameter.AUCTAU,
            PkParameter.AUCTAUD);

    private final Subject subject;
    private final PkSettings rules;
    private final DrugCourse course;
    private final List<Dose> doses;
    private final Map<LocalDate, List<Sample>> byDose;
    private Quantity singleDoseAuc = Quantity.missing("The first dose has no unbiased AUCtau.");

    private Profiles(Subject subject, DrugCourse course) {
        this.subject = subject;
        this.rules = subject.plan().exposure().pharmacokinetics();
        this.course = course;
        this.doses = course.given();
        this.byDose = Samples.analysed(subject, course.drug())
                .filter(sample -> sample.dose().isPresent())
                .collect(Collectors.groupingBy(
                        sample -> sample.dose().orElseThrow().day()));
    }

    static List<Fact<Estimated>> derive(Subject subject) {
        var facts = new ArrayList<Fact<Estimated>>();
        if (!subject.get(Samples.ALL).isEmpty()) {
            for (DrugCourse course : subject.get(DrugCourse.ALL)) {
                var profiles = new Profiles(subject, course);
                IntStream.range(0, profiles.doses.size()).forEach(index -> facts.addAll(profiles.ofDose(index)));
            }
        }
        return facts;
    }

    private List<Sample> samples(int index) {
        return index < doses.size() ? byDose.getOrDefault(doses.get(index).day(), List.of()) : List.of();
    }

    private Optional<Sample> trough(int index) {
        return samples(index).stream()
                .filter(sample -> sample.point().preDose())
                .max(Comparator.comparing(sample -> sample.usable().isKnown()));
    }

    private List<Fact<Estimated>> ofDose(int index) {
        List<Sample> samples = samples(index);
        if (samples.isEmpty()) {
            return List.of();
        }
        Dose dose = doses.get(index);
        Administration given = dose.administration();
        Drug drug = course.drug();
        var sources = new LinkedHashSet<>(given.sources());
        samples.forEach(sample -> sources.add(sample.record()));
        var values = new EnumMap<PkParameter, Quantity>(PkParameter.class);
        trough(index).filter(any -> index > 0).ifPresent(sample -> values.put(PkParameter.CTROUGH, sample.usable()));
        Quantity times = Quantity.of(given.times(drug));
        Quantity milligrams = given.milligrams().over(times);
        if (samples.stream().anyMatch(sample -> !sample.point().preDose())) {
            Quantity tau = drug.hasSchedule()
                    ? Quantity.of(24.0
                            * course.daysToNext(dose)
                            / Math.max(drug.timesADay(), given.first().when().timesADay()))
                    : Quantity.missing("The plan gives no dosing interval.");
            var dosed = new Nca.Dosed(
                    route(given),
                    milligrams.over(Concentration.milligramsPerLitre(rules.unit())),
                    given.infusionHours(),
                    index > 0 && dose.cycle() >= rules.steadyStateFromCycle(),
                    tau);
            values.putAll(analyse(index, dosed, sources));
        }
        String unit = drug.unit().orElse(course.unit());
        var body = new Body(subject, dose.day());
        Quantity amount =
                DoseUnit.convert(given.level(), course.unit(), unit, body).over(times);
        Quantity planned =
                DoseUnit.convert(course.planned(), course.unit(), unit, body).over(Quantity.of(drug.timesADay()));
        // A trough is what is left of the dose before.
        Administration before = doses.get(Math.max(0, index - 1)).administration();
        Quantity amountBefore = DoseUnit.convert(before.level(), course.unit(), unit, new Body(subject, before.day()))
                .over(Quantity.of(before.times(drug)));
        NORMALIZED.forEach((plain, normalized) -> Optional.ofNullable(values.get(plain))
                .ifPresent(value ->
                        values.put(normalized, value.over(plain == PkParameter.CTROUGH ? amountBefore : amount))));
        String bias = bias(samples, given);
        String troughBias = bias(trough(index).stream().toList(), before);
        if (index == 0 && bias.isEmpty()) {
            singleDoseAuc = values.getOrDefault(PkParameter.AUCTAU, singleDoseAuc);
        }
        List<SdtmRecord> records = List.copyOf(sources);
        return values.entrySet().stream()
                .map(entry -> {
                    boolean isTrough = entry.getKey() == PkParameter.CTROUGH || entry.getKey() == PkParameter.CTROUGHD;
                    return new Fact<>(
                            new Estimated(
                                    drug.name(),
                                    samples.get(0).occasion(),
                                    entry.getKey(),
                                    entry.getValue(),
                                    entry.getKey().unit(rules.unit(), unit),
                                    isTrough ? amountBefore : amount,
                                    planned,
                                    isTrough ? troughBias : bias),
                            RULE,
                            records);
                })
                .toList();
    }

    private Map<PkParameter, Quantity> analyse(int index, Nca.Dosed dosed, Set<SdtmRecord> sources) {
        List<Sample> usable = samples(index).stream()
                .filter(sample -> sample.usable().isKnown())
                .toList();
        List<SdtmRecord> untimed = usable.stream()
                .filter(sample -> !sample.hours(rules.time()).isKnown())
                .map(Sample::record)
                .toList();
        var points = new TreeMap<Double, Point>();
        boolean clash = false;
        for (Sample sample :
                usable.stream().filter(one -> one.hours(rules.time()).isKnown()).toList()) {
            double hours = sample.hours(rules.time()).number();
            clash |= points.put(hours, new Point(hours, sample.usable().number())) != null;
        }
        int after = points.tailMap(0.0, false).size();
        String flaw = "";
        if (!untimed.isEmpty() || clash) {
            flaw = clash
                    ? "Two samples of the profile have the same time."
                    : "A sample of the profile lacks the time that the plan asks for.";
            subject.report(DataIssue.of(
                    "pk-times-unusable",
                    flaw,
                    "Only Cmax and Ctrough are calculated.",
                    clash ? usable.stream().map(Sample::record).toList() : untimed));
        } else if (after < rules.fewestSamples()) {
            flaw = "The profile has fewer than " + rules.fewestSamples() + " usable samples after the dose.";
            subject.report(DataIssue.of(
                    "pk-too-few-samples",
                    flaw,
                    "Areas, half-life, clearance and volumes are not calculated.",
                    samples(index).stream().map(Sample::record).toList()));
        } else {
            closing(index, dosed, points.lastKey(), sources).ifPresent(point -> points.put(point.hours(), point));
        }
        var nca = new Nca(
                points.isEmpty() ? List.of(new Point(0, 0)) : List.copyOf(points.values()),
                dosed,
                rules.trapezoids(),
                rules.terminalPhase());
        Map<PkParameter, Quantity> values = parameters(nca, dosed, index);
        if (!flaw.isEmpty()) {
            Quantity none = Quantity.missing(flaw);
            boolean timed = untimed.isEmpty() && !clash && after > 0;
            values.replaceAll((parameter, value) -> timed && OBSERVED.contains(parameter) ? value : none);
            if (usable.stream().anyMatch(sample -> !sample.point().preDose())) {
                values.put(
                        PkParameter.CMAX,
                        Quantity.of(usable.stream()
                                .mapToDouble(sample -> sample.usable().number())
                                .max()
                                .orElseThrow()));
            }
        } else if (!nca.halfLife().isKnown()) {
            subject.report(DataIssue.of(
                    "pk-no-terminal-phase",
                    nca.halfLife().reason(),
                    "Half-life and what depends on it are not calculated.",
                    usable.stream().map(Sample::record).toList()));
        }
        return values;
    }

    /** The next dose's pre-dose sample. With several doses a day it follows a later one, so it stands in at tau. */
    private Optional<Point> closing(int index, Nca.Dosed dosed, double lastHours, Set<SdtmRecord> sources) {
        Quantity tau = dosed.tau();
        Optional<Sample> next = trough(index + 1)
                .filter(sample ->
                        rules.nextPreDoseEndsInterval() && sample.usable().isKnown());
        // Only at steady state is the level after a later dose also the one at the end of this interval.
        if (next.isEmpty() || (tau.isBelow(24) && !dosed.steadyState())) {
            return Optional.empty();
        }
        boolean onTime =
                Days.between(doses.get(index).day(), doses.get(index + 1).day()) == course.daysToNext(doses.get(index));
        Quantity nominal = onTime ? tau : Quantity.missing("The next dose was not on time.");
        Quantity actual = samples(index).stream()
                .flatMap(sample -> sample.dosedAt().stream())
                .findFirst()
                .flatMap(from -> next.get().drawnAt().map(to -> Quantity.of(Days.hours(from, to))))
                .orElse(rules.time() == PkSettings.Clock.ACTUAL ? Quantity.missing("No clock time.") : nominal);
        Quantity hours = tau.isBelow(24) || rules.time() == PkSettings.Clock.NOMINAL ? nominal : actual;
        Optional<Point> point = Optional.of(
                        new Point(hours.number(), next.get().usable().number()))
                .filter(found -> found.hours() > lastHours);
        point.ifPresent(any -> sources.add(next.get().record()));
        return point;
    }

    private Map<PkParameter, Quantity> parameters(Nca nca, Nca.Dosed dosed, int index) {
        LastConcentration from = rules.extrapolateFrom();
        var values = new EnumMap<PkParameter, Quantity>(PkParameter.class);
        values.put(PkParameter.CMAX, nca.cmax());
        values.put(PkParameter.TMAX, nca.tmax());
        values.put(PkParameter.CLST, nca.last(Point::concentration));
        values.put(PkParameter.TLST, nca.last(Point::hours));
        values.put(PkParameter.AUCLST, nca.toLast().auc());
        values.put(PkParameter.AUCTAU, nca.toTau().auc());
        values.put(PkParameter.LAMZ, nca.terminal(TerminalPhase::rate));
        values.put(PkParameter.LAMZNPT, nca.terminal(TerminalPhase::points));
        values.put(PkParameter.R2ADJ, nca.terminal(TerminalPhase::adjustedR2));
        values.put(PkParameter.LAMZHL, nca.halfLife());
        if (index == 0) {
            values.put(
                    from == LastConcentration.OBSERVED ? PkParameter.AUCIFO : PkParameter.AUCIFP,
                    nca.toInfinity(from).auc());
            values.put(PkParameter.AUCPE, nca.percentExtrapolated(from));
        } else {
            values.put(PkParameter.CMIN, nca.cmin());
            values.put(PkParameter.ARAUC, nca.toTau().auc().over(singleDoseAuc));
        }
        if (dosed.steadyState()) {
            values.put(PkParameter.CAVG, nca.average());
        }
        if (index == 0 || dosed.steadyState()) {
            values.put(PkParameter.MRT, nca.residenceTime(from));
            values.put(PkParameter.CL, nca.clearance(from));
            values.put(PkParameter.VZ, nca.terminalVolume(from));
            values.put(PkParameter.VSS, nca.steadyStateVolume(from));
        }
        return values;
    }

    private String bias(List<Sample> samples, Administration given) {
        Optional<Sample> flagged = samples.stream()
                .filter(sample -> rules.biased().anyHolds(sample.record()))
                .findFirst();
        if (flagged.isPresent()) {
            return flagged.get().record().has("PCBIASRS")
                    ? flagged.get().record().text("PCBIASRS")
                    : "Flagged as biased";
        }
        Quantity off = given.level()
                .percentOf(course.planned())
                .with(Quantity.of(100), (percent, all) -> Math.abs(percent - all));
        return rules.biasedBeyondDosePercent()
                .filter(limit -> Quantity.of(limit).isBelow(off.number()))
                .map(limit -> "The dose was over " + Numbers.text(limit) + "% from the assigned level")
                .orElse("");
    }

    /** Without a route, a daily drug is taken as oral and any other as infused. */
    private Nca.Route route(Administration given) {
        String route = given.text("EXROUTE").toUpperCase(Locale.ROOT);
        if (route.contains("BOLUS")) {
            return Nca.Route.BOLUS;
        }
        return route.matches("IV|INTRAVENOUS.*")
                        || (route.isEmpty() && !course.drug().isDaily())
                ? Nca.Route.INFUSION
                : Nca.Route.EXTRAVASCULAR;
    }
}
