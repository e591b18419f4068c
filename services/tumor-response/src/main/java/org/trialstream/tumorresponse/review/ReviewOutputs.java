package org.trialstream.tumorresponse.review;

import java.util.ArrayList;
import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Output;
import org.trialstream.clinical.response.Reading;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;

/** Sets one judgement against another: lesions against the reported response, and central review against the investigator. */
public final class ReviewOutputs implements Analysis {
    @Override
    public Service service() {
        return Service.TUMOR_RESPONSE;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        var outputs = new ArrayList<Output<?>>();
        if (plan.response().evaluators().size() > 1) {
            plan.response().criteria().forEach(criteria -> outputs.addAll(Concordance.tables(plan, criteria)));
        }
        Reading.all(plan).forEach(reading -> outputs.addAll(DerivedResponses.listings(plan, reading)));
        return outputs;
    }
}
