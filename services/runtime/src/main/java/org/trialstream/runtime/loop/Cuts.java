package org.trialstream.runtime.loop;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.trialstream.analysis.engine.StudyState;
import org.trialstream.runtime.projection.Projection;
import org.trialstream.runtime.results.CutStore;
import org.trialstream.runtime.work.StudyTasks;

/** Freezes and publishes cuts, off the live path. */
final class Cuts {
    private final Projection projection;
    private final CutStore store;
    private final Platform platform;
    private final Map<String, List<StudyState.Cut>> wanted = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> sent = new ConcurrentHashMap<>();
    private final StudyTasks tasks;

    Cuts(Projection projection, CutStore store, Platform platform) {
        this.projection = projection;
        this.store = store;
        this.platform = platform;
        tasks = platform.lifecycle().tasks(store.service().id() + "-cuts", 1, this::complete);
    }

    void ensure(String study, List<StudyState.Cut> cuts) {
        if (!cuts.isEmpty() && !cuts.equals(wanted.put(study, cuts))) {
            tasks.wake(study);
        }
    }

    /** Whoever takes the study next sends its cuts again, in case the broker lost them. */
    void forget(String study) {
        wanted.remove(study);
        sent.remove(study);
    }

    private void complete(String study) {
        Set<String> done = sent.computeIfAbsent(study, any -> ConcurrentHashMap.newKeySet());
        for (StudyState.Cut cut : wanted.getOrDefault(study, List.of())) {
            String name = cut.taken().name();
            if (!store.holds(study, name)) {
                var state = new StudyState();
                projection.replay(study, state, cut.taken().asOf());
                store.freeze(study, cut, state, platform.analyses());
            }
            if (!done.contains(name)) {
                store.publish(study, name, platform.publisher());
                done.add(name);
            }
        }
    }
}
