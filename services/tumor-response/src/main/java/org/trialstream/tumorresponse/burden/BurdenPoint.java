package org.trialstream.tumorresponse.burden;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Progression;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.ScanDates;
import org.trialstream.clinical.response.SequenceChecks;
import org.trialstream.clinical.response.TimePoints;
import org.trialstream.clinical.response.lesions.Burden;
import org.trialstream.clinical.response.lesions.LesionStatus;
import org.trialstream.clinical.response.lesions.Read;
import org.trialstream.plan.response.ResponseSettings;

/**
 * A subject's sum of diameters at baseline or at a later time point.
 *
 * @param day the study day
 * @param percent the change from baseline
 * @param best whether this is the least complete sum up to progression and new therapy
 */
record BurdenPoint(
        String visit,
        ScanDates dates,
        int day,
        Optional<BigDecimal> sum,
        BigDecimal baseline,
        Optional<BigDecimal> nadir,
        OptionalDouble percent,
        boolean complete,
        boolean best) {

    private static final Rule BASELINE = new Rule(
            "burden.baseline",
            "The sum of the target lesions' last diameters before treatment: the short axis for nodes, else the longest.");
    private static final Rule FOLLOW_UP = new Rule(
            "burden.sum",
            "The sum of the diameters that the accepted reader measured, set against that reader's baseline.");

    /** Empty at baseline, and for a nadir of zero. */
    OptionalDouble percentFromNadir() {
        return nadir.map(least -> new Burden(sum, List.of(), baseline, least).percentFromNadir())
                .orElse(OptionalDouble.empty());
    }

    boolean isBaseline() {
        return nadir.isEmpty();
    }

    /** The baseline, then each time point. Empty for a subject with no measured target lesion. */
    record Series(Reading reading) implements Derivation<List<Fact<BurdenPoint>>> {
        @Override
        public List<Fact<BurdenPoint>> derive(Subject subject) {
            Optional<Read> read = Read.ofBaseline(subject, reading.evaluator())
                    .filter(found -> found.baselineSum().isPresent());
            if (read.isEmpty()) {
                return List.of();
            }
            LocalDate start = subject.get(Timeline.START).orElseThrow().date();
            List<Assessment> scans = subject.get(new TimePoints(reading, ResponseSettings.Source.LESIONS)).stream()
                    .filter(scan -> burden(scan).isPresent() && SequenceChecks.standsDespiteDeath(subject, scan))
                    .toList();
            Optional<Assessment> best = scans.stream()
                    .filter(scan -> countsForBest(subject, scan))
                    .min(Comparator.comparingDouble(scan ->
                            burden(scan).orElseThrow().percentFromBaseline().orElseThrow()));
            var points = new ArrayList<>(List.of(baseline(read.get(), start)));
            for (Assessment scan : scans) {
                Burden burden = burden(scan).orElseThrow();
                int day = Days.studyDay(start, scan.date());
                String visit = scan.visit().label().isEmpty()
                        ? "Week " + Math.round((day - 1) / Days.PER_WEEK)
                        : scan.visit().label();
                points.add(new Fact<>(
                        new BurdenPoint(
                                visit,
                                scan.dates(),
                                day,
                                burden.sum(),
                                burden.baseline(),
                                Optional.of(burden.nadir()),
                                burden.percentFromBaseline(),
                                burden.isComplete(),
                                best.equals(Optional.of(scan))),
                        FOLLOW_UP,
                        scan.sources()));
            }
            return List.copyOf(points);
        }

        private static Fact<BurdenPoint> baseline(Read read, LocalDate start) {
            ScanDates dates = read.baseline().orElseThrow().dates();
            return new Fact<>(
                    new BurdenPoint(
                            "BASELINE",
                            dates,
                            Days.studyDay(start, dates.first()),
                            read.baselineSum(),
                            read.baselineSum().orElseThrow(),
                            Optional.empty(),
                            OptionalDouble.of(0),
                            read.hasCompleteBaselineSum(),
                            false),
                    BASELINE,
                    read.baselineRecords());
        }

        private boolean countsForBest(Subject subject, Assessment scan) {
            int spread = subject.plan().response().assessments().visitSpreadDays();
            // A reported PD may be dated a little before the scans of its own visit.
            Predicate<Assessment> notAfter = progression -> !scan.date().isAfter(progression.date())
                    || (!scan.visit().key().isEmpty()
                            && scan.visit().key().equals(progression.visit().key())
                            && scan.daysAfter(progression.date()) <= spread);
            return burden(scan)
                            .filter(burden -> burden.isComplete()
                                    && burden.percentFromBaseline().isPresent())
                            .isPresent()
                    && subject.get(reading)
                            .progression()
                            .map(Progression::assessment)
                            .map(notAfter::test)
                            .orElse(true)
                    && subject.get(Timeline.NEW_THERAPY)
                            .map(therapy -> !scan.date().isAfter(therapy.date()))
                            .orElse(true);
        }

        private static Optional<Burden> burden(Assessment scan) {
            return scan.lesions().flatMap(LesionStatus::burden);
        }
    }
}
