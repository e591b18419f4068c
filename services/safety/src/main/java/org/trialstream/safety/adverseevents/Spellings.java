package org.trialstream.safety.adverseevents;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trialstream.analysis.StudyValue;
import org.trialstream.clinical.AnalysisSets;

/**
 * One spelling for each term and organ class that the study writes in several letter cases, so that no count is split.
 *
 * @param chosen by the name in capitals. It holds only names with several spellings, so a new term does not change it.
 */
record Spellings(Map<String, String> chosen) {
    static StudyValue<String, Spellings> ofStudy() {
        return new StudyValue<>(
                AnalysisSets.ENROLLED,
                subject -> subject.get(AdverseEvent.ALL).stream()
                        .flatMap(event -> Stream.of(event.fact(event.organClass()), event.fact(event.term())))
                        .toList(),
                section -> {
                    var first = new HashMap<String, String>();
                    var chosen = new HashMap<String, String>();
                    for (String name :
                            new TreeSet<>(new HashSet<>(section.total().values()))) {
                        if (first.put(name.toUpperCase(Locale.ROOT), name) != null) {
                            chosen.put(name.toUpperCase(Locale.ROOT), name);
                        }
                    }
                    return new Spellings(Map.copyOf(chosen));
                });
    }

    String of(String name) {
        return chosen.isEmpty() ? name : chosen.getOrDefault(name.toUpperCase(Locale.ROOT), name);
    }
}
