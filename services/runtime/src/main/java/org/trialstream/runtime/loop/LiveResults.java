package org.trialstream.runtime.loop;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.trialstream.blinding.Veil;
import org.trialstream.events.Service;
import org.trialstream.events.Stamp;
import org.trialstream.plan.Plan;
import org.trialstream.runtime.database.Database;
import org.trialstream.runtime.projection.Projection;
import org.trialstream.runtime.results.LineageAt;
import org.trialstream.runtime.results.LiveOutlet;
import org.trialstream.runtime.work.StudyTasks;

/** Keeps the results of a service's studies current. Deriving runs per study, on bounded pools, apart from the consumer. */
final class LiveResults {
    // On a machine with few cores, the quick lanes of all services get to finish first.
    private static final Duration HEAD_START = Duration.ofMillis(100);
    private static final Duration WAIT_FOR_ROOM = Duration.ofSeconds(1);
    private static final long FEW_RECORDS = 1000;

    private final Service service;
    private final Database database;
    private final Projection projection;
    private final Platform platform;
    private final Cuts cuts;
    private final StudyCache<LiveStudy> cache;
    private final Set<String> owned = ConcurrentHashMap.newKeySet();
    private final StudyTasks quickLane;
    private final StudyTasks slowLane;

    LiveResults(Service service, Database database, Projection projection, Cuts cuts, Platform platform) {
        this.service = service;
        this.database = database;
        this.projection = projection;
        this.cuts = cuts;
        this.platform = platform;
        cache = new StudyCache<>(platform.cachedRecords());
        quickLane = platform.lifecycle().tasks(service.id() + "-quick", platform.threads(), this::deriveQuick);
        slowLane = platform.lifecycle()
                .tasks(service.id() + "-slow", Math.max(1, platform.threads() / 2), this::deriveSlow);
    }

    void wake(String study) {
        owned.add(study);
        quickLane.wake(study);
    }

    void release(String study) {
        owned.remove(study);
        cache.get(study).ifPresent(live -> discard(study, live));
        cuts.forget(study);
    }

    Optional<LineageAt> lineage(String study, String output, String section) {
        return current(study, output).flatMap(live -> live.lineage(output, section));
    }

    Optional<Plan> plan(String study) {
        return current(study, "").map(live -> live.catalogs().quick().plan());
    }

    /** Empty where there is no such study or cut. */
    Optional<Veil> veil(String study, String cut, Plan today) {
        return current(study, "")
                .flatMap(live -> cut.equals(Stamp.LIVE)
                        ? Optional.of(live.catalogs().veil(today))
                        : live.cuts().stream()
                                .filter(known -> known.taken().name().equals(cut))
                                .findFirst()
                                .map(known -> cuts.veil(known, today)));
    }

    /** The study at its latest revision, with this output derived. */
    private Optional<LiveStudy> current(String study, String output) {
        long revision = projection.revision(study);
        if (revision == 0) {
            return Optional.empty();
        }
        LiveStudy live = cache.orPut(study, () -> new LiveStudy(study, service, projection, platform, null));
        guarded(study, live, () -> live.catchUp(revision));
        if (live.isSlow(output)) {
            guarded(study, live, live::advanceSlowLane);
        }
        cache.trim();
        return Optional.of(live);
    }

    private void deriveQuick(String study) {
        Optional<LiveStudy> held = cache.get(study).filter(live -> live.outlet() != null);
        Projection.Head head =
                projection.head(study, held.map(LiveStudy::revision).orElse(0L));
        if (!owned.contains(study) || head.revision() == 0) {
            return;
        }
        if (head.recordsAhead()
                <= Math.max(FEW_RECORDS, held.map(LiveStudy::size).orElse(0L))) {
            catchUp(study, head);
            slowLane.wake(study, HEAD_START);
        } else if (platform.loads().begin(study, head.recordsAhead())) {
            // A load, which is taken to its end at once, since only then can the next one evict it.
            try {
                cache.makeRoom(head.recordsAhead());
                LiveStudy live = catchUp(study, head);
                guarded(study, live, live::advanceSlowLane);
            } finally {
                platform.loads().end(study);
            }
        } else {
            quickLane.wake(study, WAIT_FOR_ROOM);
        }
        cache.trim();
    }

    private LiveStudy catchUp(String study, Projection.Head head) {
        LiveStudy live = cache.get(study).filter(held -> publishes(held, head)).orElseGet(() -> {
            cache.get(study).ifPresent(stale -> discard(study, stale));
            return claim(study);
        });
        // After a claim the head is read again: the last owner may have published a later revision meanwhile.
        long revision = publishes(live, head) ? head.revision() : projection.revision(study);
        guarded(study, live, () -> live.catchUp(revision));
        cuts.ensure(study, live.cuts(), live.catalogs().quick().plan());
        return live;
    }

    private void deriveSlow(String study) {
        LiveStudy live = cache.get(study).orElse(null);
        if (live != null && owned.contains(study)) {
            guarded(study, live, live::advanceSlowLane);
            cache.trim();
        }
    }

    private static boolean publishes(LiveStudy live, Projection.Head head) {
        LiveOutlet outlet = live.outlet();
        return outlet != null && !outlet.isClosed() && outlet.generation() == head.generation();
    }

    private LiveStudy claim(String study) {
        var outlet = new LiveOutlet(database, platform.publisher(), study, projection.claim(study));
        var live = new LiveStudy(study, service, projection, platform, outlet);
        cache.put(study, live);
        return live;
    }

    /** A study whose work fails is thrown away, and the quick lane loads it again. */
    private void guarded(String study, LiveStudy live, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            discard(study, live);
            quickLane.wake(study);
            throw e;
        }
    }

    private void discard(String study, LiveStudy live) {
        LiveOutlet outlet = live.outlet();
        if (outlet != null) {
            outlet.close();
        }
        cache.remove(study, live);
    }
}
