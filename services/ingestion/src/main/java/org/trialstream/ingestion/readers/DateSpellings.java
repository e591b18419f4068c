package org.trialstream.ingestion.readers;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialstream.plan.input.InputSettings.DateOrder;
import org.trialstream.sdtm.PartialDate;

/** Dates as people and EDC systems write them, respelled in ISO 8601. */
public final class DateSpellings {
    private static final List<String> MONTHS = List.of(
            "JANUARY",
            "FEBRUARY",
            "MARCH",
            "APRIL",
            "MAY",
            "JUNE",
            "JULY",
            "AUGUST",
            "SEPTEMBER",
            "OCTOBER",
            "NOVEMBER",
            "DECEMBER");
    private static final String UNKNOWN = "UNKN?|UN|UK|NK|NNN?|XXX?|UUU?|---?";
    private static final String TIME =
            "(?:[T: ] ?(?<hour>\\d{1,2}):(?<minute>\\d{2})(?<second>:\\d{2})?(?:\\.\\d+)?(?: ?(?<half>[AP]M))?)?";
    private static final String DAY = "(?<day>\\d{1,2}|" + UNKNOWN + ")";
    private static final String MONTH = "(?<month>\\d{1,2}|" + UNKNOWN + ")";
    private static final List<Pattern> PLAIN = Stream.of(
                    "(?:" + DAY + "[-/. ]*)?(?<month>[A-Z]{3,9})[-/., ]*(?<year>\\d{4})",
                    "(?<month>[A-Z]{3,9})\\.? " + DAY + ",? (?<year>\\d{4})",
                    "(?<year>\\d{4})[-/.](?<month>\\d{1,2}|[A-Z]{2,9})(?:[-/.]" + DAY + ")?",
                    "(?<year>(?:19|20)\\d{2})(?<month>\\d{2})(?<day>\\d{2})",
                    "(?:(?<day>" + UNKNOWN + ")[-/.])?" + MONTH + "[-/.](?<year>\\d{4})",
                    MONTH + "[-/.](?<day>" + UNKNOWN + ")[-/.](?<year>\\d{4})")
            .map(date -> Pattern.compile(date + TIME))
            .toList();
    private static final Pattern EITHER_WAY =
            Pattern.compile("(?<one>\\d{1,2})[-/.](?<two>\\d{1,2})[-/.](?<year>\\d{4})" + TIME);
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(\\d{1,2}[-/.]\\d{1,2}[-/.]|\\d{1,2}[-/ ]?[A-Za-z]{3}[-/ ]?)\\d{2}( .*)?");

    private DateSpellings() {}

    /** Text that is no date is given back as it is, to become a data issue. */
    public static String iso(String text, Supplier<DateOrder> order) {
        if (isIso(text)) {
            return text;
        }
        String upper = text.toUpperCase(Locale.ROOT);
        Matcher either = EITHER_WAY.matcher(upper);
        if (either.matches()) {
            boolean dayFirst = either.group("one").equals(either.group("two")) || order.get() == DateOrder.DAY_FIRST;
            return compose(either, either.group(dayFirst ? "two" : "one"), either.group(dayFirst ? "one" : "two"))
                    .orElse(text);
        }
        for (Pattern pattern : PLAIN) {
            Matcher date = pattern.matcher(upper);
            if (date.matches()) {
                return compose(date, date.group("month"), date.group("day")).orElse(text);
            }
        }
        return text;
    }

    /** The order that a value such as 25/03/2024 proves. */
    static Optional<DateOrder> proves(String text) {
        Matcher date = EITHER_WAY.matcher(text.toUpperCase(Locale.ROOT));
        if (!date.matches() || Integer.parseInt(date.group("one")) > 12 == Integer.parseInt(date.group("two")) > 12) {
            return Optional.empty();
        }
        return Optional.of(Integer.parseInt(date.group("one")) > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
    }

    static boolean hasShortYear(String text) {
        return !isIso(text) && SHORT_YEAR.matcher(text).matches();
    }

    private static boolean isIso(String text) {
        boolean shaped = text.length() >= 10
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && Character.isDigit(text.charAt(5))
                && Character.isDigit(text.charAt(9));
        return shaped && (text.length() == 10 || text.charAt(10) == 'T');
    }

    private static Optional<String> compose(Matcher date, String month, @Nullable String day) {
        var iso = new StringBuilder(date.group("year"));
        if (!month.matches(UNKNOWN)) {
            int number = Character.isDigit(month.charAt(0))
                    ? Integer.parseInt(month)
                    : IntStream.range(0, 12)
                                    .filter(i ->
                                            month.length() >= 3 && MONTHS.get(i).startsWith(month))
                                    .findFirst()
                                    .orElse(-1)
                            + 1;
            iso.append('-').append(twoDigits(number));
            if (day != null && !day.matches(UNKNOWN)) {
                iso.append('-').append(twoDigits(Integer.parseInt(day))).append(time(date));
            }
        }
        return PartialDate.parse(iso.toString()).map(valid -> iso.toString());
    }

    private static String time(Matcher date) {
        if (date.group("hour") == null) {
            return "";
        }
        int hour = Integer.parseInt(date.group("hour"));
        if (date.group("half") != null) {
            hour = hour % 12 + (date.group("half").equals("PM") ? 12 : 0);
        }
        return "T" + twoDigits(hour) + ":" + date.group("minute")
                + Objects.requireNonNullElse(date.group("second"), "");
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
