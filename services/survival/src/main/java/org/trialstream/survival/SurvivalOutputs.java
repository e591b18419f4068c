package org.trialstream.survival;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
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
        for (Parameter parameter : parameters) {
            outputs.add(Summaries.kaplanMeier(
                    parameter,
                    plan,
                    (section, comparison) -> InterimMonitoring.adjustedConfidence(parameter, section, comparison)));
            outputs.add(Curves.of(parameter));
            outputs.add(Summaries.reasons(parameter));
            parameter.endpoint().extras().forEach(extra -> outputs.addAll(extra(extra, parameter, plan)));
            outputs.add(SubjectTimes.listing(parameter));
        }
        plan.survival()
                .monitoring()
                .ifPresent(monitoring -> outputs.addAll(InterimMonitoring.outputs(plan, monitoring, parameters)));
        outputs.add(SubjectTimes.adtte(parameters));
        return outputs;
    }

    private static List<Output<?>> extra(Endpoint.Extra extra, Parameter parameter, Plan plan) {
        boolean controlled = plan.control().isPresent()
                || plan.parts().stream().anyMatch(part -> part.control().isPresent());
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
