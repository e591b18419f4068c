package org.trialstream.reporting.store;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.events.Lane;
import org.trialstream.events.RevisionMarker;
import org.trialstream.events.Service;
import org.trialstream.plan.Blinding;
import org.trialstream.reporting.report.DataIssues;

/**
 * How far the stored results of a study, or of one of its cuts, have come.
 *
 * @param logged the last revision that reporting has seen in the log
 * @param gap whether a part of the log is missing after that
 * @param blinding the strictest that applies to these results
 */
public record Progress(
        long logged, boolean gap, List<RevisionMarker> tables, List<RevisionMarker> datasets, Blinding blinding) {
    public boolean isUnknown() {
        return logged == 0 && tables.isEmpty() && datasets.isEmpty();
    }

    /** The latest revision for which any service has published tables. */
    public long published() {
        return tables.stream().mapToLong(RevisionMarker::revision).max().orElse(0);
    }

    /** The revision that every table and dataset reflects; 0 until each service has published. */
    public long reflected() {
        return Math.min(reflected(false), reflected(true));
    }

    /** The revision that all of one service's tables and datasets reflect. */
    public long reflected(Service service) {
        return Math.min(reflected(false, service), reflected(true, service));
    }

    public long reflected(boolean subjectLevel) {
        return Arrays.stream(Service.values())
                .mapToLong(service -> reflected(subjectLevel, service))
                .min()
                .orElseThrow();
    }

    public long reflected(boolean subjectLevel, Service service) {
        return marker(subjectLevel, service, Lane.QUICK)
                .map(quick -> quick.pending().isEmpty()
                        ? quick.revision()
                        : Math.min(quick.revision(), revision(subjectLevel, service, Lane.SLOW)))
                .orElse(0L);
    }

    /** For a table, a dataset or the list of data issues. */
    public long reflected(String output) {
        return output.equals(DataIssues.ID)
                ? reflected(true)
                : reflected(outputs(true).contains(output), output);
    }

    /** For an output that no service has, the revision up to which that is known. */
    public long reflected(boolean subjectLevel, String output) {
        long lowest = Long.MAX_VALUE;
        for (Service service : Service.values()) {
            Optional<RevisionMarker> quick = marker(subjectLevel, service, Lane.QUICK);
            if (quick.filter(marker -> marker.outputs().contains(output)).isPresent()) {
                return quick.get().revision();
            } else if (quick.filter(marker -> marker.pending().contains(output)).isPresent()) {
                return marker(subjectLevel, service, Lane.SLOW)
                        .filter(slow -> slow.outputs().contains(output))
                        .map(RevisionMarker::revision)
                        .orElse(0L);
            }
            lowest = Math.min(lowest, revision(subjectLevel, service, Lane.QUICK));
        }
        return lowest;
    }

    public List<String> outputs(boolean subjectLevel) {
        return (subjectLevel ? datasets : tables)
                .stream()
                        .filter(marker -> marker.lane() == Lane.QUICK)
                        .flatMap(marker -> Stream.concat(marker.outputs().stream(), marker.pending().stream()))
                        .toList();
    }

    private long revision(boolean subjectLevel, Service service, Lane lane) {
        return marker(subjectLevel, service, lane).map(RevisionMarker::revision).orElse(0L);
    }

    private Optional<RevisionMarker> marker(boolean subjectLevel, Service service, Lane lane) {
        return (subjectLevel ? datasets : tables)
                .stream()
                        .filter(marker -> marker.service() == service && marker.lane() == lane)
                        .findFirst();
    }
}
