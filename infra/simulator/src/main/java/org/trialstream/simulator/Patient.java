package org.trialstream.simulator;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trialstream.clinical.Days;
import org.trialstream.plan.Plan;
import org.trialstream.plan.TimelineSettings;
import org.trialstream.plan.exposure.Drug;

/**
 * One simulated subject: all that more than one form must agree on.
 *
 * @param weight in kg
 * @param height in cm
 */
record Patient(
        Protocol protocol,
        int number,
        String site,
        boolean screenFailure,
        String arm,
        boolean male,
        double weight,
        double height,
        Course course,
        List<Visit> visits) {

    static Patient draw(Protocol protocol, int number) {
        Chance chance = protocol.chance(number, "patient");
        String arm = protocol.arm(number);
        boolean failure = chance.happens(0.05);
        boolean male = chance.happens(0.6);
        Course course = Course.draw(protocol, arm, chance);
        int screening = -chance.between(3, 14);
        var patient = new Patient(
                protocol,
                number,
                String.valueOf(chance.between(101, 112)),
                failure,
                arm,
                male,
                Math.max(42, chance.normal(male ? 80 : 67, 12)),
                chance.normal(male ? 176 : 163, 7),
                course,
                failure
                        ? List.of(Visit.screening(screening))
                        : Visit.schedule(screening, cycleDays(protocol.treatments(number)), course, chance));
        int longest = patient.treatments().stream()
                .mapToInt(patient::mostCycles)
                .max()
                .orElseThrow();
        return patient.cycles().stream()
                .skip(longest)
                .findFirst()
                .map(unneeded -> patient.completedOn(unneeded.day()))
                .orElse(patient);
    }

    private Patient completedOn(int day) {
        List<Visit> kept = Stream.concat(
                        visits.stream().filter(visit -> visit.day() < day), Stream.of(Visit.endOfTreatment(day)))
                .toList();
        return new Patient(
                protocol, number, site, screenFailure, arm, male, weight, height, course.completedOn(day), kept);
    }

    /** Some go on beyond the planned cycles, where the drug has a maintenance phase. */
    int mostCycles(Treatment treatment) {
        Drug drug = treatment.drug();
        return drug.maintenanceFromCycle().isPresent() && chance("maintenance").happens(0.3)
                ? Integer.MAX_VALUE
                : drug.cycles().orElse(Integer.MAX_VALUE);
    }

    private static int cycleDays(List<Treatment> treatments) {
        return treatments.stream()
                .mapToInt(Treatment::cycleDays)
                .filter(days -> days >= 14)
                .min()
                .orElse(28);
    }

    Plan plan() {
        return protocol.plan();
    }

    /** The same purpose gives the same draws each time. */
    Chance chance(String purpose) {
        return protocol.chance(number, purpose);
    }

    String id() {
        return String.format(Locale.ROOT, "%s-%s-%04d", plan().study(), site, number + 1);
    }

    /** Here day 0 is the day before day 1, so that days can be added up. */
    LocalDate date(int day) {
        return protocol.dayOne(number).plusDays(day - 1L);
    }

    /** The day on which the trial closes. */
    int lastDay() {
        return Days.spanning(date(1), Protocol.CLOSES);
    }

    /** In a randomized study, some who get no further than screening leave only after their randomization. */
    boolean randomizedUntreated() {
        return screenFailure
                && protocol.randomizes(number)
                && plan().timeline().start() != TimelineSettings.Start.FIRST_DOSE
                && chance("untreated").happens(0.3);
    }

    Visit screening() {
        return visits.get(0);
    }

    List<Visit> cycles() {
        return visits.stream().filter(Visit::startsCycle).toList();
    }

    int cycleDays() {
        return cycleDays(treatments());
    }

    List<Treatment> treatments() {
        return protocol.treatments(number);
    }

    double activity() {
        return protocol.activity(arm);
    }
}
