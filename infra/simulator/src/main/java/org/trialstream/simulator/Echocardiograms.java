package org.trialstream.simulator;

/** The ejection fraction in CV, at screening, every fourth cycle and the end of treatment, where the plan reports it. */
final class Echocardiograms implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        if (patient.plan().safety().echo().tables().isEmpty()) {
            return;
        }
        double usual = chance.normal(62, 5);
        for (Visit visit : patient.visits().stream()
                .filter(one -> !one.startsCycle() || one.cycle() % 4 == 0)
                .toList()) {
            double fall = visit.day() > 1 && chance.happens(0.06) ? chance.uniform(10, 24) : 0;
            casebook.finding("CV", visit, "LVEF", "Left Ventricular Ejection Fraction")
                    .put("CVMETHOD", "ECHOCARDIOGRAPHY")
                    .result(chance.normal(usual, 2.5) - fall, 0, "%")
                    .number("CVSTNRLO", 50, 0);
        }
    }
}
