package org.trialstream.survival.comparisons;

import java.util.stream.Collectors;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Strata;
import org.trialstream.plan.Variable;
import org.trialstream.survival.endpoints.Outcome;

/** An outcome with the subject's stratum, which is empty text in a plan without strata. */
public record Stratified(Outcome outcome, String stratum) {
    private static final Derivation<String> STRATUM = subject -> subject.plan().strata().stream()
            .map(variable -> level(subject, variable))
            .collect(Collectors.joining("\n"));

    public static Stratified of(Subject subject, Outcome outcome) {
        return new Stratified(outcome, subject.get(STRATUM));
    }

    private static String level(Subject subject, Variable variable) {
        String level = Strata.level(subject, variable);
        if (level.isEmpty() && subject.plan().comparesArms()) {
            subject.report(DataIssue.of(
                    "stratum-missing",
                    "The stratification variable " + variable + " is empty.",
                    "Times to event are compared with the missing value as a level of its own."));
        }
        return level;
    }
}
