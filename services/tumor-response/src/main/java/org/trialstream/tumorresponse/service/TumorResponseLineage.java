package org.trialstream.tumorresponse.service;

import jakarta.enterprise.inject.Any;
import jakarta.ws.rs.Path;
import org.trialstream.runtime.loop.LineageRoutes;

@Path("/tumor-response/v1/studies/{study}/lineage")
public class TumorResponseLineage extends LineageRoutes {
    TumorResponseLineage(@Any TumorResponseLoop loop) {
        super(loop);
    }
}
