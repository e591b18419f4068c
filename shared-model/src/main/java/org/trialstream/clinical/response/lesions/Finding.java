package org.trialstream.clinical.response.lesions;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.plan.response.LesionSettings;
import org.trialstream.sdtm.SdtmRecord;

/**
 * What one evaluation found of one lesion.
 *
 * @param size in millimetres: the short axis of a node, else the longest diameter
 * @param method in capitals; empty where none is recorded
 */
public record Finding(Optional<BigDecimal> size, State state, String method, List<SdtmRecord> records) {

    /** In the order in which one outweighs another among the parts of a lesion. */
    public enum State {
        ABSENT,
        EQUIVOCAL,
        PRESENT,
        /** Excised or irradiated. */
        TREATED,
        NOT_ASSESSED,
        UNEQUIVOCAL,
        /** Larger than at the evaluation before. */
        INCREASED;

        boolean isProgression() {
            return this == UNEQUIVOCAL || this == INCREASED;
        }
    }

    static final Finding NONE = new Finding(Optional.empty(), State.NOT_ASSESSED, "", List.of());

    /** A lesion that split is the sum of its parts, and unmeasured if one of them is. */
    Finding plus(Finding part) {
        return new Finding(
                size.flatMap(own -> part.size.map(own::add)),
                state.compareTo(part.state) >= 0 ? state : part.state,
                method.isEmpty() ? part.method : method,
                Stream.concat(records.stream(), part.records.stream()).toList());
    }

    boolean isComparableWith(Finding baseline, LesionSettings settings) {
        return method.isEmpty()
                || baseline.method.isEmpty()
                || method.equals(baseline.method)
                || settings.sameMethods().stream()
                        .anyMatch(group -> group.stream().anyMatch(method::equalsIgnoreCase)
                                && group.stream().anyMatch(baseline.method::equalsIgnoreCase));
    }
}
