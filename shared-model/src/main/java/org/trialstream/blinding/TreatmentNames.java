package org.trialstream.blinding;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialstream.plan.Plan;

/** Finds the names of a study's arms and drugs in text. */
final class TreatmentNames {
    static final String HIDDEN = "[blinded]";
    private static final int SHORTEST_WORD = 3;

    private final SortedSet<String> lowerCase = new TreeSet<>();
    private final Pattern pattern;

    TreatmentNames(List<Plan> plans) {
        var forms = new ArrayList<>(List.of("(?!)"));
        for (Plan plan : plans) {
            // "Control" and "Active" are plain words too, so within a text an arm counts as the plan spells it.
            plan.arms()
                    .forEach(arm -> forms.add(
                            form(arm, Pattern.quote(arm) + "|" + Pattern.quote(arm.toUpperCase(Locale.ROOT)))));
            Stream.concat(plan.drugNames().stream(), plan.timeline().placeboTerms().stream())
                    .forEach(drug -> forms.add(form(drug, "(?iu:" + Pattern.quote(drug) + ")")));
        }
        pattern = Pattern.compile(String.join("|", forms));
    }

    boolean areIn(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (String name : lowerCase) {
            if (lower.contains(name)) {
                return lowerCase.contains(lower) || pattern.matcher(text).find();
            }
        }
        return false;
    }

    /** All of the text goes, since the words around a name may tell which it was. */
    String mask(String text) {
        return areIn(text) ? HIDDEN : text;
    }

    @Override
    public String toString() {
        return lowerCase.toString();
    }

    private String form(String name, String spellings) {
        lowerCase.add(name.toLowerCase(Locale.ROOT));
        return (name.length() < SHORTEST_WORD ? "(?i:arm|group) " : "(?<![\\p{L}\\d])") + "(?:" + spellings
                + ")(?![\\p{L}\\d])";
    }
}
