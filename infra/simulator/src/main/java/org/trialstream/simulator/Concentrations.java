package org.trialstream.simulator;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.ExposureSettings;

/** PC from a one-compartment model: a full profile after the first dose and a later one, and troughs between. */
final class Concentrations implements Form {
    private static final double LIMIT = 0.005;
    private static final int LAST_CYCLE = 6;

    /** @param rate of elimination, per hour */
    private record Kinetics(Patient patient, List<Dose> doses, double litres, double rate) {
        /** In mg/L, so many hours after the time of dosing on day 1. */
        double at(double hours) {
            double amount = 0;
            for (Dose dose : doses) {
                Treatment treatment = dose.treatment();
                double milligrams = dose.prescribed() * (treatment.unit().contains("/") ? patient.weight() : 1);
                int times = treatment.drug().timesADay();
                int count = treatment.isDaily() ? times * (dose.lastDay() - dose.day() + 1) : 1;
                for (int i = 0; i < count; i++) {
                    double since = hours - 24.0 * (dose.day() - 1) - 24.0 * i / times;
                    double absorbed = treatment.isDaily() ? 1 - StrictMath.exp(-1.2 * since) : Math.min(1, since);
                    amount += since > 0 ? milligrams * absorbed * StrictMath.exp(-rate * since) : 0;
                }
            }
            return amount / litres;
        }
    }

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        Plan plan = patient.plan();
        if (plan.drugs().isEmpty() || !plan.exposure().asksFor(ExposureSettings.Topic.PHARMACOKINETICS)) {
            return;
        }
        for (List<Dose> course : Dose.of(patient)) {
            Treatment treatment = course.get(0).treatment();
            List<Dose> given = course.stream()
                    .filter(dose -> treatment.isSampled()
                            && !dose.skipped()
                            && dose.cycle().cycle() <= LAST_CYCLE)
                    .toList();
            var kinetics = new Kinetics(
                    patient,
                    given,
                    (treatment.isDaily() ? 150 : 5) * chance.factor(0.25),
                    (treatment.isDaily() ? 0.15 : 0.004) * chance.factor(0.25));
            for (Dose dose : given.stream()
                    .filter(one -> one.cycleDay() == 1
                            || one.cycle().cycle() == 1
                            || one.cycle().cycle() == 5)
                    .toList()) {
                schedule(dose)
                        .forEach((day, times) ->
                                times.forEach(hours -> draw(casebook, chance, kinetics, dose, day, hours)));
            }
        }
    }

    /** The nominal hours after the dose of each sampled day of the cycle. */
    private static SortedMap<Integer, List<Integer>> schedule(Dose dose) {
        int cycle = dose.cycle().cycle();
        var schedule = new TreeMap<Integer, List<Integer>>(Map.of(dose.cycleDay(), List.of(0)));
        if (dose.treatment().isDaily() && cycle == 1) {
            schedule.putAll(Map.of(15, List.of(0, 1, 2, 3, 4, 6, 8), 16, List.of(0)));
        } else if (!dose.treatment().isDaily() && dose.cycleDay() == 1 && (cycle == 1 || cycle == 5)) {
            int interval = 24 * dose.treatment().drug().daysToNext(cycle, 1);
            schedule.put(
                    1,
                    Stream.of(0, 2, 6, 24, 72, 168, 336)
                            .filter(hours -> hours < Math.max(interval, 25))
                            .toList());
        }
        return schedule;
    }

    private static void draw(
            Casebook casebook, Chance chance, Kinetics kinetics, Dose dose, int cycleDay, int nominal) {
        Patient patient = kinetics.patient();
        Visit visit = dose.visit(cycleDay + nominal / 24);
        if (visit.day() >= patient.course().leaves() || (dose.treatment().isDaily() && visit.day() > dose.lastDay())) {
            return;
        }
        int dosedOn = dose.visit(cycleDay).day();
        int minutes = nominal == 0
                ? -chance.between(5, 30)
                : 60 * nominal + (chance.happens(0.3) ? chance.between(-10, 10) : 0);
        LocalDateTime dosed = patient.date(dosedOn).atTime(Dose.START);
        String name = dose.treatment().name();
        String code = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
        Casebook.Page page = casebook.finding("PC", visit, code.substring(0, Math.min(8, code.length())), name)
                .put("PCSPEC", dose.treatment().isDaily() ? "PLASMA" : "SERUM")
                .put("PCDTC", dosed.plusMinutes(minutes).toString())
                .put("PCRFTDTC", dosed.toString())
                .put("PCTPT", nominal == 0 ? "PRE-DOSE" : nominal + " H POST-DOSE")
                .put("PCTPTNUM", String.valueOf(nominal))
                .number("PCLLOQ", LIMIT, 3);
        double level = kinetics.at(24.0 * (dosedOn - 1) + minutes / 60.0) * chance.factor(0.08);
        if (chance.happens(0.01)) {
            page.put("PCSTAT", "NOT DONE");
        } else if (level < LIMIT) {
            page.result("<LLOQ").put("PCSTRESU", "ug/mL");
        } else {
            page.result(level, 4, "ug/mL");
        }
    }
}
