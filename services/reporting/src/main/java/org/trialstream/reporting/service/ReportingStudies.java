package org.trialstream.reporting.service;

import jakarta.enterprise.context.ApplicationScoped;
import org.trialstream.runtime.projection.ProjectedStudies;

@ApplicationScoped
public class ReportingStudies implements ProjectedStudies<ReportingStudy> {}
