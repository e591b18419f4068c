package org.trialstream.runtime.projection;

import jakarta.persistence.Column;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

/** How much of a study's log a service holds. Each service has an entity of its own, since each has its own schema. */
@MappedSuperclass
public abstract class ProjectedStudy {
    @Id
    public String name;

    @Column(name = "kafka_partition")
    public int partition;

    /** Every revision up to this one is stored whole. */
    public long revision;

    /** Whether a later part has come while an earlier one is missing. */
    public boolean gap;

    public long generation;
}
