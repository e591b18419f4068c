package org.trialstream.simulator;

import java.util.List;
import java.util.Optional;
import org.trialstream.plan.Plan;

/** DM, with the baseline variables that plans stratify and split by. */
final class Demographics implements Form {
    private static final List<String> COUNTRIES = List.of("USA", "CAN", "FRA", "DEU", "JPN", "AUS");
    private static final List<String> RACES = List.of("WHITE", "ASIAN", "BLACK OR AFRICAN AMERICAN", "OTHER");

    @Override
    public boolean isFilledAtScreening() {
        return true;
    }

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        int consent = patient.screening().day();
        int age = (int) Math.max(22, Math.min(88, chance.normal(64, 10)));
        Casebook.Page dm = casebook.add("DM", consent)
                .put("SUBJID", String.valueOf(patient.number() + 1))
                .put("SITEID", patient.site())
                .put("COUNTRY", COUNTRIES.get(Integer.parseInt(patient.site()) % COUNTRIES.size()))
                .date("RFICDTC", consent)
                .put(
                        "BRTHDTC",
                        patient.date(consent)
                                .minusYears(age)
                                .minusDays(chance.between(5, 355))
                                .toString())
                .number("AGE", age, 0)
                .put("AGEU", "YEARS")
                .put("SEX", patient.male() ? "M" : "F")
                .put("RACE", RACES.get(chance.weighted(74, 15, 8, 3)))
                .put("ETHNIC", chance.happens(0.1) ? "HISPANIC OR LATINO" : "NOT HISPANIC OR LATINO");
        describeDisease(patient, dm, chance);
        placeUnderFutilityRule(patient, dm, chance);
        patient.protocol()
                .part(patient.number())
                .ifPresent(part -> part.where().terms().forEach((variable, terms) -> {
                    if (!terms.isEmpty()) {
                        dm.put(variable, chance.oneOf(terms));
                    }
                }));
        if (patient.randomizedUntreated()) {
            dm.amended(1).put("ARM", patient.arm());
            return;
        } else if (patient.screenFailure()) {
            dm.put("ARMNRS", "SCREEN FAILURE");
            return;
        }
        Optional<Protocol.Place> place = patient.protocol().place(patient.number());
        if (place.filter(own -> own.level().isEmpty()).isPresent()) {
            patient.plan().doseFinding().ifPresent(settings -> dm.meeting(settings.expansion()));
        }
        String arm = patient.protocol().recordedArm(patient.number());
        dm.amended(1)
                .put("ARM", arm)
                .put("ACTARM", arm)
                .put("DOSELVL", place.flatMap(Protocol.Place::level).orElse(""))
                .date("RFSTDTC", 1)
                .date("RFXSTDTC", 1);
        Course course = patient.course();
        Casebook.Page end = dm.amended(course.leaves()).date("RFPENDTC", course.leaves());
        if (course.exit() == Course.Exit.DEATH) {
            end.put("DTHFL", "Y")
                    .put("DTHCAUS", course.diesBeforeProgression() ? "ADVERSE EVENT" : "PROGRESSIVE DISEASE");
            if (chance.happens(0.02)) {
                end.month("DTHDTC", course.leaves());
            } else {
                end.date("DTHDTC", course.leaves());
            }
        }
    }

    /** The plan's last arm is the expansion that its futility rule watches. */
    private static void placeUnderFutilityRule(Patient patient, Casebook.Page dm, Chance chance) {
        Plan plan = patient.plan();
        plan.response()
                .tables()
                .futility()
                .filter(any -> plan.arms().indexOf(patient.arm()) == plan.arms().size() - 1)
                .ifPresent(rule -> {
                    dm.meeting(rule.where());
                    rule.by()
                            .filter(by -> by.domain().equals("DM"))
                            .ifPresent(by -> dm.put(by.name(), chance.oneOf("MELANOMA", "LUNG CANCER")));
                });
    }

    /** HISTOL and IRTSEX are what the randomization system was told, which is now and then not what the form says. */
    private static void describeDisease(Patient patient, Casebook.Page dm, Chance chance) {
        boolean epithelioid = chance.happens(0.75);
        dm.put("HISTOL", epithelioid ? "EPITHELIOID" : "NON-EPITHELIOID")
                .put(
                        "CELLTYPE",
                        epithelioid != chance.happens(0.03) ? "EPITHELIOID" : chance.oneOf("MIXED", "SARCOMATOID"))
                .put("IRTSEX", patient.male() ? "M" : "F")
                .put("STAGE", List.of("I", "II", "III", "IV").get(chance.weighted(5, 10, 35, 50)));
    }
}
