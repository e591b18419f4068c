package org.trialstream.analysis;

/** @param arm the subject's arm in the table's analysis set; empty where it is none of the plan's */
public record SubjectFact<F>(String subject, String arm, Fact<F> fact) {
    public F value() {
        return fact.value();
    }
}
