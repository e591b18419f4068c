package org.trialstream.clinical.response.lesions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trialstream.plan.response.LesionSettings;
import org.trialstream.sdtm.Numbers;

/**
 * A sum of diameters at one time point, in millimetres. Thresholds are tested in exact arithmetic.
 *
 * @param sum of the lesions that were measured; empty where none was
 * @param gaps why the sum is not comparable with baseline; empty where it is
 * @param nadir the least earlier complete sum, baseline included
 */
public record Burden(Optional<BigDecimal> sum, List<String> gaps, BigDecimal baseline, BigDecimal nadir) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public boolean isComplete() {
        return gaps.isEmpty() && sum.isPresent();
    }

    public OptionalDouble percentFromBaseline() {
        return percentFrom(baseline);
    }

    /** Empty for a nadir of zero. */
    public OptionalDouble percentFromNadir() {
        return percentFrom(nadir);
    }

    /** An incomplete sum can only be too low, so it can show progression. */
    boolean showsProgression(LesionSettings settings) {
        return sum.map(size -> size.subtract(nadir))
                .filter(rise -> rise.signum() > 0
                        && rise.compareTo(settings.progressionMm()) >= 0
                        && rise.multiply(HUNDRED).compareTo(nadir.multiply(settings.progressionPercent())) >= 0)
                .isPresent();
    }

    boolean showsResponse(LesionSettings settings) {
        return sum.filter(size -> baseline.subtract(size)
                                .multiply(HUNDRED)
                                .compareTo(baseline.multiply(settings.responsePercent()))
                        >= 0)
                .isPresent();
    }

    BigDecimal nextNadir() {
        return isComplete() ? nadir.min(sum.orElseThrow()) : nadir;
    }

    String describe() {
        String figures = sum.map(size -> "sum " + Numbers.text(size) + " mm, " + change(size, baseline, "baseline")
                        + ", " + change(size, nadir, "nadir"))
                .orElse("no sum");
        return gaps.isEmpty() ? figures : figures + "; " + String.join(", ", gaps);
    }

    private static String change(BigDecimal size, BigDecimal reference, String name) {
        BigDecimal change = size.subtract(reference);
        String sign = change.signum() > 0 ? "+" : "";
        // Cut, not rounded, so that -29.99% never reads as -30%.
        String percent = reference.signum() == 0
                ? ""
                : " (" + sign + Numbers.text(change.multiply(HUNDRED).divide(reference, 2, RoundingMode.DOWN)) + "%)";
        return sign + Numbers.text(change) + " mm" + percent + " from the " + name + " of " + Numbers.text(reference)
                + " mm";
    }

    private OptionalDouble percentFrom(BigDecimal reference) {
        return sum.isEmpty() || reference.signum() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(sum.get()
                        .subtract(reference)
                        .multiply(HUNDRED)
                        .divide(reference, MathContext.DECIMAL128)
                        .doubleValue());
    }
}
