package org.trialstream.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.trialstream.sdtm.Values;

/** One thing that happened to a study. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "op")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Change.PlanSet.class, name = "plan"),
    @JsonSubTypes.Type(value = Change.RecordPut.class, name = "put"),
    @JsonSubTypes.Type(value = Change.RecordRenumbered.class, name = "renumber"),
    @JsonSubTypes.Type(value = Change.RecordRemoved.class, name = "remove"),
    @JsonSubTypes.Type(value = Change.CutTaken.class, name = "cut")
})
public sealed interface Change {
    record PlanSet(String yaml) implements Change {}

    /**
     * A new record, or all the values of one that was edited.
     *
     * @param key the source system's own
     * @param sent the values as they arrived, where reading changed their spelling
     */
    record RecordPut(
            long id,
            String domain,
            Values record,
            @Nullable String key,
            @Nullable Values sent) implements Change {}

    /** Only the record's --SEQ changed, or a qualifier's pointer to it. */
    record RecordRenumbered(long id, String domain, Values record) implements Change {}

    record RecordRemoved(long id, String domain, String subject) implements Change {}

    /** @param asOf the revision whose plan and records are frozen */
    record CutTaken(String name, LocalDate cutoff, long asOf) implements Change {}
}
