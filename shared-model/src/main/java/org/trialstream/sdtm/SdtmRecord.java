package org.trialstream.sdtm;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of an SDTM domain. A variable's name may start with {@code --}, which stands for the domain.
 *
 * @param id permanent within the study. No result may depend on it, since it follows the order of arrival.
 */
public record SdtmRecord(long id, String domain, Values values) {
    // Spares building a name for every value that is read. A collision or a race only costs the saving.
    private static final @Nullable Name[] NAMES = new Name[1 << 12];

    private record Name(String domain, String generic, String own) {}

    public String subject() {
        return values.get("USUBJID");
    }

    /** Empty where the variable is missing. */
    public String text(String variable) {
        return values.get(name(variable));
    }

    /** The value in capitals, for comparing with controlled terms. */
    public String term(String variable) {
        return text(variable).toUpperCase(Locale.ROOT);
    }

    public boolean has(String variable) {
        return !text(variable).isEmpty();
    }

    /** Whether the variable holds one of the terms, in any letter case. */
    public boolean is(String variable, String... terms) {
        return is(variable, Arrays.asList(terms));
    }

    public boolean is(String variable, Collection<String> terms) {
        String text = text(variable);
        for (String term : terms) {
            if (term.length() == text.length() && (term.equals(text) || term.equalsIgnoreCase(text))) {
                return true;
            }
        }
        return false;
    }

    public Optional<BigDecimal> number(String variable) {
        return Numbers.parse(text(variable));
    }

    /** Empty where the value is missing or is no date; the reporting service lists the latter as data issues. */
    public Optional<PartialDate> date(String variable) {
        return PartialDate.parse(text(variable));
    }

    public Optional<LocalDate> completeDate(String variable) {
        return date(variable).flatMap(PartialDate::complete);
    }

    /** False for a record of something that did not take place. */
    public boolean occurred() {
        return !is("--STAT", "NOT DONE") && !is("--OCCUR", "N");
    }

    public SdtmRecord with(String variable, String text) {
        return text.equals(text(variable)) ? this : new SdtmRecord(id, domain, values.with(name(variable), text));
    }

    /** How people refer to the record, such as "AE 3". */
    public String reference() {
        String within = has("--SEQ") ? Numbers.canonical(text("--SEQ")) : text("IDVARVAL") + " " + text("QNAM");
        return (domain + " " + (domain.equals("SV") ? text("VISITNUM") : within.strip())).strip();
    }

    private String name(String variable) {
        if (variable.length() < 2 || variable.charAt(0) != '-' || variable.charAt(1) != '-') {
            return variable;
        }
        int slot = (31 * domain.hashCode() + variable.hashCode()) & (NAMES.length - 1);
        Name known = NAMES[slot];
        if (known == null || !known.domain().equals(domain) || !known.generic().equals(variable)) {
            known = new Name(domain, variable, (domain + variable.substring(2)).intern());
            NAMES[slot] = known;
        }
        return known.own();
    }
}
