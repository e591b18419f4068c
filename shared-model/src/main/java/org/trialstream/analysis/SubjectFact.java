package org.trialstream.analysis;

/**
 * @param arm the subject's arm in the table's analysis set; empty where it is none of the plan's
 * @param value the fact's, held here too because summaries spend their time fetching it
 */
public record SubjectFact<F>(String subject, String arm, Fact<F> fact, F value) {
    public SubjectFact(String subject, String arm, Fact<F> fact) {
        this(subject, arm, fact, fact.value());
    }
}
