package org.trialstream.exposure.pharmacokinetics;

import org.trialstream.analysis.Population;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.exposure.PkSettings;

/** The analysis sets of pharmacokinetics. */
public final class PkSets {
    public static final Population CONCENTRATIONS = AnalysisSets.SAFETY.where("PK concentration set", subject -> {
        PkSettings rules = subject.plan().exposure().pharmacokinetics();
        return hasNoDeviation(subject)
                && subject.get(Samples.ALL).stream()
                        .anyMatch(sample -> sample.analysed()
                                && sample.result().value().isKnown()
                                && switch (rules.concentrationSet()) {
                                    case MEASURABLE_AFTER_DOSE ->
                                        sample.afterFirstDose()
                                                && !sample.result().belowLimit();
                                    case ANY_AFTER_DOSE ->
                                        sample.afterFirstDose() && Dosing.received(subject, sample.analyte());
                                    case MEASURABLE -> !sample.result().belowLimit();
                                    case ANY -> true;
                                });
    });

    public static final Population PARAMETERS = AnalysisSets.SAFETY.where(
            "PK parameter set",
            subject -> hasNoDeviation(subject)
                    && subject.records("DM").stream()
                            .noneMatch(
                                    subject.plan().exposure().pharmacokinetics().noParametersFor()::anyHolds)
                    && subject.get(Estimated.ALL).stream()
                            .anyMatch(fact -> fact.value().value().isKnown()));

    private PkSets() {}

    public static boolean hasMeasurableConcentration(Subject subject) {
        return subject.get(Samples.ALL).stream()
                .anyMatch(sample -> sample.analysed() && sample.result().value().number() > 0);
    }

    private static boolean hasNoDeviation(Subject subject) {
        return subject.records("DV").stream()
                .noneMatch(subject.plan().exposure().pharmacokinetics().deviations()::anyHolds);
    }
}
