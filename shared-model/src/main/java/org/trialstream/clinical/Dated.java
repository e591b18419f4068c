package org.trialstream.clinical;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.Optional;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A date in a subject's course, with the record that gave it.
 *
 * @param flag ADaM's imputation flag: empty, D (day), M (month and day) or Y (all of it)
 */
public record Dated(LocalDate date, Optional<LocalTime> time, String flag, SdtmRecord source) {
    /** By date. Where times are known on the same day, by time, with an untimed one first. */
    public static final Comparator<Dated> ORDER = Comparator.comparing(Dated::date)
            .thenComparing(dated -> dated.time().orElse(LocalTime.MIN));

    /** A partial date becomes its first possible day. */
    public static Dated earliest(PartialDate date, SdtmRecord source) {
        return new Dated(date.earliest(), date.time(), date.imputationFlag(), source);
    }

    /** Empty where the variable is partial, missing or no date. */
    public static Optional<Dated> complete(SdtmRecord record, String variable) {
        return record.date(variable).filter(PartialDate::isComplete).map(date -> earliest(date, record));
    }

    public boolean isImputed() {
        return !flag.isEmpty();
    }
}
