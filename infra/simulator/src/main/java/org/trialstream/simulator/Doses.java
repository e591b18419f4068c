package org.trialstream.simulator;

import java.util.stream.IntStream;

/** EX: one record for each infusion, or for each cycle of a daily drug, with some doses reduced or skipped. */
final class Doses implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        for (Treatment treatment : patient.treatments()) {
            double share = 1;
            int cycleDays = patient.cycleDays();
            int cycles = stopsForMaintenance(patient, treatment) && chance.happens(0.5)
                    ? chance.between(3, 6)
                    : Integer.MAX_VALUE;
            for (Visit cycle : patient.cycles().stream().limit(cycles).toList()) {
                int lastDay = Math.min(cycle.day() + cycleDays, patient.course().treatmentEnds()) - 1;
                boolean reduced = cycle.cycle() > 1 && share > 0.5 && chance.happens(0.03);
                share -= reduced ? 0.25 : 0;
                for (int day : days(treatment, cycle, cycleDays, lastDay)) {
                    boolean skipped = day > 1 && chance.happens(0.02);
                    Casebook.Page dose = casebook.add("EX", day)
                            .at(cycle)
                            .put("EXTRT", treatment.name())
                            .number("EXDOSE", skipped ? 0 : share * treatment.dose(), 4)
                            .put("EXDOSU", treatment.unit())
                            .put("EXDOSFRQ", treatment.isDaily() ? "QD" : "ONCE")
                            .put("EXROUTE", treatment.isDaily() ? "ORAL" : "INTRAVENOUS")
                            .put("EXADJ", reduced || skipped ? "ADVERSE EVENT" : "")
                            .date("EXSTDTC", day);
                    if (treatment.isDaily()) {
                        dose.amended(lastDay).date("EXENDTC", lastDay);
                    } else {
                        dose.date("EXENDTC", day);
                    }
                }
            }
        }
    }

    private static boolean stopsForMaintenance(Patient patient, Treatment treatment) {
        return patient.protocol().plan().survival().endpoints().values().stream()
                .flatMap(endpoint -> endpoint.maintenance().stream())
                .anyMatch(maintenance -> maintenance.stops().equalsIgnoreCase(treatment.name()));
    }

    /** The days of a cycle on which the drug is due, counted as if no cycle had been delayed. */
    private static int[] days(Treatment treatment, Visit cycle, int cycleDays, int lastDay) {
        if (treatment.isDaily()) {
            return new int[] {cycle.day()};
        }
        int before = (cycle.cycle() - 1) * cycleDays;
        return IntStream.rangeClosed(cycle.day(), lastDay)
                .filter(day -> (before + day - cycle.day()) % treatment.everyDays() == 0)
                .toArray();
    }
}
