package org.trialstream.reporting.store;

import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongBiFunction;
import org.trialstream.events.RevisionMarker;
import org.trialstream.events.Service;
import org.trialstream.events.Stamp;
import org.trialstream.runtime.monitoring.Scrapes;
import org.trialstream.runtime.monitoring.Scrapes.Reading;

/** What the stored results tell Prometheus. Replicas report the same values. */
@Singleton
public class ResultGauges {
    private record Counted(List<RevisionMarker> at, long issues) {}

    private final ResultStore store;
    private final Map<String, Counted> counted = new ConcurrentHashMap<>();

    ResultGauges(ResultStore store) {
        this.store = store;
    }

    void start(@Observes StartupEvent start, Scrapes scrapes) {
        scrapes.gauge(
                "trialstream.reflected.revision",
                "The revision that all of a service's results reflect",
                () -> byService(Progress::reflected));
        scrapes.gauge(
                "trialstream.revisions.behind",
                "Revisions that reporting knows of and a service's results do not reflect",
                () -> byService((progress, service) ->
                        Math.max(progress.logged(), progress.published()) - progress.reflected(service)));
        scrapes.gauge(
                "trialstream.data.issues",
                "Open data issues",
                () -> store.studies().stream()
                        .map(study -> Reading.ofStudy(study, issues(study)))
                        .toList());
    }

    private List<Reading> byService(ToLongBiFunction<Progress, Service> value) {
        var readings = new ArrayList<Reading>();
        for (String study : store.studies()) {
            Progress progress = store.progress(study, Stamp.LIVE);
            for (Service service : Service.values()) {
                readings.add(new Reading(
                        Tags.of("study", study, "service", service.id()), value.applyAsLong(progress, service)));
            }
        }
        return readings;
    }

    private long issues(String study) {
        return store.database().snapshot(sql -> {
            var view = new View(sql, study, Stamp.LIVE, Sight.LEAST);
            List<RevisionMarker> at = view.progress().datasets();
            Counted last = counted.get(study);
            if (last == null || !last.at().equals(at)) {
                last = new Counted(at, view.openIssues());
                counted.put(study, last);
            }
            return last.issues();
        });
    }
}
