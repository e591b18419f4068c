package org.trialstream.runtime.projection;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;

/** A service's repository of studies. */
public interface ProjectedStudies<S extends ProjectedStudy> extends PanacheRepositoryBase<S, String> {}
