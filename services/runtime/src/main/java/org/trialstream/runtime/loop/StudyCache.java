package org.trialstream.runtime.loop;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The studies in memory, within a bound on their records. The one used longest ago goes first. */
final class StudyCache<S extends StudyCache.Held> {
    interface Held {
        /** In records. */
        long size();

        boolean isIdle();
    }

    // Tables are about as wide for few subjects as for many, so a small study takes this many records' room.
    private static final long LEAST_WEIGHT = 10_000;

    private final long mostRecords;
    private final Map<String, S> studies = new LinkedHashMap<>(16, 0.75f, true);

    StudyCache(long mostRecords) {
        this.mostRecords = mostRecords;
    }

    synchronized Optional<S> get(String name) {
        return Optional.ofNullable(studies.get(name));
    }

    synchronized void put(String name, S study) {
        studies.put(name, study);
    }

    /** In one step, so that a question about a study cannot displace the copy that publishes it. */
    synchronized S orPut(String name, Supplier<S> fresh) {
        return studies.computeIfAbsent(name, any -> fresh.get());
    }

    synchronized void remove(String name, S study) {
        studies.remove(name, study);
    }

    /** The latest stays whatever its size, and so does one whose results are still being derived. */
    void trim() {
        makeRoom(0);
    }

    synchronized void makeRoom(long records) {
        long held = records
                + studies.values().stream().mapToLong(StudyCache::weight).sum();
        Iterator<S> oldest = studies.values().iterator();
        for (int others = studies.size() - 1; held > mostRecords && others > 0; others--) {
            S study = oldest.next();
            if (study.isIdle()) {
                held -= weight(study);
                oldest.remove();
            }
        }
    }

    private static long weight(Held study) {
        return Math.max(LEAST_WEIGHT, study.size());
    }
}
