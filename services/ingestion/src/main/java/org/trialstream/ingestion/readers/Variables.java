package org.trialstream.ingestion.readers;

import java.util.Locale;
import java.util.regex.Pattern;
import org.trialstream.sdtm.InputException;

/** What SDTM's names say about a variable. */
public final class Variables {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_. -]{0,63}");
    private static final Pattern NUMBER = Pattern.compile(
            "AGE|VISITNUM|VISITDY|TAETORD|..(SEQ|DY|STDY|ENDY|DOSE|DOSTOT|STRESN|STNRLO|STNRHI|TPTNUM|LLOQ|ULOQ|VAMT|PSTRG)");
    private static final Pattern CODE = Pattern.compile(
            "USUBJID|SUBJID|SITEID|IDVARVAL|..(TOXGR|SPID|GRPID|REFID|LNKID|LNKGRP|LLTCD|PTCD|HLTCD|HLGTCD|BDSYCD|SOCCD)");
    private static final Pattern RESULT = Pattern.compile("..(ORRES|STRESC|ORNRLO|ORNRHI)");

    enum Kind {
        DATE,
        NUMBER,
        CODE,
        RESULT,
        TEXT
    }

    private Variables() {}

    public static String name(String written) {
        return strip(written).toUpperCase(Locale.ROOT);
    }

    public static void requireName(String name, String source, long line) {
        if (!NAME.matcher(name).matches()) {
            throw new InputException(
                    source,
                    line,
                    quoted(name) + " is not a variable name. Names such as USUBJID come first, before the records");
        }
    }

    /** For a message: short, and on one line. */
    public static String quoted(String text) {
        return "'" + (text.length() > 60 ? text.substring(0, 60) + "…" : text).replaceAll("[\\p{Cntrl}\\p{Cs}]", "?")
                + "'";
    }

    static Kind kind(String name) {
        if (name.endsWith("DTC")) {
            return Kind.DATE;
        } else if (NUMBER.matcher(name).matches()) {
            return Kind.NUMBER;
        } else if (CODE.matcher(name).matches()) {
            return Kind.CODE;
        }
        return RESULT.matcher(name).matches() ? Kind.RESULT : Kind.TEXT;
    }

    /** Also of the padding that people cannot see: no-break and zero-width spaces, and DOS's end-of-file mark. */
    static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return (c <= ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x1A);
    }
}
