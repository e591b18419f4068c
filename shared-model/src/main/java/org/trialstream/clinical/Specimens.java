package org.trialstream.clinical;

import java.util.regex.Pattern;
import org.trialstream.sdtm.SdtmRecord;

/** Urine shares its test codes with blood. */
public final class Specimens {
    // At the start of a word, or PURINE and DURING would match.
    private static final Pattern URINE = Pattern.compile("(?<![A-Z])URIN");

    private Specimens() {}

    /** By the specimen, else by the category. */
    public static boolean isUrine(SdtmRecord record) {
        return URINE.matcher(record.term(record.has("--SPEC") ? "--SPEC" : "--CAT"))
                .find();
    }
}
