package org.trialstream.exposure.dosing;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.exposure.dosing.DrugCourse.Dose;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.ExposureSettings;
import org.trialstream.plan.exposure.ExposureSettings.DurationFormula;
import org.trialstream.plan.exposure.ExposureSettings.IntensityFormula;

/** A subject's totals for one drug. A measure that one of the doses leaves open is missing, never too low. */
record DrugExposure(
        String drug,
        String unit,
        Quantity days,
        Quantity intendedDays,
        Quantity daysDosed,
        Quantity doses,
        Quantity cumulative,
        Quantity prescribed,
        Quantity intensity,
        Quantity relativeIntensity,
        boolean givenStandsIn) {
    static final Derivation<List<Fact<DrugExposure>>> ALL = subject -> DrugCourse.received(subject)
            .map(course -> new Fact<>(of(subject, course), rule(subject.plan().exposure()), course.sources()))
            .toList();

    static Rule rule(ExposureSettings rules) {
        return new Rule(
                "exposure.drug",
                "Duration is the last dose less the first, plus "
                        + (rules.duration() == DurationFormula.PLUS_INTERVAL ? "one dosing interval" : "one day")
                        + ". Relative dose intensity is the cumulative dose "
                        + switch (rules.intensity()) {
                            case INTENDED_CYCLES ->
                                "over the dose planned from the first dose to the end of the last cycle in which the drug was given.";
                            case LAST_DOSE ->
                                "over the dose planned from the first dose to one interval after the last.";
                            case PRESCRIBED ->
                                "prescribed over the dose planned for the drug's cycles; for a daily drug, the dose taken over that planned for its days.";
                        });
    }

    private static DrugExposure of(Subject subject, DrugCourse course) {
        Drug drug = course.drug();
        if (course.flaw().isPresent()) {
            Quantity none = Quantity.missing(course.flaw().get());
            return new DrugExposure(drug.name(), course.unit(), none, none, none, none, none, none, none, none, false);
        }
        ExposureSettings rules = subject.plan().exposure();
        List<Dose> given = course.given().stream()
                .filter(dose -> !dose.administration().isOpen())
                .toList();
        Quantity cumulative =
                Quantity.sum(given.stream().map(dose -> dose.administration().amount()));
        if (given.isEmpty()) {
            Quantity none = Quantity.missing("No period of dosing has an end.");
            return new DrugExposure(
                    drug.name(),
                    course.unit(),
                    none,
                    none,
                    cumulative,
                    cumulative,
                    cumulative,
                    none,
                    none,
                    none,
                    false);
        }
        LocalDate first = given.get(0).day();
        Dose last = given.get(given.size() - 1);
        int throughInterval = Days.between(first, last.day()) + course.daysToNext(last);
        int days =
                rules.duration() == DurationFormula.PLUS_INTERVAL ? throughInterval : Days.spanning(first, last.day());
        int period = drug.isDaily() ? 1 : drug.cycleDays().or(drug::everyDays).orElse(1);
        // The end of a cycle says nothing of a drug whose doses do not keep step with the cycles.
        int intended = rules.intensity() == IntensityFormula.LAST_DOSE
                        || period % course.cycles().length() != 0
                ? throughInterval
                : Days.between(
                                startsMidCycle(drug) ? cycleStart(course, given.get(0)) : first,
                                cycleStart(course, last))
                        + period;
        Quantity intendedDays = drug.hasSchedule() && intended > 0
                ? Quantity.of(intended)
                : Quantity.missing("The plan gives no schedule that fits the doses.");
        Quantity periods = intendedDays.over(Quantity.of(period));
        Quantity prescribed = Quantity.sum(course.doses().stream()
                .filter(dose -> dose.cycle() <= last.cycle())
                .map(dose -> dose.administration().prescribed(drug)));
        Quantity relative = cumulative.percentOf(
                periods.with(course.planned(), (count, dose) -> dose * plannedDoses(drug, period, count)));
        if (rules.intensity() == IntensityFormula.PRESCRIBED && !drug.isDaily() && drug.hasSchedule()) {
            relative = prescribedIntensity(
                    subject,
                    course,
                    course.givenStandsIn(rules) ? cumulative : prescribed,
                    given.get(0).cycle(),
                    last.cycle());
        }
        Quantity missed = Quantity.sum(course.records().stream()
                .filter(record -> record.given() && !record.when().open())
                .map(DoseRecord::missedCount));
        return new DrugExposure(
                drug.name(),
                course.unit(),
                Quantity.of(days),
                intendedDays,
                Quantity.of(given.size()),
                Quantity.of(given.stream()
                                .mapToInt(dose -> dose.administration().times(drug))
                                .sum())
                        .with(missed, (due, notTaken) -> due - notTaken),
                cumulative,
                prescribed,
                cumulative.over(periods),
                relative,
                course.givenStandsIn(rules));
    }

    private static boolean startsMidCycle(Drug drug) {
        return !drug.days().isEmpty()
                && drug.dueDays(1, drug.cycleDays().orElseThrow()).get(0) > 1;
    }

    private static LocalDate cycleStart(DrugCourse course, Dose dose) {
        return course.cycles().numbered(dose.cycle()).map(Cycles.Cycle::start).orElse(dose.day());
    }

    /** The first period may be a loading cycle. */
    private static double plannedDoses(Drug drug, int period, double periods) {
        double usual = drug.days().isEmpty()
                ? (double) period / drug.everyDays().orElse(period)
                : drug.days().size();
        double loading =
                drug.loadingDays().isEmpty() ? usual : drug.loadingDays().size();
        return loading * Math.min(periods, 1) + usual * Math.max(periods - 1, 0);
    }

    private static Quantity prescribedIntensity(
            Subject subject, DrugCourse course, Quantity prescribed, int firstCycle, int lastCycle) {
        if (course.givenStandsIn(subject.plan().exposure())) {
            subject.report(DataIssue.of(
                    "prescribed-dose-unknown",
                    "No prescribed dose of " + course.drug().name() + " is recorded.",
                    "The relative dose intensity is that of the doses given, and the compliance is missing.",
                    course.records().stream()
                            .filter(DoseRecord::given)
                            .map(DoseRecord::record)
                            .toList()));
        } else if (!prescribed.isKnown()) {
            subject.report(DataIssue.of(
                    "prescribed-dose-unknown",
                    "The prescribed dose of " + course.drug().name() + " is not known for every administration.",
                    "The relative dose intensity and the compliance are missing.",
                    course.records().stream()
                            .filter(record -> !record.prescribed().isKnown())
                            .map(DoseRecord::record)
                            .toList()));
        }
        int due = IntStream.rangeClosed(firstCycle, lastCycle)
                .map(cycle ->
                        course.drug().dueDays(cycle, course.cycles().length()).size())
                .sum();
        return prescribed.percentOf(course.planned().times(due));
    }

    Quantity weeks() {
        return days.over(Quantity.of(Days.PER_WEEK));
    }
}
