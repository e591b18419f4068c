package org.trialstream.simulator;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.Precision;

/** LB in SI units. A few subjects have an episode in which a test moves far from their own level. */
final class Labs implements Form {
    /** @param toxic the factor by which the worst episode multiplies the value */
    private record Test(
            String category,
            String code,
            String name,
            String unit,
            double low,
            double high,
            int decimals,
            double toxic) {}

    private static final String BLOOD = "HEMATOLOGY";
    private static final String CHEMISTRY = "CHEMISTRY";
    private static final String THYROID = "THYROID";
    private static final List<Test> TESTS = List.of(
            new Test(BLOOD, "HGB", "Hemoglobin", "g/L", 120, 165, 0, 0.5),
            new Test(BLOOD, "WBC", "Leukocytes", "10^9/L", 4, 11, 1, 0.15),
            new Test(BLOOD, "NEUT", "Neutrophils", "10^9/L", 2, 7.5, 2, 0.08),
            new Test(BLOOD, "LYM", "Lymphocytes", "10^9/L", 1, 4, 2, 0.12),
            new Test(BLOOD, "PLAT", "Platelets", "10^9/L", 150, 400, 0, 0.1),
            new Test(CHEMISTRY, "ALT", "Alanine Aminotransferase", "U/L", 7, 45, 0, 14),
            new Test(CHEMISTRY, "AST", "Aspartate Aminotransferase", "U/L", 10, 40, 0, 12),
            new Test(CHEMISTRY, "ALP", "Alkaline Phosphatase", "U/L", 40, 130, 0, 5),
            new Test(CHEMISTRY, "BILI", "Bilirubin", "umol/L", 3, 21, 0, 6),
            new Test(CHEMISTRY, "CREAT", "Creatinine", "umol/L", 55, 110, 0, 3.5),
            new Test(CHEMISTRY, "LDH", "Lactate Dehydrogenase", "U/L", 120, 250, 0, 3),
            new Test(CHEMISTRY, "ALB", "Albumin", "g/L", 35, 50, 0, 0.55),
            new Test(CHEMISTRY, "SODIUM", "Sodium", "mmol/L", 135, 145, 0, 0.88),
            new Test(CHEMISTRY, "K", "Potassium", "mmol/L", 3.5, 5.1, 1, 0.62),
            new Test(CHEMISTRY, "CA", "Calcium", "mmol/L", 2.15, 2.55, 2, 0.75),
            new Test(CHEMISTRY, "GLUC", "Glucose", "mmol/L", 3.9, 6.1, 1, 3.2),
            new Test(THYROID, "TSH", "Thyrotropin", "mIU/L", 0.4, 4.5, 2, 8),
            new Test(THYROID, "T4FR", "Thyroxine, Free", "pmol/L", 10, 23, 1, 0.4),
            new Test(THYROID, "T3FR", "Triiodothyronine, Free", "pmol/L", 3.1, 6.8, 1, 0.5));

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        var visits = new ArrayList<>(patient.visits());
        if (patient.course().treatmentEnds() > 8) {
            visits.add(2, Visit.inCycle(1, 8, 1));
        }
        boolean liverInjury = chance.happens(0.03 * patient.activity());
        for (Test test : TESTS) {
            double spread = 0.16 * StrictMath.log(test.high() / test.low());
            double own = Math.sqrt(test.low() * test.high()) * chance.factor(spread);
            int peak = chance.between(2, Math.min(8, visits.size()));
            double severity = chance.happens(0.12 + 0.1 * patient.activity()) ? chance.uniform(0.2, 1) : 0;
            if (liverInjury && test.code().matches("ALT|AST|BILI")) {
                peak = Math.min(4, visits.size() - 1);
                severity = 1;
            }
            for (int i = 0; i < visits.size(); i++) {
                if (test.category().equals(THYROID) && i % 2 == 1) {
                    continue;
                }
                double episode = i < 2 ? 0 : severity * Math.max(0, 1 - 0.6 * Math.abs(i - peak));
                double value = own * chance.factor(spread) * StrictMath.pow(test.toxic(), episode);
                Casebook.Page page = casebook.finding("LB", visits.get(i), test.code(), test.name())
                        .put("LBCAT", test.category())
                        .put("LBFAST", test.code().equals("GLUC") ? "N" : "");
                if (chance.happens(0.005)) {
                    page.put("LBSTAT", "NOT DONE");
                } else {
                    measured(page, test, Precision.round(value, test.decimals()));
                }
            }
        }
    }

    private static void measured(Casebook.Page page, Test test, double value) {
        String unlessLow = value > test.high() ? "HIGH" : "NORMAL";
        page.result(value, test.decimals(), test.unit())
                .number("LBORNRLO", test.low(), 2)
                .number("LBORNRHI", test.high(), 2)
                .number("LBSTNRLO", test.low(), 2)
                .number("LBSTNRHI", test.high(), 2)
                .put("LBNRIND", value < test.low() ? "LOW" : unlessLow);
    }
}
