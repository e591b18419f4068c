package org.trialstream.clinical.dlt;

import java.util.Optional;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.PerProtocol;
import org.trialstream.plan.dosefinding.DltSettings;

/** The DLT-evaluable set. It is empty under a plan without dose finding. */
public final class DltEvaluable {
    /** Why a treated subject is not in the set, or not yet. */
    public static final Derivation<Optional<String>> EXCLUSION = DltEvaluable::exclusion;

    public static final Population SET = AnalysisSets.SAFETY.where(
            "DLT-evaluable set",
            subject -> DoseLevel.takesPart(subject) && subject.get(EXCLUSION).isEmpty());

    private DltEvaluable() {}

    private static Optional<String> exclusion(Subject subject) {
        DltSettings.Evaluable rule = DltWindow.settings(subject).evaluable();
        DltWindow window = subject.get(DltWindow.OF);
        if (rule.eligible() && !subject.records("IE").isEmpty()) {
            return Optional.of("Not eligible");
        } else if (rule.perProtocol() && !PerProtocol.SET.contains(subject)) {
            return Optional.of("Not in the per-protocol set");
        }
        Optional<String> lacking = rule.everyDrug()
                ? subject.get(WindowDoses.OF).stream()
                        .filter(doses -> doses.sources().isEmpty())
                        .map(doses -> "Did not receive " + doses.drug())
                        .findFirst()
                : Optional.empty();
        if (lacking.isPresent() || !window.dlts().isEmpty()) {
            return lacking;
        } else if (rule.dltOrWindow() && !window.isComplete()) {
            return Optional.of("No DLT, and the window is not complete");
        } else if (rule.dltOrDosesPercent().isPresent()
                && !WindowDoses.withUnusableCount(subject).isEmpty()) {
            return Optional.of("No DLT, and the number of doses missed in the window is not known");
        }
        return rule.dltOrDosesPercent()
                .flatMap(percent -> subject.get(WindowDoses.OF).stream()
                        .filter(doses -> 100 * doses.given() < (double) percent * doses.planned() - 1e-9)
                        .map(doses -> "No DLT, and under " + percent + "% of the planned doses of " + doses.drug())
                        .findFirst());
    }
}
