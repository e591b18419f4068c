package org.trialstream.ingestion.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.sdtm.Values;

/** The --SEQ values that a transfer moved, so that supplemental qualifiers can follow their parents. */
public final class Renumbering {
    private record Sequence(String domain, String subject, String sequence) {}

    private final Map<Sequence, String> moved = new HashMap<>();
    private final Set<Sequence> taken = new HashSet<>();

    public void note(Difference difference) {
        if (difference instanceof Difference.Renumbered renumbered) {
            note(renumbered.before(), renumbered.values());
        } else if (difference instanceof Difference.Edited edited) {
            note(edited.before(), edited.record().values());
        }
    }

    public Set<String> subjects(String domain) {
        return moved.keySet().stream()
                .filter(number -> number.domain().equals(domain))
                .map(Sequence::subject)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public UnaryOperator<Values> relinking(String supplement) {
        if (!Domains.isSupplement(supplement)) {
            return UnaryOperator.identity();
        }
        String parent = supplement.substring(4);
        return qualifier -> {
            var number = new Sequence(parent, qualifier.get("USUBJID"), qualifier.get("IDVARVAL"));
            // The qualifier of a deleted record must not pass to the one that took its number.
            String now = moved.getOrDefault(
                    number, taken.contains(number) ? "deleted " + number.sequence() : number.sequence());
            return qualifier.get("IDVAR").equalsIgnoreCase(parent + "SEQ")
                    ? qualifier.with("IDVARVAL", now)
                    : qualifier;
        };
    }

    private void note(StoredRecord before, Values after) {
        String variable = before.domain() + "SEQ";
        if (!before.values().get(variable).equals(after.get(variable))) {
            taken.add(new Sequence(before.domain(), before.subject(), after.get(variable)));
            moved.put(
                    new Sequence(
                            before.domain(), before.subject(), before.values().get(variable)),
                    after.get(variable));
        }
    }
}
