package org.trialstream.ingestion.readers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.trialstream.ingestion.edc.EdcRows;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Values;

/** What SDTM says of domains. One that is not known here is stored all the same. */
public final class Domains {
    /** One dataset with the qualifiers of every domain. */
    public static final String ALL_SUPPLEMENTS = "SUPPQUAL";

    private static final Set<String> OF_SUBJECTS = Set.of(
            "AE AG CE CM DA DD DM DS DV EC EG EX FA HO IE IS LB MB MH MI PC PE PP PR QS RS SC SE SS SU SV TR TU VS"
                    .split(" "));

    private Domains() {}

    public static String named(String written, String source, long line) {
        String domain = Variables.name(written);
        if (!domain.matches("[A-Z][A-Z0-9]{1,7}")) {
            throw new InputException(
                    source,
                    line,
                    Variables.quoted(written)
                            + " is not the name of a domain, which has two to eight letters and digits, as in AE or SUPPAE");
        }
        if (domain.equals(EdcRows.DOMAIN)) {
            throw new InputException(
                    source, line, "the name " + domain + " is kept for the rows that EDC systems send");
        }
        return domain;
    }

    public static boolean isSupplement(String domain) {
        return domain.startsWith("SUPP");
    }

    public static boolean needsSubject(String domain) {
        return OF_SUBJECTS.contains(domain) || isSupplement(domain);
    }

    /** Refuses a record that says it is of another domain, or that has no subject where it must. */
    public static void check(IncomingRecord record, String source, long line) {
        String domain = record.domain();
        String variable = isSupplement(domain) ? "RDOMAIN" : "DOMAIN";
        String claimed = record.values().get(variable);
        if (!claimed.isEmpty() && !claimed.equalsIgnoreCase(isSupplement(domain) ? domain.substring(4) : domain)) {
            throw new InputException(
                    source, line, variable + " is " + Variables.quoted(claimed) + ", but the dataset is " + domain);
        }
        if (record.subject().isEmpty() && needsSubject(domain)) {
            throw new InputException(source, line, "USUBJID is empty, so the record belongs to no subject");
        }
    }

    /** LBCH is a part of LB, and SUPPLBCH of SUPPLB. */
    static String unsplit(String name, List<String> variables) {
        if (isSupplement(name)) {
            return name.length() > 6 && !name.equals(ALL_SUPPLEMENTS) && OF_SUBJECTS.contains(name.substring(4, 6))
                    ? name.substring(0, 6)
                    : name;
        }
        String parent = name.substring(0, 2);
        return !parent.equals("AD") && variables.stream().anyMatch(List.of(parent + "SEQ", parent + "TESTCD")::contains)
                ? parent
                : name;
    }

    /** What tells the record from the subject's others in the domain; empty where the record does not say. */
    public static Optional<String> address(String domain, Values values) {
        String address;
        if (domain.equals("DM")) {
            return Optional.of("");
        } else if (isSupplement(domain)) {
            address = values.get("QNAM").isEmpty()
                    ? ""
                    : values.get("IDVAR") + "=" + values.get("IDVARVAL") + " " + values.get("QNAM");
        } else if (domain.equals("TS")) {
            address = (values.get("TSPARMCD") + " " + values.get("TSSEQ")).strip();
        } else {
            address = values.get(addressedBy(domain));
        }
        return address.isEmpty() || address.length() > Limits.IDENTIFIER_CHARACTERS
                ? Optional.empty()
                : Optional.of(address.toUpperCase(Locale.ROOT));
    }

    /** The variable without which a record has no address. */
    public static String addressedBy(String domain) {
        if (isSupplement(domain)) {
            return "QNAM";
        }
        return domain.equals("SV") ? "VISITNUM" : domain + "SEQ";
    }
}
