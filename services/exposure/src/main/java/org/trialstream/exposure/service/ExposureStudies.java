package org.trialstream.exposure.service;

import jakarta.enterprise.context.ApplicationScoped;
import org.trialstream.runtime.projection.ProjectedStudies;

@ApplicationScoped
public class ExposureStudies implements ProjectedStudies<ExposureStudy> {}
