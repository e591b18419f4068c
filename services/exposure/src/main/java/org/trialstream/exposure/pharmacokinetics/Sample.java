package org.trialstream.exposure.pharmacokinetics;

import java.time.LocalDateTime;
import java.util.Optional;
import org.trialstream.analysis.Rule;
import org.trialstream.exposure.dosing.DrugCourse.Dose;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.PkSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One PC record, placed against its dose.
 *
 * @param analyte the plan's name for the drug, or else the record's own
 * @param actualHours since the start of the dose
 * @param exclusion why it is set aside, or empty text
 * @param mistimed whether it is too far from its nominal time for the summaries by time
 */
record Sample(
        SdtmRecord record,
        String analyte,
        boolean analysed,
        TimePoint point,
        Concentration result,
        Optional<Dose> dose,
        Optional<LocalDateTime> dosedAt,
        Occasion occasion,
        Quantity actualHours,
        boolean afterFirstDose,
        String exclusion,
        boolean mistimed) {
    static final Rule RULE = new Rule(
            "pk.concentration",
            "The concentration in the plan's unit; zero below quantification, and missing where not done or set aside.");

    Sample excluded(String reason) {
        return exclusion.isEmpty() ? with(occasion, reason) : this;
    }

    Sample at(Occasion other) {
        return with(other, exclusion);
    }

    Quantity usable() {
        return exclusion.isEmpty() ? result.value() : Quantity.missing(exclusion);
    }

    Quantity summarised() {
        return mistimed ? Quantity.missing("It was drawn too far from its nominal time.") : usable();
    }

    Quantity nominalHours() {
        return Quantity.of(point.hours().orElse(Double.NaN), "The time point names no hours.");
    }

    Quantity deviation() {
        return actualHours.with(nominalHours(), (actual, nominal) -> actual - nominal);
    }

    Quantity hours(PkSettings.Clock clock) {
        if (point.preDose()) {
            return Quantity.of(0);
        }
        return clock == PkSettings.Clock.ACTUAL
                        || (clock == PkSettings.Clock.ACTUAL_ELSE_NOMINAL && actualHours.isKnown())
                ? actualHours
                : nominalHours();
    }

    /** The hours that put it in order within its profile, whichever clock the plan analyses by. */
    double place() {
        return hours(PkSettings.Clock.ACTUAL_ELSE_NOMINAL).number();
    }

    Optional<LocalDateTime> drawnAt() {
        return record.date("PCDTC").flatMap(PartialDate::dateTime);
    }

    /** Samples of one profile share this. */
    String profile() {
        return analyte + " " + dose.map(found -> found.day().toString()).orElse("");
    }

    private Sample with(Occasion other, String reason) {
        return new Sample(
                record,
                analyte,
                analysed,
                point,
                result,
                dose,
                dosedAt,
                other,
                actualHours,
                afterFirstDose,
                reason,
                mistimed);
    }
}
