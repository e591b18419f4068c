package org.trialstream.plan.binding;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;

/** Reads one scalar setting as a Java value. Enum constants are written in small letters with hyphens. */
public final class Scalars {
    private Scalars() {}

    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Object read(String text, Class<?> type) {
        if (type == String.class) {
            return text;
        } else if (type == boolean.class || type == Boolean.class) {
            String word = text.toLowerCase(Locale.ROOT);
            InvalidSetting.require(word.matches("true|false|yes|no"), "", "'" + text + "' is neither true nor false");
            return word.matches("true|yes");
        } else if (type == LocalDate.class) {
            return PartialDate.parse(text)
                    .flatMap(PartialDate::complete)
                    .orElseThrow(() -> new InvalidSetting("", "'" + text + "' is not a date such as 2024-06-30"));
        } else if (type.isEnum()) {
            return constant(text, type);
        }
        return type.isAnnotationPresent(FromText.class) ? parsed(text, type) : number(text, type);
    }

    private static Object parsed(String text, Class<?> type) {
        try {
            return type.getMethod("parse", String.class).invoke(null, text);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof InvalidSetting invalid) {
                throw invalid;
            }
            throw new IllegalStateException("Cannot build " + type, e);
        }
    }

    private static Object constant(String text, Class<?> type) {
        var constants = new LinkedHashMap<String, Object>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(spelling((Enum<?>) constant), constant);
        }
        Object found = constants.get(text.toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-"));
        if (found == null) {
            throw new InvalidSetting("", "unknown value '" + text + "'. " + Nearest.hint(text, constants.keySet()));
        }
        return found;
    }

    private static Object number(String text, Class<?> type) {
        BigDecimal number =
                Numbers.parse(text).orElseThrow(() -> new InvalidSetting("", "'" + text + "' is not a number"));
        if (type == BigDecimal.class) {
            return number;
        } else if (type == double.class || type == Double.class) {
            return number.doubleValue();
        } else if (type != int.class && type != Integer.class) {
            throw new IllegalArgumentException("A setting cannot have the type " + type);
        }
        try {
            return number.intValueExact();
        } catch (ArithmeticException e) {
            throw new InvalidSetting("", "'" + text + "' is not a whole number of a usable size");
        }
    }
}
