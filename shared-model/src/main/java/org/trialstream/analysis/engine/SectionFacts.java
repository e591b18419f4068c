package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.SubjectFact;

/** One section's facts in order of subject. They stay in one list, since summarising reads them far more than it changes them. */
final class SectionFacts<F> {
    private final List<SubjectFact<F>> facts = new ArrayList<>();

    List<SubjectFact<F>> all() {
        return facts;
    }

    /** Returns whether a summary could tell the difference. */
    boolean replace(String subject, List<SubjectFact<F>> own) {
        int from = start(subject);
        int to = from;
        while (to < facts.size() && facts.get(to).subject().equals(subject)) {
            to++;
        }
        List<SubjectFact<F>> earlier = facts.subList(from, to);
        boolean alike = Contribution.summariseAlike(earlier, own);
        earlier.clear();
        facts.addAll(from, own);
        return !alike;
    }

    private int start(String subject) {
        int low = 0;
        int high = facts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (facts.get(middle).subject().compareTo(subject) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
