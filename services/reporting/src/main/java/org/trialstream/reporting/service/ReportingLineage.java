package org.trialstream.reporting.service;

import jakarta.enterprise.inject.Any;
import jakarta.ws.rs.Path;
import org.trialstream.runtime.loop.LineageRoutes;

@Path("/reporting/v1/studies/{study}/lineage")
public class ReportingLineage extends LineageRoutes {
    ReportingLineage(@Any ReportingLoop loop) {
        super(loop);
    }
}
