package org.trialstream.exposure.pharmacokinetics;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.exposure.dosing.Administration;
import org.trialstream.exposure.dosing.DoseRecord;
import org.trialstream.exposure.dosing.DrugCourse;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.sdtm.SdtmRecord;

/** Doses and concentrations on one clock, as a model needs them. */
public final class PkEvents {
    /**
     * @param drug its place among the plan's drugs, from 1
     * @param value a dose in mg, or a concentration
     * @param assumed whether the clock time is not a recorded one
     */
    public record Event(
            boolean isDose,
            int drug,
            LocalDateTime time,
            boolean assumed,
            Quantity value,
            double rate,
            boolean belowLimit,
            SdtmRecord source) {}

    private PkEvents() {}

    /** Only for drugs of which the subject has samples. A record with no complete date cannot be placed. */
    public static List<Event> of(Subject subject) {
        var events = new ArrayList<Event>();
        for (DrugCourse course : subject.get(DrugCourse.ALL)) {
            int drug = subject.plan().drugs().indexOf(course.drug()) + 1;
            List<Sample> samples = Samples.analysed(subject, course.drug()).toList();
            if (samples.isEmpty()) {
                continue;
            }
            var stated = new HashMap<LocalDate, LocalDateTime>();
            samples.forEach(sample -> sample.dosedAt().ifPresent(time -> stated.putIfAbsent(time.toLocalDate(), time)));
            course.given()
                    .forEach(dose -> events.addAll(
                            doses(drug, dose.administration(), Optional.ofNullable(stated.get(dose.day())))));
            samples.forEach(sample -> observation(drug, sample).ifPresent(events::add));
        }
        events.sort(Comparator.comparing(Event::time).thenComparing(Event::isDose));
        return events;
    }

    private static List<Event> doses(int drug, Administration day, Optional<LocalDateTime> stated) {
        var events = new ArrayList<Event>();
        for (DoseRecord part : day.parts()) {
            Optional<LocalDateTime> recorded = part.start()
                    .filter(time -> time.toLocalDate().equals(day.day()))
                    .or(() -> stated);
            LocalDateTime start = recorded.orElse(day.day()
                    .atTime(part.start().map(LocalDateTime::toLocalTime).orElse(LocalTime.MIDNIGHT)));
            Quantity amount = day.milligrams().isKnown() ? part.milligrams() : day.milligrams();
            double hours = part.end()
                    .filter(end -> part.when().days().size() == 1 && recorded.isPresent())
                    .map(end -> Days.hours(start, end))
                    .orElse(0.0);
            int times = part.when().timesADay();
            for (int i = 0; i < times; i++) {
                events.add(new Event(
                        true,
                        drug,
                        start.plusMinutes(24L * 60 * i / times),
                        recorded.isEmpty() || i > 0,
                        amount,
                        hours > 0 && amount.isKnown() ? amount.number() / hours : 0,
                        false,
                        part.record()));
            }
        }
        return events;
    }

    /** Where either clock time is missing, the sample is put at its nominal distance from the dose. */
    private static Optional<Event> observation(int drug, Sample sample) {
        boolean exact = sample.drawnAt().isPresent()
                && (sample.dosedAt().isPresent() || sample.dose().isEmpty());
        Optional<LocalDateTime> nominal = sample.dose()
                .filter(any -> !exact && sample.point().hours().isPresent())
                .map(dose -> sample.dosedAt()
                        .orElse(dose.day()
                                .atTime(dose.administration()
                                        .first()
                                        .start()
                                        .map(LocalDateTime::toLocalTime)
                                        .orElse(LocalTime.MIDNIGHT)))
                        .plusSeconds(Math.round(
                                3600 * Math.min(1e6, sample.point().hours().orElseThrow()))));
        return nominal.or(sample::drawnAt)
                .or(() -> sample.record().completeDate("PCDTC").map(LocalDate::atStartOfDay))
                .map(time -> new Event(
                        false,
                        drug,
                        time,
                        !exact,
                        sample.usable(),
                        0,
                        sample.result().belowLimit(),
                        sample.record()));
    }
}
