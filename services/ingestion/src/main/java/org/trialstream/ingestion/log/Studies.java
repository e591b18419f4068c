package org.trialstream.ingestion.log;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Studies implements PanacheRepositoryBase<Study, String> {}
