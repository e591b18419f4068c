package org.trialstream.reporting.service;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.trialstream.runtime.projection.ProjectedStudy;

@Entity
@Table(name = "study")
public class ReportingStudy extends ProjectedStudy {}
