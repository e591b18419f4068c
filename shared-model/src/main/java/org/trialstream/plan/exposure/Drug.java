package org.trialstream.plan.exposure;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.trialstream.plan.binding.InvalidSetting;

/**
 * A study drug and its planned dosing.
 *
 * @param name the drug as EX.EXTRT names it
 * @param dose planned for each interval of {@code everyDays}, in {@code unit}
 * @param doseByArm the planned dose in the arms where it differs from {@code dose}
 */
public record Drug(
        String name,
        Optional<BigDecimal> dose,
        Optional<String> unit,
        Optional<Integer> everyDays,
        Map<String, BigDecimal> doseByArm) {
    public Drug {
        InvalidSetting.require(!name.isBlank(), "name", "cannot be empty");
        InvalidSetting.require(dose.map(amount -> amount.signum() >= 0).orElse(true), "dose", "cannot be negative");
        InvalidSetting.require(
                doseByArm.values().stream().allMatch(amount -> amount.signum() >= 0),
                "doseByArm",
                "a dose cannot be negative");
        InvalidSetting.require(everyDays.orElse(1) > 0, "everyDays", "must be at least 1");
    }

    public Optional<BigDecimal> plannedDose(String arm) {
        return doseByArm.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(arm))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> dose);
    }
}
