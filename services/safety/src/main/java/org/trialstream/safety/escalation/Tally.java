package org.trialstream.safety.escalation;

import java.util.List;
import java.util.function.Predicate;

/** Subjects, and those of them with a DLT. */
public record Tally(int subjects, int dlts) {
    static Tally of(List<Participant> all, int level, Predicate<Participant> counted, Predicate<Participant> toxic) {
        int subjects = 0;
        int dlts = 0;
        for (Participant one : all) {
            if (one.level() == level && counted.test(one)) {
                subjects++;
                dlts += toxic.test(one) ? 1 : 0;
            }
        }
        return new Tally(subjects, dlts);
    }

    public double rate() {
        return (double) dlts / subjects;
    }

    public String words() {
        return dlts + " of " + subjects + " with a DLT";
    }
}
