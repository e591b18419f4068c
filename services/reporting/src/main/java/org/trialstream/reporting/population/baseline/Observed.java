package org.trialstream.reporting.population.baseline;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/**
 * What one characteristic is for one subject.
 *
 * @param values one, or several for such as the sites of disease; none where it is missing
 * @param applies false where the question does not arise, as for the intent of a therapy that was never given
 * @param imputed whether it rests on a completed date
 */
public record Observed(List<String> values, boolean applies, boolean imputed, List<SdtmRecord> sources) {
    public static final Observed MISSING = new Observed(List.of(), true, false, List.of());
    public static final Observed NOT_APPLICABLE = new Observed(List.of(), false, false, List.of());

    public static Observed of(Stream<String> values, List<SdtmRecord> sources) {
        return new Observed(
                values.filter(value -> !value.isEmpty()).distinct().sorted().toList(), true, false, sources);
    }

    public static Observed of(String value, SdtmRecord... sources) {
        return of(Stream.of(value), List.of(sources));
    }

    public static Observed of(double value, List<SdtmRecord> sources) {
        return of(Stream.of(Numbers.text(value)), sources);
    }

    public OptionalDouble number() {
        return values.stream()
                .flatMap(value -> Numbers.parse(value).stream())
                .mapToDouble(BigDecimal::doubleValue)
                .findFirst();
    }

    public String text() {
        return String.join("; ", values);
    }

    Observed imputed(boolean flag) {
        return new Observed(values, applies, flag, sources);
    }
}
