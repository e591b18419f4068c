package org.trialstream.survival;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
import org.trialstream.clinical.response.MissingScans;
import org.trialstream.clinical.response.Reading;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.Endpoint;
import org.trialstream.survival.comparisons.AdjustedModel;
import org.trialstream.survival.comparisons.HazardChecks;
import org.trialstream.survival.comparisons.Subgroups;
import org.trialstream.survival.endpoints.Parameter;
import org.trialstream.survival.estimates.Curves;
import org.trialstream.survival.estimates.FollowUp;
import org.trialstream.survival.estimates.SubjectTimes;
import org.trialstream.survival.estimates.Summaries;
import org.trialstream.survival.monitoring.InterimMonitoring;

/** Every output of the plan's time-to-event endpoints. */
public final class SurvivalOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.SURVIVAL;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        List<Parameter> parameters = Parameter.all(plan);
        var outputs = new ArrayList<Output<?>>();
        var missing = new HashMap<Reading, MissingScans>();
        BiConsumer<Parameter, Output<?>> add = (parameter, output) -> outputs.add(
                parameter.endpoint().kind().endsAtProgression()
                        ? missing.computeIfAbsent(parameter.reading(), MissingScans::new)
                                .noteUnder(output)
                        : output);
        parameters.forEach(parameter -> outputs(parameter, plan).forEach(output -> add.accept(parameter, output)));
        plan.survival().monitoring().ifPresent(monitoring -> {
            Parameter monitored = parameters.stream()
                    .filter(parameter -> parameter.id().equals(monitoring.endpoint()))
                    .findFirst()
                    .orElseThrow();
            InterimMonitoring.outputs(plan, monitoring, parameters).forEach(output -> add.accept(monitored, output));
        });
        outputs.add(SubjectTimes.adtte(parameters));
        return outputs;
    }

    private static List<Output<?>> outputs(Parameter parameter, Plan plan) {
        var outputs = new ArrayList<Output<?>>();
        outputs.add(Summaries.kaplanMeier(
                parameter,
                plan,
                (section, comparison) -> InterimMonitoring.adjustedConfidence(parameter, section, comparison)));
        outputs.add(Curves.of(parameter));
        outputs.add(Summaries.reasons(parameter));
        parameter.endpoint().extras().forEach(extra -> outputs.addAll(extra(extra, parameter, plan)));
        outputs.add(SubjectTimes.listing(parameter));
        return outputs;
    }

    private static List<Output<?>> extra(Endpoint.Extra extra, Parameter parameter, Plan plan) {
        boolean controlled = plan.comparesArms();
        return switch (extra) {
            case DESCRIPTIVE -> List.of(Summaries.descriptive(parameter));
            case FOLLOW_UP -> FollowUp.extent(parameter, plan);
            case SCAN_TIMING -> List.of(FollowUp.scanTiming(parameter));
            case LAST_ASSESSMENT -> List.of(FollowUp.lastAssessment(parameter, plan));
            case RESTRICTED_MEAN -> List.of(HazardChecks.restrictedMean(parameter, plan));
            case COVARIATES -> controlled ? List.of(AdjustedModel.of(parameter, plan)) : List.of();
            case SUBGROUPS -> controlled ? List.of(Subgroups.of(parameter, plan)) : List.of();
            case PROPORTIONAL_HAZARDS ->
                controlled ? List.of(HazardChecks.proportionality(parameter, plan)) : List.of();
        };
    }
}
