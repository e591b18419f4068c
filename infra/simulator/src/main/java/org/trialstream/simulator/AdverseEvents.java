package org.trialstream.simulator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.safety.TermList;

/** AE, in everyday words that belong to no dictionary. An event is entered at its onset and closed when it ends. */
final class AdverseEvents implements Form {
    private enum Nature {
        PLAIN,
        IMMUNE,
        INFUSION
    }

    /** @param risk the share of control subjects who have it; {@code added} is what the full dose adds */
    private record Kind(String term, String system, double risk, double added, Nature nature) {
        Kind(String term, String system, double risk, double added) {
            this(term, system, risk, added, Nature.PLAIN);
        }
    }

    private static final Kind PNEUMONITIS = new Kind("Pneumonitis", "Lungs and airways", 0.005, 0.05, Nature.IMMUNE);
    private static final Kind PNEUMONIA = new Kind("Pneumonia", "Infections", 0.06, 0);
    private static final List<Kind> KINDS = List.of(
            new Kind("Fatigue", "General", 0.3, 0.08),
            new Kind("Fever", "General", 0.1, 0.08),
            new Kind("Infusion reaction", "General", 0.02, 0.06, Nature.INFUSION),
            new Kind("Nausea", "Digestive tract", 0.3, 0),
            new Kind("Vomiting", "Digestive tract", 0.14, 0),
            new Kind("Diarrhea", "Digestive tract", 0.12, 0.16),
            new Kind("Constipation", "Digestive tract", 0.18, 0),
            new Kind("Colitis", "Digestive tract", 0.005, 0.04, Nature.IMMUNE),
            new Kind("Rash", "Skin", 0.06, 0.16, Nature.IMMUNE),
            new Kind("Itching", "Skin", 0.03, 0.14),
            new Kind("Anemia", "Blood", 0.2, 0),
            new Kind("Neutropenia", "Blood", 0.12, 0),
            new Kind("Cough", "Lungs and airways", 0.14, 0.02),
            new Kind("Shortness of breath", "Lungs and airways", 0.15, 0.02),
            PNEUMONITIS,
            new Kind("Peripheral neuropathy", "Nerves", 0.1, 0),
            new Kind("Hypophysitis", "Hormones", 0, 0.05, Nature.IMMUNE),
            new Kind("Hypothyroidism", "Hormones", 0.01, 0.1, Nature.IMMUNE),
            new Kind("Hepatitis", "Liver", 0.005, 0.03, Nature.IMMUNE),
            new Kind("Headache", "Nerves", 0.09, 0),
            new Kind("Joint pain", "Muscles and joints", 0.05, 0.08),
            new Kind("Loss of appetite", "Metabolism", 0.2, 0.02),
            PNEUMONIA);

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        Course course = patient.course();
        int lastOnset = Math.min(course.treatmentEnds() + 40, course.leaves());
        List<Kind> kinds = kinds(patient);
        for (Kind kind : kinds) {
            double added = kind.added() * patient.activity();
            for (double risk = kind.risk() + added; chance.happens(risk); risk /= 2) {
                int onset = chance.happens(0.03) ? patient.screening().day() + 1 : 1 + chance.days(45) % lastOnset;
                if (kind.nature() == Nature.INFUSION && !patient.cycles().isEmpty()) {
                    onset = chance.oneOf(patient.cycles().stream().limit(4).toList())
                            .day();
                }
                int grade = 1 + chance.weighted(52, 32, 13, 3);
                boolean related = onset >= 1 && chance.happens(0.35 + 0.6 * added / (kind.risk() + added));
                String action =
                        grade >= (kind.nature() == Nature.IMMUNE ? 2 : 3) && related && onset < course.treatmentEnds()
                                ? chance.oneOf("DRUG INTERRUPTED", "DOSE REDUCED")
                                : "DOSE NOT CHANGED";
                resolve(
                        add(patient, casebook, kind, onset, grade, related, chance)
                                .put("AEACN", action),
                        onset,
                        course,
                        chance);
            }
        }
        if (course.stop() == Course.Stop.ADVERSE_EVENT) {
            Nature nature = Nature.values()[chance.weighted(20, 60, 20)];
            Kind kind = chance.oneOf(kinds.stream()
                    .filter(any -> any.added() > 0 && any.nature() == nature)
                    .toList());
            int onset = nature == Nature.INFUSION
                    ? patient.cycles().get(patient.cycles().size() - 1).day()
                    : Math.max(1, course.treatmentEnds() - chance.between(0, 4));
            resolve(
                    add(patient, casebook, kind, onset, chance.between(3, 4), true, chance)
                            .put("AEACN", "DRUG WITHDRAWN"),
                    onset,
                    course,
                    chance);
        }
        if (course.diesBeforeProgression()) {
            boolean toxic = chance.happens(0.3 + 0.4 * patient.activity());
            add(
                            patient,
                            casebook,
                            toxic ? PNEUMONITIS : PNEUMONIA,
                            course.leaves() - chance.between(0, 5),
                            4,
                            toxic,
                            chance)
                    .put("AEACN", "NOT APPLICABLE")
                    .amended(course.leaves())
                    .put("AETOXGR", "5")
                    .put("AEOUT", "FATAL")
                    .put("AESDTH", "Y")
                    .date("AEENDTC", course.leaves());
        }
    }

    private static Casebook.Page add(
            Patient patient, Casebook casebook, Kind kind, int onset, int grade, boolean related, Chance chance) {
        boolean serious = grade == 4 || (grade == 3 && (chance.happens(0.4) || kind.nature() == Nature.INFUSION));
        boolean limiting = related && grade >= 3 && onset <= 2 * patient.cycleDays() && chance.happens(0.6);
        Casebook.Page event = casebook.add("AE", onset)
                .put("AETERM", kind.term())
                .put("AEDECOD", kind.term())
                .put("AEBODSYS", kind.system())
                .number("AETOXGR", grade, 0)
                .put("AEREL", related ? "RELATED" : "NOT RELATED")
                .put("AESER", serious ? "Y" : "N")
                .put("AESHOSP", serious ? "Y" : "N")
                .put("AEDLT", limiting ? "Y" : "N")
                .put("AEOUT", "NOT RECOVERED/NOT RESOLVED");
        review(patient, event, kind, chance);
        if (kind.nature() == Nature.IMMUNE && grade >= 2 && onset >= 1 && (grade >= 3 || chance.happens(0.6))) {
            Medications.steroidCourse(patient, casebook, onset, grade, chance);
        }
        return grade < 3 && chance.happens(0.03) ? event.month("AESTDTC", onset) : event.date("AESTDTC", onset);
    }

    /** With one more for each of the plan's term lists that holds none of the usual ones. */
    private static List<Kind> kinds(Patient patient) {
        var kinds = new ArrayList<>(KINDS);
        for (TermList list : lists(patient)) {
            List<String> terms = list.categories().stream()
                    .flatMap(category -> category.terms().stream())
                    .toList();
            if (!terms.isEmpty()
                    && kinds.stream().noneMatch(kind -> terms.stream().anyMatch(kind.term()::equalsIgnoreCase))) {
                kinds.add(new Kind(
                        terms.get(0), "General", 0.02, 0.06, list.afterInfusion() ? Nature.INFUSION : Nature.IMMUNE));
            }
        }
        return kinds;
    }

    /** The qualifiers by which the plan's lists take an event in, or now and then rule it out. */
    private static void review(Patient patient, Casebook.Page event, Kind kind, Chance chance) {
        for (TermList list : lists(patient)) {
            if (kind.nature() == (list.afterInfusion() ? Nature.INFUSION : Nature.IMMUNE)) {
                event.meeting(list.where())
                        .meeting(chance.happens(0.06) ? list.unless() : Conditions.NONE)
                        .meeting(chance.happens(0.3) ? list.despite() : Conditions.NONE);
                list.categoryFrom().ifPresent(variable -> event.put(variable.toUpperCase(Locale.ROOT), kind.system()));
            }
        }
    }

    private static Collection<TermList> lists(Patient patient) {
        return patient.plan().safety().adverseEvents().lists().values();
    }

    private static void resolve(Casebook.Page event, int onset, Course course, Chance chance) {
        int end = onset + chance.days(12);
        if (end < course.leaves() && chance.happens(0.85)) {
            event.amended(end).date("AEENDTC", end).put("AEOUT", "RECOVERED/RESOLVED");
        }
    }
}
