package org.trialstream.simulator;

import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.ExposureSettings;

/** IS: antibodies to each infused drug before the first doses. A few subjects have them already, and more form them. */
final class Antibodies implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        Plan plan = patient.plan();
        if (plan.drugs().isEmpty() || !plan.exposure().asksFor(ExposureSettings.Topic.IMMUNOGENICITY)) {
            return;
        }
        for (Treatment treatment : patient.treatments().stream()
                .filter(one -> one.isSampled() && !one.isDaily())
                .toList()) {
            int before = chance.happens(0.08) ? 8 : 0;
            int onset = chance.happens(0.35) ? chance.between(2, 3) : Integer.MAX_VALUE;
            boolean neutralizing = chance.happens(0.4);
            for (Visit visit : patient.cycles().stream()
                    .filter(one -> one.cycle() <= 3 || one.cycle() == 5)
                    .toList()) {
                int titer = visit.cycle() >= onset ? 16 << chance.between(0, 4) : before;
                Casebook.Page binding = sample(casebook, visit, treatment, "ADA_BAB", "Binding Antidrug Antibody");
                if (titer == 0) {
                    binding.result("NEGATIVE");
                } else {
                    binding.result(titer, 0, "titer");
                    sample(casebook, visit, treatment, "ADA_NAB", "Neutralizing Binding Antidrug Antibody")
                            .result(neutralizing && titer > before ? "POSITIVE" : "NEGATIVE");
                }
            }
        }
    }

    private static Casebook.Page sample(Casebook casebook, Visit visit, Treatment treatment, String code, String test) {
        return casebook.finding("IS", visit, code, test)
                .put("ISBDAGNT", treatment.name())
                .put("ISSPEC", "SERUM")
                .put("ISTPT", "PRE-DOSE");
    }
}
