package org.trialstream.tumorresponse.service;

import jakarta.enterprise.context.ApplicationScoped;
import org.trialstream.runtime.projection.ProjectedStudies;

@ApplicationScoped
public class TumorResponseStudies implements ProjectedStudies<TumorResponseStudy> {}
