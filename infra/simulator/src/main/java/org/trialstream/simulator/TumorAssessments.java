package org.trialstream.simulator;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.plan.response.Criteria;
import org.trialstream.plan.response.Evaluator;

/** TU, TR and RS, by the investigator and, where the plan has central review, by an assessor who dates progression a little differently. */
final class TumorAssessments implements Form {
    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        List<Reading.Lesion> targets = new ArrayList<>();
        List<String> organs = new ArrayList<>(
                chance.shuffled(List.of("LUNG", "LIVER", Reading.NODE, "ADRENAL GLAND", "SOFT TISSUE")));
        if (patient.plan().response().lesions().pleura().isPresent()) {
            organs.set(0, Reading.PLEURA);
        }
        for (String organ : organs.subList(0, chance.between(1, 3))) {
            targets.add(new Reading.Lesion(
                    "T0" + (targets.size() + 1), organ, chance.between(18, organ.equals(Reading.NODE) ? 35 : 70)));
        }
        List<Criteria> criteria = patient.plan().response().criteria();
        Course course = patient.course();
        int central = (int) (course.progression() * chance.uniform(0.8, 1.1));
        List<Reading> both = List.of(
                new Reading(
                        casebook,
                        "INVESTIGATOR",
                        "",
                        targets,
                        course.shrinkage(),
                        course.progression(),
                        criteria,
                        chance),
                new Reading(
                        casebook,
                        "INDEPENDENT ASSESSOR",
                        "R1-",
                        targets.stream()
                                .map(lesion -> new Reading.Lesion(
                                        lesion.id(), lesion.organ(), lesion.size() + chance.between(-2, 3)))
                                .toList(),
                        course.shrinkage() * (course.shrinkage() < 1 ? chance.uniform(0.85, 1) : 1),
                        central,
                        criteria,
                        chance));
        boolean reviewed = patient.plan().response().evaluators().contains(Evaluator.CENTRAL);
        List<Reading> readings = both.subList(0, reviewed ? 2 : 1);
        readings.forEach(reading -> reading.baseline(patient.screening()));
        course.scans().forEach((scan, day) -> {
            boolean readable = day >= Math.min(central, course.progression()) || !chance.happens(0.02);
            readings.forEach(reading -> reading.followUp(Visit.scan(scan, day), readable));
        });
    }
}
