package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Change;
import org.trialstream.events.LogPart;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.StudyRecords;

/** A study's plan, records and cuts: the fold of its log. */
public final class StudyState {
    /**
     * @param revision the one that took the cut
     * @param yaml the plan that it froze
     */
    public record Cut(Change.CutTaken taken, long revision, String yaml) {
        public Plan plan() {
            return Plans.read("the cut's plan", yaml).asCut(taken.name(), taken.cutoff());
        }
    }

    /**
     * A part of the log with its records made, so that the services of one process hold the same ones.
     *
     * @param records one for each change that puts or renumbers one
     */
    public record Step(LogPart part, List<SdtmRecord> records) {
        public static Step of(LogPart part) {
            var records = new ArrayList<SdtmRecord>();
            for (Change change : part.changes()) {
                if (change instanceof Change.RecordPut put) {
                    records.add(new SdtmRecord(put.id(), put.domain().intern(), put.record()));
                } else if (change instanceof Change.RecordRenumbered moved) {
                    records.add(new SdtmRecord(moved.id(), moved.domain().intern(), moved.record()));
                }
            }
            return new Step(part, records);
        }
    }

    private final Function<String, Plan> reader;
    private final StudyRecords records = new StudyRecords();
    private final List<Cut> cuts = new ArrayList<>();
    private final NavigableMap<Long, String> plans = new TreeMap<>(Map.of(0L, ""));
    private @Nullable Plan plan;
    private long revision;

    public StudyState() {
        this(Plans::stored);
    }

    /** @param reader makes a plan of its stored text */
    public StudyState(Function<String, Plan> reader) {
        this.reader = reader;
    }

    public void apply(LogPart part) {
        apply(Step.of(part));
    }

    public void apply(Step step) {
        LogPart part = step.part();
        Iterator<SdtmRecord> put = step.records().iterator();
        for (Change change : part.changes()) {
            if (change instanceof Change.RecordPut || change instanceof Change.RecordRenumbered) {
                records.put(put.next());
            } else if (change instanceof Change.RecordRemoved removed) {
                records.remove(removed.subject(), removed.domain(), removed.id());
            } else if (change instanceof Change.PlanSet set) {
                plans.put(part.revision(), set.yaml());
                plan = null;
            } else if (change instanceof Change.CutTaken cut) {
                cuts.add(new Cut(
                        cut, part.revision(), plans.floorEntry(cut.asOf()).getValue()));
            }
        }
        revision = part.last() ? part.revision() : revision;
    }

    /** The last whole revision; 0 before the first. */
    public long revision() {
        return revision;
    }

    /** The same instance until the plan changes. */
    public Plan plan() {
        if (plan == null) {
            plan = reader.apply(plans.lastEntry().getValue());
        }
        return plan;
    }

    public StudyRecords records() {
        return records;
    }

    public List<Cut> cuts() {
        return List.copyOf(cuts);
    }
}
