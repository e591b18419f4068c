package org.trialstream.simulator;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.trialstream.plan.exposure.Drug;

/**
 * An infusion, or a cycle of a daily drug.
 *
 * @param cycleDay counted from 1
 * @param share of the planned dose that is prescribed
 */
record Dose(
        Treatment treatment, Visit cycle, int cycleDay, int lastDay, double share, boolean reduced, boolean skipped) {
    static final LocalTime START = LocalTime.of(9, 0);

    /** A subject's doses of each drug. Every form that asks gets the same ones. */
    static List<List<Dose>> of(Patient patient) {
        Chance chance = patient.chance("dosing");
        var taken = new ArrayList<>(patient.treatments());
        for (Treatment treatment : patient.treatments()) {
            treatment
                    .drug()
                    .insteadOf()
                    .filter(other -> taken.stream().anyMatch(one -> one.name().equalsIgnoreCase(other)))
                    .ifPresent(other -> {
                        String dropped = chance.happens(0.5) ? other : treatment.name();
                        taken.removeIf(one -> one.name().equalsIgnoreCase(dropped));
                    });
        }
        return taken.stream()
                .map(treatment -> course(patient, treatment, chance))
                .filter(course -> !course.isEmpty())
                .toList();
    }

    private static List<Dose> course(Patient patient, Treatment treatment, Chance chance) {
        Drug drug = treatment.drug();
        int cycles = patient.mostCycles(treatment);
        if (chance.happens(drug.partner().isPresent() ? 0.25 : 0)
                || (stopsForMaintenance(patient, treatment) && chance.happens(0.5))) {
            cycles = chance.between(3, 6);
        }
        var doses = new ArrayList<Dose>();
        double share = 1;
        for (Visit cycle : patient.cycles().stream().limit(cycles).toList()) {
            int next = patient.cycles().stream()
                    .mapToInt(Visit::day)
                    .filter(day -> day > cycle.day())
                    .findFirst()
                    .orElse(cycle.day() + patient.cycleDays());
            int lastDay = Math.min(next, patient.course().treatmentEnds()) - 1;
            boolean reduced = cycle.cycle() > 1
                    && share > 0.5
                    && chance.happens(drug.doseLevels().isEmpty() ? 0.03 : 0.08);
            share -= reduced ? 0.25 : 0;
            for (int day : treatment.isDaily() ? List.of(1) : drug.dueDays(cycle.cycle(), patient.cycleDays())) {
                if (cycle.day() + day - 1 <= lastDay) {
                    doses.add(new Dose(
                            treatment,
                            cycle,
                            day,
                            lastDay,
                            share,
                            reduced,
                            cycle.day() + day > 2 && chance.happens(0.02)));
                }
            }
        }
        return doses;
    }

    private static boolean stopsForMaintenance(Patient patient, Treatment treatment) {
        return patient.plan().survival().endpoints().values().stream()
                .flatMap(endpoint -> endpoint.maintenance().stream())
                .anyMatch(maintenance -> maintenance.stops().equalsIgnoreCase(treatment.name()));
    }

    int day() {
        return cycle.day() + cycleDay - 1;
    }

    /** The visit on a day of this dose's cycle. */
    Visit visit(int onCycleDay) {
        return Visit.inCycle(cycle.cycle(), onCycleDay, cycle.day());
    }

    /** Of one administration. */
    double prescribed() {
        return share * treatment.dose() / treatment.drug().timesADay();
    }
}
