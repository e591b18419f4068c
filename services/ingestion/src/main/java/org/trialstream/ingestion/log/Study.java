package org.trialstream.ingestion.log;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.DynamicUpdate;

/** The head of a study's log. A writer locks it, which is what numbers revisions in the order of their commits. */
@Entity
@Table(name = "study")
@DynamicUpdate
public class Study {
    @Id
    public String name;

    public long revision;

    /** Of the last entry. */
    public String hash;

    @Column(name = "last_record_id")
    public long lastRecordId;

    /** The plan in force, as it was sent. */
    public String plan;
}
