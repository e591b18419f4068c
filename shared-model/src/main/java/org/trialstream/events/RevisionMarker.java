package org.trialstream.events;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the sections that it completes, on each result topic.
 *
 * @param outputs all of this service and lane on this topic; they now reflect the revision
 * @param pending on the quick lane's marker, the outputs that the slow lane's marker will cover
 * @param software the release that derived them
 */
public record RevisionMarker(
        String study,
        String cut,
        long revision,
        long generation,
        Service service,
        Lane lane,
        List<String> outputs,
        List<String> pending,
        String software,
        @Nullable Frozen frozen) {
    public static final String TYPE = "trialstream.revision.v1";

    /** @param asOf the revision whose plan and records the cut holds */
    public record Frozen(LocalDate cutoff, long asOf) {}

    public Stamp stamp() {
        return new Stamp(study, cut, service, lane, generation, revision);
    }
}
