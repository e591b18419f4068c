package org.trialstream.cli;

import org.trialstream.plan.Plan;
import org.trialstream.survival.design.DesignReport;
import org.trialstream.survival.design.SurvivalDesign;

/** The group-sequential design of a time to event. */
final class SurvivalTopic implements DesignTopic {
    @Override
    public String planKey() {
        return "survival.monitoring";
    }

    @Override
    public boolean isIn(Plan plan) {
        return plan.survival().monitoring().isPresent();
    }

    @Override
    public void print(Plan plan, Request request) {
        SurvivalDesign design = SurvivalDesign.of(plan).orElseThrow();
        request.print(DesignReport.calculated(design));
        if (request.trials() > 0) {
            design.simulate(
                            request.trials(),
                            request.seed(),
                            new ProgressBar("Simulating", 2 * request.trials(), request.err()))
                    .ifPresent(result -> request.print(DesignReport.simulated(design, result, request.seed())));
        }
    }
}
