package org.trialstream.exposure.pharmacokinetics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Subject;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.PkParameter;

/**
 * One parameter of one profile.
 *
 * @param dose of one administration, in the drug's unit
 * @param bias why the value is left out of statistics, or empty text
 */
public record Estimated(
        String analyte,
        Occasion occasion,
        PkParameter parameter,
        Quantity value,
        String unit,
        Quantity dose,
        Quantity plannedDose,
        String bias) {
    public static final Derivation<List<Fact<Estimated>>> ALL = Profiles::derive;

    /** The subject's earliest unbiased value. */
    public static Optional<Fact<Estimated>> first(Subject subject, String drug, PkParameter parameter) {
        return unbiased(subject, drug, parameter).findFirst();
    }

    /** In order of dose. */
    public static Stream<Fact<Estimated>> unbiased(Subject subject, String drug, PkParameter parameter) {
        return !PkSets.PARAMETERS.contains(subject)
                ? Stream.empty()
                : subject.get(ALL).stream()
                        .filter(fact -> fact.value().analyte.equals(drug)
                                && fact.value().parameter == parameter
                                && fact.value().isUsable());
    }

    boolean isUsable() {
        return value.isKnown() && bias.isEmpty();
    }
}
