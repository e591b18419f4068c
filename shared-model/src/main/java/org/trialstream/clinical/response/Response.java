package org.trialstream.clinical.response;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trialstream.plan.response.Criteria;

/** A response, from best to worst and then not evaluable. The immune criteria's responses map onto the same values. */
public enum Response {
    CR,
    PR,
    SD,
    NON_CR_NON_PD,
    /** iRECIST's unconfirmed progression. An irPD is {@link #PD}, confirmed or not. */
    UPD,
    PD,
    NE;

    private static final Pattern PUNCTUATION = Pattern.compile("[^A-Z0-9]");
    private static final Pattern IR_PREFIX = Pattern.compile("(^|NON)IR");
    private static final Pattern I_PREFIX = Pattern.compile("(^|NON)I(?!ND)");

    /** The responses that the criteria know, in the order of a table. */
    public static List<Response> under(Criteria criteria) {
        return Arrays.stream(values())
                .filter(response -> response != UPD || criteria == Criteria.IRECIST)
                .toList();
    }

    public boolean isResponse() {
        return this == CR || this == PR;
    }

    public boolean isProgression() {
        return this == UPD || this == PD;
    }

    public boolean isFreeOfProgression() {
        return this != NE && !isProgression();
    }

    /** The same under all criteria, as in NON-CR/NON-PD. */
    public String id() {
        return this == NON_CR_NON_PD ? "NON-CR/NON-PD" : name();
    }

    /** As the criteria spell it. */
    public String term(Criteria criteria) {
        if (this == NE || criteria == Criteria.RECIST) {
            return id();
        } else if (criteria == Criteria.IRRECIST) {
            return this == NON_CR_NON_PD ? "NON-irCR/NON-irPD" : "ir" + name();
        } else if (this == NON_CR_NON_PD) {
            return "NON-iCR/NON-iUPD";
        }
        return this == PD ? "iCPD" : "i" + name();
    }

    /** Empty for text that is no response under the criteria. */
    public static Optional<Response> parse(String text, Criteria criteria) {
        boolean irecist = criteria == Criteria.IRECIST;
        String letters = PUNCTUATION.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("");
        String plain = switch (criteria) {
            case RECIST -> letters;
            case IRRECIST -> IR_PREFIX.matcher(letters).replaceAll("$1");
            case IRECIST -> I_PREFIX.matcher(letters).replaceAll("$1");
        };
        return Optional.ofNullable(
                switch (plain) {
                    case "CR", "COMPLETERESPONSE" -> CR;
                    case "PR", "PARTIALRESPONSE" -> PR;
                    case "SD", "STABLE", "STABLEDISEASE" -> SD;
                    case "NONCRNONPD", "NONCRNONUPD", "NN" -> NON_CR_NON_PD;
                    case "PD", "PROGRESSIVEDISEASE" -> irecist ? UPD : PD;
                    case "UPD" -> irecist ? UPD : null;
                    case "CPD" -> irecist ? PD : null;
                    case "NE", "NOTEVALUABLE", "INDETERMINATE", "UTD", "UNABLETODETERMINE", "NOTDONE", "ND" -> NE;
                    default -> null;
                });
    }
}
