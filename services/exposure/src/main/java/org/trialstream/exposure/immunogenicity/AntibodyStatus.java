package org.trialstream.exposure.immunogenicity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timing;
import org.trialstream.exposure.immunogenicity.AntibodySample.Assay;
import org.trialstream.exposure.immunogenicity.AntibodySample.Result;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.AntibodySettings;

/**
 * A subject's antibodies of one kind against one drug.
 *
 * @param boosted unknown where titers are lacking
 * @param onsetDay of the first positive sample after dosing, counting the drug's first dose as day 1
 */
record AntibodyStatus(
        String drug,
        Assay assay,
        Result baseline,
        Result postDose,
        Result anyTime,
        Result induced,
        Result boosted,
        Quantity peakTiter,
        Quantity onsetDay,
        Quantity durationDays) {
    static final Rule RULE = new Rule(
            "ada.status",
            "Baseline is the last result before dosing. Induced: positive after dosing, and not at baseline. Boosted: positive at baseline, with a later titer that is the plan's multiple of it or more.");

    static final Derivation<List<Fact<AntibodyStatus>>> ALL = subject -> subject.get(AntibodySample.ALL).stream()
            .collect(Collectors.groupingBy(
                    sample -> sample.drug() + " " + sample.assay(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(samples -> new Fact<>(
                    of(subject, samples),
                    RULE,
                    samples.stream()
                            .flatMap(sample -> sample.records().stream())
                            .toList()))
            .toList();

    static Optional<AntibodySample> baseline(Subject subject, String drug, Assay assay) {
        return subject.get(AntibodySample.ALL).stream()
                .filter(sample -> sample.drug().equals(drug)
                        && sample.assay() == assay
                        && sample.phase() == Timing.Phase.PRE_DOSE
                        && sample.result() != Result.UNKNOWN)
                .reduce((one, next) -> next);
    }

    private static AntibodyStatus of(Subject subject, List<AntibodySample> samples) {
        AntibodySample any = samples.get(0);
        Optional<AntibodySample> baseline = baseline(subject, any.drug(), any.assay());
        Result before = baseline.map(AntibodySample::result).orElse(Result.UNKNOWN);
        List<AntibodySample> later = samples.stream()
                .filter(sample -> sample.phase() == Timing.Phase.POST_DOSE)
                .toList();
        Result after = strongest(later);
        List<AntibodySample> positive =
                later.stream().filter(AntibodySample::isPositive).toList();
        Quantity peak = Quantity.of(
                positive.stream()
                        .map(AntibodySample::titer)
                        .filter(Quantity::isKnown)
                        .mapToDouble(Quantity::number)
                        .max()
                        .orElse(Double.NaN),
                "No titer after dosing.");
        Result boosted = before == Result.POSITIVE ? after : Result.UNKNOWN;
        if (boosted == Result.POSITIVE) {
            AntibodySettings rules = subject.plan().exposure().immunogenicity();
            Quantity fold = peak.with(baseline.orElseThrow().titer(), (now, then) -> switch (rules.titerScale()) {
                case LINEAR -> now / then;
                case LOG2 -> Math.pow(2, now - then);
                case LOG10 -> Math.pow(10, now - then);
            });
            Result otherwise = fold.isKnown() ? Result.NEGATIVE : Result.UNKNOWN;
            boosted = fold.isAtLeast(rules.boostedFold()) ? Result.POSITIVE : otherwise;
        }
        boolean dated = !positive.isEmpty()
                && positive.stream().allMatch(sample -> sample.day().isPresent());
        Quantity undated = Quantity.missing("No positive sample after dosing, or one with no complete date.");
        return new AntibodyStatus(
                any.drug(),
                any.assay(),
                before,
                after,
                strongest(samples),
                before == Result.POSITIVE ? Result.UNKNOWN : after,
                boosted,
                peak,
                dated ? Quantity.of(positive.get(0).day().orElseThrow()) : undated,
                dated
                        ? Quantity.of(Days.spanning(
                                positive.get(0).timing().day().orElseThrow(),
                                positive.get(positive.size() - 1).timing().day().orElseThrow()))
                        : undated);
    }

    /** Induced or boosted. Unknown for a subject who can be judged for neither. */
    Result emergent() {
        return induced == Result.UNKNOWN ? boosted : induced;
    }

    String section() {
        return drug + ": " + assay;
    }

    private static Result strongest(List<AntibodySample> samples) {
        return samples.stream()
                .map(AntibodySample::result)
                .max(Comparator.naturalOrder())
                .orElse(Result.UNKNOWN);
    }
}
