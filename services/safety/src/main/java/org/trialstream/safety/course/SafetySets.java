package org.trialstream.safety.course;

import org.trialstream.analysis.Population;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.plan.safety.Subjects;

/** The subjects of safety outputs. */
public final class SafetySets {
    /** For listings and datasets that also show subjects who were never dosed. */
    public static final Population ENROLLED =
            new Population(AnalysisSets.ENROLLED.title(), AnalysisSets.ENROLLED_AS_TREATED.membership());

    private SafetySets() {}

    public static Population of(Subjects subjects) {
        return subjects == Subjects.TREATED ? AnalysisSets.SAFETY : ENROLLED;
    }
}
