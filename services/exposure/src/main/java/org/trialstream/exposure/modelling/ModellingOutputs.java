package org.trialstream.exposure.modelling;

import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.ExposureSettings;

/** The dataset for population PK and PK/PD models. */
public final class ModellingOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.EXPOSURE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        return plan.exposure().asksFor(ExposureSettings.Topic.PHARMACOKINETICS)
                ? List.of(ModellingDataset.of(plan).slow())
                : List.of();
    }
}
