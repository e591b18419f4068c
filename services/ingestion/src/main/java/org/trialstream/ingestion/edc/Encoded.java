package org.trialstream.ingestion.edc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Optional;
import org.trialstream.plan.input.EdcMapping.Encoding;

/** Values as Kafka Connect's JSON encodes them. */
final class Encoded {
    private Encoded() {}

    /** Empty where the text is not of that encoding. */
    static Optional<String> decode(String text, Encoding encoding, int scale) {
        try {
            return Optional.of(
                    switch (encoding) {
                        case EPOCH_DAYS ->
                            LocalDate.ofEpochDay(Long.parseLong(text)).toString();
                        case EPOCH_MILLIS -> moment(text, ChronoUnit.MILLIS);
                        case EPOCH_MICROS -> moment(text, ChronoUnit.MICROS);
                        case EPOCH_NANOS -> moment(text, ChronoUnit.NANOS);
                        case DECIMAL ->
                            new BigDecimal(
                                            new BigInteger(Base64.getDecoder().decode(text)),
                                            Math.max(-100, Math.min(100, scale)))
                                    .toPlainString();
                    });
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    private static String moment(String count, ChronoUnit unit) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                LocalDate.EPOCH.atStartOfDay().plus(Long.parseLong(count), unit));
    }
}
