package org.trialstream.sdtm;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An ISO 8601 date as SDTM writes it. A month or day of 0 is unknown. */
public record PartialDate(int year, int month, int day, Optional<LocalTime> time) {
    private static final Pattern ISO = Pattern.compile("(\\d{4})(?:-(\\d{2}|-)(?:-(\\d{2}|-))?)?"
            + "(?:[T ](\\d{2}|-)(?::(\\d{2}|-)(?::(\\d{2})(?:\\.\\d+)?)?)?(?:Z|[+-]\\d{2}:?\\d{2})?)?");

    private static final ParsedTexts<PartialDate> RECENT = new ParsedTexts<>(PartialDate::read);

    /** Empty for text that is no date, such as 30 February. A day without its month is dropped. */
    public static Optional<PartialDate> parse(String text) {
        return text.isEmpty() ? Optional.empty() : RECENT.of(text);
    }

    private static Optional<PartialDate> read(String text) {
        Matcher iso = ISO.matcher(text);
        if (!iso.matches() || "00".equals(iso.group(2)) || "00".equals(iso.group(3))) {
            return Optional.empty();
        }
        int month = part(iso.group(2));
        int day = month == 0 ? 0 : part(iso.group(3));
        try {
            int year = LocalDate.of(part(iso.group(1)), Math.max(month, 1), Math.max(day, 1))
                    .getYear();
            boolean timed = day > 0 && iso.group(4) != null && !iso.group(4).equals("-");
            Optional<LocalTime> time = timed
                    ? Optional.of(LocalTime.of(part(iso.group(4)), part(iso.group(5)), part(iso.group(6))))
                    : Optional.empty();
            return Optional.of(new PartialDate(year, month, day, time));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private static int part(@Nullable String digits) {
        return digits == null || digits.equals("-") ? 0 : Integer.parseInt(digits);
    }

    public boolean isComplete() {
        return day > 0;
    }

    public boolean hasMonth() {
        return month > 0;
    }

    public Optional<LocalDate> complete() {
        return isComplete() ? Optional.of(earliest()) : Optional.empty();
    }

    /** Present only where both the day and the time are known. */
    public Optional<LocalDateTime> dateTime() {
        return time.map(earliest()::atTime);
    }

    public LocalDate earliest() {
        return LocalDate.of(year, Math.max(month, 1), Math.max(day, 1));
    }

    public LocalDate latest() {
        return isComplete()
                ? earliest()
                : YearMonth.of(year, hasMonth() ? month : 12).atEndOfMonth();
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(earliest()) && !date.isAfter(latest());
    }

    /** ADaM's flag for a date imputed from this one: empty, D (day) or M (month and day). */
    public String imputationFlag() {
        if (isComplete()) {
            return "";
        }
        return hasMonth() ? "D" : "M";
    }
}
