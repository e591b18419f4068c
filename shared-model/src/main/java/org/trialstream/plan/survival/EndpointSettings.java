package org.trialstream.plan.survival;

import java.util.List;
import java.util.Optional;
import org.trialstream.plan.binding.InvalidSetting;
import org.trialstream.plan.binding.Scalars;

/**
 * An endpoint as the plan writes it. What it leaves out comes from the endpoint that it is {@code like}, else from
 * its kind. See {@link Endpoint} for the keys.
 */
public record EndpointSettings(
        Optional<Endpoint.Kind> kind,
        Optional<String> like,
        Optional<String> title,
        Optional<String> paramcd,
        Optional<Endpoint.AnalysisSet> set,
        Optional<Endpoint.Subset> subjects,
        Optional<Endpoint.Origin> from,
        Optional<Endpoint.CensorAt> censorAt,
        Optional<List<CensoringRule>> censoring,
        Optional<Endpoint.Maintenance> maintenance,
        Optional<List<Double>> rateMonths,
        Optional<List<Double>> rateWeeks,
        Optional<Endpoint.Comparison> comparison,
        List<Endpoint.Extra> extras) {

    public EndpointSettings {
        rateMonths.ifPresent(months -> SurvivalSettings.requireTimes(months, "rateMonths"));
        rateWeeks.ifPresent(weeks -> SurvivalSettings.requireTimes(weeks, "rateWeeks"));
        InvalidSetting.require(
                paramcd.orElse("A").matches("[A-Z][A-Z0-9_]{0,7}"),
                "paramcd",
                "must be up to 8 capitals, digits and underscores");
        InvalidSetting.requireDistinct(extras.stream().map(Scalars::spelling).toList(), "extras");
        censoring.ifPresent(rules -> InvalidSetting.requireDistinct(
                rules.stream().map(rule -> Scalars.spelling(rule.rule())).toList(), "censoring"));
    }
}
