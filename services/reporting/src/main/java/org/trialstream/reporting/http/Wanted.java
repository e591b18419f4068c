package org.trialstream.reporting.http;

import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Stamp;
import org.trialstream.runtime.http.Parameters;
import org.trialstream.runtime.http.Problem;

/** Which results a request is for, and how new they must be. */
public class Wanted {
    @RestPath
    String study = "";

    @RestQuery
    @Nullable
    String cut;

    @RestQuery
    @Nullable
    String minRevision;

    @RestQuery
    @Nullable
    String timeout;

    String cut() {
        return cut == null || cut.isEmpty() ? Stamp.LIVE : cut;
    }

    /** A cut is waited for until it is complete, whatever the revision. */
    Optional<Long> revision() {
        Optional<Long> asked = Parameters.whole("minRevision", minRevision).filter(revision -> revision > 0);
        return cut().equals(Stamp.LIVE) ? asked : Optional.of(1L);
    }

    Duration timeout() {
        if (timeout != null && !timeout.matches("\\d{1,6}(\\.\\d+)?")) {
            throw Problem.badRequest("timeout must be a number of seconds, not '" + timeout + "'.");
        }
        return Duration.ofMillis(timeout == null ? 30_000 : Math.round(Double.parseDouble(timeout) * 1000));
    }
}
