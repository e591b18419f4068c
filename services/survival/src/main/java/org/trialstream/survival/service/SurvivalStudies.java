package org.trialstream.survival.service;

import jakarta.enterprise.context.ApplicationScoped;
import org.trialstream.runtime.projection.ProjectedStudies;

@ApplicationScoped
public class SurvivalStudies implements ProjectedStudies<SurvivalStudy> {}
