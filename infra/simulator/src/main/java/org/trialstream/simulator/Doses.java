package org.trialstream.simulator;

import java.time.LocalDateTime;
import java.util.List;

/** EX: one record for each infusion, or for each cycle of a daily drug, with some doses late, reduced or skipped. */
final class Doses implements Form {
    private static final List<String> REASONS = List.of("ADVERSE EVENT", "DRUG-RELATED ADVERSE EVENT", "OTHER");

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        for (List<Dose> course : Dose.of(patient)) {
            for (Dose dose : course) {
                if (dose.treatment().isDaily()) {
                    tablets(patient, casebook, chance, dose);
                } else {
                    infusion(patient, casebook, chance, dose);
                }
            }
            Dose last = course.get(course.size() - 1);
            int next = last.day() + last.treatment().cycleDays() + 21;
            if (last.treatment().drug().partner().isPresent()
                    && next < patient.course().treatmentEnds()) {
                Disposition.end(casebook, last.day() + 7, last.treatment().name(), "STUDY DRUG TOXICITY");
            }
        }
    }

    private static void tablets(Patient patient, Casebook casebook, Chance chance, Dose dose) {
        int times = dose.treatment().drug().timesADay();
        page(patient, casebook, chance, dose, 1)
                .put("EXROUTE", "ORAL")
                .put(
                        "EXDOSFRQ",
                        times > 4
                                ? "Q" + 24 / times + "H"
                                : List.of("QD", "BID", "TID", "QID").get(times - 1))
                .date("EXSTDTC", dose.day())
                .amended(dose.lastDay())
                .date("EXENDTC", dose.lastDay())
                .put(
                        "EXMISS",
                        !dose.skipped() && dose.lastDay() - dose.day() > 7 && chance.happens(0.1)
                                ? String.valueOf(chance.between(1, 6))
                                : "");
    }

    /** An interrupted infusion is two records. */
    private static void infusion(Patient patient, Casebook casebook, Chance chance, Dose dose) {
        LocalDateTime start = patient.date(dose.day()).atTime(Dose.START);
        boolean interrupted = !dose.skipped() && chance.happens(0.02);
        boolean slowed = !dose.skipped() && dose.day() > 1 && chance.happens(0.02);
        int parts = interrupted ? 2 : 1;
        for (int part = 0; part < parts; part++) {
            Casebook.Page page = page(patient, casebook, chance, dose, 1.0 / parts)
                    .put("EXROUTE", "INTRAVENOUS")
                    .put("EXDOSFRQ", "ONCE");
            if (dose.skipped()) {
                page.date("EXSTDTC", dose.day()).date("EXENDTC", dose.day());
                continue;
            }
            int minutes = (slowed ? 120 : 60) / parts;
            LocalDateTime from = start.plusMinutes(part * (minutes + 15L));
            page.put("EXSTDTC", from.toString())
                    .put("EXENDTC", from.plusMinutes(minutes).toString())
                    .put("EXRATE", slowed ? "50" : "100")
                    .put("EXRATEU", "mL/h")
                    .put("EXRATRED", slowed ? "Y" : "")
                    .put("EXRATRS", slowed ? "HYPERSENSITIVITY REACTION" : "")
                    .put("EXINTRP", interrupted ? "Y" : "")
                    .put("EXINTRS", interrupted ? "INFUSION ADMINISTRATION ISSUE" : "");
        }
    }

    private static Casebook.Page page(Patient patient, Casebook casebook, Chance chance, Dose dose, double part) {
        Visit cycle = dose.cycle();
        boolean late = dose.cycleDay() == 1
                && cycle.cycle() > 1
                && cycle.day() - patient.cycles().get(cycle.cycle() - 2).day() > patient.cycleDays();
        return casebook.add("EX", dose.day())
                .at(dose.visit(dose.cycleDay()))
                .put("EXTRT", dose.treatment().name())
                .number("EXDOSE", dose.skipped() ? 0 : part * dose.prescribed(), 6)
                .number("EXPDOSE", dose.prescribed(), 6)
                .put("EXDOSU", dose.treatment().unit())
                .put(
                        "EXLOT",
                        dose.skipped() ? "" : "LOT-" + patient.date(dose.day()).getYear() + "-" + chance.between(1, 3))
                .put("EXADJ", dose.reduced() || dose.skipped() ? chance.oneOf(REASONS) : "")
                .put("EXDLYRS", late ? chance.oneOf(REASONS) : "");
    }
}
