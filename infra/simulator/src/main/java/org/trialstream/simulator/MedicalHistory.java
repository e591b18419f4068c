package org.trialstream.simulator;

import java.util.List;

/** MH: the cancer and a few other conditions, mostly with partial dates. */
final class MedicalHistory implements Form {
    private record Condition(String term, String system) {}

    private static final List<Condition> CONDITIONS = List.of(
            new Condition("High blood pressure", "Circulation"),
            new Condition("Diabetes", "Metabolism"),
            new Condition("Asthma", "Lungs and airways"),
            new Condition("Heartburn", "Digestive tract"),
            new Condition("Arthritis", "Muscles and joints"));

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        int day = patient.screening().day();
        String organ = chance.oneOf("Lung", "Kidney", "Skin", "Bowel");
        var cancer = new Condition(organ + " cancer", "Tumors");
        add(casebook, day, "PRIMARY DIAGNOSIS", cancer)
                .put("MHLOC", organ)
                .month("MHSTDTC", day - chance.between(200, 1500));
        if (chance.happens(0.6)) {
            add(casebook, day, "PRIMARY DIAGNOSIS", cancer)
                    .put("MHEVDTYP", "RECURRENCE")
                    .date("MHSTDTC", day - chance.between(15, 150));
        }
        for (Condition condition : CONDITIONS) {
            if (chance.happens(0.25)) {
                add(casebook, day, "GENERAL", condition)
                        .put("MHSTDTC", String.valueOf(patient.date(day).getYear() - chance.between(1, 15)))
                        .put("MHENRF", chance.happens(0.8) ? "ONGOING" : "BEFORE");
            }
        }
    }

    private static Casebook.Page add(Casebook casebook, int day, String category, Condition condition) {
        return casebook.add("MH", day)
                .put("MHCAT", category)
                .put("MHTERM", condition.term())
                .put("MHDECOD", condition.term())
                .put("MHBODSYS", condition.system())
                .date("MHDTC", day);
    }
}
