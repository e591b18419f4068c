package org.trialstream.safety.service;

import jakarta.enterprise.inject.Any;
import jakarta.ws.rs.Path;
import org.trialstream.runtime.loop.LineageRoutes;

@Path("/safety/v1/studies/{study}/lineage")
public class SafetyLineage extends LineageRoutes {
    SafetyLineage(@Any SafetyLoop loop) {
        super(loop);
    }
}
