package org.trialstream.reporting.http;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Lane;
import org.trialstream.events.RevisionMarker;
import org.trialstream.events.RevisionMarker.Frozen;
import org.trialstream.events.Service;
import org.trialstream.events.Stamp;
import org.trialstream.plan.Blinding;
import org.trialstream.reporting.store.Progress;

/**
 * How current a study's results are.
 *
 * @param revision the latest that is known of
 * @param reflected what every result reflects
 * @param gap whether a part of the log is missing, which holds all results back
 * @param frozen where this is the status of a cut
 * @param blinding where the study has one
 */
public record Status(
        String study,
        String cut,
        long revision,
        long reflected,
        boolean gap,
        List<OfService> services,
        @Nullable Frozen frozen,
        @Nullable String software,
        @Nullable Blinding blinding) {
    /** @param quick the revision of its tables outside the slow lane */
    public record OfService(Service service, long reflected, long quick) {}

    static Status of(String study, String cut, Progress progress) {
        long published = progress.published();
        Optional<RevisionMarker> any = progress.tables().stream().findFirst();
        return new Status(
                study,
                cut,
                cut.equals(Stamp.LIVE) ? Math.max(progress.logged(), published) : published,
                progress.reflected(),
                progress.gap(),
                Arrays.stream(Service.values())
                        .map(service -> new OfService(
                                service,
                                progress.reflected(service),
                                progress.tables().stream()
                                        .filter(marker -> marker.service() == service && marker.lane() == Lane.QUICK)
                                        .mapToLong(RevisionMarker::revision)
                                        .findFirst()
                                        .orElse(0)))
                        .toList(),
                any.map(RevisionMarker::frozen).orElse(null),
                any.map(RevisionMarker::software).orElse(null),
                progress.blinding().hides() ? progress.blinding() : null);
    }
}
