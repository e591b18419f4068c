package org.trialstream.plan.exposure;

import java.util.List;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.InvalidSetting;

/** The names, in EX or SUPPEX, of what dosing pages collect and SDTM has no standard variable for. */
public record DoseVariables(
        @Default("EXPDOSE") String prescribedDose,
        @Default("EXPDOSU") String prescribedUnit,
        @Default("EXMISS") String missedDoses,
        @Default("EXADJ") String reason,
        @Default("EXDLYRS") String delayReason,
        @Default("EXRATE") String rate,
        @Default("EXRATEU") String rateUnit,
        @Default("EXRATRED") String rateReduced,
        @Default("EXRATRS") String rateReason,
        @Default("EXINTRP") String interrupted,
        @Default("EXINTRS") String interruptionReason) {
    public DoseVariables {
        for (String name : List.of(
                prescribedDose,
                prescribedUnit,
                missedDoses,
                reason,
                delayReason,
                rate,
                rateUnit,
                rateReduced,
                rateReason,
                interrupted,
                interruptionReason)) {
            InvalidSetting.require(
                    name.matches("[A-Z_][A-Z0-9_]*"),
                    "",
                    "'" + name + "' is not a variable's name in capitals, such as EXADJ");
        }
    }
}
