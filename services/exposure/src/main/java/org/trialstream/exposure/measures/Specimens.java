package org.trialstream.exposure.measures;

import org.trialstream.sdtm.SdtmRecord;

/** Urine shares its test codes with blood. */
public final class Specimens {
    private Specimens() {}

    /** By the specimen, else by the category. */
    public static boolean isUrine(SdtmRecord record) {
        return record.has("--SPEC")
                ? record.term("--SPEC").contains("URINE")
                : record.term("--CAT").contains("URIN");
    }
}
