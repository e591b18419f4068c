package org.trialstream.clinical;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.TimelineSettings;

/**
 * The on-treatment period, from the first dose to its last day.
 *
 * @param lastDay empty while the period is open
 */
public record OnTreatment(Dated firstDose, Optional<LocalDate> lastDay) {
    /** By the plan's own window. Empty for a subject with no dated dose. */
    public static final Derivation<Optional<OnTreatment>> PERIOD =
            subject -> subject.get(new Window(subject.plan().timeline().onTreatment()));

    /** By another window, for a table that has its own. */
    public record Window(TimelineSettings.OnTreatment settings) implements Derivation<Optional<OnTreatment>> {
        @Override
        public Optional<OnTreatment> derive(Subject subject) {
            Optional<LocalDate> afterDosing = settings.daysAfterLastDose()
                    .flatMap(days -> subject.get(Dosing.LAST_DOSE)
                            .map(last -> last.date().plusDays(days)));
            Optional<LocalDate> beforeTherapy = settings.endsAtNewDrugTherapy()
                    ? subject.get(Timeline.NEW_DRUG_THERAPY)
                            .map(therapy -> therapy.date().minusDays(1))
                    : Optional.empty();
            Optional<LocalDate> lastDay =
                    Stream.concat(afterDosing.stream(), beforeTherapy.stream()).min(Comparator.naturalOrder());
            return subject.get(Dosing.FIRST_DOSE).map(first -> new OnTreatment(first, lastDay));
        }
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(firstDose.date())
                && lastDay.map(last -> !date.isAfter(last)).orElse(true);
    }
}
