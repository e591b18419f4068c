package org.trialstream.survival.service;

import jakarta.enterprise.inject.Any;
import jakarta.ws.rs.Path;
import org.trialstream.runtime.loop.LineageRoutes;

@Path("/survival/v1/studies/{study}/lineage")
public class SurvivalLineage extends LineageRoutes {
    SurvivalLineage(@Any SurvivalLoop loop) {
        super(loop);
    }
}
