package org.trialstream.safety.vitals;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.safety.Words;
import org.trialstream.safety.findings.FindingOutputs;
import org.trialstream.safety.findings.FindingRows;
import org.trialstream.safety.findings.View;

/** ADVS, and the outputs that the plan declares for vital signs, echocardiograms, performance status and examinations. */
public final class VitalOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.SAFETY;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        var outputs = new ArrayList<Output<?>>();
        for (Assessment assessment : Assessment.values()) {
            View.of(assessment.settings(plan).tables(), table -> assessment)
                    .forEach(view -> outputs.add(FindingOutputs.dated(plan, view, FindingOutputs.of(view, false))));
        }
        outputs.add(FindingRows.dataset(
                "advs", "Vital signs analysis dataset", "VS", Assessment.VITALS, new Words(List.of())));
        return outputs;
    }
}
