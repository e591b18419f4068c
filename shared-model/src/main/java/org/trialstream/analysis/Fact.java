package org.trialstream.analysis;

import java.util.List;
import java.util.function.Function;
import org.trialstream.sdtm.SdtmRecord;

/**
 * Something derived for one subject, with the rule and the records that it came from.
 *
 * @param value compared by {@code equals} to tell whether anything changed, so use records, and keep it to what the
 *     output reads
 */
public record Fact<T>(T value, Rule rule, List<SdtmRecord> sources) {
    public Fact {
        sources = List.copyOf(sources);
    }

    public static <T> Fact<T> of(T value, Rule rule, SdtmRecord... sources) {
        return new Fact<>(value, rule, List.of(sources));
    }

    public <U> Fact<U> map(Function<T, U> change) {
        return new Fact<>(change.apply(value), rule, sources);
    }
}
