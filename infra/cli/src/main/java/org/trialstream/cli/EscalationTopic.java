package org.trialstream.cli;

import java.util.concurrent.atomic.AtomicInteger;
import org.trialstream.plan.Plan;
import org.trialstream.safety.escalation.EscalationReport;

/** The dose escalations: their decision tables or prior, and their operating characteristics. */
final class EscalationTopic implements DesignTopic {
    @Override
    public String planKey() {
        return "doseFinding.escalations";
    }

    @Override
    public boolean isIn(Plan plan) {
        return !EscalationReport.of(plan).isEmpty();
    }

    @Override
    public void print(Plan plan, Request request) {
        for (EscalationReport report : EscalationReport.of(plan)) {
            request.print(report.calculated());
            if (request.trials() > 0) {
                var bar = new ProgressBar("Simulating", report.runs() * request.trials(), request.err());
                var done = new AtomicInteger();
                request.print(
                        report.simulated(request.trials(), request.seed(), () -> bar.accept(done.incrementAndGet())));
            }
        }
    }
}
