package org.trialstream.ingestion.readers;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.trialstream.sdtm.Numbers;

/** SAS has only numbers and text. A number is a date or a time where its format says so. */
enum SasValues {
    NUMBER,
    DATE,
    DATE_TIME,
    TIME;

    private static final LocalDateTime EPOCH = LocalDateTime.of(1960, 1, 1, 0, 0);
    private static final double SECONDS_A_DAY = 86_400;

    static SasValues of(String format) {
        String name = format.strip().toUpperCase(Locale.ROOT);
        if (name.matches(
                "DATETIME.*|DATEAMPM.*|DT(DATE|MONYY|WKDATX|YEAR|YYQC).*|(E|B|IS)8601D[TNZX].*|MDYAMPM.*|NLDATM.*")) {
            return DATE_TIME;
        } else if (name.matches(
                "(DATE|DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|MONYY|YYMON|WEEKDAT|WORDDAT|JULIAN|NLDATE|EURDFD|YYQ|(E|B|IS)8601DA).*")) {
            return DATE;
        }
        return name.matches("(TIME|TOD|HHMM|(E|B|IS)8601TM).*") ? TIME : NUMBER;
    }

    /** A value that is beyond any calendar stays a number. */
    String text(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double seconds = this == DATE ? Math.floor(value) * SECONDS_A_DAY : value;
        if (this == NUMBER || Math.abs(seconds) > 2e11 || (this == TIME && (value < 0 || value >= SECONDS_A_DAY))) {
            return Numbers.text(value);
        }
        LocalDateTime moment = EPOCH.plus(Math.round(seconds * 1000), ChronoUnit.MILLIS);
        return switch (this) {
            case DATE -> moment.toLocalDate().toString();
            case TIME -> DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
            default -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
        };
    }
}
