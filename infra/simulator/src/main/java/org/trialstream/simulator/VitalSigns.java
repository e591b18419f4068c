package org.trialstream.simulator;

/** VS. */
final class VitalSigns implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        casebook.finding("VS", patient.screening(), "HEIGHT", "Height").result(patient.height(), 0, "cm");
        double pressure = chance.normal(126, 11);
        double pulse = chance.normal(76, 8);
        double weight = patient.weight();
        for (Visit visit : patient.visits()) {
            casebook.finding("VS", visit, "WEIGHT", "Weight").result(weight, 1, "kg");
            casebook.finding("VS", visit, "SYSBP", "Systolic Blood Pressure")
                    .result(chance.normal(pressure, 9), 0, "mmHg");
            casebook.finding("VS", visit, "DIABP", "Diastolic Blood Pressure")
                    .result(chance.normal(0.62 * pressure, 6), 0, "mmHg");
            casebook.finding("VS", visit, "PULSE", "Pulse Rate").result(chance.normal(pulse, 7), 0, "beats/min");
            casebook.finding("VS", visit, "TEMP", "Temperature").result(chance.normal(36.7, 0.3), 1, "C");
            weight *= chance.normal(0.998, 0.01);
        }
    }
}
