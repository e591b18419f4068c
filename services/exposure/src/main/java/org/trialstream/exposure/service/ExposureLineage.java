package org.trialstream.exposure.service;

import jakarta.enterprise.inject.Any;
import jakarta.ws.rs.Path;
import org.trialstream.runtime.loop.LineageRoutes;

@Path("/exposure/v1/studies/{study}/lineage")
public class ExposureLineage extends LineageRoutes {
    ExposureLineage(@Any ExposureLoop loop) {
        super(loop);
    }
}
