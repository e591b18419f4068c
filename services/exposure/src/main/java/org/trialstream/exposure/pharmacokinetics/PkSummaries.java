package org.trialstream.exposure.pharmacokinetics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Descriptive;

/** What the tables and figures of pharmacokinetics have in common. */
final class PkSummaries {
    static final String BLQ =
            "Values below the limit of quantification are taken as zero. They are left out of geometric statistics and of logarithmic plots.";

    enum Detail {
        RANGE,
        ARITHMETIC,
        GEOMETRIC
    }

    private PkSummaries() {}

    /** Doses are not pooled, so there is a total only where some subject has no arm. */
    static <F> List<Group<F>> doseGroups(Section<F> section) {
        int inArms = section.arms().stream().mapToInt(arm -> arm.facts().size()).sum();
        return inArms < section.total().facts().size() ? section.groups() : section.arms();
    }

    static String section(String analyte, Occasion occasion) {
        return analyte + ": " + occasion.label();
    }

    static double rank(Plan plan, String analyte, Occasion occasion) {
        int drug = plan.drugNames().indexOf(analyte);
        return 1e9 * (drug < 0 ? plan.drugs().size() : drug) + occasion.rank();
    }

    static <F> double[] known(Group<F> group, Function<F, Quantity> value) {
        return group.facts().stream()
                .map(fact -> value.apply(fact.value()))
                .filter(Quantity::isKnown)
                .mapToDouble(Quantity::number)
                .toArray();
    }

    /** Why no statistics are shown, if so. */
    static Optional<String> suppression(int known, int all, double mostMissingPercent, int fewest) {
        if (100.0 * (all - known) > mostMissingPercent * all) {
            return Optional.of("Over " + Numbers.text(mostMissingPercent) + "% of the values are missing.");
        }
        return known < fewest
                ? Optional.of(known == 0 ? "No values." : "Fewer than " + fewest + " values.")
                : Optional.empty();
    }

    static void describe(Cells.Place place, double[] values, Detail detail, Optional<String> suppression) {
        var sample = Descriptive.of(suppression.isPresent() ? new double[0] : values);
        String reason = suppression.orElse("It cannot be worked out from these " + values.length + " value(s).");
        place.put("n", values.length);
        if (detail != Detail.RANGE) {
            place.put("mean", sample.mean(), reason)
                    .put("sd", sample.sd(), reason)
                    .put("cv", sample.cv(), reason);
        }
        place.put("median", sample.median(), reason)
                .put("min", sample.min(), reason)
                .put("max", sample.max(), reason);
        if (detail == Detail.GEOMETRIC && suppression.isPresent()) {
            place.notEstimable(reason, "geometric-mean", "geometric-lower", "geometric-upper", "geometric-cv");
        } else if (detail == Detail.GEOMETRIC) {
            Geometric.of(values).write(place);
        }
    }

    /** Enough for three significant digits of the smallest value above zero. */
    static int decimals(double[] values) {
        return Arrays.stream(values).filter(value -> value > 0).min().stream()
                .mapToInt(least -> (int) Math.max(0, Math.min(8, 2 - Math.floor(Math.log10(least)))))
                .sum();
    }
}
