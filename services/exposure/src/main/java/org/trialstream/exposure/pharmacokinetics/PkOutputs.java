package org.trialstream.exposure.pharmacokinetics;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.ExposureSettings;
import org.trialstream.plan.exposure.PkSettings;

/** Concentrations and non-compartmental parameters. */
public final class PkOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.EXPOSURE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        if (!plan.exposure().asksFor(ExposureSettings.Topic.PHARMACOKINETICS)) {
            return List.of();
        }
        PkSettings rules = plan.exposure().pharmacokinetics();
        var outputs = new ArrayList<>(ConcentrationOutputs.of(rules));
        outputs.add(ParameterOutputs.table(rules));
        outputs.add(ParameterOutputs.proportionality(rules));
        outputs.addAll(PkDatasets.of(rules));
        return outputs;
    }
}
