package org.trialstream.analysis;

import java.util.List;
import java.util.Set;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Variable;
import org.trialstream.sdtm.SdtmRecord;

/** What a derivation can see. Whatever it reads here is noted, so it never has to declare its inputs. */
public interface Subject {
    String id();

    Plan plan();

    /** In order of --SEQ, as they stood at the cut-off, with their supplemental qualifiers merged in. */
    List<SdtmRecord> records(String domain);

    /** The domains in which the subject has records. */
    Set<String> domains();

    /** Whether any subject has a record in the domain, before or after the cut-off. It tells "not collected" from "missing". */
    boolean isSentInStudy(String domain);

    <T> T get(Derivation<T> derivation);

    /** The output must have declared that it {@link Output#needs} the value. */
    <R> R input(StudyValue<?, R> value);

    void report(DataIssue issue);

    /** The first value of the variable among the subject's records, or empty text. */
    default String value(Variable variable) {
        return records(variable.domain()).stream()
                .map(record -> record.text(variable.name()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
