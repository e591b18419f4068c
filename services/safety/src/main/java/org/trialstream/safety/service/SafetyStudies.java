package org.trialstream.safety.service;

import jakarta.enterprise.context.ApplicationScoped;
import org.trialstream.runtime.projection.ProjectedStudies;

@ApplicationScoped
public class SafetyStudies implements ProjectedStudies<SafetyStudy> {}
