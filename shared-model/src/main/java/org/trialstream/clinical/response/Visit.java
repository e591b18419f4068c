package org.trialstream.clinical.response;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/** The visit that a record names; both parts may be missing. */
public record Visit(Optional<BigDecimal> number, String name) {
    public static Visit of(SdtmRecord record) {
        return new Visit(record.number("VISITNUM"), record.text("VISIT"));
    }

    /** What tells visits apart: the number, else the name. Empty where there is neither. */
    public String key() {
        return number.map(Numbers::text).orElseGet(() -> name.toUpperCase(Locale.ROOT));
    }

    public String label() {
        return name.isEmpty()
                ? number.map(value -> "Visit " + Numbers.text(value)).orElse("")
                : name;
    }
}
