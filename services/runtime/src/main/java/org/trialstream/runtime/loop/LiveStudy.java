package org.trialstream.runtime.loop;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.engine.StudyState;
import org.trialstream.events.Lane;
import org.trialstream.events.Service;
import org.trialstream.runtime.projection.Projection;
import org.trialstream.runtime.results.Catalogs;
import org.trialstream.runtime.results.LineageAt;
import org.trialstream.runtime.results.LiveOutlet;

/** A study in memory. After any failure it is thrown away, and its successor starts from the schema. */
final class LiveStudy implements StudyCache.Held {
    private final String name;
    private final Service service;
    private final Projection projection;
    private final List<Analysis> analyses;
    private final @Nullable LiveOutlet outlet;
    private final StudyState state;
    private final LaneRun quick = new LaneRun(Lane.QUICK);
    private final LaneRun slow = new LaneRun(Lane.SLOW);
    private volatile @Nullable Snapshot latest;
    private volatile List<StudyState.Cut> cuts = List.of();
    private volatile long size;
    private volatile long wanted;
    private volatile long finished;

    LiveStudy(String name, Service service, Projection projection, Platform platform, @Nullable LiveOutlet outlet) {
        this.name = name;
        this.service = service;
        this.projection = projection;
        analyses = platform.analyses();
        state = new StudyState(platform.blinding()::read);
        this.outlet = outlet;
    }

    /** Applies the log up to a revision, and brings the quick lane there. */
    @SuppressWarnings("ReferenceEquality") // the state keeps one instance for each plan
    synchronized void catchUp(long revision) {
        wanted = Math.max(wanted, revision);
        Snapshot before = latest;
        if (before == null || before.revision() < revision) {
            projection.replay(name, state, revision);
            boolean samePlan = before != null && before.catalogs().quick().plan() == state.plan();
            Catalogs catalogs =
                    samePlan ? Objects.requireNonNull(before).catalogs() : Catalogs.of(state.plan(), service, analyses);
            if (outlet != null && !samePlan) {
                outlet.follow(catalogs);
            }
            latest = new Snapshot(state.revision(), catalogs, state.records().snapshot(), outlet);
            cuts = state.cuts();
            size = state.records().size();
        }
        quick.advance(this::latest);
    }

    void advanceSlowLane() {
        Snapshot reached = latest;
        if (reached != null) {
            slow.advance(this::latest);
            finished = reached.revision();
        }
    }

    @Override
    public boolean isIdle() {
        return outlet == null || (finished > 0 && finished >= wanted);
    }

    Optional<LineageAt> lineage(String output, String section) {
        return (isSlow(output) ? slow : quick).lineage(output, section);
    }

    boolean isSlow(String output) {
        return latest().catalogs().laneOf(output) == Lane.SLOW;
    }

    Catalogs catalogs() {
        return latest().catalogs();
    }

    List<StudyState.Cut> cuts() {
        return cuts;
    }

    @Nullable
    LiveOutlet outlet() {
        return outlet;
    }

    long revision() {
        Snapshot reached = latest;
        return reached == null ? 0 : reached.revision();
    }

    @Override
    public long size() {
        return size;
    }

    private Snapshot latest() {
        return Objects.requireNonNull(latest);
    }
}
