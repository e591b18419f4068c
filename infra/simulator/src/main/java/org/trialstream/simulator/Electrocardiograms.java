package org.trialstream.simulator;

/** EG at screening, in the first cycles and at the end of treatment. The drug lengthens QT a little. */
final class Electrocardiograms implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        double ownQtc = chance.normal(412, 17);
        double ownRate = chance.normal(73, 8);
        double pr = chance.normal(162, 20);
        double qrs = chance.normal(93, 9);
        double prolonged = chance.happens(0.08 * patient.activity()) ? chance.uniform(50, 90) : 0;
        int tracings = patient.plan().safety().ecg().replicates().orElse(1);
        for (Visit visit : patient.visits()) {
            if (visit.startsCycle() && visit.cycle() > 4) {
                continue;
            }
            double rate = Math.max(42, chance.normal(ownRate, 6));
            double seconds = 60 / rate;
            double qtc = chance.normal(ownQtc + (visit.day() > 1 ? 6 * patient.activity() + prolonged : 0), 10);
            for (int tracing = 0; tracing < tracings; tracing++) {
                reading(casebook, visit, "HR", "Heart Rate").result(rate, 0, "beats/min");
                reading(casebook, visit, "RR", "RR Interval").result(1000 * seconds, 0, "msec");
                reading(casebook, visit, "QT", "QT Interval")
                        .result(chance.normal(qtc, 7) * StrictMath.cbrt(seconds), 0, "msec");
                reading(casebook, visit, "PR", "PR Interval").result(chance.normal(pr, 8), 0, "msec");
                reading(casebook, visit, "QRS", "QRS Duration").result(chance.normal(qrs, 4), 0, "msec");
            }
            if (chance.happens(0.02)) {
                reading(casebook, visit, "STSTWUW", "ST Segment and T Wave")
                        .put("EGCAT", "MORPHOLOGY")
                        .put("EGCLSIG", "Y")
                        .result("T WAVE INVERSION");
            }
            reading(casebook, visit, "INTP", "Interpretation").result(qtc > 460 ? "ABNORMAL" : "NORMAL");
        }
    }

    /** In a cycle it is taken with the pre-dose PK sample. */
    private static Casebook.Page reading(Casebook casebook, Visit visit, String code, String test) {
        return casebook.finding("EG", visit, code, test).put("EGTPT", visit.startsCycle() ? "PRE-DOSE" : "");
    }
}
