package org.trialstream.simulator;

/** MI: PD-L1 in the tumor at screening. A few samples cannot be read. */
final class Biopsy implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        Casebook.Page sample = casebook.finding("MI", patient.screening(), "PDL1", "Programmed Death Ligand 1")
                .put("MISPEC", "TUMOR TISSUE");
        if (chance.happens(0.04)) {
            sample.result("NOT EVALUABLE");
        } else {
            sample.result(chance.happens(0.25) ? 0 : chance.between(1, 90), 0, "%");
        }
    }
}
